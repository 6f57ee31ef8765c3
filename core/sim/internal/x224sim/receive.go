package x224sim

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// arriveOverCLNS ends the journey of an NSDU over a connectionless network. A partition that has begun since it was
// sent still loses it.
func (s *simulation) arriveOverCLNS(u *nsdu) {
	s.engine.KeepAlive = u.keepAlive
	s.engine.ChargeSteps(len(s.engine.Scenario.Faults), 1)
	partition := s.network.Partition(s.engine.Now, u.from.index, u.to.index)
	switch {
	case partition != nil:
		s.recordHit(u, &network.Hit{Name: scenario.Partition, Rule: partition})
	case u.to.crashed:
		s.recordLoss(u, scenario.Crash)
	default:
		u.to.receive(u, 0)
	}
}

// receive gives an NSDU to the node's entity, which knows the NSDU's network connection as nc.
func (n *node) receive(u *nsdu, nc entity.NC) {
	var outputs []entity.Output
	unknownToEntity := u.sender != nil && nc == 0
	if n.Manual || unknownToEntity {
		outputs = n.noEntityOutputs()
	} else {
		outputs = n.entity.Network(n.engine.Now, entity.Indication{
			Name:    string(vocab.NDataIndication),
			NC:      nc,
			Peer:    u.from.Name,
			Octets:  u.octets,
			Confirm: u.confirm,
		})
	}
	n.engine.KeepAlive = u.keepAlive && onlyKeepAlive(outputs)
	seq := n.handleArrivals(u, outputs)
	n.runUser(seq)
}

// handleArrivals records the arrival of each TPDU of an NSDU, followed by the entity's answer to it. It returns the Seq
// of the last arrival.
//
// Damage can leave the entity with more or fewer TPDUs than were sent. Any further answers are put down to the last
// TPDU. If there are too few, the last answer stands for all the remaining TPDUs, and waits until they have arrived.
func (n *node) handleArrivals(u *nsdu, outputs []entity.Output) int {
	var room [4][]entity.Output
	answers := splitAtHandled(room[:0], outputs)
	lastTPDU := len(u.tpdus) - 1
	lastAnswer := len(answers) - 1
	last := max(lastTPDU, lastAnswer)

	seq := trace.None
	for i := 0; i <= last; i++ {
		answer := answers[min(i, lastAnswer)]
		connection := u.tpdus[min(i, lastTPDU)].connection
		if i <= lastAnswer {
			n.numberNewConnection(&answer[0], connection)
		}
		if i <= lastTPDU {
			var arrival trace.Event
			u.describeArrival(&arrival, i)
			n.describeHandling(&arrival, &answer[0])
			seq = n.engine.Record(&arrival)
		}
		if i < lastAnswer || i == last {
			n.carryOut(answer[1:], seq, connection)
		}
	}
	return seq
}

// splitAtHandled appends to answers the outputs for each TPDU that the entity has found. Each starts with a Handled output.
func splitAtHandled(answers [][]entity.Output, outputs []entity.Output) [][]entity.Output {
	start := 0
	for i := 1; i < len(outputs); i++ {
		if outputs[i].Kind == entity.Handled {
			answers = append(answers, outputs[start:i])
			start = i
		}
	}
	return append(answers, outputs[start:])
}
