package web

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/plot"
	"example.com/tpdu-explorer/web/internal/steps"
	"example.com/tpdu-explorer/web/internal/words"
)

// A display holds the choices of how a run is shown, most of which are made in the bar above the timeline.
type display struct {
	// tabular has the table in the timeline's place, and filters has the row of filters open.
	tabular, plot, ghost, filters bool
	presenting, blank             bool
}

func (p *Page) updateDisplay(a Action) (known, follow bool) {
	d, v := &p.display, &p.view
	// As in a slide show, a blank screen comes back with any key, and the key does nothing else.
	if d.blank && a.Name != "stop-presenting" {
		d.blank = false
		return true, false
	}
	switch a.Name {
	case "mode":
		if p.settle(); a.Value == p.mode || a.Value != editing && a.Value != comparing {
			a.Value = exploring
		}
		p.mode, p.playback.playing = a.Value, false
	case "form-of-run":
		d.tabular = a.Value == "table"
	case "show-plot":
		d.plot = !d.plot
	case "ghost":
		d.ghost = !d.ghost
		p.layOut()
	case "filters":
		d.filters = !d.filters
	case "hide-type", "only-node", "connection", "no-filters":
		switch a.Name {
		case "hide-type":
			v.HiddenTypes = toggled(v.HiddenTypes, a.Value)
		case "only-node":
			v.OnlyNode = a.Value
		case "connection":
			v.Filter = connections.Filter{Connection: within(a.number(), p.run.trace.Connections)}
		default:
			v.HiddenTypes, v.OnlyNode, v.Filter = nil, "", connections.Filter{}
		}
		p.layOut()
		p.stayOnShown()
	case "present", "stop-presenting":
		if d.presenting, d.blank = a.Name == "present", false; p.mode == editing && d.presenting {
			p.mode = exploring
		}
		p.want(Effect{Kind: "fullscreen", Name: markup.When(d.presenting, "on")})
	case "blank":
		d.blank, p.playback.playing = d.presenting, false
	case "theme", "language":
		p.want(Effect{Kind: a.Name, Name: a.Value})
	default:
		return false, false
	}
	return true, true
}

func toggled(list []string, item string) []string {
	if i := slices.Index(list, item); i >= 0 {
		return slices.Delete(slices.Clone(list), i, i+1)
	}
	return append(slices.Clone(list), item)
}

// maxTypes is more than any protocol has.
const maxTypes = 32

func typesOf(t *trace.Trace) []string {
	var types []string
	for i := range t.Events {
		if e := &t.Events[i]; e.Kind == trace.Send && !e.Enclosed() && !slices.Contains(types, e.Name) {
			types = append(types, e.Name)
		}
	}
	return types
}

// ghost gives the run without the last fault, if it is wanted. That is the run before the last what-if, and a link can carry it.
func (p *Page) ghost() *trace.Trace {
	s := p.run.scenario
	if !p.display.ghost || len(s.Faults) == 0 {
		return nil
	}
	if p.run.ghost == nil {
		p.run.ghost = trace.Collect(sim.Run(s.WithFaults(s.Faults[:len(s.Faults)-1]), p.limits()))
	}
	return p.run.ghost
}

func (p *Page) toolbar() g.Node {
	w, d, v := p.words, p.display, &p.view
	toggle := func(action string, value any, key string, on bool, more ...g.Node) g.Node {
		return markup.Button(action, value, markup.Pressed(on), g.Group(more), g.Text(w.Text(key)))
	}
	filtering := len(v.HiddenTypes) > 0 || v.OnlyNode != ""
	return g.Group{
		h.Div(h.Class("bar"), h.Span(h.ID("protocol"), h.Class("quiet"), g.Text(p.protocol())),
			h.Div(h.Class("toggles joined"), toggle("form-of-run", "picture", "panel.timeline", !d.tabular), toggle("form-of-run", "table", "display.table", d.tabular)),
			h.Div(h.Class("toggles"),
				toggle("show-plot", nil, "display.plot", d.plot),
				g.If(len(p.run.scenario.Faults) > 0, toggle("ghost", nil, "display.ghost", d.ghost, h.Title(w.Text("display.ghost.means")))),
				toggle("filters", nil, "display.filter", d.filters || filtering, g.If(filtering, h.Disabled())),
				g.If(p.subject() != nil && p.captured == nil, markup.Button("add-note", nil, markup.Icon(markup.IconNote), g.Text(w.Text("display.note")))))),
		g.Iff(d.filters || filtering, p.filters),
	}
}

func (p *Page) filters() g.Node {
	w, v, s := p.words, &p.view, p.run.scenario
	nodes := g.Group{markup.Option("", w.Text("display.all-nodes"), v.OnlyNode == "")}
	for i, n := range s.Nodes {
		if !p.inGroup() || slices.Contains(v.Lifelines, i) || n.Name == v.OnlyNode {
			nodes = append(nodes, markup.Option(n.Name, words.ClipName(n.Name, 16), n.Name == v.OnlyNode))
		}
	}
	numbers := g.Group{markup.Option("0", w.Text("display.all-connections"), v.Filter.Connection == 0)}
	for i := 1; i <= p.run.trace.Connections; i++ {
		numbers = append(numbers, markup.Option(strconv.Itoa(i), w.Text("connections.transport", "number", i), int32(i) == v.Filter.Connection))
	}
	return h.Div(h.Class("bar filters"),
		h.Div(h.Class("toggles types"), h.Role("group"), h.Aria("label", w.Text("display.types")), g.Map(p.run.types, func(pdu string) g.Node {
			return markup.Button("hide-type", pdu, markup.Pressed(!slices.Contains(v.HiddenTypes, pdu)), g.Text(pdu))
		})),
		h.Select(h.ID("only-node"), markup.Action("only-node", nil), h.Aria("label", w.Text("form.node")), nodes),
		g.If(p.run.trace.Connections > 1, h.Select(h.ID("connection"), markup.Action("connection", nil), h.Aria("label", w.Text("form.connection")), numbers)),
		markup.Button("no-filters", nil, g.Text(w.Text("connections.all"))))
}

func (p *Page) plot() g.Node {
	if p.run.flows == nil {
		p.run.flows = append([]*plot.Flow{}, plot.Flows(p.run.trace)...)
	}
	if len(p.run.flows) == 0 {
		return h.P(h.Class("quiet"), g.Text(p.words.Text("plot.none")))
	}
	return plot.Choose(p.run.flows, p.subject()).View(p.words, plot.Props{Width: p.viewport.Width, Step: p.current(), Now: p.subject().T})
}

// tableRows is how many steps the table has on either side of the cursor's page.
const tableRows = 40

func (p *Page) stepTable() g.Node {
	first, end := max(p.step/tableRows-1, 0)*tableRows, min((p.step/tableRows+2)*tableRows, len(p.run.trace.Steps))
	if p.veiled() {
		end = min(p.step+1, end)
	}
	return steps.View(p.words, steps.Props{Trace: p.run.trace, Rows: p.shownSteps(first, end), Current: p.step, Notes: p.notesOn})
}

// shownSteps lists those from first up to end that no filter hides.
func (p *Page) shownSteps(first, end int) []int {
	var rows []int
	for step := first; step < end; step++ {
		if !p.run.layout.HidesStep(p.run.trace.Steps[step]) {
			rows = append(rows, step)
		}
	}
	return rows
}
