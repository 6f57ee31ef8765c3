package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// An acknowledger is the receiver's side of explicit flow control (6.16, 12.2.3.8). It sends the AKs and RJs of a
// connection, and remembers what they have told the peer.
//
// Class 4 sends an AK within AL of a DT, for which receiver.go calls acknowledge; when the credit changes, through
// announceCredit; and when AL or W runs out, in timers.go (12.2.3.8.1).
type acknowledger struct {
	conn *connection

	// These are YR-TU-NR, CDT and the subsequence number of the last AK.
	lower       uint64
	credit      int
	subsequence uint16

	// withdrawn is the highest upper edge that was granted and then reduced, or 0.
	withdrawn uint64
	// knownUpper is KUWE of 12.2.3.8.4: the peer's upper edge is known to be at least this.
	knownUpper uint64

	// transmissions counts those of the last AK while it is subject to retransmission, and is 0 otherwise.
	transmissions int
	due           time.Duration
	// afterZero says that the AK is retransmitted because the credit was zero, and not only because it was reduced.
	afterZero bool
	// sentRJ is set once there has been an RJ.
	sentRJ bool
}

// open notes the credit in this end's CR or CC, which counts as an AK with number 0 (12.2.3.6).
func (a *acknowledger) open(credit uint8) { a.credit = int(credit) }

// upper gives the upper window edge that the peer was last told.
func (a *acknowledger) upper() uint64 { return a.lower + uint64(a.credit) }

// highestUpper gives the highest upper edge that the peer has ever been told.
func (a *acknowledger) highestUpper() uint64 { return max(a.upper(), a.withdrawn) }

// acknowledge answers a DT with an AK within AL (12.2.3.8.1), or at once if the DT asked for that (6.13.4.3).
func (a *acknowledger) acknowledge(why reason.Reason, requested bool) {
	c := a.conn
	if !c.maySend() {
		return
	}
	switch {
	case c.timers.AL == 0:
		a.sendAK(why)
	case requested:
		a.sendAK(reason.AckRequested)
	case !c.timers.running(timerAL):
		c.timers.start(timerAL)
	}
}

// announceCredit tells the peer if the upper edge has moved. Class 4 may lower it by an AK (12.2.3.6), class 3 only by
// an RJ (11.2.3.2), and class 2 not at all (10.2.4.2).
func (a *acknowledger) announceCredit() {
	c := a.conn
	if !c.usesCredit() || !c.maySend() {
		return
	}
	lower, credit := c.receiver.window()
	upper := lower + uint64(credit)
	// More credit can wait for an AK that is owed anyway, as long as the peer has some left.
	canWait := lower != a.lower && lower < a.upper()
	switch {
	case upper < a.upper() && c.isClass4():
		a.sendAK(reason.ReduceCredit)
	case upper < a.upper() && c.uses(resynchronization):
		a.sendRJ(reason.ReduceByRJ)
	case upper > a.upper() && !canWait:
		a.sendAK(reason.GiveCredit)
	}
}

// sendAK sends the receiver's window as it is now.
func (a *acknowledger) sendAK(why reason.Reason) {
	c := a.conn
	if !c.isClass4() {
		a.sendLowerClassAK(why)
		return
	}
	retain := a.update(c.receiver.window())
	if retain && c.timers.N > 1 {
		a.transmissions = 1
		a.due = c.now() + c.timers.T1
	}
	ak := a.lastAK()
	a.transmitAK(&ak, why, a.transmissions)
}

// update records the next AK of class 4, and reports whether it is subject to retransmission. That is so if it opens a
// window that the peer may believe closed: after a credit of zero (12.2.3.8.3), or after a reduction (12.2.3.8.4).
func (a *acknowledger) update(lower uint64, credit int) (retain bool) {
	if lower == a.lower && credit == a.credit {
		return false
	}
	former := *a
	a.lower, a.credit = lower, credit
	a.transmissions = 0

	// The subsequence starts again with each new number, and goes up when only the credit falls (12.2.3.8.2).
	if lower != former.lower {
		a.subsequence = 0
	} else if credit < former.credit {
		a.subsequence++
	}

	if a.upper() < former.upper() {
		a.withdrawn = max(a.withdrawn, former.upper())
		a.knownUpper = lower
		// The AK takes the place of one that was reopening the window, if it leaves the window open.
		return former.transmissions > 0 && lower == former.lower && credit > 0
	}
	if credit == 0 || a.upper() == former.upper() {
		return false
	}
	// The upper edge has gone up. The peer cannot send until it hears so, if its credit was zero or is still in doubt.
	reopens := lower == former.lower && (former.credit == 0 || former.transmissions > 0)
	// The same may hold if credit has been withdrawn, the lower edge has not passed the edge that was withdrawn, and
	// the peer is not known to have an upper edge beyond the lower one.
	afterReduction := a.withdrawn > 0 && lower <= a.withdrawn && a.knownUpper <= lower
	a.afterZero = reopens && (former.credit == 0 || former.afterZero)
	return reopens || afterReduction
}

