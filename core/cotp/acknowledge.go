package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// An acker sends AKs, and remembers what the peer has been told (12.2.3.8).
type acker struct {
	lower       uint64 // YR-TU-NR of the last AK
	credit      int    // its CDT
	subsequence uint16 // its subsequence number

	withdrawn  uint64 // the highest upper edge that was granted and then reduced, or 0
	knownUpper uint64 // KUWE: the peer's upper edge is known to be at least this

	// transmissions counts those of the last AK while it is subject to retransmission, and is 0 otherwise.
	transmissions int
	due           time.Duration
}

// open notes the credit in a CR or CC, which counts as an AK with number 0 (12.2.3.6).
func (a *acker) open(credit int) { a.credit = credit }

func (a *acker) upper() uint64 { return a.lower + uint64(a.credit) }

// creditNow is the room that the user has left, as far as the format can say it.
// Class 1 has no credit, and fills the field with ones (13.9.3).
func (c *connection) creditNow() int {
	if !c.credited() {
		return tpdu.Normal.MaxCredit()
	}
	return max(0, min(c.receiver.grant, c.terms.Format.MaxCredit())-len(c.receiver.unread))
}

// acknowledge sends an AK within AL (12.2.3.8.1), or at once if the sender asked for it (6.13.4.3).
func (c *connection) acknowledge(why reason.Reason, requested bool) {
	switch {
	case !c.maySend():
	case c.timers.AL == 0:
		c.sendAK(why)
	case requested:
		c.sendAK(reason.AckRequested)
	case !c.timers.running[timerAL]:
		c.start(timerAL, c.timers.AL)
	}
}

// reconsiderCredit passes up what can now be read, and tells the peer if that has changed its credit.
func (c *connection) reconsiderCredit() {
	if !c.state.holdsData() || c.state == akwait {
		return
	}
	c.reassemble()
	c.showWindows()
	c.letNetworkGo()
	switch upper := c.receiver.next + uint64(c.creditNow()); {
	case !c.credited() || !c.maySend():
	case upper < c.acker.upper() && c.uses(timeOuts):
		c.sendAK(reason.ReduceCredit)
	case upper < c.acker.upper() && c.uses(resynchronization):
		c.sendRJ(reason.ReduceByRJ)
	case upper > c.acker.upper() && (c.receiver.next == c.acker.lower || c.receiver.next >= c.acker.upper()):
		c.sendAK(reason.GiveCredit)
	}
}

// sendAK sends the window as it is now.
func (c *connection) sendAK(why reason.Reason) {
	if !c.uses(timeOuts) {
		c.sendOrderedAK(why)
		return
	}
	a := &c.acker
	if a.update(c.receiver.next, c.creditNow()) && c.timers.N > 1 {
		a.transmissions, a.due = 1, c.now+c.timers.T1
	}
	c.transmitAK(c.lastAK(), why, a.transmissions)
}

// update records the next AK. It numbers the subsequence (12.2.3.8.2), and reports whether the AK
// opens a window that the peer may believe closed, and so must be retransmitted (12.2.3.8.3, 12.2.3.8.4).
func (a *acker) update(lower uint64, credit int) (retain bool) {
	former := *a
	if lower == a.lower && credit == a.credit {
		return false
	}
	a.lower, a.credit, a.transmissions = lower, credit, 0
	if lower != former.lower {
		a.subsequence = 0
	} else if credit < former.credit {
		a.subsequence++
	}
	if a.upper() < former.upper() {
		a.withdrawn, a.knownUpper = max(a.withdrawn, former.upper()), lower
		return former.transmissions > 0 && lower == former.lower && credit > 0
	}
	if credit == 0 || a.upper() == former.upper() {
		return false
	}
	reopens := lower == former.lower && (former.credit == 0 || former.transmissions > 0)
	afterReduction := a.withdrawn > 0 && lower <= a.withdrawn && a.knownUpper <= lower
	return reopens || afterReduction
}

func (c *connection) lastAK() tpdu.AK {
	a := &c.acker
	ak := tpdu.AK{
		Window:      tpdu.Window{Format: c.terms.Format, Dst: c.remote, Next: c.wire(a.lower), Credit: uint16(a.credit)},
		Subsequence: a.subsequence, Checksum: c.checksum,
	}
	if c.terms.Options.Has(tpdu.SelectiveAck) {
		ak.Selective = c.heldBlocks()
	}
	return ak
}

// transmitAK starts W afresh, since no interval W may pass without an AK (12.2.3.8.1).
func (c *connection) transmitAK(ak tpdu.AK, why reason.Reason, count int) {
	c.send(c.retained(ak.Append(make([]byte, 0, 16)), why, count))
	c.stop(timerAL)
	c.start(timerW, c.timers.W)
	c.aimT1()
	c.showWindows()
}

// sendConfirmation repeats the last AK accepted back to its sender (12.2.3.9).
// News of this end's own window goes first in a plain AK, which may be retransmitted where this one may not.
func (c *connection) sendConfirmation() {
	if c.receiver.next != c.acker.lower || c.creditNow() != c.acker.credit {
		c.sendAK(reason.Ack)
	}
	s, ak := &c.sender, c.lastAK()
	ak.Confirmation = tpdu.Some(tpdu.Confirmation{LowerEdge: c.wire(s.lower), Subsequence: s.subsequence, Credit: s.credit})
	c.transmitAK(ak, reason.ConfirmWindow, 0)
}

// receiveConfirmation ends the retransmission of an AK that the peer is now known to have (12.2.3.8.3 a, 12.2.3.8.4 a).
func (c *connection) receiveConfirmation(fcc tpdu.Confirmation) {
	a := &c.acker
	if fcc.LowerEdge == c.wire(a.lower) && fcc.Subsequence == a.subsequence && fcc.Credit > 0 {
		a.knownUpper, a.transmissions = max(a.knownUpper, a.lower+uint64(fcc.Credit)), 0
	}
}
