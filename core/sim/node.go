package sim

import (
	"slices"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A node carries out what its entity asks for, and records it.
type node struct {
	*scenario.Node
	world   *world
	index   int
	entity  *cotp.Entity
	user    user
	timers  []*timer
	crashed bool
}

type timer struct {
	task
	ref     tpdu.Reference
	name    cotp.Timer
	started int
	clause  string
}

func newNode(w *world, index int, config cotp.Config) *node {
	n := &node{Node: &w.scenario.Nodes[index], world: w, index: index, entity: cotp.New(config)}
	n.user.credit = n.Credit
	return n
}

// handle records an input with the entity's verdict on it, and carries out the outputs. It returns the input's Seq.
func (n *node) handle(input trace.Event, outputs []cotp.Output) int {
	input.Node = n.Name
	explain(&input, &outputs[0])
	seq := n.world.record(input)
	n.carryOut(outputs[1:], seq)
	return seq
}

func explain(input *trace.Event, verdict *cotp.Output) {
	input.Ref, input.Cell = uint16(verdict.Ref), verdict.Cell
	if verdict.Why.Key != "" {
		input.Why, input.Clause = verdict.Why.Key, verdict.Why.Clause
	}
}

func (n *node) carryOut(outputs []cotp.Output, cause int) {
	w := n.world
	for i := range outputs {
		o := &outputs[i]
		e := trace.Event{Node: n.Name, Peer: o.Peer, Ref: uint16(o.Ref), Cause: cause, Why: o.Why.Key, Clause: o.Why.Clause}
		switch o.Kind {
		case cotp.Transmit:
			e.Count, e.Limit = int32(o.Count), int32(o.Limit)
			w.transmit(n, e, o.Octets)
		case cotp.Indicate:
			e.Kind, e.Name, e.Octets, e.Reason = trace.Primitive, string(o.Primitive), o.Octets, uint8(o.Reason)
			n.user.told(o, w.record(e))
		case cotp.StartTimer:
			e.Kind, e.Name, e.Action, e.Duration = trace.Timer, o.Timer.String(), trace.Start, o.Duration
			n.start(o, w.record(e))
		case cotp.StopTimer:
			e.Kind, e.Name, e.Action = trace.Timer, o.Timer.String(), trace.Stop
			w.record(e)
			w.agenda.remove(&n.timer(o).task)
		case cotp.Enter:
			e.Kind, e.Name = trace.State, o.State.String()
			n.entered(o, w.record(e))
		case cotp.SendWindow, cotp.ReceiveWindow:
			edges := trace.Edges(o.Window)
			e.Kind, e.Edges, e.Clause = trace.Window, &edges, "12.2.3.6"
			if o.Kind == cotp.ReceiveWindow {
				e.Side = trace.Receiving
			} else if o.Why.Clause != "" {
				e.Clause = o.Why.Clause
			}
			w.record(e)
		}
	}
}

func (n *node) entered(o *cotp.Output, seq int) {
	switch o.State {
	case cotp.Open:
		n.user.opened(o.Ref, seq)
	case cotp.Closed:
		n.timers = slices.DeleteFunc(n.timers, func(t *timer) bool { return t.ref == o.Ref })
	}
}

func (n *node) timer(o *cotp.Output) *timer {
	for _, t := range n.timers {
		if t.ref == o.Ref && t.name == o.Timer {
			return t
		}
	}
	t := &timer{ref: o.Ref, name: o.Timer, clause: o.Why.Clause}
	t.idle, t.do = idleTimer(o.Timer), func() { n.expire(t) }
	n.timers = append(n.timers, t)
	return t
}

func idleTimer(t cotp.Timer) bool { return t == cotp.W || t == cotp.I }

func (n *node) start(o *cotp.Output, seq int) {
	w, t := n.world, n.timer(o)
	t.at, t.started = w.now+o.Duration, seq
	w.agenda.add(&t.task)
	if o.Timer == cotp.I {
		w.patience = max(w.patience, o.Duration+w.transit)
	}
}

func (n *node) expire(t *timer) {
	outputs := n.entity.Expire(n.world.now, t.ref, t.name)
	n.world.keepAlive = t.name == cotp.W && changeNothing(outputs)
	seq := n.handle(trace.Event{Kind: trace.Timer, Name: t.name.String(), Action: trace.Expire, Cause: t.started}, outputs)
	n.serve(seq)
}

// changeNothing reports whether outputs do no more than keep an idle connection alive.
func changeNothing(outputs []cotp.Output) bool {
	for i := range outputs {
		switch o := &outputs[i]; {
		case o.Kind == cotp.Handled:
		case o.Kind == cotp.StartTimer && idleTimer(o.Timer):
		case o.Kind == cotp.Transmit && tpdu.TypeOf(o.Octets) == tpdu.TypeAK:
		default:
			return false
		}
	}
	return true
}

// crash stops the node for good, with no word to anyone.
func (n *node) crash(cause int) {
	n.crashed = true
	for _, t := range n.timers {
		if t.queued {
			n.world.agenda.remove(&t.task)
			n.world.record(trace.Event{Kind: trace.Timer, Node: n.Name, Ref: uint16(t.ref), Name: t.name.String(), Action: trace.Stop, Cause: cause})
		}
	}
}
