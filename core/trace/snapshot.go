package trace

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
)

// A Snapshot is the state of a run between two events. It points at the events that last set each part.
// Of ECTP, whose thousands of nodes would make each checkpoint large, it holds nothing.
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

func appendNewest[T any](held []T, item T) []T {
	if len(held) == maxHeld {
		held = slices.Delete(held, 0, 1)
	}
	return append(held, item)
}

func (s *Snapshot) clone() Snapshot {
	return Snapshot{slices.Clone(s.Ends), slices.Clone(s.Timers), slices.Clone(s.Crashed), slices.Clone(s.Networks)}
}

func (s *Snapshot) apply(events []Event, e *Event) {
	if e.Group {
		return
	}
	end := slices.IndexFunc(s.Ends, func(end End) bool {
		return end.Ref == e.Ref && end.Node == e.Node && (!e.Inferred || end.Connection == e.Connection)
	})
	switch {
	case e.OfNetwork() || e.Kind == Flow && e.NC != 0:
		s.applyToNetwork(e)
	case e.Kind == State && e.Ref == 0 && !e.Inferred:
	case e.Kind == Assignment && end >= 0:
		ncs := slices.DeleteFunc(slices.Clone(s.Ends[end].NCs), func(nc int32) bool { return nc == e.NC })
		if e.Name == entity.Assigned {
			ncs = append(ncs, e.NC)
		}
		s.Ends[end].NCs = ncs
	case e.Kind == State && end < 0 && e.Name == "CLOSED":
	case e.Kind == State && end < 0:
		s.Ends = appendNewest(s.Ends, End{Node: e.Node, Ref: e.Ref, State: e.Name, Connection: e.Connection, Windows: [2]int{None, None}})
	case e.Kind == State && e.Name == "CLOSED":
		s.Ends = slices.Delete(s.Ends, end, end+1)
	case e.Kind == State:
		s.Ends[end].State = e.Name
	case e.Kind == Window && end >= 0:
		s.Ends[end].Windows[e.Side] = e.Seq
	case e.Kind == Timer:
		s.Timers = slices.DeleteFunc(s.Timers, func(seq int) bool {
			started := &events[seq]
			return started.Name == e.Name && started.Machine() == e.Machine()
		})
		if e.Action == Start {
			s.Timers = appendNewest(s.Timers, e.Seq)
		}
	case e.IsCrash():
		s.Crashed = append(s.Crashed, e.Node)
	}
}

func (s *Snapshot) applyToNetwork(e *Event) {
	i := slices.IndexFunc(s.Networks, func(n Network) bool { return n.NC == e.NC })
	if i < 0 {
		if e.Name == entity.NConnectRequest {
			s.Networks = appendNewest(s.Networks, Network{NC: e.NC, Caller: e.Node, Called: e.Peer})
		}
		return
	}
	n, side := &s.Networks[i], 0
	if e.Node == n.Called {
		side = 1
	}
	switch e.Name {
	case entity.NConnectIndication:
		n.Offered = true
	case entity.NConnectConfirm:
		n.Open = true
	case entity.Stop, entity.Go, entity.NResetIndication, entity.NResetRequest:
		n.Stopped[side] = e.Name == entity.Stop
	case entity.NDisconnectRequest, entity.NDisconnectIndication:
		// A caller that gives up is still heard of at the other end, and one that is told so is not.
		unheard := !n.Offered && e.Name == entity.NDisconnectIndication
		if n.Closing || unheard || slices.Contains(s.Crashed, n.Caller) || slices.Contains(s.Crashed, n.Called) {
			s.Networks = slices.Delete(s.Networks, i, i+1)
		} else {
			n.Closing = true
		}
	}
}

// IsCrash reports whether the event is the moment at which its node crashes.
func (e *Event) IsCrash() bool { return e.Kind == Fault && e.Name == "crash" && e.Cause == None }
