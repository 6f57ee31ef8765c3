package web

import (
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/glossary"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/octets"
	"example.com/tpdu-explorer/web/internal/timers"
	"example.com/tpdu-explorer/web/internal/tree"
	"example.com/tpdu-explorer/web/internal/why"
)

// A Panel is the markup for the inside of the shell's element with that ID.
type Panel struct{ ID, HTML string }

// Panels renders everything but the Motion layers.
func (p *Page) Panels() []Panel {
	w, state := p.words, p.run.trace.At(p.current().End)
	panels := []Panel{p.Timeline(), p.Notice(), p.SearchStatus()}
	add := func(id string, nodes ...g.Node) { panels = append(panels, Panel{id, markup.String(g.Group(nodes))}) }
	add("picker", p.picker())
	add("navigation", p.navigation())
	add("nonconforming", p.nonconforming())
	add("reading", p.readingBar())
	add("dialog", p.dialogBody())
	add("buttons", p.buttons())
	add("position", g.Text(p.position()))
	add("exit", p.exits())
	add("announcer", p.announcement())
	add("comparison", g.Iff(p.mode == comparing, p.comparisonView))
	add("files", g.Iff(p.mode == editing, p.files))
	add("forms", g.Iff(p.mode == editing, p.forms))
	add("source-lines", g.Iff(p.mode == editing, p.sourceLines))
	add("source-status", g.Iff(p.mode == editing, p.sourceStatus))
	if p.inGroup() {
		add("lifelines", p.run.layout.Members(p.current().End))
	} else {
		add("lifelines", p.run.layout.Header(state))
	}
	add("lesson", p.lesson())
	add("player", p.composer())
	add("toolbar", p.toolbar())
	add("plot", g.Iff(p.display.plot, p.plot))
	add("steps", g.Iff(p.display.tabular, p.stepTable))
	add("tree-head", p.ofGroup(p.treeHead))
	add("tree-picture", p.ofGroup(p.tree))
	add("tree-legend", p.ofGroup(func() g.Node { return tree.Legend(w) }))
	if p.captured != nil {
		add("about", p.aboutCapture())
		add("verdict", p.captureFindings())
		for _, id := range []string{"faults", "break-it", "safeguards", "timers"} {
			add(id)
		}
	} else {
		add("about", p.about())
		add("verdict", p.checker())
		add("faults", p.faults())
		add("break-it", p.breakIt())
		add("safeguards", p.safeguards())
		add("timers", p.timers(state))
	}
	add("view", p.viewOptions())
	add("marks", p.marks())
	add("connections", p.connections(state))
	add("tabs", p.tabs())
	add("window", p.on("flow", p.windows, state))
	add("octets", p.on("flow", p.octets, state))
	add("tsdu", p.on("flow", p.tsdu, state))
	add("negotiation", p.on("negotiation", p.negotiation, state))
	add("table", p.on("table", p.table, state))
	add("grid", p.on("flow", p.grid, state))
	add("node", p.on("node", p.member, state))
	add("load", p.on("load", p.ackLoad, state))
	add("why", p.heading("panel.why"), p.why())
	return panels
}

func (p *Page) why() g.Node {
	if p.subject() == nil {
		return h.P(g.Text(p.words.Text("page.empty")))
	}
	link := func(seq int) string { return p.fragmentAt(seq, octets.NoField) }
	return why.View(p.words, why.Props{Trace: p.run.trace, Step: p.current(), Link: link, Targets: p.targets()})
}

func (p *Page) timers(state trace.Snapshot) g.Node {
	if p.inGroup() {
		return p.memberTimers()
	}
	var now time.Duration
	if subject := p.subject(); subject != nil {
		now = subject.T
	}
	return g.Group{p.heading("panel.timers"), timers.View(p.words, timers.In(p.words, state), now)}
}

// overscan is how far beyond the viewport the timeline is drawn, so that scrolling finds it ready.
const overscan = 300

// Timeline renders the only panel that scrolling changes.
func (p *Page) Timeline() Panel {
	layout, v := p.run.layout, p.viewport
	return Panel{"picture", markup.String(layout.Body(layout.CursorAt(p.current()), v.Top-overscan, v.Top+v.Height+overscan))}
}

func (p *Page) heading(key string, args ...any) g.Node {
	return h.H2(g.Text(p.words.Text(key, args...)))
}

// Explained gives a panel's markup with each abbreviation marked, so that Meaning can be shown for it.
func (p *Page) Explained(panel Panel) string {
	if slices.Contains([]string{"announcer", "source-lines", "print", "motion"}, panel.ID) {
		return panel.HTML
	}
	return p.glossary().Mark(panel.HTML)
}

// Meaning explains the value of a data-term.
func (p *Page) Meaning(term string) string { return term + ": " + p.glossary().Meaning(term) }

func (p *Page) glossary() glossary.Glossary {
	return glossary.Glossary{Words: p.words, IsName: func(word string) bool { return p.run.scenario.Node(word) >= 0 }}
}
