package ectp

import (
	"math"
	"time"

	"example.com/tpdu-explorer/core/entity"
)

// Deadline gives the time at which the next timer runs out, or false if none is running. Any input may change the
// deadline. The cost of finding it grows with the number of children, and of packets that have just been repaired.
func (e *Entity) Deadline() (at time.Duration, ok bool) {
	next := e.nextTimer()
	if next == nil {
		return 0, false
	}
	return next.deadline, true
}

// ExpireDue expires the one earliest timer whose deadline is not after now, and returns the outputs that follow.
// It returns nil if no timer is due, so call it until it does. Timers with the same deadline run out in the order in
// which they were last started or extended.
//
// A program that uses Deadline and ExpireDue can ignore the StartTimer, StopTimer and ExtendTimer outputs.
func (e *Entity) ExpireDue(now time.Duration) []entity.Output {
	next := e.nextTimer()
	if next == nil || next.deadline > now {
		return nil
	}
	return e.Expire(now, next.timer)
}

// nextTimer gives the timer that runs out first, or nil if none is running.
func (e *Entity) nextTimer() *countdown {
	var first *countdown
	for i := range e.timers {
		c := &e.timers[i]
		if first == nil || c.before(first) {
			first = c
		}
	}
	return first
}

func (c *countdown) before(other *countdown) bool {
	if c.deadline != other.deadline {
		return c.deadline < other.deadline
	}
	return c.order < other.order
}

// deadlineAfter gives the end of a period. One that is too long for the clock to count ends when the clock does.
func deadlineAfter(start, period time.Duration) time.Duration {
	deadline := start + period
	if period > 0 && deadline < start {
		return math.MaxInt64
	}
	return deadline
}
