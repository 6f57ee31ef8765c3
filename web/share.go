package web

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/qr"
)

func (p *Page) updateSharing(a Action) (known bool) {
	switch d := &p.dialog; a.Name {
	case "share":
		p.settle()
		*d, p.playback.playing = dialog{name: shareDialog}, false
		if p.captured == nil {
			p.want(Effect{Kind: "copy", Content: p.Link()})
		}
	case "copied":
		d.copied = true
	case "export-news":
		news, _ := url.ParseQuery(a.Value)
		d.busy, d.problem = false, news.Get("failed")
	case "from-step":
		d.from, d.problem = a.Value, ""
	case "to-step":
		d.to, d.problem = a.Value, ""
	case "export":
		p.export(a.Value)
	default:
		return false
	}
	return true
}

// embedding gives the markup for a course page.
func (p *Page) embedding() string {
	address := p.env.Base + "?embed"
	if strings.Contains(p.env.Base, "?") {
		address = p.env.Base + "&embed"
	}
	return markup.String(h.IFrame(h.Src(address+p.fragmentAt(p.Cursor(), p.field)), h.Title(p.Title()), h.Width("100%"), h.Height("560")))
}

// local reports whether the page's address means nothing on another machine.
func (p *Page) local() bool {
	_, host, _ := strings.Cut(p.env.Base, "://")
	return slices.ContainsFunc([]string{"localhost:", "localhost/", "127.", "[::1]"}, func(start string) bool { return strings.HasPrefix(host, start) })
}

func (p *Page) sharing() g.Node {
	w, d := p.words, p.dialog
	said := "page.share.copy"
	if d.copied {
		said = "page.share.copied"
	}
	step := func(action, value string, byDefault int) g.Node {
		return h.Label(h.Span(g.Text(w.Text("share."+action))),
			h.Input(h.ID(action), markup.Action(action, nil), g.Attr("inputmode", "numeric"), h.Value(value), h.Placeholder(strconv.Itoa(byDefault)), h.AutoComplete("off")))
	}
	export := func(format, name string) g.Node { return markup.Button("export", format, g.Text(name)) }
	exports := h.Section(h.H3(g.Text(w.Text("share.export"))),
		h.Div(h.Class("inputs"), step("from-step", d.from, 1), step("to-step", d.to, len(p.run.trace.Steps))),
		h.Div(h.Class("row"), export("svg", "SVG"), export("png", "PNG"), export("mermaid", "Mermaid"), export("print", w.Text("share.print"))),
		g.If(p.captured == nil, h.Div(h.Class("bar"), export("pcapng", w.Text("share.pcapng")), g.If(d.busy, h.Progress(h.Aria("label", w.Text("share.pcapng")))))),
		h.P(h.Class("bad"), h.Role("status"), g.Text(d.problem)))
	if p.captured != nil {
		return g.Group{h.P(g.Text(w.Text("capture.no-link"))), exports}
	}
	code := qr.View(p.Link(), w.Text("share.qr"))
	if code == nil {
		code = h.P(h.Class("quiet"), g.Text(w.Text("share.no-qr")))
	}
	return h.Div(h.Class("halves"),
		h.Div(
			h.Section(h.P(h.Role("status"), g.Text(w.Text(said))),
				h.Input(h.ID("link"), h.ReadOnly(), h.AutoFocus(), h.Value(p.Link()), h.Aria("label", w.Text("page.share.link"))),
				g.If(p.local(), h.P(h.Class("quiet"), g.Text(w.Text("share.local"))))),
			h.Section(h.H3(g.Text(w.Text("share.embed"))), h.Input(h.ID("embedding"), h.ReadOnly(), h.Value(p.embedding()), h.Aria("label", w.Text("share.embed")))),
			exports),
		h.Section(h.H3(g.Text(w.Text("share.qr"))), code))
}
