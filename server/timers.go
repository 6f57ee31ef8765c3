package server

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

type timerKey struct {
	of   entity.Subject
	name vocab.Timer
}

type runningTimer struct {
	due time.Time
	// started is the Seq of the event that started it.
	started int
}

// nextTimer gives the timer that is due first, and a channel that fires then. The channel is nil if no timer runs.
func (d *driver) nextTimer() (next timerKey, due <-chan time.Time) {
	var first time.Time
	for key, t := range d.timers {
		if first.IsZero() || t.due.Before(first) {
			next = key
			first = t.due
		}
	}
	if first.IsZero() {
		return next, nil
	}
	return next, time.After(time.Until(first))
}

func (d *driver) expire(key timerKey) {
	expiry := trace.Event{Kind: trace.Timer, Name: string(key.name), Action: trace.Expire, Cause: d.timers[key].started}
	delete(d.timers, key)
	d.handle(expiry, d.entity.Expire(d.live.now(), key.of, string(key.name)))
}
