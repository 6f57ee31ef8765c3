package sharing

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/qr"
	"example.com/tpdu-explorer/web/internal/run"
)

// View renders the dialog. The title is that of the document.
func (m *Model) View(r *run.Run, address Address, title string) g.Node {
	w := r.Words
	if r.Captured {
		return g.Group{h.P(g.Text(w.Text("capture.no-link"))), m.exports(r)}
	}
	var status message.Key = "page.share.copy"
	if m.copied {
		status = "page.share.copied"
	}
	url := address.Base + address.Fragment
	code := qr.View(url, w.Text("share.qr"))
	if code == nil {
		code = h.P(h.Class("quiet"), g.Text(w.Text("share.no-qr")))
	}
	return h.Div(h.Class("halves"),
		h.Div(
			h.Section(
				h.P(h.Role("status"), g.Text(w.Text(status))),
				h.Input(h.ID("link"), h.ReadOnly(), h.AutoFocus(), h.Value(url), h.Aria("label", w.Text("page.share.link"))),
				g.If(isLocal(address.Base), h.P(h.Class("quiet"), g.Text(w.Text("share.local"))))),
			h.Section(
				h.H3(g.Text(w.Text("share.embed"))),
				h.Input(h.ID("embedding"), h.ReadOnly(), h.Value(embedding(address, title)), h.Aria("label", w.Text("share.embed")))),
			m.exports(r)),
		h.Section(h.H3(g.Text(w.Text("share.qr"))), code))
}

func (m *Model) exports(r *run.Run) g.Node {
	w := r.Words
	field := func(name action.Name, key message.Key, value string, byDefault int) g.Node {
		return h.Label(h.Span(g.Text(w.Text(key))), h.Input(h.ID(name), markup.Action(name, nil),
			g.Attr("inputmode", "numeric"), h.Value(value), h.Placeholder(strconv.Itoa(byDefault)), h.AutoComplete("off")))
	}
	button := func(format Format, label string) g.Node { return markup.Button(action.Export, format, g.Text(label)) }
	return h.Section(
		h.H3(g.Text(w.Text("share.export"))),
		h.Div(h.Class("inputs"), field(action.FromStep, "share.from-step", m.from, 1), field(action.ToStep, "share.to-step", m.to, len(r.Trace.Steps))),
		h.Div(h.Class("row"), button(SVG, "SVG"), button(PNG, "PNG"), button(Mermaid, "Mermaid"), button(Paper, w.Text("share.print"))),
		g.If(!r.Captured, h.Div(h.Class("bar"), button(Pcapng, w.Text("share.pcapng")), g.If(m.writing, h.Progress(h.Aria("label", w.Text("share.pcapng")))))),
		h.P(h.Class("bad"), h.Role("status"), g.Text(m.problem)))
}

// embedding gives the markup that puts the page into a course page.
func embedding(address Address, title string) string {
	query := "?embed"
	if strings.Contains(address.Base, "?") {
		query = "&embed"
	}
	return markup.String(h.IFrame(h.Src(address.Base+query+address.Fragment), h.Title(title), h.Width("100%"), h.Height("560")))
}

// isLocal reports whether an address means nothing on another machine.
func isLocal(base string) bool {
	_, host, _ := strings.Cut(base, "://")
	for _, start := range []string{"localhost:", "localhost/", "127.", "[::1]"} {
		if strings.HasPrefix(host, start) {
			return true
		}
	}
	return false
}
