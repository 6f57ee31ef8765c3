package x224sim

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// An entity answers each input with a list of outputs. The first is of kind Handled, and says what the entity made of
// the input. It goes into the input's own event, and each of the others gets an event that has the input as its cause.

// handle records an input and carries out the entity's outputs for it. It returns the input's Seq.
func (n *node) handle(input *trace.Event, outputs []entity.Output) int {
	n.describeHandling(input, &outputs[0])
	seq := n.engine.Record(input)
	n.carryOut(outputs[1:], seq, input.Connection)
	return seq
}

// describeHandling adds what a Handled output says to the event of its input.
func (n *node) describeHandling(input *trace.Event, handled *entity.Output) {
	n.describeSubject(input, handled.Subject)
	if input.Peer == "" {
		input.Peer = handled.Peer
	}
	input.Cell = handled.Cell
	if handled.Why.Key != "" {
		input.Why, input.Clause = handled.Why.Key, handled.Why.Clause
	}
}

// noEntityOutputs stands for the outputs of an input that reaches no entity. Either the node has none, or the input
// comes on a network connection that the script has opened.
func (n *node) noEntityOutputs() []entity.Output {
	why := reason.UnknownToEntity
	if n.Manual {
		why = reason.Manual
	}
	return []entity.Output{{Kind: entity.Handled, Why: why}}
}

// carryOut acts on the outputs of one input. A TPDU that belongs to no connection of this node's, such as the DC for
// an unknown reference, counts with the input's connection.
func (n *node) carryOut(outputs []entity.Output, cause int, connection int32) {
	// The entity and this node find a connection or a timer by going through them all.
	networkConnections := min(len(n.endpoints), len(n.sim.cons.callers))
	n.engine.ChargeComparisons(len(n.numbers.byRef)+len(n.timers)+networkConnections, len(outputs)+1)

	for i := 0; i < len(outputs) && !n.engine.Stopped; i++ {
		o := &outputs[i]
		e := trace.Event{Name: o.Name, Peer: o.Peer, Cause: cause, Why: o.Why.Key, Clause: o.Why.Clause}
		if o.Kind == entity.Transmit {
			e.Connection = connection
		}
		n.describeSubject(&e, o.Subject)
		n.carryOutOne(o, &e)
	}
}

// carryOutOne completes and records the event of one output, and does what the output asks for.
func (n *node) carryOutOne(o *entity.Output, e *trace.Event) {
	switch o.Kind {
	case entity.Transmit:
		e.Count, e.Limit = int32(o.Count), int32(o.Limit)
		e.Confirm = o.Confirm
		if o.Expedited {
			e.Via = trace.InExpedited
		}
		n.transmit(n.endpoints[o.NC], e, o.Octets, o.More)
	case entity.Indicate:
		e.Kind = trace.Primitive
		e.Octets = o.Octets
		e.Reason = uint8(o.Reason)
		e.Selectors = o.Selectors
		seq := n.engine.Record(e)
		n.user.indicate(o, e.Connection, seq)
		n.sim.cons.failures = 0
	case entity.Request:
		e.Kind = trace.Primitive
		e.Octets = o.Octets
		if o.Primitive() == vocab.NConnectRequest {
			n.endpoints[o.NC] = n.sim.cons.connect(n, o.NC, e)
		} else {
			n.endpoints[o.NC].sendPrimitive(e)
		}
	case entity.StartTimer:
		n.startTimer(o, e)
	case entity.StopTimer:
		n.stopTimer(n.timerFor(o), e)
	case entity.Flow:
		e.Kind = trace.Flow
		if o.NC != 0 {
			n.endpoints[o.NC].setFlowStopped(o.Name == entity.Stop)
		}
		n.engine.Record(e)
	case entity.Enter:
		e.Kind = trace.State
		seq := n.engine.Record(e)
		if o.State() == vocab.StateOpen {
			n.user.opened(o.Ref, seq)
		}
	default:
		n.recordStatus(o, e)
	}
}

// recordStatus records an output that only says how things stand.
func (n *node) recordStatus(o *entity.Output, e *trace.Event) {
	switch o.Kind {
	case entity.Fired:
		e.Kind = trace.Cell
		e.Cell = o.Cell
	case entity.Assignment:
		e.Kind = trace.Assignment
	case entity.Report:
		e.Kind = trace.Finding
		e.Severity = trace.Warning
		e.Number = int32(o.Count)
	default:
		n.engine.DescribeWindow(e, o)
	}
	n.engine.Record(e)
}
