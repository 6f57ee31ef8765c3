package cotp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// What an entity does in the place of each safeguard that is switched off. None of it conforms, and a reader of
// the protocol can pass over every call into this file: with all safeguards on, none changes anything.

func (e *Entity) without(s entity.Safeguards) bool { return e.config.Without.Has(s) }

// lacksTimer reports whether a timer is one that never starts.
func (e *Entity) lacksTimer(t timer) bool {
	return e.without([timerCount]entity.Safeguards{timerT1: entity.Retransmission, timerW: entity.WindowTimer, timerI: entity.InactivityTimer}[t])
}

// frozenFor gives the time for which a reference or number stays frozen.
func (e *Entity) frozenFor(s entity.Safeguards, period time.Duration) time.Duration {
	if e.without(s) {
		return 0
	}
	return period
}

// overlookDamage takes every checksum for correct.
func (e *Entity) overlookDamage() {
	for i := 0; i < len(e.parts) && e.without(entity.Checksum); i++ {
		if p := &e.parts[i]; p.Checksum == tpdu.Wrong {
			p.Checksum = tpdu.Correct
			p.Departures = slices.DeleteFunc(p.Departures, func(d tpdu.Departure) bool { return d.Name == "wrong-checksum" })
		}
	}
}

// takeCarelessReference takes the first reference that is free. With only two messages, nothing that the responder
// has chosen need come back to it, so it goes by the initiator's reference, whatever had that before.
func (c *connection) takeCarelessReference() bool {
	if c.without(entity.FrozenReferences) {
		c.allocated = 0
	}
	if !c.without(entity.ThreeWayHandshake) || c.initiator || !c.uses(timeOuts) {
		return false
	}
	if former := c.holder(c.remote); former != nil {
		if former.state != refwait {
			return false
		}
		former.enter(closed, reason.TwoWay)
		former.settle()
	}
	c.local = c.remote
	return true
}

// openAtOnce does not wait for the third message.
func (c *connection) openAtOnce() {
	if c.state != akwait || !c.without(entity.ThreeWayHandshake) {
		return
	}
	c.enter(open, reason.TwoWay)
	for _, act := range do(countZero, stopT1, startW, startI, topUpCredit) {
		act(c, nil)
	}
}

// repeatsCC reports whether the connection has answered a repeated CR, as it must if nothing else repeats its CC.
func (c *connection) repeatsCC(in *input) bool {
	if in.event != gotCR || c.state != open || !c.uses(timeOuts) || !c.without(entity.ThreeWayHandshake) {
		return false
	}
	c.explain(reason.RepeatCC)
	repeatCC(c, &input{why: reason.RepeatCC})
	return true
}

// passUnchecked gives the user a DT that a safeguard would have held back or dropped. It returns what is left to keep of it.
func (c *connection) passUnchecked(s segment, safeguard entity.Safeguards, why reason.Reason) segment {
	if !c.without(safeguard) {
		return s
	}
	c.explain(why)
	c.receiver.unread = append(c.receiver.unread, s)
	c.reassemble()
	return segment{}
}

// blindToSubsequence leaves the credit alone to tell which of two AKs is the later, so that no reduction is seen.
func (c *connection) blindToSubsequence(ak *tpdu.AK) {
	if c.without(entity.Subsequence) && ak.Subsequence != 0 {
		if ak.Subsequence = 0; ak.Credit < c.sender.credit && ak.Next == c.wire(c.sender.lower) {
			c.explainData(reason.NotSubsequent)
		}
	}
}

// goesOnRegardless reports whether the DTs that a failure has destroyed are not to be sent again.
func (c *connection) goesOnRegardless() bool {
	regardless := c.awaitingRJ && c.sender.outstanding() && c.without(entity.Resynchronization)
	if regardless {
		c.explain(reason.NotResent)
	}
	return regardless
}

// explainThaw corrects the reason for the end of a freeze that was none.
func (c *connection) explainThaw() {
	if c.without(entity.FrozenReferences) {
		c.explain(reason.NotFrozen)
	}
}
