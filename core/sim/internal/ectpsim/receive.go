package ectpsim

import (
	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// arrive gives a packet to the nodes that it reaches at one instant.
func (s *simulation) arrive(t *transmission, arrivals []arrival) {
	steps := len(s.engine.Scenario.Faults)
	if t.packetType == packet.HB {
		// A heartbeat may send a receiver through its list of owners.
		steps += s.owners
	}
	s.engine.ChargeSteps(len(arrivals), steps)
	if s.engine.Stopped {
		return
	}
	s.engine.KeepAlive = t.keepAlive
	arrivals = s.dropUnreachable(t, arrivals)

	// An entity reuses its outputs, so a duplicate that arrives with its original waits until they are carried out.
	for len(arrivals) > 0 && !s.engine.Stopped {
		count := 1
		for count < len(arrivals) && arrivals[count].to != arrivals[count-1].to {
			count++
		}
		s.receive(t, arrivals[:count])
		arrivals = arrivals[count:]
	}
}

// dropUnreachable records the loss of each arrival that is cut off by a partition or whose node has crashed.
// It returns the others.
func (s *simulation) dropUnreachable(t *transmission, arrivals []arrival) []arrival {
	reached := arrivals[:0]
	for _, a := range arrivals {
		partition := s.network.Partition(s.engine.Now, t.from.index, a.to.index)
		switch {
		case partition != nil:
			s.recordHit(t, a.to, &network.Hit{Name: scenario.Partition, Rule: partition})
		case a.to.crashed:
			s.recordHit(t, a.to, &network.Hit{Name: scenario.Crash})
		default:
			reached = append(reached, a)
		}
	}
	return reached
}

// receive gives a packet to the entities of different nodes. Those that make the same of it are recorded together,
// so that one step of the trace can be "these five receive it".
func (s *simulation) receive(t *transmission, arrivals []arrival) {
	for i := range arrivals {
		a := &arrivals[i]
		a.outputs = a.to.entity.Receive(s.engine.Now, t.from.Name, a.octets)
		s.shareTSDUs(a.outputs)
		if s.engine.Stopped {
			return
		}
	}
	for len(arrivals) > 0 {
		effect := t.effectOf(&arrivals[0])
		alike := arrivals[:0]
		var others []arrival
		for _, a := range arrivals {
			if t.effectOf(&a) == effect {
				alike = append(alike, a)
			} else {
				others = append(others, a)
			}
		}
		s.handleArrivals(t, alike, effect)
		arrivals = others
	}
}

// An effect is what an entity has made of a packet.
type effect struct {
	why       entity.Why
	keepAlive bool
}

func (t *transmission) effectOf(a *arrival) effect {
	return effect{why: a.outputs[0].Why, keepAlive: t.keepAlive && ectp.KeepsAlive(a.outputs)}
}

// handleArrivals records arrivals that have the same effect, and carries out the entities' outputs. A send starts a new
// step of the trace, so all the arrivals come first, then what each node does before its first send, and then the rest.
func (s *simulation) handleArrivals(t *transmission, arrivals []arrival, effect effect) {
	s.engine.KeepAlive = effect.keepAlive
	for i := range arrivals {
		a := &arrivals[i]
		a.seq = s.engine.Record(&trace.Event{
			Kind:   trace.Receive,
			Name:   t.packetType.String(),
			Node:   a.to.Name,
			Peer:   t.from.Name,
			Octets: a.octets,
			Cause:  t.seq,
			Why:    effect.why.Key,
			Clause: effect.why.Clause,
		})
	}
	for i := range arrivals {
		a := &arrivals[i]
		firstSend := 1
		for firstSend < len(a.outputs) && a.outputs[firstSend].Kind != entity.Transmit {
			firstSend++
		}
		a.to.carryOut(a.outputs[1:firstSend], a.seq)
		a.outputs = a.outputs[firstSend:]
	}
	for i := range arrivals {
		a := &arrivals[i]
		a.to.carryOut(a.outputs, a.seq)
		a.to.runUser(a.seq)
	}
}
