package trace

import (
	"sort"

	"example.com/tpdu-explorer/core/entity"
)

// A Step is one thing that a learner would name, with its consequences: the events from First up to End.
type Step struct {
	First, End int
	// Subject is the event that the step is about: its send if it has one, otherwise its first.
	Subject int
}

// StepOf gives the index of the step that holds an event. A Seq outside the trace gives the nearest step.
func (t *Trace) StepOf(seq int) int {
	return max(0, sort.Search(len(t.Steps), func(i int) bool { return t.Steps[i].First > seq })-1)
}

// addToStep puts the newest event into the last step, or into a new one.
func (t *Trace) addToStep(e *Event) {
	if len(t.Steps) == 0 || t.startsStep(e, &t.Steps[len(t.Steps)-1]) {
		t.Steps = append(t.Steps, Step{First: e.Seq, Subject: e.Seq})
	}
	step := &t.Steps[len(t.Steps)-1]
	step.End = e.Seq + 1
	if e.Departs() {
		step.Subject = e.Seq
	}
}

// startsStep reports whether an event starts a step after the last one. Each arrival, timer expiry, scripted act,
// fault and send does, with the exceptions below.
func (t *Trace) startsStep(e *Event, last *Step) bool {
	switch {
	case e.Enclosed() || e.Inferred:
		return false
	case e.Frame != 0:
		// In a capture, each thing that was seen is one step with all that is inferred from it.
		return e.Cause == None
	case e.Group && e.Kind == Receive:
		return !sameArrival(&t.Events[e.Seq-1], e)
	case e.Departs():
		return !t.isFirstDeparture(e, last)
	case e.Kind == Timer:
		return e.Action == Expire
	case e.Kind == Fault:
		return !t.faultBelongsTo(e, last)
	case e.Kind == Primitive:
		return e.FromUser() || e.fromNetwork()
	case e.Kind == Flow:
		return e.Name == entity.NReady
	default:
		return e.Kind == Receive || e.Kind == User || e.Kind == Cell
	}
}

// sameArrival reports whether two events are arrivals of one multicast, at one instant and to the same effect.
func sameArrival(before, e *Event) bool {
	return before.Kind == Receive && before.Cause == e.Cause && before.T == e.T && before.Why == e.Why
}

// isFirstDeparture reports whether a departure is the first that the request or the expiry of a step has caused.
// Those two share a step. An arrival is a step apart from its answer.
func (t *Trace) isFirstDeparture(e *Event, step *Step) bool {
	subject := &t.Events[step.Subject]
	if subject.Departs() || subject.Kind == Receive || subject.fromNetwork() {
		return false
	}
	// A further cell has the same cause as its outputs: the input that fired it.
	first := &t.Events[step.First]
	return e.Cause == step.First || first.Kind == Cell && first.Cause == e.Cause
}

// faultBelongsTo reports whether a fault is part of a step. It has to come at the step's instant, and then hit what the
// step sends, be one more loss of the same multicast, or be something that the step's reset or break destroys.
func (t *Trace) faultBelongsTo(e *Event, step *Step) bool {
	subject := &t.Events[step.Subject]
	switch {
	case e.T != subject.T:
		return false
	case e.Cause >= step.First:
		return true
	case e.Cause == None || subject.Kind != Fault:
		return false
	}
	sameMulticast := e.Group && subject.Cause == e.Cause
	destroyed := subject.Cause == None && e.NC != 0 && subject.NC == e.NC
	return sameMulticast || destroyed
}
