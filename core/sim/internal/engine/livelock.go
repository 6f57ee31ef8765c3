package engine

import "time"

// Over a network without delay, an answer is due at the same instant as what it answers. If that goes on for ever,
// as when each DT is damaged and each resynchronization succeeds, the clock stops and no timer ever runs out.

// MaxRounds is how long a chain of answers may grow at one instant while no new data are sent.
const MaxRounds = 2000

// A livelockDetector counts the rounds of one instant. The first round is the tasks that were queued for that instant,
// the second is those that they add for the same instant, and so on. Thousands of receivers or a wide window make
// a round larger, and do not make more of them.
type livelockDetector struct {
	rounds int
	// nextRound is the Task.order from which tasks belong to the next round.
	nextRound uint64
}

// count takes the task that is about to run.
func (d *livelockDetector) count(t *Task, now time.Duration, q *Queue) {
	switch {
	case t.At > now:
		d.rounds = 0
		d.nextRound = q.added
	case t.order >= d.nextRound:
		d.rounds++
		d.nextRound = q.added
	}
}

func (d *livelockDetector) detected() bool { return d.rounds > MaxRounds }

// NoteNewData starts the count of rounds afresh. It is for the first transmission of any data, of which a script
// has only so many.
func (e *Engine) NoteNewData() { e.livelock.rounds = 0 }
