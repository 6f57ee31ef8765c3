package multicast

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Node is how one node stands at a cursor.
type Node struct {
	State vocab.State
	// Connected is set while it is alive and in a connection.
	Connected, Crashed bool
	Parent, ID, Level  int
	// ARN is as it would report it.
	ARN int
	// Asking is the node whose answer to a TJ or JR it awaits, and Refusers have turned it down in this search.
	Asking   int
	Refusers []int
	// Lacks is set if the network has lost it a packet that has not been made good.
	Lacks bool
	// Window is the last window event of a parent in this connection, or nil.
	Window *trace.Event
}

// Node says how a node stands once every event before end has happened.
func (x *Index) Node(node, end int) Node {
	h := &x.nodes[node]
	n := Node{State: vocab.StateClosed, Parent: Nobody, Asking: Nobody, Crashed: x.last(h.crash, end) != nil}
	state := x.last(h.states, end)
	if state != nil {
		n.State = state.AsState().Name()
	}
	n.Connected = n.State != vocab.StateClosed && n.State != vocab.StateFrozen && !n.Crashed
	if !n.Connected {
		return n
	}
	if e := x.last(h.trees, end); e != nil {
		place := e.AsTree()
		n.Parent = x.Place(place.Parent())
		n.ID = place.ChildID()
		n.Level = place.Level()
	}
	began := x.began(node, end)
	if e := x.last(h.arns, end); e != nil && e.Seq > began {
		n.ARN = e.AsMembers().ARN()
	} else if node != x.Top {
		n.ARN = 1 // A receiver counts itself.
	}
	if e := x.last(h.windows, end); e != nil && e.Seq > began {
		n.Window = e
	}
	for _, seq := range between(h.joining, state.Seq, end) {
		e := &x.Trace.Events[seq]
		n.followSearch(e, x.Place(e.Peer))
	}
	n.Lacks = slices.ContainsFunc(h.losses, func(d *delivery) bool { return d.missed > began && d.at(end) == Missing })
	return n
}

// followSearch takes one event of the node's search for a parent: a request to a peer, its refusal, or its silence.
func (n *Node) followSearch(e *trace.Event, peer int) {
	if e.Kind == trace.Send {
		n.Asking = peer
		n.Refusers = slices.DeleteFunc(n.Refusers, func(refuser int) bool { return refuser == peer })
		return
	}
	n.Asking = Nobody
	if e.Name == entity.Refused {
		n.Refusers = append(n.Refusers, peer)
	}
}

// began gives the event after which the node's present connection began.
func (x *Index) began(node, end int) int {
	for _, seq := range slices.Backward(before(x.nodes[node].states, end)) {
		if x.Trace.Events[seq].AsState().Name() == vocab.StateFrozen {
			return seq
		}
	}
	return trace.None
}

// Status says a node's state in a word.
func (x *Index) Status(w words.Words, node, end int) string {
	switch n := x.Node(node, end); {
	case n.Crashed:
		return w.Text("label.crashed")
	case x.Scenario.Nodes[node].Member.Late && x.last(x.nodes[node].states, end) == nil:
		return w.Text("label.absent")
	default:
		return string(n.State)
	}
}
