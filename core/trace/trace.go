package trace

import (
	"iter"
	"sort"
)

// A Trace is a finished run, indexed for moving about in it.
type Trace struct {
	Events []Event
	// Steps partition the events.
	Steps []Step
	// Findings are the Seqs of the findings.
	Findings []int

	outcomes    map[int][]int
	checkpoints []Snapshot
}

// A Step is one thing that a learner would name, with its consequences: the events from First up to End.
type Step struct {
	First, End int
	// Subject is the event that the step is about: its send if it has one, otherwise its first.
	Subject int
}

// checkpointEvery is the most events that At has to replay.
const checkpointEvery = 256

// Collect keeps and indexes a run's events.
func Collect(events iter.Seq[*Event]) *Trace {
	t := &Trace{outcomes: map[int][]int{}}
	var state Snapshot
	for e := range events {
		if e.Seq%checkpointEvery == 0 {
			t.checkpoints = append(t.checkpoints, state.clone())
		}
		t.Events = append(t.Events, *e)
		state.apply(t.Events, e)
		t.addToStep(e)
		switch {
		case e.Kind == Finding:
			t.Findings = append(t.Findings, e.Seq)
		case t.SendOf(e.Seq) == e.Cause && e.Cause != None:
			t.outcomes[e.Cause] = append(t.outcomes[e.Cause], e.Seq)
		}
	}
	return t
}

// addToStep starts a step at each arrival, timer expiry, scripted act and send, except that a request
// or an expiry shares its step with the first send that it causes.
func (t *Trace) addToStep(e *Event) {
	starts := len(t.Steps) == 0
	if !starts {
		step := t.Steps[len(t.Steps)-1]
		subject := &t.Events[step.Subject]
		switch e.Kind {
		case Send:
			starts = subject.Kind == Send || subject.Kind == Receive || e.Cause != step.First
		case Receive:
			starts = true
		case Timer:
			starts = e.Action == Expire
		case Fault:
			starts = e.Cause < step.First || e.T != subject.T
		case Primitive:
			starts = e.FromUser()
		case User:
			starts = true
		}
	}
	if starts {
		t.Steps = append(t.Steps, Step{First: e.Seq, Subject: e.Seq})
	}
	step := &t.Steps[len(t.Steps)-1]
	step.End = e.Seq + 1
	if e.Kind == Send {
		step.Subject = e.Seq
	}
}

// StepOf gives the index of the step that holds an event. A Seq outside the trace gives the nearest step.
func (t *Trace) StepOf(seq int) int {
	return max(0, sort.Search(len(t.Steps), func(i int) bool { return t.Steps[i].First > seq })-1)
}

// Outcomes gives the faults that hit a send and the receives that came of it, in order.
func (t *Trace) Outcomes(send int) []int { return t.outcomes[send] }

// SendOf gives the send that an event is, receives or is a fault on, or None.
func (t *Trace) SendOf(seq int) int {
	switch e := &t.Events[seq]; e.Kind {
	case Send:
		return seq
	case Receive, Fault:
		return e.Cause
	default:
		return None
	}
}

// At gives the state once every event before end has happened.
func (t *Trace) At(end int) Snapshot {
	if len(t.checkpoints) == 0 {
		return Snapshot{}
	}
	checkpoint := min(end/checkpointEvery, len(t.checkpoints)-1)
	state := t.checkpoints[checkpoint].clone()
	for i := checkpoint * checkpointEvery; i < end; i++ {
		state.apply(t.Events, &t.Events[i])
	}
	return state
}
