package trace

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

// A Snapshot is the state of a run between two events. It points at the events that last set each part.
// It holds nothing of ECTP, whose thousands of nodes would make each checkpoint large.
// For the same reason it has at most the newest maxHeld ends, timers and network connections.
type Snapshot struct {
	// Ends are the connection ends that are not CLOSED, oldest first.
	Ends []End
	// Timers are the Seqs that started the running timers.
	Timers []int
	// Crashed lists the nodes that have crashed.
	Crashed []string
	// Networks are the network connections that an end still has, oldest first.
	Networks []Network
}

// A Network is a network connection.
type Network struct {
	NC             int32
	Caller, Called string
	// Open is set once the caller has its confirm, and Closing once one end is gone.
	Open, Closing bool
	// Offered is set once the called end knows of it.
	Offered bool
	// Stopped lists the ends that hold its data back.
	Stopped [2]bool
}

// An End is one node's end of a connection.
type End struct {
	Node       string
	Ref        uint16
	State      string
	Connection int32
	// NCs are the network connections that it is assigned to. The slice is never changed in place.
	NCs []int32
	// Windows holds, for each Side, the Seq of the last window event, or None.
	Windows [2]int
}

const maxHeld = 200

// appendNewest adds an item, and drops the oldest if there are maxHeld already.
func appendNewest[T any](held []T, item T) []T {
	if len(held) == maxHeld {
		held = slices.Delete(held, 0, 1)
	}
	return append(held, item)
}

func (s *Snapshot) clone() Snapshot {
	return Snapshot{slices.Clone(s.Ends), slices.Clone(s.Timers), slices.Clone(s.Crashed), slices.Clone(s.Networks)}
}

// apply changes the snapshot by one more event. The events before it are needed to look up the running timers.
func (s *Snapshot) apply(events []Event, e *Event) {
	switch {
	case e.Group:
	case e.OfNetwork() || e.Kind == Flow && e.NC != 0:
		s.applyToNetwork(e)
	case e.Kind == State:
		s.applyState(e)
	case e.Kind == Assignment:
		s.applyAssignment(e)
	case e.Kind == Window:
		if i := s.endOf(e); i >= 0 {
			s.Ends[i].Windows[e.Side] = e.Seq
		}
	case e.Kind == Timer:
		s.applyTimer(events, e)
	case e.IsCrash():
		s.Crashed = append(s.Crashed, e.Node)
	}
}

// endOf gives the index of the connection end that an event concerns, or -1.
func (s *Snapshot) endOf(e *Event) int {
	return slices.IndexFunc(s.Ends, func(end End) bool {
		// A capture may not show the reference, so its ends are told apart by their connection.
		return end.Ref == e.Ref && end.Node == e.Node && (!e.Inferred || end.Connection == e.Connection)
	})
}

func (s *Snapshot) applyState(e *Event) {
	// A state without a reference is that of an nc-reference, or of X.234's network connection.
	if e.Ref == 0 && !e.Inferred {
		return
	}
	i := s.endOf(e)
	closed := e.AsState().Name() == vocab.StateClosed
	switch {
	case i >= 0 && closed:
		s.Ends = slices.Delete(s.Ends, i, i+1)
	case i >= 0:
		s.Ends[i].State = e.Name
	case !closed:
		s.Ends = appendNewest(s.Ends, End{Node: e.Node, Ref: e.Ref, State: e.Name, Connection: e.Connection, Windows: [2]int{None, None}})
	}
}

func (s *Snapshot) applyAssignment(e *Event) {
	i := s.endOf(e)
	if i < 0 {
		return
	}
	ncs := slices.DeleteFunc(slices.Clone(s.Ends[i].NCs), func(nc int32) bool { return nc == e.NC })
	if e.Name == entity.Assigned {
		ncs = append(ncs, e.NC)
	}
	s.Ends[i].NCs = ncs
}

func (s *Snapshot) applyTimer(events []Event, e *Event) {
	s.Timers = slices.DeleteFunc(s.Timers, func(seq int) bool {
		started := &events[seq]
		return started.Name == e.Name && started.Machine() == e.Machine()
	})
	if e.Action == Start {
		s.Timers = appendNewest(s.Timers, e.Seq)
	}
}

// applyToNetwork takes a network primitive, or the flow control of a network connection.
func (s *Snapshot) applyToNetwork(e *Event) {
	primitive := e.AsPrimitive().Name()
	i := slices.IndexFunc(s.Networks, func(n Network) bool { return n.NC == e.NC })
	if i < 0 {
		if primitive == vocab.NConnectRequest {
			s.Networks = appendNewest(s.Networks, Network{NC: e.NC, Caller: e.Node, Called: e.Peer})
		}
		return
	}
	n := &s.Networks[i]
	side := 0
	if e.Node == n.Called {
		side = 1
	}
	if e.Kind == Flow && (e.Name == entity.Stop || e.Name == entity.Go) {
		n.Stopped[side] = e.Name == entity.Stop
	}
	switch primitive {
	case vocab.NConnectIndication:
		n.Offered = true
	case vocab.NConnectConfirm:
		n.Open = true
	case vocab.NResetIndication, vocab.NResetRequest:
		n.Stopped[side] = false
	case vocab.NDisconnectRequest, vocab.NDisconnectIndication:
		// The connection is gone once neither end has it. If the network refuses a call, the called end never had it.
		refused := !n.Offered && primitive == vocab.NDisconnectIndication
		crashed := slices.Contains(s.Crashed, n.Caller) || slices.Contains(s.Crashed, n.Called)
		if n.Closing || refused || crashed {
			s.Networks = slices.Delete(s.Networks, i, i+1)
		} else {
			n.Closing = true
		}
	}
}
