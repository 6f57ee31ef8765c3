package sim

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// The primitives of a network connection that carry no NSDU.

// A signal is such a primitive on its way: its event, and the PDUs in its user data.
type signal struct {
	seq  int
	data *parcel
}

// maxFailures ends a run in which the network fails again and again while no user hears anything.
// Classes 1 and 3 would go on for ever if every resynchronization succeeded and no DT did.
const maxFailures = 5000

// request carries out a primitive that an entity has given to the network.
func (w *world) request(n *node, id entity.NC, event trace.Event) {
	if event.Name == entity.NConnectRequest {
		n.ends[id] = w.call(n, id, event)
	} else {
		n.ends[id].request(event)
	}
}

// answer is a primitive from an end that has no entity.
func (w *world) answer(e *netEnd, name string, cause int) {
	e.request(trace.Event{Kind: trace.Primitive, Name: name, Node: e.node.Name, Peer: e.other.node.Name, NC: e.number, Why: "manual-network", Cause: cause})
}

// useOfNetwork is the user data without which the scenario's entities would refuse a network connection.
func (w *world) useOfNetwork() []byte {
	if w.scenario.Protocol == scenario.X234 {
		return tpdu.UN{Protocol: tpdu.ProtocolX234}.Append(nil)
	}
	return nil
}

// A route is the calls from one node to another.
type route struct {
	// refusals counts those in a row that came to nothing, and last is when the latest was put through.
	refusals int
	last     time.Duration
}

// call is N-CONNECT request. After two refusals in a row the network paces further calls, as real ones do.
func (w *world) call(n *node, id entity.NC, event trace.Event) *netEnd {
	w.networkCount++
	far := &netEnd{node: w.nodes[w.index[event.Peer]], number: w.networkCount}
	e := &netEnd{node: n, other: far, number: w.networkCount, id: id, state: opening}
	far.other, event.NC, w.networks = e, e.number, append(w.liveNetworks(), e)

	key, start := [2]int{n.index, far.node.index}, w.now
	r := w.routes[key]
	if r.refusals >= 2 {
		start = max(start, r.last+w.network.GiveUp())
	}
	w.routes[key] = route{r.refusals, start}

	s := e.depart(event, trace.InConnect)
	cut := func() bool {
		w.affordSteps(len(w.scenario.Faults), 2)
		return w.network.Partition(w.now, n.index, far.node.index) != nil || w.network.Partition(w.now, far.node.index, n.index) != nil
	}
	unreachable := cut()
	far.expect(&delivery{signal: s.seq}, w.network.Signal(start, n.index, far.node.index, &e.channel), func() {
		fault := scenario.Partition
		if far.node.crashed {
			fault = scenario.Crash
		} else if !unreachable && !cut() {
			far.called(s)
			return
		}
		far.state = gone
		lost := e.loseSignal(s.seq, fault)
		w.later(max(w.now, start+w.network.GiveUp()), func() { e.hungUp(nil, lost) })
	})
	return e
}

// depart records a primitive, and a send for each PDU in its user data.
func (e *netEnd) depart(event trace.Event, via trace.Carrier) signal {
	w := e.node.world
	s := signal{seq: w.record(&event)}
	if len(event.Octets) > 0 {
		s.data = &parcel{from: e.node, to: e.other.node, end: e, octets: event.Octets, via: via}
		event.Cause, event.Via = s.seq, via
		s.data.parts = w.recordSends(nil, &event, event.Octets)
	}
	return s
}

func (e *netEnd) loseSignal(seq int, fault string) int {
	return e.node.world.record(&trace.Event{
		Kind: trace.Fault, Name: fault, Node: e.node.Name, Peer: e.other.node.Name, NC: e.number, Why: trace.Signalled, Cause: seq,
	})
}

