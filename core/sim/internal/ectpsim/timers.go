package ectpsim

import (
	"sort"
	"time"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A timer is one of an entity's timers that is running.
type timer struct {
	task engine.Task
	// startSeq is the event that last started it, which is the cause of its expiry.
	startSeq int
}

// startTimer starts a timer, or starts it afresh if it is running.
func (n *node) startTimer(id ectp.Timer, duration time.Duration, seq int) {
	t := n.timers[id]
	if t == nil {
		t = n.addTimer(id)
	}
	t.startSeq = seq
	t.task.At = n.engine.Now + duration
	n.engine.Queue.Add(&t.task)
}

func (n *node) stopTimer(id ectp.Timer, e *trace.Event) {
	e.Kind = trace.Timer
	e.Action = trace.Stop
	n.engine.Record(e)
	n.engine.Queue.Remove(&n.timers[id].task)
	n.deleteTimer(id)
}

// stopAllTimers stops the timers in the order in which they were started, since the map's order must not show in a trace.
func (n *node) stopAllTimers(cause int) {
	var running []ectp.Timer
	for id := range n.timers {
		running = append(running, id)
	}
	sort.SliceStable(running, func(i, j int) bool { return n.timers[running[i]].startSeq < n.timers[running[j]].startSeq })
	for _, id := range running {
		n.stopTimer(id, &trace.Event{Node: n.Name, Name: id.Name, Peer: id.Peer, Packet: id.Number, Cause: cause})
	}
}

func (n *node) expire(id ectp.Timer, t *timer) {
	outputs := n.entity.Expire(n.engine.Now, id)
	n.sim.shareTSDUs(outputs)
	// A timer that the entity has refreshed meanwhile runs on, and the trace shows nothing of that.
	last := &outputs[len(outputs)-1]
	if last.Kind == entity.ExtendTimer {
		n.startTimer(id, last.Duration, t.startSeq)
		return
	}
	n.deleteTimer(id)
	n.engine.KeepAlive = ectp.KeepsAlive(outputs)
	expiry := trace.Event{Kind: trace.Timer, Name: id.Name, Peer: id.Peer, Packet: id.Number, Action: trace.Expire, Cause: t.startSeq}
	seq := n.handle(&expiry, outputs)
	n.runUser(seq)
}

// addTimer and deleteTimer also count the node's children, since it has one timer that watches each of them.
func (n *node) addTimer(id ectp.Timer) *timer {
	t := &timer{}
	t.task.Idle = runsWhileIdle(vocab.Timer(id.Name))
	t.task.Do = func() { n.expire(id, t) }
	n.timers[id] = t
	if vocab.Timer(id.Name) == vocab.TimerWatchChild {
		n.children++
	}
	return t
}

func (n *node) deleteTimer(id ectp.Timer) {
	delete(n.timers, id)
	if vocab.Timer(id.Name) == vocab.TimerWatchChild {
		n.children--
	}
}

// runsWhileIdle reports whether an idle connection has the timer too. Those timers send the periodic packets, or
// notice that they have stopped.
func runsWhileIdle(name vocab.Timer) bool {
	switch name {
	case vocab.TimerAGT, vocab.TimerHGT, vocab.TimerNDT:
		return true
	case vocab.TimerIAT, vocab.TimerWatchTop, vocab.TimerWatchParent, vocab.TimerWatchChild:
		return true
	default:
		return false
	}
}
