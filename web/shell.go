package web

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/internal/markup"
)

// Files are the addresses, relative to the page, of what it loads.
type Files struct {
	Styles, Scripts []string
	Icon, Program   string
}

// Shell gives index.html: the frame whose elements the panels fill.
func Shell(c *message.Catalogue, files Files) string {
	card := func(id string) g.Node { return h.Section(h.ID(id), h.Class("card"), h.Data("panel", id)) }
	return markup.String(h.Doctype(h.HTML(h.Lang("en"), h.Data("state", "loading"), h.Data("program", files.Program),
		h.Head(
			h.Meta(h.Charset("utf-8")),
			h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
			h.Meta(h.Name("description"), h.Content(c.Text("page.description"))),
			h.TitleEl(g.Text(c.Text("page.name"))),
			h.Link(h.Rel("icon"), h.Href(files.Icon)),
			g.Map(files.Styles, func(href string) g.Node { return h.Link(h.Rel("stylesheet"), h.Href(href)) }),
			g.Map(files.Scripts, func(src string) g.Node { return h.Script(h.Src(src), h.Defer()) }),
		),
		h.Body(
			h.Header(
				h.H1(g.Text(c.Text("page.name"))), h.Div(h.ID("picker")),
				h.Span(h.ID("protocol"), h.Class("quiet protocol")), h.Span(h.ID("nonconforming")), h.Div(h.ID("sharing")),
			),
			h.Div(h.ID("notice"), h.Role("alert")),
			h.Div(h.ID("boot"), h.Role("status"),
				h.P(h.Class("loading"), g.Text(c.Text("page.loading")), h.Progress()),
				h.P(h.Class("failed"), g.Text(c.Text("page.load-failed"))),
				h.NoScript(h.P(g.Text(c.Text("page.no-script")))),
			),
			h.Main(
				h.Div(h.Class("column left"), card("about"),
					h.Section(h.ID("checker"), h.Class("card"), h.Data("panel", "checker"), h.Div(h.ID("verdict")), h.Div(h.ID("break-it")), h.Div(h.ID("search-status"))),
					card("faults"), card("safeguards"), card("connections"), card("timers"), card("view")),
				h.Div(h.Class("centre"),
					h.Section(h.ID("tree"), h.Data("panel", "tree"), h.Div(h.ID("tree-head")),
						h.Div(h.Class("layers"), h.Div(h.ID("tree-picture")), h.Div(h.ID("tree-motion"))), h.Div(h.ID("tree-legend"))),
					h.Section(h.ID("timeline"), h.Data("panel", "timeline"), h.Aria("label", c.Text("panel.timeline")), h.TabIndex("0"),
						h.Div(h.ID("lifelines")), h.Div(h.Class("layers"), h.Div(h.ID("picture")), h.Div(h.ID("motion"))))),
				h.Div(h.Class("column right"),
					h.Section(h.ID("why"), h.Class("card"), h.Data("panel", "why"), h.Aria("live", "polite")),
					h.Div(h.ID("tabs")), card("window"), card("grid"), card("octets"), card("negotiation"), card("table"), card("node"), card("load")),
			),
			h.Footer(
				h.Div(h.ID("buttons"), h.Class("row")),
				h.Div(h.Class("track"), h.Div(h.ID("marks")),
					h.Input(h.ID("scrubber"), h.Type("range"), h.Min("0"), h.Value("0"), markup.Action("scrub", nil), h.Aria("label", c.Text("control.scrubber")))),
				h.Div(h.ID("position"), h.Class("quiet")),
			),
		),
	)))
}