// lastAK builds the AK that was last recorded, with the DTs that the receiver now holds beyond a gap.
func (a *acknowledger) lastAK() tpdu.AK {
	c := a.conn
	ak := tpdu.AK{
		Window:      tpdu.Window{Format: c.terms.Format, Dst: c.remote, Next: c.wireNumber(a.lower), Credit: uint16(a.credit)},
		Subsequence: a.subsequence,
		Checksum:    c.checksum,
	}
	if c.agreedOn(tpdu.SelectiveAck) {
		ak.Selective = c.receiver.heldBlocks()
	}
	return ak
}

// transmitAK sends an AK of class 4. It starts W afresh, since no interval W may pass without an AK (12.2.3.8.1).
func (a *acknowledger) transmitAK(ak *tpdu.AK, why reason.Reason, count int) {
	c := a.conn
	c.transmit(ak.Append(make([]byte, 0, 16)), why, count)
	c.timers.stop(timerAL)
	c.timers.start(timerW)
	c.scheduleT1()
	c.reportWindows()
}

// dueAt gives the time at which the last AK is to be retransmitted, or never.
func (a *acknowledger) dueAt() time.Duration {
	if a.transmissions == 0 {
		return never
	}
	return a.due
}

// retransmitIfDue sends the retained AK again, unless DTs have come since and a newer one is owed (12.2.3.8.3 b).
func (a *acknowledger) retransmitIfDue() {
	c := a.conn
	if a.dueAt() > c.now() {
		return
	}
	lower, _ := c.receiver.window()
	if lower != a.lower {
		a.sendAK(reason.Ack)
		return
	}
	a.transmissions++
	a.due = c.now() + c.timers.T1
	count := a.transmissions
	// After N transmissions an AK is left to the window timer (12.2.3.8.3 c).
	if count == c.timers.N {
		a.transmissions = 0
	}
	why := reason.RetransmitAK
	if !a.afterZero {
		why = reason.RetransmitAKAfterReduction
	}
	ak := a.lastAK()
	a.transmitAK(&ak, why, count)
}

// sendConfirmation sends an AK that repeats the fields of the peer's last AK back to it (12.2.3.9). News of this end's
// own window goes first in a plain AK, since an AK with a confirmation may not be retransmitted (12.2.3.8.3).
func (a *acknowledger) sendConfirmation(confirmation tpdu.Confirmation) {
	lower, credit := a.conn.receiver.window()
	if lower != a.lower || credit != a.credit {
		a.sendAK(reason.Ack)
	}
	ak := a.lastAK()
	ak.Confirmation = tpdu.Some(confirmation)
	a.transmitAK(&ak, reason.ConfirmWindow, uncounted)
}

// receiveConfirmation ends the retransmission of the last AK, if the peer confirms its number and subsequence with a
// window that is open (12.2.3.8.3 a, 12.2.3.8.4 a).
func (a *acknowledger) receiveConfirmation(confirmation tpdu.Confirmation) {
	matches := confirmation.LowerEdge == a.conn.wireNumber(a.lower) && confirmation.Subsequence == a.subsequence
	if matches && confirmation.Credit > 0 {
		a.knownUpper = max(a.knownUpper, a.lower+uint64(confirmation.Credit))
		a.transmissions = 0
	}
}

// sendLowerClassAK sends an AK of classes 1 to 3, which may never lower the upper window edge (10.2.4.2 c).
func (a *acknowledger) sendLowerClassAK(why reason.Reason) {
	c := a.conn
	lower, credit := c.receiver.window()
	stillGranted := int(max(a.upper(), lower) - lower)
	a.lower, a.credit = lower, max(credit, stillGranted)
	if why == reason.Ack && !c.usesCredit() {
		why = reason.AckRetention
	}
	c.transmit(a.lastAK().Append(nil), why, uncounted)
	c.timers.stop(timerAL)
	c.reportWindows()
}

// sendRJ says where the peer is to go on from, and with how much credit, which may be less than before (11.2.3.2).
func (a *acknowledger) sendRJ(why reason.Reason) {
	c := a.conn
	a.sentRJ = true
	a.withdrawn = a.highestUpper()
	a.lower, a.credit = c.receiver.window()
	c.timers.stop(timerAL)
	c.transmit(tpdu.RJ{Window: a.lastAK().Window}.Append(nil), why, uncounted)
	c.reportWindows()
}
