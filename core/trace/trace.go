package trace

import (
	"iter"
	"sort"

	"example.com/tpdu-explorer/core/entity"
)

// A Trace is a finished run, indexed for moving about in it.
type Trace struct {
	Events []Event
	// Steps partition the events.
	Steps []Step
	// Findings are the Seqs of the findings.
	Findings []int
	// Connections and NCs count the transport and the network connections.
	Connections, NCs int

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
		t.Connections, t.NCs = max(t.Connections, int(e.Connection)), max(t.NCs, int(e.NC))
		switch {
		case e.Kind == Finding:
			t.Findings = append(t.Findings, e.Seq)
		case e.Cause != None && t.Origin(e.Seq) == e.Cause:
			t.outcomes[e.Cause] = append(t.outcomes[e.Cause], e.Seq)
		}
	}
	return t
}

// addToStep starts a step at each arrival, timer expiry, scripted act and send, except that a request
// or an expiry shares its step with the first send that it causes. The arrivals of a multicast
// that come at one instant and to the same effect are one step. In a capture, so is each thing seen with all that is inferred from it.
func (t *Trace) addToStep(e *Event) {
	starts := len(t.Steps) == 0
	if !starts {
		step := t.Steps[len(t.Steps)-1]
		subject := &t.Events[step.Subject]
		arrived := subject.Kind == Receive || subject.OfNetwork() && !subject.Down()
		switch {
		case e.Enclosed() || e.Inferred:
		case e.Frame != 0:
			starts = e.Cause == None
		case e.Group && e.Kind == Receive:
			before := &t.Events[e.Seq-1]
			starts = before.Kind != Receive || before.Cause != e.Cause || before.T != e.T || before.Why != e.Why
		case e.Departs():
			first := &t.Events[step.First]
			starts = subject.Departs() || arrived || e.Cause != step.First && (first.Kind != Cell || first.Cause != e.Cause)
		case e.Kind == Timer:
			starts = e.Action == Expire
		case e.Kind == Fault:
			// What a reset or break destroys is part of it.
			starts = e.T != subject.T || e.Cause < step.First && (!e.Group || e.Cause == None || subject.Kind != Fault || subject.Cause != e.Cause) &&
				(e.Cause == None || subject.Kind != Fault || subject.Cause != None || subject.NC != e.NC || e.NC == 0)
		case e.Kind == Primitive:
			starts = e.FromUser() || e.OfNetwork() && !e.Down()
		case e.Kind == Flow:
			starts = e.Name == entity.NReady
		default:
			starts = e.Kind == Receive || e.Kind == User || e.Kind == Cell
		}
	}
	if starts {
		t.Steps = append(t.Steps, Step{First: e.Seq, Subject: e.Seq})
	}
	step := &t.Steps[len(t.Steps)-1]
	step.End = e.Seq + 1
	if e.Departs() {
		step.Subject = e.Seq
	}
}

// Captured reports whether the trace is of a capture, and not of a run.
func (t *Trace) Captured() bool { return len(t.Events) > 0 && t.Events[0].Frame != 0 }

// StepOf gives the index of the step that holds an event. A Seq outside the trace gives the nearest step.
func (t *Trace) StepOf(seq int) int {
	return max(0, sort.Search(len(t.Steps), func(i int) bool { return t.Steps[i].First > seq })-1)
}

// Outcomes gives the faults that hit a send or a network primitive, and the arrivals that came of it, in order.
func (t *Trace) Outcomes(send int) []int { return t.outcomes[send] }

// Origin gives the departure that an event is, is the arrival of, or is a fault on. It gives None if there is none.
func (t *Trace) Origin(seq int) int {
	switch e := &t.Events[seq]; {
	case e.Kind == Send || e.Departs():
		return seq
	case e.Kind == Receive || e.Kind == Fault || e.OfNetwork() && !e.Down() && e.Cause != None && t.Events[e.Cause].Node == e.Peer && t.Events[e.Cause].Departs():
		return e.Cause
	default:
		return None
	}
}

// SendOf gives the send that an event is, receives or is a fault on, or None.
func (t *Trace) SendOf(seq int) int {
	if origin := t.Origin(seq); origin != None && t.Events[origin].Kind == Send {
		return origin
	}
	return None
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
