package monitor

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// A recovery is what is left to do after a network connection has been reset or disconnected (6.12, 6.14).
type recovery struct {
	// failureSeq is the event of the last failure, and failedAt the time of the first since the peer was heard.
	failureSeq int
	failedAt   time.Duration
	// failedAgain is set by a second failure in that time, on which an initiator whose TTR has run out gives up.
	failedAgain bool
	// pending is set from the failure until the end has sent the CR, DR or RJ that resynchronizes.
	pending bool
	// awaitsInitiator is set while a responder may send nothing.
	awaitsInitiator bool
	// owesED and owesRJ are the two things that the data resynchronization sends, and awaitsRJ is its wait (6.14.4.3).
	owesED, owesRJ, awaitsRJ bool
	// mayHaveExpired is set from the failure until the end has heard from its peer and gone on, which shows that TTR or
	// TWR has not run out.
	mayHaveExpired, heard bool
	// unseen is set once the end may have sent a TPDU that the monitor has not seen. A capture may lack it, and class 4
	// counts a TPDU as sent even when it has no network connection for it (12.2.1.2).
	unseen bool
}

// doubtful reports whether the end may have given the connection up without a TPDU that shows it.
func (r *recovery) doubtful() bool { return r.mayHaveExpired || r.unseen }

// goOn notes that the end has sent data or an acknowledgement.
func (r *recovery) goOn() { r.mayHaveExpired = r.mayHaveExpired && !r.heard }

// repeatedCR notes that the CR has come again, which is all the resynchronization there is before the CC.
func (r *recovery) repeatedCR() {
	r.pending = false
	r.awaitsInitiator = false
	r.owesED, r.owesRJ = false, false
}

// confirmed notes that the CC has come, so that nothing is left to recover.
func (r *recovery) confirmed(class4 bool) { *r = recovery{unseen: r.unseen && class4} }

// fail takes the reset or the end of the end's network connection. Classes 0 and 2 close with it (6.8.3).
func (e *End) fail(seq int, at time.Duration, disconnected bool) {
	e.debts.cancel()
	r := &e.recovery
	r.failureSeq = seq
	r.failedAgain = r.mayHaveExpired
	if !r.mayHaveExpired {
		r.failedAt = at
	}
	r.heard = false
	switch {
	case e.phase == closed:
	case e.phase == crReceived:
		// The responder has not said yet which class it follows.
		r.pending, r.mayHaveExpired = true, true
		r.unseen = r.unseen || disconnected && e.is(rule.Class4)
	case e.is(rule.Class4):
		r.unseen = r.unseen || disconnected
	case e.is(rule.Class0 | rule.Class2):
		e.release.failed = true
		e.enter(closed, seq)
	default:
		r.pending, r.mayHaveExpired = true, true
		r.awaitsInitiator = !e.initiator
		r.owesRJ = e.transferring()
		r.awaitsRJ = e.transferring()
		r.owesED = e.transferring() && e.expedited.awaitsEA
	}
}

// cannotHaveExpired reports whether a recovery is under way, and has lasted less than the end must keep its reference.
func (e *End) cannotHaveExpired(now time.Duration) bool {
	return e.recovery.mayHaveExpired && (e.transferring() || e.phase == crSent) && now-e.recovery.failedAt < e.setting.TWR
}

// endWaitForInitiator notes a TPDU from the peer. It reports false if the end is a responder that waits for the start of
// a resynchronization, and the TPDU is none (6.14.4.2).
func (e *End) endWaitForInitiator(t *Passage) bool {
	r := &e.recovery
	kind := t.TPDU.Type()
	resynchronizes := kind == tpdu.TypeRJ || kind == tpdu.TypeED
	waited := r.awaitsInitiator
	r.awaitsInitiator = false
	r.heard = true
	if e.cannotHaveExpired(t.At) && (!e.initiator || !r.pending) {
		r.mayHaveExpired = false
	}
	if waited && resynchronizes {
		e.owe(resynchronize, t, 0)
	}
	return resynchronizes || !waited
}

// resendAfterCC takes a CC that is sent again. In classes 1 and 3 the initiator has had nothing, so the DTs and the
// credit start afresh (6.14.4.2 b 4).
func (e *End) resendAfterCC(cc *tpdu.Connect, seq int) {
	if e.is(rule.Class4) {
		return
	}
	e.receiver.granted = grant{credit: int64(cc.Credit), seq: seq}
	e.goBack()
	e.recovery = recovery{}
}

// checkRecovery judges the order in which an end of class 1 or 3 takes up its connection again.
func (e *End) checkRecovery(v *verdict, t *Passage) {
	r := &e.recovery
	kind := t.TPDU.Type()
	if r.awaitsInitiator && e.phase != closed {
		v.breaks(&rule.ResponderWaits, r.failureSeq)
	}
	switch {
	case kind == tpdu.TypeRJ && r.owesED:
		v.breaks(&rule.EDBeforeRJ, r.failureSeq)
	case (kind == tpdu.TypeDT || kind == tpdu.TypeAK || kind == tpdu.TypeEA) && r.owesRJ:
		v.breaks(&rule.RJFirst, r.failureSeq)
	case kind == tpdu.TypeDT && r.awaitsRJ:
		v.breaks(&rule.DTAwaitsRJ, r.failureSeq)
	}
}
