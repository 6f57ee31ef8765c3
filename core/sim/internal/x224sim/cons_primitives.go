package x224sim

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A sentPrimitive is a request or a response, other than one for data, on its way to the other end.
type sentPrimitive struct {
	name vocab.Primitive
	seq  int
	// userData holds the TPDUs that ride in it, or is nil.
	userData *nsdu
}

// sendPrimitive carries out the request or response of which e is the event. N-CONNECT request is left to cons.connect.
func (end *endpoint) sendPrimitive(e *trace.Event) {
	name := e.AsPrimitive().Name()
	if name == vocab.NResetResponse && !end.peer.resetting {
		// The reset was the network's own, so the response goes no further.
		e.Peer = ""
		end.node.engine.Record(e)
		return
	}
	via := trace.InConnect
	if name == vocab.NDisconnectRequest {
		via = trace.InDisconnect
	}
	sent := end.recordDeparture(e, via)
	switch name {
	case vocab.NConnectResponse:
		end.state = connected
	case vocab.NResetRequest:
		end.resetting = true
		end.discardBuffered(scenario.Reset)
	case vocab.NDisconnectRequest:
		end.state = released
		end.discardBuffered(faultDisconnect)
	}
	var arrival time.Duration
	if name == vocab.NConnectResponse {
		arrival = end.callArrival(end.node.engine.Now)
	} else {
		arrival = end.primitiveArrival(end.node.engine.Now)
	}
	end.peer.schedule(&delivery{primitiveSeq: sent.seq}, arrival, func() { end.peer.receivePrimitive(sent) })
}

// sendWithoutEntity sends a primitive from an end that no entity has.
func (end *endpoint) sendWithoutEntity(name vocab.Primitive, cause int) {
	end.sendPrimitive(&trace.Event{
		Kind:  trace.Primitive,
		Name:  string(name),
		Node:  end.node.Name,
		Peer:  end.peer.node.Name,
		NC:    end.number,
		Why:   reason.ManualNetwork.Key,
		Cause: cause,
	})
}

// recordDeparture records a primitive, and a send for each TPDU in its user data.
func (end *endpoint) recordDeparture(e *trace.Event, via trace.Carrier) sentPrimitive {
	s := end.node.sim
	sent := sentPrimitive{name: e.AsPrimitive().Name()}
	sent.seq = s.engine.Record(e)
	if len(e.Octets) > 0 {
		sent.userData = &nsdu{from: end.node, to: end.peer.node, sender: end, octets: e.Octets, via: via}
		send := *e
		send.Cause = sent.seq
		send.Via = via
		s.recordSends(sent.userData, &send, e.Octets)
	}
	return sent
}

// recordLostPrimitive records that a primitive from this end does not arrive, and returns the Seq of that fault.
func (end *endpoint) recordLostPrimitive(seq int, fault string) int {
	return end.node.engine.Record(&trace.Event{
		Kind:  trace.Fault,
		Name:  fault,
		Node:  end.node.Name,
		Peer:  end.peer.node.Name,
		NC:    end.number,
		Why:   reason.Signalled.Key,
		Cause: seq,
	})
}

// receivePrimitive turns the other end's request or response into an indication or a confirm at this end.
func (end *endpoint) receivePrimitive(sent sentPrimitive) {
	if end.node.crashed {
		end.peer.recordLostPrimitive(sent.seq, scenario.Crash)
		return
	}
	if end.state == released {
		end.peer.recordLostPrimitive(sent.seq, faultDisconnect)
		return
	}
	switch sent.name {
	case vocab.NConnectResponse:
		end.confirmConnect(sent)
	case vocab.NDisconnectRequest:
		end.indicateDisconnect(sent.userData, sent.seq)
	case vocab.NAcknowledgeRequest:
		if end.resetting {
			end.peer.recordLostPrimitive(sent.seq, scenario.Reset)
		} else {
			end.indicate(vocab.NAcknowledgeIndication, nil, sent.seq)
		}
	case vocab.NResetRequest, vocab.NResetResponse:
		end.receiveReset(sent)
	}
}

// receiveReset takes an N-RESET request or response. Two requests that cross confirm each other.
func (end *endpoint) receiveReset(sent sentPrimitive) {
	switch {
	case end.resetting:
		end.resetting = false
		end.indicate(vocab.NResetConfirm, nil, sent.seq)
	case sent.name == vocab.NResetRequest:
		end.discardBuffered(scenario.Reset)
		end.indicate(vocab.NResetIndication, nil, sent.seq)
	}
}

// indicateDisconnect gives this end an N-DISCONNECT indication, unless it has no network connection to lose.
func (end *endpoint) indicateDisconnect(userData *nsdu, cause int) {
	if !end.inUse() {
		return
	}
	if end.state == connecting {
		end.countRefusal()
	}
	end.state = released
	end.discardBuffered(faultDisconnect)
	end.indicate(vocab.NDisconnectIndication, userData, cause)
}

// indicate gives an indication or a confirm to this end's entity, and records it with the TPDUs in its user data.
func (end *endpoint) indicate(name vocab.Primitive, userData *nsdu, cause int) {
	n := end.node
	e := trace.Event{Kind: trace.Primitive, Name: string(name), Peer: end.peer.node.Name, NC: end.number, Cause: cause}
	if userData != nil {
		e.Octets = userData.octets
	}
	outputs := end.tellEntity(name, e.Octets)
	n.describeHandling(&e, &outputs[0])
	seq := n.engine.Record(&e)
	if userData != nil {
		for i := range userData.tpdus {
			var arrival trace.Event
			userData.describeArrival(&arrival, i)
			n.engine.Record(&arrival)
		}
	}
	n.carryOut(outputs[1:], seq, 0)
	if end.id == 0 {
		end.respondWithoutEntity(name, seq)
	}
	n.runUser(seq)
	if name == vocab.NResetIndication || name == vocab.NDisconnectIndication {
		n.sim.cons.countFailure()
	}
}

// tellEntity gives a primitive to the entity that has this end, and returns its outputs. An N-CONNECT indication
// offers the end to the entity, unless the node is manual.
func (end *endpoint) tellEntity(name vocab.Primitive, userData []byte) []entity.Output {
	n := end.node
	offered := name == vocab.NConnectIndication && !n.Manual
	if end.id == 0 && !offered {
		return n.noEntityOutputs()
	}
	outputs := n.entity.Network(n.engine.Now, entity.Indication{Name: string(name), NC: end.id, Peer: end.peer.node.Name, Octets: userData})
	if offered {
		end.id = outputs[0].NC
		n.endpoints[end.id] = end
	}
	return outputs
}

// respondWithoutEntity accepts a call or a reset at an end that no entity has.
func (end *endpoint) respondWithoutEntity(indication vocab.Primitive, cause int) {
	switch indication {
	case vocab.NConnectIndication:
		end.sendWithoutEntity(vocab.NConnectResponse, cause)
	case vocab.NResetIndication:
		end.sendWithoutEntity(vocab.NResetResponse, cause)
	}
}
