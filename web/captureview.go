package web

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

func (p *Page) opening() g.Node {
	w := p.words
	return g.Group{
		h.Div(h.Class("bar"), markup.Button("open-file", "capture", h.Class("primary"), h.AutoFocus(), g.Text(w.Text("editor.open")))),
		h.P(g.Text(w.Text("capture.offer", "most", MaxCapture))),
		h.Section(h.H3(g.Text(w.Text("capture.paste"))),
			h.Textarea(h.ID("hex"), markup.Action("hex", nil), h.Rows("8"), h.Aria("label", w.Text("capture.paste")), g.Attr("spellcheck", "false"),
				h.Placeholder("03 00 00 0b 06 e0 00 00 00 01 00")),
			h.Div(h.Class("bar"), markup.Button("read-hex", nil, g.Text(w.Text("capture.read"))), h.P(h.Class("bad"), h.Role("status"), g.Text(p.dialog.problem)))),
	}
}

func (p *Page) aboutCapture() g.Node {
	w, c := p.words, p.captured
	var items g.Group
	for i := range c.excerpt.Conversations {
		one := &c.excerpt.Conversations[i]
		items = append(items, h.Li(markup.Button("conversation", i+1, markup.Pressed(i+1 == c.chosen),
			h.Span(h.Class("number"), g.Textf("%d", i+1)), h.Strong(g.Text(w.Between(one))), h.Span(h.Class("quiet"), g.Text(w.Extent(one))))))
	}
	return g.Group{
		p.heading("panel.capture"), h.P(h.Strong(g.Text(words.Clip(c.name, 200)))),
		g.If(c.warning != "", h.P(h.Class("bad"), g.Text(c.warning))), h.P(g.Text(w.Text("capture.means"))),
		p.heading("capture.conversations", "count", len(items)), h.Ul(h.Class("connections conversations"), items),
	}
}

// captureFindings has the first of each kind, the weightiest first.
func (p *Page) captureFindings() g.Node {
	t, counts := p.run.trace, map[string]int{}
	var firsts []*trace.Event
	for _, seq := range t.Findings {
		if counts[t.Events[seq].Name]++; counts[t.Events[seq].Name] == 1 {
			firsts = append(firsts, &t.Events[seq])
		}
	}
	if firsts == nil {
		return h.P(h.Class("verdict good"), markup.Icon(markup.IconTick), g.Text(p.words.Text("capture.clean")))
	}
	slices.SortStableFunc(firsts, func(a, b *trace.Event) int { return int(b.Severity) - int(a.Severity) })
	return g.Group{p.heading("panel.findings"), h.Ul(h.Class("findings"), g.Map(firsts, func(e *trace.Event) g.Node {
		return h.Li(p.linkTo(e.Seq, p.words.Repeated(e, counts[e.Name])))
	}))}
}

// shownOfTSDU is how many of its octets are listed.
const shownOfTSDU = 512

// tsdu shows the one that the step completes, if it came in several DTs.
func (p *Page) tsdu(trace.Snapshot) g.Node {
	for _, e := range p.run.trace.Events[p.current().First:p.current().End] {
		if e.Inferred && e.Name == trace.DataIndication && e.Count > 1 {
			return g.Group{
				p.heading("panel.tsdu", "size", p.words.Text("capture.segments", "size", p.words.Octets(len(e.Octets)), "count", e.Count)),
				h.Div(h.Class("chips"), h.Code(h.Class("chip data"), g.Text(words.Hex(e.Octets, shownOfTSDU)))),
			}
		}
	}
	return g.Group{}
}
