package ectp

import (
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// The CR is sent only once, so a receiver that has missed it can only join late (8.2.1). It does so when it hears
// the TO. But it must not come back into a connection that it was put out of, and no DT, ND or HB says which
// connection it belongs to.

// An absence is what a receiver that is in no connection makes of the TO's packets.
type absence uint8

const (
	// awaiting is for a node that has been in no connection, or knows that its last one is over.
	awaiting absence = iota
	// excluded is for one that is out of a connection which still goes on.
	excluded
	// unsure is for one that was excluded, and has since heard nothing of the TO for as long as a failure takes.
	// Two connections are at least that far apart, since the port is frozen between them.
	unsure
)

// overhear follows the TO's packets while the node is in no connection, also when its port is frozen.
func (e *Entity) overhear(from string, t packet.Type) {
	if from != e.config.Top {
		return
	}
	longSilence := e.now-e.lastFromTop >= e.failureTime(e.config.Timers.NDT)
	e.lastFromTop = e.now
	switch {
	case t == packet.CR || t == packet.CT:
		e.absence = awaiting
	case e.absence == excluded && longSilence:
		e.absence = unsure
	}
}

// joinAfterMissedCR follows a DT, ND or HB of the TO's, and asks to join unless the node is excluded.
func (e *Entity) joinAfterMissedCR() {
	if e.state != vocab.StateClosed || e.absence == excluded {
		return
	}
	why := reason.ECTPMissedCR
	if e.absence == unsure {
		why = reason.ECTPHearsAgain
	}
	e.explain(why)
	e.startLateJoin(why)
}

// hadDataFrom reports whether the user has had data of the connection that has this ISN.
func (e *Entity) hadDataFrom(isn packet.Number) bool {
	index := e.index(isn, 0)
	return 0 <= index && index < e.had
}

// stayOut drops a late join once the JC has shown that the connection is the one that the node is out of.
func (e *Entity) stayOut() {
	e.explain(reason.ECTPSameConnection)
	e.stop(timerRXT)
	e.child = child{}
	e.absence = excluded
	e.enter(vocab.StateClosed, reason.ECTPSameConnection)
}
