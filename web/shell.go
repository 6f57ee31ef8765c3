package web

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/run"
)

// Files are the addresses, relative to the page, of what it loads.
type Files struct {
	Styles, Scripts []string
	// Worker is the second program, which is loaded only for a search or a capture.
	Icon, Program, Worker string
	// Catalogues has one for each language, and Release identifies the whole set. ProgramSize is in bytes.
	ProgramSize int
	Catalogues  map[string]string
	Release     string
}

// Shell gives index.html: the frame whose elements the panels fill. The catalogues are in the order of assets.Languages.
func Shell(catalogues []*message.Catalogue, files Files) string {
	c := catalogues[0]
	first := firstPicture(c)
	part := first.part
	// What shows before the program has started is there in every language, and the styles pick one.
	early := func(key message.Key) (texts g.Group) {
		for i, language := range assets.Languages() {
			texts = append(texts, h.Span(h.Lang(language), g.Text(catalogues[i].Text(key))))
		}
		return texts
	}
	return markup.String(h.Doctype(h.HTML(h.Lang("en"), h.Data("state", "loading"), h.Data("view", string(run.Exploring)), h.Data("welcome", "on"),
		h.Data("program", files.Program), h.Data("worker", files.Worker), h.Data("release", files.Release),
		g.Map(assets.Languages(), func(language string) g.Node { return h.Data("messages-"+language, files.Catalogues[language]) }),
		h.Head(
			h.Meta(h.Charset("utf-8")),
			h.Meta(h.Name("viewport"), h.Content("width=device-width, initial-scale=1")),
			h.Meta(h.Name("description"), h.Content(c.Text("page.description"))),
			h.TitleEl(g.Text(c.Text("page.name"))),
			h.Link(h.Rel("icon"), h.Href(files.Icon)),
			g.Map(files.Styles, func(href string) g.Node { return h.Link(h.Rel("stylesheet"), h.Href(href)) }),
			g.Map(files.Scripts, func(src string) g.Node { return h.Script(h.Src(src)) }),
		),
		h.Body(
			h.Header(h.H1(g.Text(c.Text("page.name"))), h.Nav(h.ID("navigation"), first["navigation"]), h.Span(h.ID("nonconforming"))),
			h.Div(h.ID("notice"), h.Role("alert")),
			part("reading", h.Class("working"), live, h.Role("status")), part("busy", h.Class("working"), h.Role("status")),
			h.Div(h.ID("boot"), h.Role("status"),
				h.P(h.Class("loading"), early("page.loading"), h.Progress(h.Max(strconv.Itoa(files.ProgramSize)), h.Aria("label", c.Text("page.loading")))),
				h.P(h.Class("failed"), early("page.load-failed")),
				h.NoScript(h.P(g.Text(c.Text("page.no-script")))),
			),
			frame(c, first),
			h.Footer(
				part("buttons", h.Class("row")), part("jump"),
				h.Div(h.ID("track"), h.Div(h.ID("marks")),
					h.Input(h.ID("scrubber"), h.Type("range"), h.Min("0"), h.Value("0"), markup.Action(action.Scrub, nil), labelled(c, "control.scrubber"))),
				part("position", h.Class("quiet")), h.Div(h.ID("exit"), h.Class("row")),
				h.Div(h.ID("announcer"), h.Class("unseen"), h.Aria("live", "polite"), h.Aria("atomic", "true")),
			),
			h.Dialog(h.ID("dialog"), live, h.Aria("labelledby", "dialog-title")),
			h.Div(h.ID("tip"), h.Role("tooltip"), g.Attr("popover", "manual")),
			h.Input(h.ID("file"), h.Type("file"), g.Attr("hidden")),
			h.Div(h.ID("print")),
		),
	)))
}

// labelled names an element. The program puts the name into the reader's language.
func labelled(c *message.Catalogue, key message.Key) g.Node {
	return g.Group{h.Aria("label", c.Text(key)), h.Data("label", key)}
}

// live marks a panel that is changed in place, since it has fields that are typed in or messages that are read out.
var live = h.Data("live", "")

// prerendered has the markup of each panel, by its ID.
type prerendered map[string]g.Node

// firstPicture renders the page as a first visit on a laptop has it.
func firstPicture(c *message.Catalogue) prerendered {
	first := prerendered{}
	for _, p := range New(Environment{Catalogue: c, Language: "en"}, Viewport{Width: 940, Height: 900}).Panels() {
		first[p.ID] = g.Raw(p.HTML)
	}
	return first
}

func (first prerendered) part(id string, more ...g.Node) g.Node {
	return h.Div(h.ID(id), g.Group(more), first[id])
}

func frame(c *message.Catalogue, first prerendered) g.Node {
	section := func(id string, more ...g.Node) g.Node {
		return h.Section(h.ID(id), h.Data("panel", id), g.Group(more), first[id])
	}
	part := first.part
	return h.Main(
		section("editor", part("files", h.Class("bar")), part("forms", live),
			h.Div(h.Class("yaml"),
				h.Div(h.Class("scroller"), h.Div(h.Class("stack"), part("source-lines", h.Aria("hidden", "true")),
					h.Textarea(h.ID("source"), markup.Action(action.Source, nil), labelled(c, "editor.source"), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off")))),
				part("source-status", live, h.Role("status"), h.TabIndex("0")))),
		section("comparison", live),
		h.Div(h.ID("centre"),
			section("stage", labelled(c, "panel.stage"),
				part("cards", live),
				section("tree", h.Div(h.ID("tree-room"), h.TabIndex("0"), part("tree-picture"), part("tree-motion", live)), part("tree-faults"))),
			h.Div(h.ID("past"),
				part("story"), part("filter-bar"),
				h.Div(h.ID("scroll-room"),
					section("timeline", labelled(c, "panel.timeline"), h.TabIndex("0"), part("lifelines"), h.Div(h.Class("layers"), part("picture"), part("motion"))),
					section("steps"), part("offer")),
				section("plot"))),
		part("introduction"),
		part("heading"),
		h.Div(h.ID("words"),
			section("welcome"), section("lesson", live, h.TabIndex("-1")),
			part("tabs"), section("why"),
			// The styles show those of these that the open tab has.
			section("about"), section("view"), section("faults"), section("checker", part("verdict"), part("break-it")),
			section("safeguards"), section("connections"), section("game"), section("playback"), section("legend"),
			section("octets"), section("tsdu"), section("negotiation"), section("table"),
			section("grid"), h.Section(h.ID("window")), section("node"), h.Section(h.ID("timers")), section("load")),
		h.Div(h.ID("results"),
			section("player", live), part("plainly"), part("change-made", live, h.Role("status")), part("search-status"), part("outcome")),
	)
}
