package focus

import (
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
)

// A Msg is a message for the focus. Each Node in one is a place in the scenario. Any other number stands for no node.
type Msg interface{ msg() }

// The messages that change what shows.
type (
	// ToggleNode selects a node, or lets it go if it is selected already.
	ToggleNode struct{ Node int }
	// Narrow shows only an owner's local group. With Toggle set, it shows all nodes again if that group shows already.
	Narrow struct {
		Node   int
		Toggle bool
	}
	// ToggleAll switches the timeline between its story and all the traffic.
	ToggleAll struct{}
	// Turn shows the page of the grid that is so many from the cursor's.
	Turn struct{ Pages int }
	// Aim chooses the receiver for whom a what-if on the step's multicast is meant.
	Aim struct{ Node int }
	// PickBranch goes to the send of a multicast, and aims at the receiver of one of its outcomes.
	PickBranch struct{ Outcome int }
)

func (ToggleNode) msg() {}
func (Narrow) msg()     {}
func (ToggleAll) msg()  {}
func (Turn) msg()       {}
func (Aim) msg()        {}
func (PickBranch) msg() {}

// The messages that change the scenario just after the current step.
type (
	// Crash crashes a node.
	Crash struct{ Node int }
	// Leave makes a receiver leave the connection.
	Leave struct{ Node int }
	// Join makes a receiver join the connection.
	Join struct{ Node int }
	// AddJoiner adds a receiver to a node's subnet, and makes it join.
	AddJoiner struct{ Node int }
)

func (Crash) msg()     {}
func (Leave) msg()     {}
func (Join) msg()      {}
func (AddJoiner) msg() {}

// Update carries out a message, which means nothing unless the run is of ECTP. Prepare must follow.
func (m *Model) Update(msg Msg, at *run.Cursor) request.List {
	x := at.ECTP
	if x == nil {
		return nil
	}
	switch msg := msg.(type) {
	case ToggleNode:
		return m.toggleNode(nameOf(x, msg.Node))
	case Narrow:
		owner := nameOf(x, msg.Node)
		if msg.Toggle && owner == m.owner {
			owner = ""
		}
		m.owner = owner
		m.all = m.all || !msg.Toggle
		return request.List{request.LeaveHiddenStep{}, request.Scroll{}}
	case ToggleAll:
		m.all = at.Options.Story != nil
		m.owner = ""
		return request.List{request.LeaveHiddenStep{}, request.Scroll{}}
	case Turn:
		m.turned = msg.Pages
	case Aim:
		m.Aim(nameOf(x, msg.Node))
	case PickBranch:
		return pickBranch(msg.Outcome, at)
	case Crash:
		return crash(nameOf(x, msg.Node), at)
	case Leave:
		return addToScript(nil, nameOf(x, msg.Node), scenario.Leave, at)
	case Join:
		return addToScript(nil, nameOf(x, msg.Node), scenario.Join, at)
	case AddJoiner:
		return addJoiner(msg.Node, at)
	}
	return nil
}

// nameOf gives an empty name for a number that is no node's place.
func nameOf(x *multicast.Index, node int) string {
	if node < 0 || node >= len(x.Near) {
		return ""
	}
	return x.Name(node)
}

func (m *Model) toggleNode(name string) request.List {
	requests := request.List{request.LeaveHiddenStep{}}
	m.offered = name != m.node
	if name == m.node {
		m.node = ""
	} else {
		m.node = name
		requests = append(requests, request.ShowNodeTab{})
	}
	// Other lifelines make another layout, in which the cursor may be out of sight.
	return append(requests, request.Scroll{})
}

func pickBranch(outcome int, at *run.Cursor) request.List {
	t := at.Trace
	if outcome < 0 || outcome >= len(t.Events) || t.SendOf(outcome) == trace.None {
		return nil
	}
	requests := request.List{run.Pick{Seq: t.SendOf(outcome)}}
	if e := &t.Events[outcome]; e.Kind != trace.Send {
		requests = append(requests, request.Aim{Receiver: at.ECTP.Name(at.ECTP.Receiver(e))})
	}
	return requests
}
