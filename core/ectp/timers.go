package ectp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

// A Timer names a timer as its StartTimer does. Peer is set for one that watches a node, and Number for RBT.
type Timer struct {
	// Name is the value of a [vocab.Timer].
	Name, Peer string
	Number     uint32
}

// The timers of which a node has one.
var (
	timerAGT = Timer{Name: string(vocab.TimerAGT)}
	timerCCT = Timer{Name: string(vocab.TimerCCT)}
	timerHGT = Timer{Name: string(vocab.TimerHGT)}
	timerIAT = Timer{Name: string(vocab.TimerIAT)}
	timerNDT = Timer{Name: string(vocab.TimerNDT)}
	timerRXT = Timer{Name: string(vocab.TimerRXT)}
	timerTCT = Timer{Name: string(vocab.TimerTCT)}
	// X.606 has no name for these.
	timerFrozen = Timer{Name: string(vocab.TimerFrozen)}
	timerPace   = Timer{Name: string(vocab.TimerPace)}
	timerSearch = Timer{Name: string(vocab.TimerSearch)}
)

// watchTop, watchParent and watchChild give the timer that detects the failure of a node by its silence (8.8.3).
func watchTop(name string) Timer    { return Timer{Name: string(vocab.TimerWatchTop), Peer: name} }
func watchParent(name string) Timer { return Timer{Name: string(vocab.TimerWatchParent), Peer: name} }
func watchChild(name string) Timer  { return Timer{Name: string(vocab.TimerWatchChild), Peer: name} }

// backOff gives the RBT of one packet, during which a parent does not repair it again (8.4.6).
func backOff(number packet.Number) Timer {
	return Timer{Name: string(vocab.TimerRBT), Number: uint32(number)}
}

// clause gives the clause of X.606 that says what the timer is for.
func (t Timer) clause() string {
	switch vocab.Timer(t.Name) {
	case vocab.TimerFrozen:
		return "7.3.1"
	case vocab.TimerCCT, vocab.TimerIAT:
		return "8.2.1"
	case vocab.TimerTCT, vocab.TimerSearch:
		return "8.2.2"
	case vocab.TimerNDT, vocab.TimerPace:
		return "8.3"
	case vocab.TimerAGT:
		return "8.4.3"
	case vocab.TimerHGT:
		return "8.4.5"
	case vocab.TimerRBT:
		return "8.4.6"
	case vocab.TimerWatchTop, vocab.TimerWatchParent, vocab.TimerWatchChild:
		return "8.8.3"
	case vocab.TimerRXT:
		return "10.1 g"
	default:
		return ""
	}
}

func (e *Entity) emitTimer(kind entity.Kind, t Timer, d time.Duration) {
	why := entity.Why{Clause: t.clause()}
	e.emit(entity.Output{Kind: kind, Name: t.Name, Peer: t.Peer, Number: t.Number, Duration: d, Why: why})
}

// A countdown is a timer that is running.
type countdown struct {
	timer    Timer
	deadline time.Duration
	// order is the entity's count of starts when this timer was last started or extended.
	order uint64
}

// findTimer gives the index of a timer among those that are running, or -1.
func (e *Entity) findTimer(t Timer) int {
	for i := range e.timers {
		if e.timers[i].timer == t {
			return i
		}
	}
	return -1
}

func (e *Entity) running(t Timer) bool { return e.findTimer(t) >= 0 }

// switchedOff reports whether a timer belongs to a safeguard that the node runs without.
func (e *Entity) switchedOff(t Timer) bool {
	switch vocab.Timer(t.Name) {
	case vocab.TimerRBT:
		return e.config.Without.Has(entity.BackOff)
	case vocab.TimerHGT, vocab.TimerWatchParent:
		return e.config.Without.Has(entity.Heartbeat)
	default:
		return false
	}
}

// start starts a timer afresh, unless it is switched off.
func (e *Entity) start(t Timer, d time.Duration) {
	if e.switchedOff(t) {
		return
	}
	e.setDeadline(t, deadlineAfter(e.now, d))
	e.emitTimer(entity.StartTimer, t, d)
}

// extend keeps a timer that has just run out going until a later deadline.
func (e *Entity) extend(t Timer, deadline time.Duration) {
	e.setDeadline(t, deadline)
	e.emitTimer(entity.ExtendTimer, t, deadline-e.now)
}

// setDeadline makes a timer run until a deadline, whether or not it is running already.
func (e *Entity) setDeadline(t Timer, deadline time.Duration) {
	e.starts++
	c := countdown{timer: t, deadline: deadline, order: e.starts}
	if i := e.findTimer(t); i >= 0 {
		e.timers[i] = c
		return
	}
	e.timers = append(e.timers, c)
}

// forget takes a timer off those that are running, and reports whether it was among them.
func (e *Entity) forget(t Timer) (wasRunning bool) {
	i := e.findTimer(t)
	if i < 0 {
		return false
	}
	e.timers = slices.Delete(e.timers, i, i+1)
	return true
}

// stop stops a timer if it is running.
func (e *Entity) stop(t Timer) {
	wasRunning := e.forget(t)
	if wasRunning {
		e.emitTimer(entity.StopTimer, t, 0)
	}
}

func (e *Entity) stopAll() {
	for len(e.timers) > 0 {
		e.stop(e.timers[0].timer)
	}
}
