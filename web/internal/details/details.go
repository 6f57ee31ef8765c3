// Package details renders what there is to know about the current step, and holds the tab that chooses among those panels.
package details

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/load"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/octets"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/work"
)

// A Tab names a set of panels. The sets share the space below the step's headline. Links have these values.
type Tab string

// The tabs. FlowTab has the explanation of the step.
const (
	FlowTab        Tab = "flow"
	OctetsTab      Tab = "octets"
	GridTab        Tab = "grid"
	MoreTab        Tab = "more"
	NegotiationTab Tab = "negotiation"
	TableTab       Tab = "table"
	NodeTab        Tab = "node"
	LoadTab        Tab = "load"
)

// TabsOf lists the tabs that a run has.
func TabsOf(r *run.Run) []Tab {
	switch {
	case r.ECTP != nil:
		return []Tab{FlowTab, OctetsTab, GridTab, NodeTab, LoadTab, MoreTab}
	case r.Captured:
		// No entity of ours is behind a capture, so it has no state table.
		return []Tab{FlowTab, OctetsTab, NegotiationTab, MoreTab}
	default:
		return []Tab{FlowTab, OctetsTab, NegotiationTab, TableTab, MoreTab}
	}
}

// A Model holds the open tab. In its zero value that is FlowTab.
type Model struct {
	// tab is empty for FlowTab.
	tab Tab
	// loads take three more runs, so they are measured only when their tab is first opened.
	loads []load.Result
}

// OpenTab is the message that opens a tab. If the run has no such tab, FlowTab is opened.
type OpenTab struct{ Tab Tab }

// Open opens a tab. Prepare must follow.
func (m *Model) Open(tab Tab) { m.tab = tab }

// Tab gives the one that is open.
func (m *Model) Tab() Tab {
	if m.tab == "" {
		return FlowTab
	}
	return m.tab
}

// Load takes up another run.
func (m *Model) Load() { m.loads = nil }

// Prepare leaves a tab that the run lacks, and computes what the open one needs.
func (m *Model) Prepare(r *run.Run, task *work.Task) error {
	if m.tab == FlowTab || !slices.Contains(TabsOf(r), m.tab) {
		m.tab = ""
	}
	events := r.Trace.Events
	if m.tab != LoadTab || m.loads != nil || len(events) == 0 {
		return nil
	}
	loads := load.Measure(r.Scenario, events[len(events)-1].T, run.Limits(task))
	if err := task.Err(); err != nil {
		return err
	}
	m.loads = loads
	return nil
}

// Save writes the open tab into a link that has its field already.
func (m *Model) Save(v *link.View) {
	v.Tab = string(m.tab)
	if v.Field != octets.NoField {
		v.Tab = string(m.Tab())
	}
}

// Restore opens the tab of a link. One that names a field and no tab opens the octets. Prepare must follow.
func (m *Model) Restore(v *link.View) {
	m.tab = Tab(v.Tab)
	if v.Tab == "" && v.Field != octets.NoField {
		m.tab = OctetsTab
	}
}

// Tabs renders the row of tabs.
func (m *Model) Tabs(r *run.Run) g.Node {
	w := r.Words
	var buttons g.Group
	for _, tab := range TabsOf(r) {
		label := w.Text("tab." + string(tab))
		buttons = append(buttons, markup.Button(action.Tab, tab, markup.Pressed(tab == m.Tab()), g.Text(label)))
	}
	return h.Div(h.Class("tabs"), h.Role("group"), h.Aria("label", w.Text("tab.label")), buttons)
}

// ACKLoad renders how many ACKs reach the top owner under each of ECTP's tree options.
func (m *Model) ACKLoad(r *run.Run) g.Node {
	if m.loads == nil {
		return r.Remark("panel.load", "page.empty")
	}
	return g.Group{r.Heading("panel.load"), load.View(r.Words, m.loads, r.Scenario.TopNode().Member.Top.Tree)}
}
