package trace

import (
	"iter"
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

	// outcomes holds the faults and the arrivals that came of each departure.
	outcomes map[int][]int
	// checkpoints holds the state before every checkpointEvery-th event.
	checkpoints []Snapshot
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
		t.Connections = max(t.Connections, int(e.Connection))
		t.NCs = max(t.NCs, int(e.NC))
		switch {
		case e.Kind == Finding:
			t.Findings = append(t.Findings, e.Seq)
		case e.Cause != None && t.Origin(e.Seq) == e.Cause:
			t.outcomes[e.Cause] = append(t.outcomes[e.Cause], e.Seq)
		}
	}
	return t
}

// Captured reports whether the trace is of a capture, and not of a run.
func (t *Trace) Captured() bool { return len(t.Events) > 0 && t.Events[0].Frame != 0 }

// Outcomes gives the faults that hit a send or a network primitive, and the arrivals that came of it, in order.
func (t *Trace) Outcomes(send int) []int { return t.outcomes[send] }

// Origin gives the departure that an event is, is the arrival of, or is a fault on. It gives None if there is none.
func (t *Trace) Origin(seq int) int {
	e := &t.Events[seq]
	switch {
	case e.Kind == Send || e.Departs():
		return seq
	case e.Kind == Receive || e.Kind == Fault || t.sentByPeer(e):
		return e.Cause
	default:
		return None
	}
}

// sentByPeer reports whether an event is a network primitive that its peer's request or response has caused.
// The network also gives primitives of its own accord, as when it resets a connection.
func (t *Trace) sentByPeer(e *Event) bool {
	if !e.fromNetwork() || e.Cause == None {
		return false
	}
	cause := &t.Events[e.Cause]
	return cause.Node == e.Peer && cause.Departs()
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