// request sends any primitive but N-CONNECT request to the other end.
func (e *netEnd) request(event trace.Event) {
	w, far, via := e.node.world, e.other, trace.InConnect
	if event.Name == entity.NResetResponse && !far.resetting {
		event.Peer = "" // the network asked, and the answer goes no further
		w.record(&event)
		return
	}
	if event.Name == entity.NDisconnectRequest {
		via = trace.InDisconnect
	}
	s := e.depart(event, via)
	switch event.Name {
	case entity.NConnectResponse:
		e.state = open
	case entity.NResetRequest:
		e.resetting = true
		e.dropHeld(scenario.Reset)
	case entity.NDisconnectRequest:
		e.state = gone
		e.dropHeld(disconnected)
	}
	far.expect(&delivery{signal: s.seq}, w.network.Signal(w.now, e.node.index, far.node.index, &e.channel), func() { far.signalled(event.Name, s) })
}

// signalled is the arrival of what the other end's request or response has become.
func (e *netEnd) signalled(request string, s signal) {
	switch w := e.node.world; {
	case e.node.crashed:
		e.other.loseSignal(s.seq, scenario.Crash)
	case e.state == gone:
		e.other.loseSignal(s.seq, disconnected)
	case request == entity.NDisconnectRequest:
		e.hungUp(s.data, s.seq)
	case request == entity.NConnectResponse:
		e.state = open
		delete(w.routes, [2]int{e.node.index, e.other.node.index})
		e.indicate(entity.NConnectConfirm, s.data, s.seq)
		for _, a := range e.injections {
			if e.state == open {
				e.inject(a)
			}
		}
	case request == entity.NAcknowledgeRequest && e.resetting:
		e.other.loseSignal(s.seq, scenario.Reset)
	case request == entity.NAcknowledgeRequest:
		e.indicate(entity.NAcknowledgeIndication, nil, s.seq)
	case e.resetting:
		// Two requests that cross confirm each other.
		e.resetting = false
		e.indicate(entity.NResetConfirm, nil, s.seq)
	case request == entity.NResetRequest:
		e.dropHeld(scenario.Reset)
		e.indicate(entity.NResetIndication, nil, s.seq)
	}
}

func (e *netEnd) called(s signal) {
	e.state = opening
	e.indicate(entity.NConnectIndication, s.data, s.seq)
}

// hungUp is N-DISCONNECT indication, unless this end has let go already.
func (e *netEnd) hungUp(data *parcel, cause int) {
	if e.state == gone || e.state == unaware {
		return
	}
	if w, key := e.node.world, [2]int{e.node.index, e.other.node.index}; e.state == opening {
		w.routes[key] = route{w.routes[key].refusals + 1, w.routes[key].last}
	}
	e.state = gone
	e.dropHeld(disconnected)
	e.indicate(entity.NDisconnectIndication, data, cause)
}

// indicate gives a primitive to this end's entity, and records it with the PDUs that it brings.
func (e *netEnd) indicate(name string, data *parcel, cause int) {
	n, w := e.node, e.node.world
	event := trace.Event{Kind: trace.Primitive, Name: name, Peer: e.other.node.Name, NC: e.number, Cause: cause}
	if data != nil {
		event.Octets = data.octets
	}
	offered, outputs := name == entity.NConnectIndication, unattended()
	if e.id != 0 || offered && !n.Manual {
		outputs = n.protocol.Network(w.now, entity.Indication{Name: name, NC: e.id, Peer: event.Peer, Octets: event.Octets})
		if offered {
			e.id = outputs[0].NC
			n.ends[e.id] = e
		}
	}
	n.explain(&event, &outputs[0])
	seq := w.record(&event)
	for i := 0; data != nil && i < len(data.parts); i++ {
		var arrival trace.Event
		data.describeArrival(&arrival, i)
		w.record(&arrival)
	}
	n.carryOut(outputs[1:], seq, 0)
	switch {
	case e.id == 0 && offered:
		w.answer(e, entity.NConnectResponse, seq)
	case e.id == 0 && name == entity.NResetIndication:
		w.answer(e, entity.NResetResponse, seq)
	}
	n.serve(seq)
	if name == entity.NResetIndication || name == entity.NDisconnectIndication {
		if w.failures++; w.failures > maxFailures && !w.stopped {
			w.cutShort()
		}
	}
}
