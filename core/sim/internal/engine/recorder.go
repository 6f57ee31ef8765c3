package engine

import (
	"time"

	"example.com/tpdu-explorer/core/check"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A Recorder numbers the events of a run, shows them to the checker and hands them on.
type Recorder struct {
	// Now is the simulated time. Only the engine changes it.
	Now time.Duration
	// Stopped is set once the run has reached a limit or been cancelled, or its reader wants no more events. The current
	// task may go on, but nothing of it is recorded, so a long loop should give up. Only the engine changes it.
	Stopped bool
	// KeepAlive is set by the protocol while it handles keep-alive traffic. It is cleared before each task.
	KeepAlive bool

	protocol Protocol
	checker  *check.Checker
	yield    func(*trace.Event) bool
	watch    func()
	cancel   func() bool

	// event is the latest event. The reader is given this one again and again, so that recording allocates nothing.
	event   trace.Event
	nextSeq int
	// spareEdges is room for the windows of the next few events.
	spareEdges []trace.Edges

	lookahead lookahead
	limits    limits
}

// watchEvery is the number of events from one call of Options.Watch to the next.
const watchEvery = 128

func (r *Recorder) startRecording(s *scenario.Scenario, o Options, yield func(*trace.Event) bool) {
	r.checker = check.New(s)
	r.yield = yield
	r.watch = o.Watch
	r.cancel = o.Cancel
	r.limits = newLimits(s, o.MaxEvents)
}

// Record adds a copy of an event to the trace, and then whatever the checker finds in it. It returns the event's Seq,
// or None once the run has stopped.
func (r *Recorder) Record(e *trace.Event) int {
	// A send or a primitive brings new octets. An arrival shares those of its send.
	bringsOctets := e.Kind == trace.Send || e.Kind == trace.Primitive
	return r.record(e, bringsOctets)
}

// RecordShared is Record for an event whose octets take no more memory, since others share them.
func (r *Recorder) RecordShared(e *trace.Event) int { return r.record(e, false) }

func (r *Recorder) record(e *trace.Event, bringsOctets bool) int {
	if r.limits.maxEvents > 0 {
		r.chargeEvent(len(e.Octets), bringsOctets)
	}
	if r.Stopped {
		return trace.None
	}
	seq := r.publish(e, r.KeepAlive)
	findings := r.checker.Observe(&r.event)
	for i := range findings {
		r.publish(&findings[i], false)
	}
	return seq
}

// LastSeq gives the Seq of the latest event, which may be a finding of the checker's.
func (r *Recorder) LastSeq() int { return r.nextSeq - 1 }

// Report records a finding of the simulator's own, with the details that e gives. A finding is never keep-alive traffic.
func (r *Recorder) Report(name vocab.Finding, e *trace.Event) {
	e.Kind = trace.Finding
	e.Name = string(name)
	r.KeepAlive = false
	r.Record(e)
}

// CutShort ends the run where it is, with a finding that says so.
func (r *Recorder) CutShort() {
	r.publish(&trace.Event{
		Kind:     trace.Finding,
		Name:     string(finding.RunTooLong),
		Severity: trace.Warning,
		Cause:    trace.None,
		Number:   int32(r.nextSeq),
	}, false)
	r.Stopped = true
}

// recordFinalFindings adds the findings that the checker can give only at the end of a run.
func (r *Recorder) recordFinalFindings(settled bool) {
	findings := r.checker.Finish(settled)
	for i := range findings {
		r.ChargeSteps(r.limits.expectations, 1)
		if r.Stopped {
			return
		}
		r.publish(&findings[i], false)
	}
}

// publish numbers and times a copy of an event, and hands that on or holds it back.
func (r *Recorder) publish(draft *trace.Event, keepAlive bool) int {
	seq := r.nextSeq
	r.nextSeq++

	e := &r.event
	*e = *draft
	e.Seq = seq
	e.T = r.Now
	e.KeepAlive = keepAlive
	r.protocol.Mark(e)

	if seq%watchEvery == 0 {
		r.poll()
	}
	if keepAlive && r.lookahead.active {
		r.holdBack(e)
		return seq
	}
	r.NoteActivity()
	r.handOn(e)
	return seq
}

// poll gives the caller of the run its turn, in which it may cancel.
func (r *Recorder) poll() {
	if r.watch != nil {
		r.watch()
	}
	if r.cancel != nil && r.cancel() {
		r.Stopped = true
	}
}

// handOn makes an event part of the trace. Only then does it count towards the scenario's expectations.
func (r *Recorder) handOn(e *trace.Event) {
	r.checker.Count(e)
	r.lookahead.lastHandedOn = e.T
	if !r.Stopped {
		wantsMore := r.yield(e)
		r.Stopped = !wantsMore
	}
}
