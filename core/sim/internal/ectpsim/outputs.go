package ectpsim

import (
	"math"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// An entity answers each input with a list of outputs. The first is of kind Handled, and says what the entity made of
// the input. It goes into the input's own event, and the events of the others have the input as their cause.

// handle records an input and carries out the entity's outputs for it. It returns the input's Seq.
func (n *node) handle(input *trace.Event, outputs []entity.Output) int {
	why := outputs[0].Why
	input.Node = n.Name
	input.Why, input.Clause = why.Key, why.Clause
	seq := n.engine.Record(input)
	n.carryOut(outputs[1:], seq)
	return seq
}

// carryOut acts on the outputs of one input.
func (n *node) carryOut(outputs []entity.Output, cause int) {
	for i := 0; i < len(outputs) && !n.engine.Stopped; i++ {
		o := &outputs[i]
		e := trace.Event{
			Node:   n.Name,
			Name:   o.Name,
			Peer:   o.Peer,
			Cause:  cause,
			Why:    o.Why.Key,
			Clause: o.Why.Clause,
			Packet: o.Number,
			Count:  int32(min(o.Count, math.MaxInt32)),
			Limit:  int32(o.Limit),
		}
		n.carryOutOne(o, &e)
	}
}

// carryOutOne completes and records the event of one output, and does what the output asks for.
func (n *node) carryOutOne(o *entity.Output, e *trace.Event) {
	switch o.Kind {
	case entity.Transmit:
		e.Kind = trace.Send
		e.Octets = o.Octets
		n.transmit(e)
	case entity.Indicate:
		e.Kind = trace.Primitive
		e.Octets = o.Octets
		e.Abnormal = o.Abnormal
		// shareTSDUs has charged for the one copy that all receivers deliver.
		n.engine.RecordShared(e)
		n.ejected = o.Primitive() == vocab.TLeaveIndication
		n.sim.noteProgress()
	case entity.StartTimer:
		e.Kind = trace.Timer
		e.Action = trace.Start
		e.Duration = o.Duration
		seq := n.engine.Record(e)
		n.startTimer(timerID(o), o.Duration, seq)
	case entity.StopTimer:
		n.stopTimer(timerID(o), e)
	case entity.Listen:
		n.listen(n.sim.node(o.Peer), o.Name == entity.Go)
	case entity.Tree:
		e.Kind = trace.Tree
		n.engine.Record(e)
		n.hasParent = o.Peer != ""
	default:
		n.recordStatus(o, e)
	}
}

func timerID(o *entity.Output) ectp.Timer {
	return ectp.Timer{Name: o.Name, Peer: o.Peer, Number: o.Number}
}

// recordStatus records an output that only says how things stand.
func (n *node) recordStatus(o *entity.Output, e *trace.Event) {
	switch o.Kind {
	case entity.Enter:
		e.Kind = trace.State
	case entity.Members:
		e.Kind = trace.Members
	case entity.Candidate:
		e.Kind = trace.Candidate
	default:
		n.engine.DescribeWindow(e, o)
	}
	n.engine.Record(e)
}
