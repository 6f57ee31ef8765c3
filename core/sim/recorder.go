package sim

import (
	"sync"
	"time"

	"example.com/tpdu-explorer/core/check"
	"example.com/tpdu-explorer/core/trace"
)

// A recorder numbers events, shows them to the checker and hands them on.
type recorder struct {
	yield   func(*trace.Event) bool
	watch   func()
	stopped bool
	checker *check.Checker
	event   trace.Event
	seq     int
	now     time.Duration
	inGroup bool

	// limit is the most events, or zero. Each is held against so many expectations.
	limit, expectations int
	used                effort

	// keepAlive is set while the task in hand is keep-alive traffic. While holding is set too,
	// events are held back, and handed on only if real activity follows.
	keepAlive, holding bool
	held               []trace.Event
	lastActive         time.Duration
	lastHandedOn       time.Duration
}

// maxHeld bounds the memory that looking ahead takes. Any more keep-alive traffic becomes part of the run.
const maxHeld = 1 << 17

// spareHeld passes the room for held events from one run to the next, since a search makes thousands a second.
var spareHeld = sync.Pool{New: func() any { return new([]trace.Event) }}

// record adds an event, and then whatever the checker finds in it. It returns the event's Seq, or None once the run has stopped.
func (r *recorder) record(e *trace.Event) int {
	if r.stopped || r.limit > 0 && !r.affordEvent(e) {
		return trace.None
	}
	seq := r.publish(e, r.keepAlive)
	findings := r.checker.Observe(&r.event)
	for i := range findings {
		r.publish(&findings[i], false)
	}
	return seq
}

// cutShort ends the run where it is. What the task in hand still does goes unrecorded.
func (r *recorder) cutShort() {
	r.publish(&trace.Event{Kind: trace.Finding, Name: "run-too-long", Severity: trace.Warning, Cause: trace.None, Number: int32(r.seq)}, false)
	r.stopped = true
}

// find records a finding of the simulator's own.
func (r *recorder) find(e trace.Event) {
	e.Kind, r.keepAlive = trace.Finding, false
	r.record(&e)
}

// publish stamps a copy of an event, and hands that on or holds it back.
func (r *recorder) publish(draft *trace.Event, keepAlive bool) int {
	e, seq := &r.event, r.seq
	*e = *draft
	e.Seq, e.T, e.Group, e.KeepAlive = seq, r.now, r.inGroup, keepAlive
	if r.seq++; r.watch != nil && seq%128 == 0 {
		r.watch()
	}
	if keepAlive && r.holding {
		if r.held = append(r.held, *e); len(r.held) >= maxHeld {
			r.release()
		}
		return seq
	}
	r.wake()
	r.handOn(e)
	return seq
}

// wake notes real activity, which makes the keep-alive traffic before it part of the run.
func (r *recorder) wake() {
	if r.lastActive = r.now; len(r.held) > 0 {
		r.release()
	}
}

func (r *recorder) release() {
	for i := range r.held {
		if r.handOn(&r.held[i]); r.watch != nil && i%128 == 127 {
			r.watch()
		}
	}
	r.held = r.held[:0]
}

func (r *recorder) handOn(e *trace.Event) {
	r.checker.Count(e)
	r.lastHandedOn = e.T
	r.stopped = r.stopped || !r.yield(e)
}

// dropHeld ends the run at the last event that was handed on.
func (r *recorder) dropHeld() {
	r.seq, r.now, r.held = r.seq-len(r.held), r.lastHandedOn, r.held[:0]
}
