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

type panels []Panel

func (all *panels) add(id string, nodes ...g.Node) {
	*all = append(*all, Panel{id, markup.String(g.Group(nodes))})
}

// Panels renders everything but the Motion layers.
func (p *Page) Panels() []Panel { return append(p.standingPanels(), p.stepPanels()...) }

// Changes renders the panels that may have changed since it was last called.
func (p *Page) Changes() []Panel {
	if p.fresh {
		return p.stepPanels()
	}
	all := p.Panels()
	p.fresh = true
	return all
}

// standingPanels are those that do not depend on the cursor.
func (p *Page) standingPanels() []Panel {
	all, ofScenario := panels{p.SearchStatus()}, p.captured == nil
	all.add("picker", p.picker())
	all.add("navigation", p.navigation())
	all.add("nonconforming", p.nonconforming())
	all.add("reading", p.readingBar())
	all.add("files", g.Iff(p.mode == editing, p.files))
	all.add("forms", g.Iff(p.mode == editing, p.forms))
	all.add("source-lines", g.Iff(p.mode == editing, p.sourceLines))
	all.add("source-status", g.Iff(p.mode == editing, p.sourceStatus))
	all.add("toolbar", p.toolbar())
	all.add("tree-head", p.ofGroup(p.treeHead))
	all.add("tree-legend", p.ofGroup(func() g.Node { return tree.Legend(p.words) }))
	all.add("about", g.Iff(ofScenario, p.about), g.Iff(!ofScenario, p.aboutCapture))
	all.add("verdict", g.Iff(ofScenario, p.checker), g.Iff(!ofScenario, p.captureFindings))
	all.add("break-it", g.Iff(ofScenario, p.breakIt))
	all.add("safeguards", g.Iff(ofScenario, p.safeguards))
	all.add("view", p.viewOptions())
	all.add("marks", p.marks())
	all.add("tabs", p.tabs())
	return all
}

func (p *Page) stepPanels() []Panel {
	all, state := panels{p.Timeline(), p.Notice()}, p.run.trace.At(p.current().End)
	all.add("dialog", p.dialogBody())
	all.add("buttons", p.buttons())
	all.add("position", g.Text(p.position()))
	all.add("exit", p.exits())
	all.add("announcer", p.announcement())
	all.add("comparison", g.Iff(p.mode == comparing, p.comparisonView))
	if p.inGroup() {
		all.add("lifelines", p.run.layout.Members(p.current().End))
	} else {
		all.add("lifelines", p.run.layout.Header(state))
	}
	all.add("lesson", p.lesson())
	all.add("player", p.composer())
	all.add("plot", g.Iff(p.display.plot, p.plot))
	all.add("steps", g.Iff(p.display.tabular, p.stepTable))
	all.add("tree-picture", p.ofGroup(p.tree))
	all.add("faults", g.Iff(p.captured == nil, p.faults))
	all.add("timers", g.Iff(p.captured == nil, func() g.Node { return p.timers(state) }))
	all.add("connections", p.connections(state))
	all.add("window", p.on("flow", p.windows, state))
	all.add("octets", p.on("flow", p.octets, state))
	all.add("tsdu", p.on("flow", p.tsdu, state))
	all.add("negotiation", p.on("negotiation", p.negotiation, state))
	all.add("table", p.on("table", p.table, state))
	all.add("grid", p.on("flow", p.grid, state))
	all.add("node", p.on("node", p.member, state))
	all.add("load", p.on("load", p.ackLoad, state))
	all.add("why", p.heading("panel.why"), p.why())
	return all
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
const overscan = 200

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
