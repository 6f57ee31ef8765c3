package cotp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// This is what an entity does in the place of each safeguard that is switched off. None of it conforms, and a reader
// of the protocol can pass over every call into this file: with all safeguards on, none changes anything.

// lacksTimer reports whether a timer is one that never starts.
func (c *Config) lacksTimer(t timer) bool {
	switch t {
	case timerT1:
		return c.Without.Has(entity.Retransmission)
	case timerW:
		return c.Without.Has(entity.WindowTimer)
	case timerI:
		return c.Without.Has(entity.InactivityTimer)
	default:
		return false
	}
}

// frozenFor gives the time for which a reference or number stays frozen.
func (c *Config) frozenFor(safeguard entity.Safeguards, period time.Duration) time.Duration {
	if c.Without.Has(safeguard) {
		return 0
	}
	return period
}

// ignoreChecksums takes every checksum in the received NSDU for correct.
func (e *Entity) ignoreChecksums() {
	if !e.config.Without.Has(entity.Checksum) {
		return
	}
	for i := range e.separated {
		p := &e.separated[i]
		if p.Checksum == tpdu.Wrong {
			p.Checksum = tpdu.Correct
			p.Departures = slices.DeleteFunc(p.Departures, func(d tpdu.Departure) bool { return d.Name == string(finding.WrongChecksum) })
		}
	}
}

// unsafeReference returns the reference that a responder without the three-way handshake takes, or else zero. With
// only two messages, nothing that the responder has chosen need come back to it, so it goes by the initiator's
// reference, whatever had that before. An entity that does not freeze references takes the first that is free.
func (c *connection) unsafeReference() tpdu.Reference {
	set := &c.entity.connections
	if c.config.Without.Has(entity.FrozenReferences) {
		set.restartReferences()
	}
	if !c.config.Without.Has(entity.ThreeWayHandshake) || c.initiator || !c.isClass4() {
		return 0
	}
	former := set.holder(c.remote)
	if former != nil {
		if former.state != refwait {
			return 0
		}
		former.enter(closed, reason.TwoWay)
		former.cleanUp()
	}
	return c.remote
}

// restartReferences makes the search for a free reference begin at the entity's first.
func (set *connectionSet) restartReferences() { set.nextReference = 0 }

// openWithoutHandshake opens the connection as soon as the CC is sent, without waiting for the third message.
func (c *connection) openWithoutHandshake() {
	if c.state != akwait || !c.config.Without.Has(entity.ThreeWayHandshake) {
		return
	}
	c.enter(open, reason.TwoWay)
	for _, act := range []action{countZero, stopT1, startW, startI, updateCredit} {
		act(c, nil)
	}
}

// mustRepeatCC reports whether an input is a repeated CR that an open connection must answer, because without the
// third message nothing else repeats a lost CC.
func (c *connection) mustRepeatCC(in *input) bool {
	return in.event == gotCR && c.state == open && c.isClass4() && c.config.Without.Has(entity.ThreeWayHandshake)
}

// deliverUnchecked gives the user a DT that a safeguard would have held back or dropped. It returns what is left to
// keep of the DT.
func (r *receiver) deliverUnchecked(s segment, safeguard entity.Safeguards, why reason.Reason) segment {
	if !r.conn.config.Without.Has(safeguard) {
		return s
	}
	r.conn.explain(why)
	r.unread = append(r.unread, s)
	r.reassemble()
	return segment{}
}

// ignoreSubsequence leaves the credit alone to tell which of two AKs is the later, so that no reduction is seen.
func (s *sender) ignoreSubsequence(ak *tpdu.AK) {
	c := s.conn
	if !c.config.Without.Has(entity.Subsequence) || ak.Subsequence == 0 {
		return
	}
	ak.Subsequence = 0
	if ak.Credit < s.credit && ak.Next == c.wireNumber(s.lower) {
		c.explainTransfer(reason.NotSubsequent)
	}
}

// skipsLostDTs reports whether the DTs that a failure has destroyed are not to be sent again.
func (s *sender) skipsLostDTs() bool {
	return s.awaitingRJ && s.outstanding() && s.conn.config.Without.Has(entity.Resynchronization)
}

// explainNotFrozen corrects the reason for the end of a freeze that was none.
func (c *connection) explainNotFrozen() {
	if c.config.Without.Has(entity.FrozenReferences) {
		c.explain(reason.NotFrozen)
	}
}
