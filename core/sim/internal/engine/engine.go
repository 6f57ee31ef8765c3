// Package engine is the discrete-event simulation on which every protocol runs. It has the clock, the event queue and
// the trace, and knows a protocol only as a [Protocol].
//
//   - engine.go has the run loop, and decides when a run is over.
//   - queue.go is the event queue. Its entries are called tasks, since an event is an entry of the trace.
//   - recorder.go numbers the events, shows them to the checker and hands them on.
//   - lookahead.go holds back the keep-alive traffic at the end of a run.
//   - limits.go bounds the memory and the work of a run, and livelock.go notices one whose clock has stopped.
//   - events.go and userdata.go make the events and the user data that are the same for every protocol.
package engine

import (
	"time"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A Protocol is the nodes and the network of one run. The engine hands it the script and the timed faults, each at
// its time. It queues whatever follows from them, and records what happens.
type Protocol interface {
	// Perform carries out one line of the script.
	Perform(a *scenario.Action)
	// ApplyFault carries out the scenario's i-th fault, which is one that happens at a time.
	ApplyFault(i int)
	// Mark sets the fields that every event of the protocol has, the checker's findings included.
	Mark(e *trace.Event)

	// IdleTimeout is how long after the last real activity an inactivity timer could still run out.
	IdleTimeout() time.Duration
	// Stalled reports whether the nodes are busy with traffic that will never bring their users anything.
	Stalled() bool

	// ReportUnsentData records a finding for each user that is left with data. It is called once a run has settled.
	ReportUnsentData()
	// FaultMissed reports whether the scenario's i-th fault is for a PDU and has met none to hit.
	FaultMissed(i int) bool
}

// Options limit a run. Package sim documents them.
type Options struct {
	MaxEvents int
	Watch     func()
	Cancel    func() bool
}

// An Engine makes one run of a scenario.
type Engine struct {
	Recorder
	Queue    Queue
	Scenario *scenario.Scenario

	nodeIndex map[string]int
	livelock  livelockDetector
	// scriptLeft counts the lines of the script and the timed faults that are still to come.
	scriptLeft int
}

// endOfTime keeps simulated time far from overflowing.
const endOfTime = 100 * 365 * 24 * time.Hour

// New makes an engine that hands each event to yield, until that returns false.
func New(s *scenario.Scenario, o Options, yield func(*trace.Event) bool) *Engine {
	e := &Engine{Scenario: s, nodeIndex: map[string]int{}}
	e.startRecording(s, o, yield)
	for i := range s.Nodes {
		e.nodeIndex[s.Nodes[i].Name] = i
	}
	return e
}

// NodeIndex gives the index in the scenario of the node that has a name.
func (e *Engine) NodeIndex(name string) int { return e.nodeIndex[name] }

// ScriptDone reports whether every line of the script and every timed fault has had its turn.
func (e *Engine) ScriptDone() bool { return e.scriptLeft == 0 }

// Schedule queues something that is part of the run's real activity, and that is never cancelled.
func (e *Engine) Schedule(at time.Duration, do func()) {
	e.Queue.Add(&Task{At: at, Do: do})
}

// Run runs the scenario to its end. It may be called only once.
func (e *Engine) Run(p Protocol) {
	e.protocol = p
	e.lookahead.borrowBuffer()
	defer e.lookahead.returnBuffer()

	e.scheduleScript()
	settled := e.runTasks()
	if !e.Stopped {
		e.discardHeld()
		e.finish(settled)
	}
}

// scheduleScript queues the timed faults and then the script, so that a fault comes before a line of the same time.
func (e *Engine) scheduleScript() {
	s := e.Scenario
	for i := range s.Faults {
		if !s.Faults[i].Timed() {
			continue
		}
		e.scriptLeft++
		e.Schedule(s.Faults[i].At, func() {
			e.scriptLeft--
			e.protocol.ApplyFault(i)
		})
	}
	for i := range s.Script {
		action := &s.Script[i]
		e.scriptLeft++
		e.Schedule(action.At, func() {
			e.scriptLeft--
			e.protocol.Perform(action)
		})
	}
}

// runTasks runs the queue's tasks in order, until the run is over. It reports whether the run has settled, which means
// that nothing more would have come of it.
func (e *Engine) runTasks() (settled bool) {
	until := e.Scenario.Until
	openEnded := until == 0
	for !e.Stopped {
		next := e.Queue.next()
		e.lookahead.active = openEnded && e.Queue.onlyIdle()
		switch {
		case next == nil:
			return true
		case openEnded && e.atRest(next.At):
			return true
		case until > 0 && next.At > until:
			return e.atRest(until)
		case openEnded && e.protocol.Stalled():
			e.Report(finding.NoProgress, &trace.Event{Severity: trace.Warning, Cause: trace.None})
			return true
		case next.At > endOfTime:
			e.CutShort()
			return false
		}
		e.livelock.count(next, e.Now, &e.Queue)
		if e.livelock.detected() {
			e.Report(finding.TimeStandsStill, &trace.Event{Severity: trace.Warning, Cause: trace.None})
			return false
		}
		e.Queue.Remove(next)
		e.Now = next.At
		e.KeepAlive = false
		next.Do()
	}
	return false
}

// atRest reports whether only keep-alive traffic is left, and every inactivity timer would have run out by the given
// time if it were going to.
func (e *Engine) atRest(at time.Duration) bool {
	return e.Queue.onlyIdle() && at > e.lookahead.lastActivity+e.protocol.IdleTimeout()
}

// finish reports what the scenario asked for and never got, and then the findings that the checker keeps for the end.
func (e *Engine) finish(settled bool) {
	if settled {
		e.protocol.ReportUnsentData()
	}
	for i := range e.Scenario.Faults {
		if e.protocol.FaultMissed(i) {
			e.ReportOnFault(finding.FaultMissed, i)
		}
	}
	e.recordFinalFindings(settled)
}
