package display

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/menu"
	"example.com/tpdu-explorer/web/internal/plot"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// toolbar renders the switches that change the form of the timeline.
func (m *Model) toolbar(at *run.Cursor) g.Node {
	w := at.Words
	toggle := func(name action.Name, value any, key message.Key, on bool, more ...g.Node) g.Node {
		return markup.Button(name, value, markup.Pressed(on), g.Group(more), g.Text(w.Text(key)))
	}
	return h.Div(h.Class("bar"),
		h.Div(h.Class("toggles joined"),
			toggle(action.FormOfRun, "picture", "panel.timeline", !m.tabular),
			toggle(action.FormOfRun, TableForm, "display.table", m.tabular)),
		h.Div(h.Class("toggles"),
			toggle(action.ShowPlot, nil, "display.plot", m.plot),
			g.If(len(at.Scenario.Faults) > 0, toggle(action.Ghost, nil, "display.ghost", m.ghost, h.Title(w.Text("display.ghost.means")))),
			toggle(action.Filters, nil, "display.filter", m.filtersOpen || m.filtering(), g.If(m.filtering(), h.Disabled())),
			g.If(at.Subject() != nil && !at.Captured, markup.Button(action.AddNote, nil, markup.Icon(markup.IconNote), g.Text(w.Text("display.note"))))))
}

func (m *Model) filtering() bool {
	return len(m.hiddenTypes) > 0 || m.onlyNode != "" || m.filter != connections.Filter{}
}

// TableForm is the value of the FormOfRun action that chooses the table. Any other chooses the timeline.
const TableForm = "table"

// Filters renders the row of filters above the timeline. It is nil unless it has been opened or hides something.
func (m *Model) Filters(at *run.Cursor) g.Node {
	if !m.filtersOpen && !m.filtering() {
		return nil
	}
	w := at.Words
	var types g.Group
	for _, pdu := range m.types {
		types = append(types, markup.Button(action.HideType, pdu, markup.Pressed(!slices.Contains(m.hiddenTypes, pdu)), g.Text(pdu)))
	}
	nodes := g.Group{markup.Option("", w.Text("display.all-nodes"), m.onlyNode == "")}
	for i := range at.Scenario.Nodes {
		name := at.Scenario.Nodes[i].Name
		if at.ECTP == nil || slices.Contains(at.Options.Lifelines, i) || name == m.onlyNode {
			nodes = append(nodes, markup.Option(name, words.ClipName(name, 16), name == m.onlyNode))
		}
	}
	numbers := g.Group{markup.Option("0", w.Text("display.all-connections"), m.filter.Connection == 0)}
	for i := 1; i <= at.Trace.Connections; i++ {
		numbers = append(numbers, markup.Option(strconv.Itoa(i), w.Text("connections.transport", "number", i), int32(i) == m.filter.Connection))
	}
	return h.Div(h.Class("bar filters"),
		h.Div(h.Class("toggles types"), h.Role("group"), h.Aria("label", w.Text("display.types")), types),
		menu.Select(action.OnlyNode, w.Text("form.node"), nodes),
		g.If(at.Trace.Connections > 1, menu.Select(action.Connection, w.Text("form.connection"), numbers)),
		markup.Button(action.NoFilters, nil, g.Text(w.Text("connections.all"))))
}

// Options renders the check boxes, and the toolbar below them.
func (m *Model) Options(at *run.Cursor) g.Node {
	w := at.Words
	option := func(name action.Name, key message.Key, on bool) g.Node {
		return h.Label(h.Input(h.Type("checkbox"), h.ID(name), markup.Action(name, nil), g.If(on, h.Checked())), g.Text(w.Text(key)))
	}
	return g.Group{
		at.Heading("panel.view"),
		option(action.Everything, "view.everything", m.everything),
		g.If(!at.Captured, option(action.HideKeepAlive, w.Specific("view.fold", at.Scenario.Protocol), m.hideKeepAlive)),
		option(action.Linear, "view.linear", m.linear),
		m.toolbar(at),
	}
}

// Everything reports whether the reader wants every detail.
func (m *Model) Everything() bool { return m.everything }

// Plot renders the sequence numbers of the step's sender, if the plot is switched on.
func (m *Model) Plot(at *run.Cursor) g.Node {
	if !m.plot {
		return nil
	}
	if len(m.flows) == 0 {
		return h.P(h.Class("quiet"), g.Text(at.Words.Text("plot.none")))
	}
	return plot.Choose(m.flows, at.Subject()).View(at.Words, plot.Props{Width: at.Options.Width, Step: at.Current(), Now: at.Now()})
}
