package x224sim

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A timer is one of an entity's timers. It is running while its task is queued, and is kept for reuse when it is not.
type timer struct {
	task    engine.Task
	subject entity.Subject
	name    vocab.Timer
	// startSeq is the event that last started it, which is the cause of its expiry.
	startSeq int
}

// keptTimers is how many timers a node keeps before it forgets those that are not running.
const keptTimers = 32

// timerFor finds or makes the timer that an output starts or stops.
func (n *node) timerFor(o *entity.Output) *timer {
	name := o.Timer()
	for _, t := range n.timers {
		if t.subject == o.Subject && t.name == name {
			return t
		}
	}
	if len(n.timers) > keptTimers {
		n.timers = slices.DeleteFunc(n.timers, func(t *timer) bool { return !t.task.Queued() })
	}
	t := &timer{subject: o.Subject, name: name}
	t.task.Idle = runsWhileIdle(name)
	t.task.Do = func() { n.expire(t) }
	n.timers = append(n.timers, t)
	return t
}

func (n *node) startTimer(o *entity.Output, e *trace.Event) {
	e.Kind = trace.Timer
	e.Action = trace.Start
	e.Duration = o.Duration
	seq := n.engine.Record(e)

	t := n.timerFor(o)
	t.startSeq = seq
	t.task.At = n.engine.Now + o.Duration
	n.engine.Queue.Add(&t.task)
	if t.name == vocab.TimerI {
		n.sim.longestInactivity = max(n.sim.longestInactivity, o.Duration+n.sim.transit)
	}
}

func (n *node) stopTimer(t *timer, e *trace.Event) {
	e.Kind = trace.Timer
	e.Action = trace.Stop
	n.engine.Record(e)
	n.engine.Queue.Remove(&t.task)
}

func (n *node) stopAllTimers(cause int) {
	for _, t := range n.timers {
		if t.task.Queued() {
			e := trace.Event{Name: string(t.name), Cause: cause}
			n.describeSubject(&e, t.subject)
			n.stopTimer(t, &e)
		}
	}
}

func (n *node) expire(t *timer) {
	outputs := n.entity.Expire(n.engine.Now, t.subject, string(t.name))
	n.engine.KeepAlive = t.name == vocab.TimerW && onlyKeepAlive(outputs)
	seq := n.handle(&trace.Event{Kind: trace.Timer, Name: string(t.name), Action: trace.Expire, Cause: t.startSeq}, outputs)
	n.runUser(seq)
}

// runsWhileIdle reports whether an idle connection has the timer too, as it has the window and inactivity timers.
func runsWhileIdle(name vocab.Timer) bool { return name == vocab.TimerW || name == vocab.TimerI }

// onlyKeepAlive reports whether outputs do no more than keep an idle connection alive, by sending an AK and
// restarting W and I.
func onlyKeepAlive(outputs []entity.Output) bool {
	for i := range outputs {
		if !isKeepAlive(&outputs[i]) {
			return false
		}
	}
	return true
}

func isKeepAlive(o *entity.Output) bool {
	switch o.Kind {
	case entity.Handled:
		return true
	case entity.StartTimer:
		return runsWhileIdle(o.Timer())
	case entity.Transmit:
		return tpdu.TypeOf(o.Octets) == tpdu.TypeAK
	default:
		return false
	}
}
