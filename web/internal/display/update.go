package display

import (
	"slices"

	"example.com/tpdu-explorer/web/effect"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/storage"
)

// A Msg is a message for the display.
type Msg interface{ msg() }

// The choices of form.
type (
	// ToggleEverything switches between every detail and what the run uses.
	ToggleEverything struct{}
	// ToggleLinear switches between an axis that folds idle stretches and one that is linear in time.
	ToggleLinear struct{}
	// SetTabular chooses between the table and the timeline.
	SetTabular struct{ On bool }
	// TogglePlot shows or hides the plot of sequence numbers.
	TogglePlot struct{}
	// ToggleGhost shows or hides the run before the last what-if.
	ToggleGhost struct{}
)

func (ToggleEverything) msg() {}
func (ToggleLinear) msg()     {}
func (SetTabular) msg()       {}
func (TogglePlot) msg()       {}
func (ToggleGhost) msg()      {}

// The filters.
type (
	// ToggleKeepAlive hides or shows keep-alive traffic.
	ToggleKeepAlive struct{}
	// ToggleFilters opens or closes the row of filters.
	ToggleFilters struct{}
	// ToggleType hides or shows one type of PDU.
	ToggleType struct{ PDU string }
	// OnlyNode shows only what concerns a node, or everything if the name is empty.
	OnlyNode struct{ Name string }
	// OnlyConnection shows only one transport connection, or all of them if the number is zero.
	OnlyConnection struct{ Number int }
	// ToggleConnection shows only one transport or network connection, or all of them if that is the filter already.
	ToggleConnection struct{ Transport, Network int }
	// ClearFilters shows every connection, node and type of PDU.
	ClearFilters struct{}
)

func (ToggleKeepAlive) msg()  {}
func (ToggleFilters) msg()    {}
func (ToggleType) msg()       {}
func (OnlyNode) msg()         {}
func (OnlyConnection) msg()   {}
func (ToggleConnection) msg() {}
func (ClearFilters) msg()     {}

// Presenting, and the choices that the browser keeps.
type (
	// StartPresenting lays the page out for a projector.
	StartPresenting struct{}
	// StopPresenting returns to the usual layout.
	StopPresenting struct{}
	// Blank blanks the screen of a presentation.
	Blank struct{}
	// ToggleTheme switches between light and dark.
	ToggleTheme struct{}
	// SetLanguage chooses a language by its code.
	SetLanguage struct{ Code string }
)

func (StartPresenting) msg() {}
func (StopPresenting) msg()  {}
func (Blank) msg()           {}
func (ToggleTheme) msg()     {}
func (SetLanguage) msg()     {}

// Update changes a choice, and brings the cursor back into sight. Prepare must follow.
func (m *Model) Update(msg Msg, at *run.Cursor) request.List {
	return append(m.choose(msg, at), request.Scroll{})
}

func (m *Model) choose(msg Msg, at *run.Cursor) request.List {
	filtered := request.List{request.LeaveHiddenStep{}}
	switch msg := msg.(type) {
	case ToggleEverything:
		m.everything = !m.everything
		return request.List{request.Remember{Choice: storage.Everything, Yes: m.everything}}
	case ToggleLinear:
		m.linear = !m.linear
	case SetTabular:
		m.tabular = msg.On
	case TogglePlot:
		m.plot = !m.plot
	case ToggleGhost:
		m.ghost = !m.ghost
	case ToggleKeepAlive:
		m.hideKeepAlive = !m.hideKeepAlive
		return request.List{request.LeaveHiddenStep{BackOnly: true}}
	case ToggleFilters:
		m.filtersOpen = !m.filtersOpen
	case ToggleType:
		m.hiddenTypes = toggled(m.hiddenTypes, msg.PDU)
		return filtered
	case OnlyNode:
		m.onlyNode = msg.Name
		return filtered
	case OnlyConnection:
		m.filter = connections.Filter{Connection: within(msg.Number, at.Trace.Connections)}
		return filtered
	case ToggleConnection:
		m.toggleFilter(connections.Filter{Connection: within(msg.Transport, at.Trace.Connections), NC: within(msg.Network, at.Trace.NCs)})
		return filtered
	case ClearFilters:
		m.ClearFilters()
		return filtered
	case StartPresenting:
		return m.present(true, at)
	case StopPresenting:
		return m.present(false, at)
	case Blank:
		m.blank = m.presenting
		return request.List{request.Pause{}}
	case ToggleTheme:
		return request.List{effect.ToggleTheme{}}
	case SetLanguage:
		return request.List{effect.SetLanguage{Code: msg.Code}}
	}
	return nil
}

func (m *Model) toggleFilter(f connections.Filter) {
	if f == m.filter {
		f = connections.Filter{}
	}
	m.filter = f
}

func (m *Model) present(on bool, at *run.Cursor) request.List {
	m.presenting = on
	m.blank = false
	requests := request.List{effect.Fullscreen{On: on}}
	// A presentation has no room for the editor.
	if on && at.Mode == run.Editing {
		requests = append(requests, request.SetMode{Mode: run.Exploring})
	}
	return requests
}

// toggled leaves the list as it is, since the present layout holds it too.
func toggled(list []string, item string) []string {
	if i := slices.Index(list, item); i >= 0 {
		return slices.Delete(slices.Clone(list), i, i+1)
	}
	return append(slices.Clone(list), item)
}
