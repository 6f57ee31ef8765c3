package monitor

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// A release is how an end has come to close.
type release struct {
	drSent, dcSent bool
	// dr is the last DR that has reached the end.
	dr tpdu.Optional[tpdu.DR]
	// lastReceived is the last CR, CC or DR to reach the end that it may answer outside any terms.
	lastReceived tpdu.Optional[received]
	// refused is set once the end has answered a CR with a DR or an ER.
	refused bool
	// stray marks an end that only stands for a CC or DR which belonged to no connection (6.9.1.4.2 a, 6.9.2.4.2).
	stray bool
	// strayCC is set once a CC has come for a connection that is gone, which gets a DR.
	strayCC bool
	// failed is set if the failure of its network connection has closed the end.
	failed bool
	// frozenUntil is the time before which the end's reference may not be used again.
	frozenUntil time.Duration
}

type received struct {
	seq      int
	checksum bool
}

func (e *End) noteReceived(t *Passage) {
	e.release.lastReceived = tpdu.Some(received{seq: t.Seq, checksum: t.checksummed()})
}

// answersAsStranger reports whether a TPDU may be the answer of an entity that no longer has the connection, or has
// never confirmed it. The terms do not govern such an answer.
func (e *End) answersAsStranger(t *Passage) bool {
	switch sent := t.TPDU.(type) {
	case tpdu.DR:
		// In a capture the DR may be for a repeated CC, or have crossed the first.
		mayBeStranger := !e.setting.live() && e.initiator && (e.establishment.ccRepeated || sent.Dst == 0)
		return e.refuses(&sent) || e.release.strayCC || mayBeStranger
	case tpdu.DC:
		return e.release.dr.Present && !e.is(rule.Class0)
	default:
		return false
	}
}

// refuses reports whether a DR answers a CR, or repeats such an answer.
func (e *End) refuses(dr *tpdu.DR) bool {
	return dr.Src == 0 && (e.establishment.crPending || e.release.refused)
}

// checkNotEnded is for a TPDU from an end that is closed.
func (e *End) checkNotEnded(v *verdict) {
	if e.release.failed {
		v.breaks(&rule.ErrorRelease, e.phaseSeq)
	}
	if e.release.stray {
		v.breaks(&rule.AwaitCC, NoProof)
	}
	if e.release.dr.Present && e.setting.live() {
		v.breaks(&rule.SilentAfterDR, e.phaseSeq)
	}
	v.breaks(&rule.SilentAfterRelease, e.phaseSeq)
}

// checkDR judges a DR, which refuses a CR (6.6.3), answers a stray CC (6.9), or starts a release (6.7).
func (e *End) checkDR(v *verdict, dr *tpdu.DR) {
	est := &e.establishment
	if dr.Reason >= tpdu.ReasonNormal && (est.hasCR || e.agreed) && !e.release.strayCC {
		v.breaks(&rule.Class0Reasons, NoProof)
	}
	if len(dr.Data) > 0 && est.hasCR && !e.agreed {
		v.breaks(&rule.Class0DRData, NoProof)
	}
	switch {
	case e.refuses(dr):
	case e.phase == crReceived:
		e.checkRefusal(v, dr)
	case e.release.strayCC:
		// Over CONS the answer to a stray CC may have a SRC-REF of zero too.
		if dr.Src != e.local && (dr.Src != 0 || e.setting.overCLNS()) {
			v.breaksWith(&rule.OwnReference, e.release.lastReceived.Value.seq, int64(e.local))
		}
	case e.initiator && !e.agreed && e.phase != closed:
		e.checkEarlyDR(v, dr)
	default:
		e.checkRelease(v, dr)
	}
}

// checkRefusal is for a DR that has a SRC-REF, from an end that has not been seen to send a CC. Class 4 may have sent
// that on another TCP connection.
func (e *End) checkRefusal(v *verdict, dr *tpdu.DR) {
	maybeElsewhere := e.setting.TPKT && e.is(rule.Class4)
	if dr.Dst == e.remote && !e.recovery.unseen && !maybeElsewhere {
		v.breaks(&rule.RefusalReference, e.establishment.crSeq)
	}
}

// checkEarlyDR judges the DR of an initiator that no CC has opened. Only class 4 need not wait for one (6.7.1.5 b).
func (e *End) checkEarlyDR(v *verdict, dr *tpdu.DR) {
	if e.establishment.unadopted == tpdu.Some(dr.Dst) || e.phase == drSent && dr.Dst == e.remote {
		return
	}
	v.breaks(&rule.DRAwaitsCC, e.establishment.crSeq)
	if dr.Dst != 0 {
		v.breaks(&rule.EarlyDRDestination, e.establishment.crSeq)
	}
}

