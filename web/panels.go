package web

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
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
	if p.inGroup() {
		add("lifelines", p.run.layout.Members(p.current().End))
	} else {
		add("lifelines", p.run.layout.Header(state))
	}
	add("tree-head", p.ofGroup(p.treeHead))
	add("tree-picture", p.ofGroup(p.tree))
	add("tree-legend", p.ofGroup(func() g.Node { return tree.Legend(w) }))
	add("picker", p.picker())
	add("sharing", p.sharing())
	add("about", p.about())
	add("faults", p.faults())
	add("verdict", p.checker())
	add("break-it", p.breakIt())
	add("safeguards", p.safeguards())
	add("nonconforming", p.nonconforming())
	add("view", p.viewOptions())
	add("buttons", p.buttons())
	add("marks", p.marks())
	add("position", p.position())
	add("protocol", g.Text(p.protocol()))
	add("connections", p.connections(state))
	add("tabs", p.tabs())
	add("window", p.on("flow", p.windows, state))
	add("octets", p.on("flow", p.octets, state))
	add("negotiation", p.on("negotiation", p.negotiation, state))
	add("table", p.on("table", p.table, state))
	add("grid", p.on("flow", p.grid, state))
	add("node", p.on("node", p.member, state))
	add("load", p.on("load", p.ackLoad, state))
	add("why", p.heading("panel.why"), p.why())
	add("timers", p.timers(state))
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
