package cltp

import (
	"math"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// A transactionTimer runs from the last UD that was sent on a network connection, so that the UD has time to arrive
// before the connection is released (6.3.4.2). It is the only timer of X.234.
type transactionTimer struct {
	running  bool
	deadline time.Duration
	// order is higher in a timer that was started later.
	order uint64
}

func (t *transactionTimer) before(other *transactionTimer) bool {
	return t.deadline < other.deadline || t.deadline == other.deadline && t.order < other.order
}

// timerClause is the reason in an output that starts or stops the timer, which is a clause without a sentence.
var timerClause = reason.Reason{Clause: "6.3.4.2"}

// startTimer starts the transaction timer afresh. One too long for the clock to count never runs out.
func startTimer(m *machine, _ *input) {
	e := m.entity
	period := e.config.Transaction
	e.timerStarts++
	m.timer = transactionTimer{running: true, deadline: e.now + period, order: e.timerStarts}
	if period > 0 && m.timer.deadline < e.now {
		m.timer.deadline = math.MaxInt64
	}
	m.emit(entity.StartTimer, string(vocab.TimerTransaction), timerClause).Duration = period
}

// stopTimer stops the transaction timer if it is running.
func (m *machine) stopTimer() {
	if m.timer.running {
		m.timer.running = false
		m.emit(entity.StopTimer, string(vocab.TimerTransaction), timerClause)
	}
}

// Expire tells the entity that a timer has run out. The subject and the name are as in its StartTimer output.
// A timer that is not running is ignored. A program that keeps no timers of its own uses [Entity.ExpireDue] instead.
func (e *Entity) Expire(now time.Duration, of entity.Subject, name string) []entity.Output {
	e.begin(now, of.NC)
	m := e.machineOn(of.NC)
	if m != nil && m.timer.running && vocab.Timer(name) == vocab.TimerTransaction {
		m.timer.running = false
		m.fire(timerExpiry, &input{})
	}
	return e.out
}

// Deadline gives the time at which the next timer runs out, or false if none is running. Over CLNS none ever is.
// Any input may change the deadline.
func (e *Entity) Deadline() (at time.Duration, ok bool) {
	m := e.nextToExpire()
	if m == nil {
		return 0, false
	}
	return m.timer.deadline, true
}

// ExpireDue expires the earliest timer whose deadline is not after now, and returns the outputs that follow, or nil if
// no timer is due. It expires one timer at a call, and while another is due, Deadline is still not after now. Timers
// with the same deadline run out in the order in which they were last started.
func (e *Entity) ExpireDue(now time.Duration) []entity.Output {
	m := e.nextToExpire()
	if m == nil || m.timer.deadline > now {
		return nil
	}
	return e.Expire(now, entity.Subject{NC: m.nc}, string(vocab.TimerTransaction))
}

// nextToExpire returns the machine whose timer runs out first, or nil.
func (e *Entity) nextToExpire() *machine {
	var first *machine
	for _, m := range e.connected {
		if m.timer.running && (first == nil || m.timer.before(&first.timer)) {
			first = m
		}
	}
	return first
}
