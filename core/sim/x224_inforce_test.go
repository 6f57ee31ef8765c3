package sim

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A classWatch works out which class is in force at each event of a run. It goes by the CRs and CCs on the wire and
// by the assignments, and never by a reason or a clause.
type classWatch struct {
	scenario *scenario.Scenario
	events   []trace.Event
	// classes holds those of each end of a transport connection. There are two while a CC that changes the class is handled.
	classes  map[localReference]rule.Scope
	calling  map[localReference]bool
	assigned map[networkEnd]map[localReference]bool
}

type localReference struct {
	node string
	ref  uint16
}

type networkEnd struct {
	node string
	nc   int32
}

// classesInForce gives, for each event, the classes and the network service that it may be about. That is zero for an
// event over CONS that concerns no transport connection.
func classesInForce(s *scenario.Scenario, events []trace.Event) []rule.Scope {
	w := classWatch{s, events, map[localReference]rule.Scope{}, map[localReference]bool{}, map[networkEnd]map[localReference]bool{}}
	overCONS := s.Network.Service == scenario.CONS
	scopes := make([]rule.Scope, len(events))
	for i := range events {
		switch {
		case s.Protocol == scenario.X234 && overCONS:
			scopes[i] = rule.UnitdataCONS
		case s.Protocol == scenario.X234:
			scopes[i] = rule.UnitdataCLNS
		case !overCONS:
			scopes[i] = rule.Class4CLNS
		default:
			scopes[i] = w.take(&events[i])
		}
	}
	return scopes
}

func (w *classWatch) take(e *trace.Event) rule.Scope {
	if e.Ref == 0 {
		return w.withoutConnection(e)
	}
	end := localReference{e.Node, e.Ref}
	arrives := func(t tpdu.Type) bool { return e.Kind == trace.Receive && tpdu.TypeOf(e.Octets) == t }
	switch {
	case e.AsPrimitive().Name() == vocab.TConnectRequest:
		w.classes[end] = w.nextOffer(e, tpdu.TypeCR, w.requestedBy(e.Node))
		w.calling[end] = true
	case arrives(tpdu.TypeCR) && w.startsConnection(e):
		w.classes[end] = w.nextOffer(e, tpdu.TypeCC, claimedBy(e))
		w.calling[end] = false
	case arrives(tpdu.TypeCC) && w.calling[end] && e.Cell != "":
		w.classes[end] |= claimedBy(e)
	case e.AsPrimitive().Name() == vocab.TConnectConfirm:
		w.classes[end] = classOf(w.events[e.Cause].Octets, w.classes[end])
		w.calling[end] = false
	case e.Kind == trace.Assignment:
		on := networkEnd{e.Node, e.NC}
		if w.assigned[on] == nil {
			w.assigned[on] = map[localReference]bool{}
		}
		w.assigned[on][end] = e.Name == "assigned"
	}
	if e.Kind == trace.Receive && e.Cell == "" {
		// A CR or CC that is set aside may be judged by its own class.
		return w.classes[end] | classOf(e.Octets, 0)
	}
	return w.classes[end]
}

// startsConnection reports whether the arrival of a CR is the first event of its connection.
func (w *classWatch) startsConnection(e *trace.Event) bool {
	return e.Cell == "A.6 CLOSED CR" || e.Cell == "A.10 CLOSED CR" || e.Cell == "A.14 CLOSED CR"
}

// withoutConnection gives the classes of the connections on an event's network connection, of those that its input
// has touched so far, and of the TPDU or request that the input brought.
func (w *classWatch) withoutConnection(e *trace.Event) rule.Scope {
	var classes rule.Scope
	for end, on := range w.assigned[networkEnd{e.Node, e.NC}] {
		if on {
			classes |= w.classes[end]
		}
	}
	input := e
	if e.Kind != trace.Receive && e.Cause != trace.None && w.events[e.Cause].Node == e.Node {
		input = &w.events[e.Cause]
	}
	for _, earlier := range w.events[input.Seq:e.Seq] {
		if earlier.Node == e.Node && earlier.T == e.T && earlier.Ref != 0 {
			classes |= w.classes[localReference{e.Node, earlier.Ref}]
		}
	}
	switch {
	case input.Kind == trace.Receive:
		classes |= claimedBy(input)
	case input.AsPrimitive().Name() == vocab.NAcknowledgeIndication:
		classes |= rule.Class1
	}
	return classes
}

// nextOffer gives the class of the CR or CC that a new connection goes on to send, or a fallback if it sends none.
func (w *classWatch) nextOffer(start *trace.Event, offer tpdu.Type, fallback rule.Scope) rule.Scope {
	for i := start.Seq + 1; i < len(w.events); i++ {
		e := &w.events[i]
		if e.Node != start.Node || e.Ref != start.Ref {
			continue
		}
		if e.Kind == trace.Send && tpdu.TypeOf(e.Octets) == offer {
			return classOf(e.Octets, fallback)
		}
		if e.AsPrimitive().Name() == vocab.TConnectRequest || w.startsConnection(e) {
			break
		}
	}
	return fallback
}

// requestedBy gives the classes that a node's user asks for.
func (w *classWatch) requestedBy(node string) rule.Scope {
	var classes rule.Scope
	for _, a := range w.scenario.Script {
		switch {
		case a.Node != node || a.Do != scenario.Connect:
		case a.Class >= 0:
			classes |= rule.Class0 << a.Class
		default:
			classes |= rule.Class0 << nodeOf(w.scenario, node).Class
		}
	}
	return classes
}

func nodeOf(s *scenario.Scenario, name string) *scenario.Node {
	for i := range s.Nodes {
		if s.Nodes[i].Name == name {
			return &s.Nodes[i]
		}
	}
	return nil
}

// classOf gives the class in octet 7 of a CR or CC (13.3.3), or a fallback for other octets.
func classOf(octets []byte, fallback rule.Scope) rule.Scope {
	kind := tpdu.TypeOf(octets)
	if kind != tpdu.TypeCR && kind != tpdu.TypeCC || len(octets) < 7 || octets[6]>>4 > 4 {
		return fallback
	}
	return rule.Class0 << (octets[6] >> 4)
}

// claimedBy gives the classes that an arrival shows of itself: a CR or CC names one, only class 4 has a checksum, and
// only class 1 asks the network for a receipt.
func claimedBy(e *trace.Event) rule.Scope {
	classes := classOf(e.Octets, 0)
	if p, _ := tpdu.Parse(e.Octets); p.Checksum != tpdu.Absent {
		classes |= rule.Class4CONS
	}
	if e.Confirm {
		classes |= rule.Class1
	}
	return classes
}
