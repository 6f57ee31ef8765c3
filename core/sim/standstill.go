package sim

import "example.com/tpdu-explorer/core/trace"

// Over a network without delay, an answer is due at the same instant as what it answers. If that goes on for ever,
// as when each DT is spoilt and each resynchronization succeeds, no timer ever gets its turn.

// maxRounds is how long a chain of answers may grow at one instant while no new data are sent.
const maxRounds = 2000

// A standstill counts rounds: the tasks that are due at one instant, then those that they add for the same instant, and so on.
// Thousands of receivers or a wide window make a round larger, and do not make more of them.
type standstill struct {
	rounds int
	// next is the order from which tasks belong to the next round.
	next uint64
}

// standsStill takes the task that is due next, and reports whether there have been too many rounds.
func (w *world) standsStill(t *task) bool {
	switch s := &w.standstill; {
	case t.at > w.now:
		*s = standstill{next: w.agenda.added}
	case t.order >= s.next:
		s.rounds, s.next = s.rounds+1, w.agenda.added
	}
	return w.standstill.rounds > maxRounds
}

// noteSend starts the count afresh at the first transmission of any data, of which a script has only so many.
func (s *standstill) noteSend(e *trace.Event) {
	if e.Count <= 1 && (e.Name == "DT" || e.Name == "ED" || e.Name == "UD") {
		s.rounds = 0
	}
}
