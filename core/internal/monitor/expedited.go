package monitor

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// expedited is the EDs and EAs of an end, in both directions.
type expedited struct {
	// sent counts the end's EDs. The last had the number lastSent and these data, in the event edSeq.
	sent     int64
	lastSent uint32
	data     string
	edSeq    int
	awaitsEA bool
	// rejected is set while the last ED is one that broke a rule, in whose place a student may send another.
	rejected bool

	// received counts the peer's EDs. The last had the number lastReceived, in the event receivedSeq.
	received     int64
	lastReceived uint32
	receivedSeq  int
	// unanswered counts the EDs that have had no EA. If there are several, the one before the last had the number previous.
	unanswered int
	previous   uint32

	// The rules of class 4 on a DT after an ED are for data that the user handed over after the ED's, which the wire
	// does not show. They are applied when the sender had long been free to send and had sent nothing, so that no
	// earlier data can have been waiting. freeSince is when it became free, and awaitsDT is set by such an ED.
	freeSince time.Duration
	free      bool
	awaitsDT  bool
	// networkMayHold is set once the network's flow control may keep DTs waiting.
	networkMayHold bool
}

const longAgo time.Duration = -1 << 62

// noteBacklog keeps track of whether anything could make the end hold back its user's data.
func (e *End) noteBacklog(now time.Duration) {
	x, s := &e.expedited, &e.sender
	// Numbers that are frozen can hold a sender up as soon as its window reaches round to the first of them.
	numbersFree := s.sent+int64(e.format().MaxCredit()) < int64(e.format().Modulus())
	free := e.phase == open && s.sent < s.window.upper() && !x.awaitsEA && numbersFree && !x.networkMayHold && !e.recovery.unseen
	if !free || !x.free && x.freeSince != longAgo {
		x.freeSince = now
	}
	x.free = free
}

// checkED judges an ED. Only one may be unacknowledged (6.11), and the classes differ in how they number them.
func (e *End) checkED(v *verdict, ed *tpdu.ED) {
	x := &e.expedited
	if e.phase == ccSent && e.agreedOn(tpdu.NetworkExpedited) {
		v.breaks(&rule.EDAwaitsCCAck, e.phaseSeq)
	}
	sameNumber := x.sent > 0 && ed.Number == x.lastSent
	retransmitted := x.awaitsEA && sameNumber && !e.is(rule.Class2)
	if retransmitted && string(ed.Data) != x.data {
		v.breaks(&rule.SameCopy, x.edSeq)
	}
	if retransmitted {
		return
	}
	if x.awaitsEA && !x.rejected {
		v.breaks(&rule.OneED, x.edSeq)
	}
	if sameNumber {
		v.breaks(&rule.NewEDNumber, x.edSeq)
	}
	due := wrap(x.sent, e.format())
	if int64(ed.Number) != due {
		v.breaksWith(&rule.EDNumber, x.edSeq, due)
	}
}

// checkNewDTAfterED requires that a new DT wait for the EA, or else name the ED if expedited data do not block (12.2.3.4).
func (e *End) checkNewDTAfterED(v *verdict, dt *tpdu.DT) {
	x := &e.expedited
	if !x.awaitsDT || !x.awaitsEA {
		return
	}
	if !e.agreedOn(tpdu.NonBlockingExpedited) {
		v.breaks(&rule.DTAwaitsEA, x.edSeq)
	} else if !dt.AfterED.Present {
		v.breaks(&rule.DTNamesED, x.edSeq)
	}
}

func (e *End) recordED(ed *tpdu.ED, t *Passage) {
	x := &e.expedited
	e.recovery.owesED = false
	retransmitted := x.sent > 0 && ed.Number == x.lastSent && !e.is(rule.Class2)
	if retransmitted && !x.rejected {
		return
	}
	e.awaitEA(t)
	x.sent++
	x.lastSent = ed.Number
	x.data = string(ed.Data)
	x.rejected = false
}

// recordRejectedED takes a student's ED that has broken a rule. It has no place in the numbering, and still holds DTs back.
func (e *End) recordRejectedED(t *Passage) {
	if !e.expedited.awaitsEA {
		e.awaitEA(t)
		e.expedited.rejected = true
	}
}

func (e *End) awaitEA(t *Passage) {
	x := &e.expedited
	idle := x.free && t.At-x.freeSince > processingTime && !e.sender.inTSDU
	x.awaitsDT = idle || x.rejected && x.awaitsDT
	x.awaitsEA = true
	x.edSeq = t.Seq
}

// receiveEA ends the wait if the EA has the ED's number. In class 2 the number means nothing (10.2.4.3).
func (e *End) receiveEA(ea *tpdu.EA) {
	x := &e.expedited
	if e.is(rule.Class2) || ea.Number == x.lastSent {
		x.awaitsEA = false
		e.recovery.owesED = false
	}
}

// receiveED takes an ED, which is then owed an EA. Class 4 takes only the next in sequence, or the last again (12.2.3.4).
func (e *End) receiveED(ed *tpdu.ED, t *Passage) {
	x := &e.expedited
	repeated := x.received > 0 && ed.Number == x.lastReceived
	if e.is(rule.Class4) && !repeated && int64(ed.Number) != wrap(x.received, e.format()) {
		return
	}
	if !repeated {
		x.received++
		x.previous = x.lastReceived
	}
	x.lastReceived = ed.Number
	x.receivedSeq = t.Seq
	x.unanswered++
	e.owe(acknowledgeED, t, 0)
}

// checkEA requires an ED to answer, and that ED's number except in class 2.
func (e *End) checkEA(v *verdict, ea *tpdu.EA) {
	x := &e.expedited
	answers := x.received > 0 && ea.Number == x.lastReceived || x.received > 1 && x.unanswered > 1 && ea.Number == x.previous
	if e.is(rule.Class2) {
		answers = x.unanswered > 0
	}
	if !answers {
		v.breaks(&rule.EAAnswersED, x.receivedSeq)
	}
}

func (e *End) recordEA() {
	e.expedited.unanswered = max(e.expedited.unanswered-1, 0)
	e.debts.pay(acknowledgeED)
}
