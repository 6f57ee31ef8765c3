package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
)

// Deadline gives the time at which the next timer runs out, or false if none is running. It covers every timer of the
// entity: those of its transport connections, frozen references, idle network connections and nc-references. Any input
// may change the deadline. The cost of finding it grows with the number of connections.
func (e *Entity) Deadline() (at time.Duration, ok bool) {
	next := e.nextTimer()
	return next.deadline, next.running
}

// ExpireDue expires the earliest timer whose deadline is not after now, and returns the outputs that follow, or nil if
// no timer is due. It expires one timer at a call, and while another is due, Deadline is still not after now. Timers
// with the same deadline run out in the order in which they were last started.
//
// A program that uses Deadline and ExpireDue can ignore the StartTimer and StopTimer outputs.
func (e *Entity) ExpireDue(now time.Duration) []entity.Output {
	next := e.nextTimer()
	if !next.running || next.deadline > now {
		return nil
	}
	e.begin(now, next.subject)
	next.owner.expire(next.timer)
	return e.out.list
}

// nextTimer finds the timer that runs out first.
func (e *Entity) nextTimer() earliestTimer {
	var first earliestTimer
	for _, c := range e.connections.list {
		for t := range connectionTimers {
			first.consider(c.timers.countdowns[t], &c.timers, entity.Subject{Ref: c.local}, t)
		}
	}
	for _, nc := range e.networks.list {
		first.consider(nc.idle, nc, entity.Subject{NC: nc.id}, timerIdle)
	}
	for _, r := range e.ncms.known {
		first.consider(r.ttr, r, entity.Subject{NCRef: r.id}, timerTTRNC)
		first.consider(r.tpd, r, entity.Subject{NCRef: r.id}, timerTPDNC)
	}
	return first
}

// A timerOwner is a connection's timers, a network connection or an nc-reference.
type timerOwner interface{ expire(t timer) }

// earliestTimer is the first to run out among the timers that it has considered.
type earliestTimer struct {
	countdown
	owner   timerOwner
	subject entity.Subject
	timer   timer
}

func (first *earliestTimer) consider(c countdown, owner timerOwner, subject entity.Subject, t timer) {
	if !c.running {
		return
	}
	earlier := c.deadline < first.deadline || c.deadline == first.deadline && c.order < first.order
	if earlier || !first.running {
		*first = earliestTimer{c, owner, subject, t}
	}
}
