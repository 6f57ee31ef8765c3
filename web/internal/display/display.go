// Package display holds the reader's choices of how a run is shown: its filters, its axis, the plot, and presenting.
package display

import (
	"slices"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/plot"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/words"
	"example.com/tpdu-explorer/web/internal/work"
)

// A Model holds the choices, and what has been computed from the run for them.
type Model struct {
	everything            bool
	linear, hideKeepAlive bool
	filter                connections.Filter
	hiddenTypes           []string
	onlyNode              string
	// With tabular set, the table takes the timeline's place.
	tabular, plot, ghost, filtersOpen bool
	presenting, blank                 bool

	// types are those of the PDUs that the run sends, in the order of their first sends.
	types []string
	// These are computed when they are first shown. The ghost is the run without its last fault,
	// which is the run before the last what-if, in a form that a link can carry.
	ghostTrace *trace.Trace
	flows      []*plot.Flow
}

// New gives the choices that a visit starts with.
func New(everything, presenting bool) Model {
	return Model{everything: everything, presenting: presenting}
}

// Tabular reports whether the table of steps shows in place of the timeline.
func (m *Model) Tabular() bool { return m.tabular }

// Presenting reports whether the page is laid out for a projector.
func (m *Model) Presenting() bool { return m.presenting }

// Blanked reports whether the presenter has blanked the screen.
func (m *Model) Blanked() bool { return m.blank }

// Wake brings a blanked screen back.
func (m *Model) Wake() { m.blank = false }

// ShowKeepAlive stops hiding keep-alive traffic.
func (m *Model) ShowKeepAlive() { m.hideKeepAlive = false }

// ResetKeepAlive hides or shows keep-alive traffic as is the default for a scenario.
func (m *Model) ResetKeepAlive(s *scenario.Scenario) { m.hideKeepAlive = link.HidesKeepAlive(s) }

// HideGhost stops showing the run before the last what-if.
func (m *Model) HideGhost() { m.ghost = false }

// ClearFilters shows every connection, node and type of PDU.
func (m *Model) ClearFilters() {
	m.filter = connections.Filter{}
	m.hiddenTypes = nil
	m.onlyNode = ""
}

// Load takes up another run, and drops any filter for a connection or node that it lacks.
func (m *Model) Load(r *run.Run) {
	if int(m.filter.Connection) > r.Trace.Connections || int(m.filter.NC) > r.Trace.NCs {
		m.filter = connections.Filter{}
	}
	if r.Scenario.Node(m.onlyNode) < 0 {
		m.onlyNode = ""
	}
	m.types = sentTypes(r.Trace)
	m.ghostTrace = nil
	m.flows = nil
}

func sentTypes(t *trace.Trace) []string {
	var types []string
	for i := range t.Events {
		if e := &t.Events[i]; e.Kind == trace.Send && !e.Enclosed() && !slices.Contains(types, e.Name) {
			types = append(types, e.Name)
		}
	}
	return types
}

// Prepare computes what the choices need of the run, and writes them into the options of its layout.
func (m *Model) Prepare(r *run.Run, o *timeline.Options, task *work.Task) error {
	if m.plot && m.flows == nil {
		// A run without flows gets an empty slice, so that it is not searched again.
		m.flows = append([]*plot.Flow{}, plot.Flows(r.Trace)...)
	}
	if faults := r.Scenario.Faults; m.ghost && m.ghostTrace == nil && len(faults) > 0 {
		ghost, err := run.Simulate(r.Scenario.WithFaults(faults[:len(faults)-1]), task)
		if err != nil {
			return err
		}
		m.ghostTrace = ghost
	}
	if m.ghost {
		o.Ghost = m.ghostTrace
	}
	o.Detail = words.Usual
	if m.everything {
		o.Detail = words.Everything
	}
	o.Linear = m.linear
	o.HideKeepAlive = m.hideKeepAlive
	o.Filter = m.filter
	o.HiddenTypes = m.hiddenTypes
	o.OnlyNode = m.onlyNode
	return nil
}

// Save writes the choices that a link carries.
func (m *Model) Save(v *link.View) {
	v.Linear = m.linear
	v.HideKeepAlive = m.hideKeepAlive
	v.Connection, v.NC = int(m.filter.Connection), int(m.filter.NC)
	v.HiddenTypes = m.hiddenTypes
	v.OnlyNode = m.onlyNode
	v.Table = m.tabular
	v.Plot = m.plot
	v.Ghost = m.ghost
}

// Restore takes the choices of a link. A presentation goes on.
func (m *Model) Restore(v *link.View) {
	m.linear = v.Linear
	m.hideKeepAlive = v.HideKeepAlive
	m.filter = connections.Filter{Connection: within(v.Connection, run.MaxEvents), NC: within(v.NC, run.MaxEvents)}
	m.hiddenTypes = v.HiddenTypes
	m.onlyNode = v.OnlyNode
	m.tabular = v.Table
	m.plot = v.Plot
	m.ghost = v.Ghost
	m.filtersOpen = false
}

// within gives a connection's number if there are that many, and otherwise zero, which stands for all of them.
func within(number, count int) int32 {
	if number < 1 || number > count {
		return 0
	}
	return int32(number)
}