// checkRelease judges the DR of an end that has had a connection. A capture cannot show that the peer's DR had arrived,
// so there the two may have crossed, unless this one has given up its reference.
func (e *End) checkRelease(v *verdict, dr *tpdu.DR) {
	r := &e.release
	mayAnswerCC := e.establishment.ccRepeated && !e.setting.live()
	disowned := e.agreed && dr.Src == 0 && e.local != 0 && !mayAnswerCC
	if r.dr.Present && (disowned || e.setting.live() && !r.drSent) {
		v.breaks(&rule.DCAnswersDR, r.lastReceived.Value.seq)
	}
	if e.phase == closed {
		e.checkNotEnded(v)
	}
	if e.agreed && dr.Src == 0 {
		v.breaks(&rule.Class0Release, e.establishment.ccSeq)
	}
	if e.agreed && dr.Src != e.local && !mayAnswerCC {
		v.breaksWith(&rule.OwnReference, e.establishment.ccSeq, int64(e.local))
	}
}

// checkDC requires a DR to answer, and that DR's references the other way round (6.7.1.5 e, 6.7.2.4 c).
func (e *End) checkDC(v *verdict, dc *tpdu.DC) {
	r := &e.release
	if !r.dr.Present || r.dr.Value.Src == 0 {
		v.breaks(&rule.DCAnswersOnlyDR, NoProof)
		return
	}
	drSeq := r.lastReceived.Value.seq
	if r.dr.Value.Dst == 0 && dc.Src != 0 {
		v.breaks(&rule.DCOfEarlyDR, drSeq)
	}
	// A capture may lack the other DR of an initiator that has sent one before the CC and one after.
	eitherDR := !e.setting.live() && (dc.Src == 0 || r.dr.Value.Dst == 0)
	if dc.Src != r.dr.Value.Dst && !eitherDR && (e.agreed || e.setting.live()) {
		v.breaksWith(&rule.OwnReference, drSeq, int64(r.dr.Value.Dst))
	}
}

// checkER judges an ER, which refuses a CR or rejects a TPDU of an open connection (6.22).
func (e *End) checkER(v *verdict, er *tpdu.ER) {
	e.checkOpen(v)
	if er.Rejected == nil && (e.establishment.hasCR || e.agreed) {
		v.breaks(&rule.Class0ERQuotes, NoProof)
	}
}

func (e *End) recordDR(dr *tpdu.DR, t *Passage) {
	e.debts.cancel()
	e.recovery.pending = false
	switch {
	case e.refuses(dr):
		e.release.refused = true
		e.establishment.crPending = false
		e.enter(closed, t.Seq)
	case e.phase == closed && !e.setting.live():
		e.release.drSent = true
	case e.phase != closed:
		e.release.drSent = true
		e.establishment.crPending = false
		if !e.agreed {
			e.local, e.remote = dr.Src, dr.Dst
		}
		e.enter(drSent, t.Seq)
	}
}

// recordER notes that the end has met a protocol error. Only class 4 is known to go on as before.
func (e *End) recordER() {
	if e.phase == crReceived {
		e.release.refused = true
		e.debts.pay(refuseCR)
	}
	if !e.is(rule.Class4) {
		e.doubt(rule.Terms)
	}
}

// receiveDR closes the end. It then owes a DC, unless the DR crosses its own, has no SRC-REF, or refuses its CR over
// CLNS (6.7.1.5 c to e, 6.7.2.4). Class 0 has no DC.
func (e *End) receiveDR(dr *tpdu.DR, t *Passage) {
	r := &e.release
	crossed := e.phase == drSent
	refusal := e.phase == crSent
	r.dr = tpdu.Some(tpdu.DR{Dst: dr.Dst, Src: dr.Src})
	e.noteReceived(t)
	if e.phase != closed {
		// Classes 1 and 3 need not freeze a reference whose CR is refused (6.18.2.2 d).
		e.close(t, !refusal)
	}
	e.nc = t.NC
	excused := crossed || dr.Src == 0 || refusal && e.setting.overCLNS() || e.is(rule.Class0)
	if !excused && !e.recovery.doubtful() {
		e.incur(confirmDR, t, 0)
	}
}

func (e *End) receiveDC(t *Passage) bool {
	if e.phase != drSent {
		return !e.setting.live()
	}
	// A DC shows that the peer has let go of the reference, so classes 1 and 3 need not freeze it (6.18.2.2 a).
	e.close(t, false)
	return true
}

// receiveER closes an end whose CR it answers (6.6.3). What any other end does about it is only recommended.
func (e *End) receiveER(t *Passage) {
	switch {
	case e.phase == crSent:
		e.close(t, false)
	case e.phase == drSent || !e.is(rule.Class4):
		e.doubt(rule.Terms)
	}
}

// close ends the connection and freezes its reference, as class 4 always must (6.18.2). An end that was not certain
// may have let go earlier, though not before it last sent something.
func (e *End) close(t *Passage, freezeInClasses1And3 bool) {
	since := e.lastSent
	if e.certain() {
		since = t.At
	}
	switch {
	case e.is(rule.Class4):
		e.release.frozenUntil = since + e.setting.L
	case freezeInClasses1And3 && e.is(rule.Class1|rule.Class3) && e.certain():
		e.release.frozenUntil = since + e.setting.TWR
	}
	e.debts.expire(t.At)
	e.establishment.crPending = e.establishment.crPending && !e.setting.live()
	e.enter(closed, t.Seq)
}
