package monitor

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// An establishment is what the CR and the CC of a connection have said.
type establishment struct {
	// hasCR is set if the end has sent or received cr, in the event crSeq.
	hasCR bool
	cr    tpdu.Connect
	crSeq int
	// crOctets tell a copy of the CR from another with the same reference.
	crOctets  string
	crInvalid bool
	// crPending is set while a CR has arrived that the end may answer.
	crPending bool

	// ccSeq is the event of the CC, and ccOctets are the CC if the end has sent it.
	ccSeq    int
	ccOctets string
	// ccRepeated is set once a second CC has reached the initiator.
	ccRepeated bool
	// unadopted is the SRC-REF of a CC that has not opened the connection, and that the initiator may answer with a DR.
	unadopted tpdu.Optional[tpdu.Reference]

	// ackTime and inactivity are the AL and I that the end has announced, and peerInactivity is its peer's I.
	ackTime                    tpdu.Optional[time.Duration]
	inactivity, peerInactivity time.Duration
}

// checkCR judges a CR. Class 4 retransmits it until the CC comes, and classes 1 and 3 only after a failure (6.14.4.1).
func (e *End) checkCR(v *verdict, cr *tpdu.Connect, t *Passage) {
	v.scope = e.setting.Classes
	if !e.setting.overCLNS() {
		v.scope = e.setting.scopeOf(int(cr.Class))
	}
	checkClassAndOptions(v, cr)
	if len(cr.Alternatives) > 0 {
		v.breaks(&rule.NoAlternativesOverCLNS, NoProof)
	}
	if cr.Responses() == 0 {
		v.breaks(&rule.ValidAlternatives, NoProof)
	}
	if time.Duration(cr.Reassignment.Value)*time.Second > 2*time.Minute {
		v.breaks(&rule.AnnouncedTTR, NoProof)
	}
	if e.phase == crSent && !e.recovery.pending {
		v.breaks(&rule.CROnce, e.establishment.crSeq)
	}
	// After L or TWR the same reference may be that of a new call.
	sameCall := t.At-e.lastSent < e.setting.L && e.is(rule.Class4) || e.cannotHaveExpired(t.At)
	if e.phase == crSent && sameCall && string(t.Octets) != e.establishment.crOctets {
		v.scope = e.scope()
		v.breaks(&rule.SameCopy, e.establishment.crSeq)
	}
	if e.phase != crSent && e.phase != unknown && (e.certain() || e.cannotHaveExpired(t.At)) {
		v.breaks(&rule.NoCROnOpenConnection, e.phaseSeq)
	}
}

// checkCC judges a CC: that there is a CR for it to answer, and that it selects from what that CR offers.
func (e *End) checkCC(v *verdict, cc *tpdu.Connect, t *Passage) {
	est := &e.establishment
	if !e.setting.overCLNS() {
		v.scope = e.setting.scopeOf(int(cc.Class))
	}
	retransmitted := e.phase == ccSent && e.is(rule.Class4)
	if !est.crPending && !retransmitted {
		v.breaks(&rule.CCAnswersCR, NoProof)
	}
	if est.hasCR && cc.Dst != e.remote {
		v.breaksWith(&rule.CCDestination, est.crSeq, int64(e.remote))
	}
	if e.transferring() && e.setting.live() && cc.Src != e.local {
		v.breaksWith(&rule.OwnReference, est.ccSeq, int64(e.local))
	}
	if e.transferring() && (e.certain() || e.cannotHaveExpired(t.At)) && string(t.Octets) != est.ccOctets {
		v.scope = e.scope()
		v.breaks(&rule.SameCopy, est.ccSeq)
	}
	checkClassAndOptions(v, cc)
	if cc.Terms().Checksummed() && !cc.Checksum {
		v.breaks(&rule.ChecksumInUse, NoProof)
	}
	if !est.hasCR {
		return
	}
	if est.crInvalid {
		v.breaks(&rule.RefuseInvalidCR, est.crSeq)
	}
	e.checkSelection(v, cc)
	if e.phase == crReceived && e.recovery.pending {
		v.breaks(&rule.ErrorRelease, e.recovery.failureSeq)
		v.breaks(&rule.ResponderWaits, e.recovery.failureSeq)
	}
}

// keep notes a CR. Its slices are dropped or copied, since a capture reuses the octets that they point into.
func (est *establishment) keep(cr *tpdu.Connect, t *Passage) {
	est.hasCR = true
	est.cr = *cr
	est.cr.Calling, est.cr.Called, est.cr.Protection, est.cr.RDP, est.cr.Data = nil, nil, nil, nil, nil
	est.crSeq = t.Seq
	est.crOctets = string(t.Octets)
}

func (e *End) recordCR(cr *tpdu.Connect, t *Passage) {
	e.recovery.pending = false
	if e.phase != unknown && e.phase != crSent {
		// Only a capture has this, where the CC may have been lost after it passed.
		e.receiver.granted = grant{credit: int64(cr.Credit), seq: t.Seq}
		if string(t.Octets) != e.establishment.crOctets {
			e.doubt(rule.Octets)
		}
		return
	}
	e.initiator = true
	e.local = cr.Src
	e.establishment.keep(cr, t)
	e.announce(cr, t.Seq)
	e.enter(crSent, t.Seq)
}

func (e *End) recordCC(cc *tpdu.Connect, t *Passage) {
	e.establishment.crPending = false
	e.debts.pay(repeatCC)
	e.debts.pay(refuseCR)
	if e.agreed && cc.Src != e.local {
		// Only a capture has this. The CC begins another connection, which the capture takes for the same.
		e.doubt(rule.Octets)
	}
	if e.agreed {
		e.resendAfterCC(cc, t.Seq)
		return
	}
	e.local = cc.Src
	e.remote = cc.Dst
	e.establishment.ccOctets = string(t.Octets)
	e.agree(cc, t.Seq)
	e.announce(cc, t.Seq)
	if e.phase == closed {
		return
	}
	e.enter(open, t.Seq)
	if e.is(rule.Class1 | rule.Class3 | rule.Class4) {
		e.phase = ccSent
	}
	if !e.is(rule.Class4) {
		e.recovery = recovery{}
	}
}

// announce notes what the end's own CR or CC tells the peer. Its credit counts as an AK with the number 0 (12.2.3.6).
func (e *End) announce(c *tpdu.Connect, seq int) {
	e.receiver.grant(grant{credit: int64(c.Credit), seq: seq})
	e.establishment.inactivity = time.Duration(c.Inactivity.Value) * time.Millisecond
	e.establishment.ackTime.Present = c.AckTime.Present
	e.establishment.ackTime.Value = time.Duration(c.AckTime.Value) * time.Millisecond
}

// hear notes what the peer's CR or CC tells the end.
func (e *End) hear(c *tpdu.Connect, seq int) {
	e.remote = c.Src
	e.sender.open(int64(c.Credit), seq)
	e.establishment.peerInactivity = time.Duration(c.Inactivity.Value) * time.Millisecond
}

func (e *End) agree(cc *tpdu.Connect, seq int) {
	e.agreed = true
	e.terms = cc.Terms()
	e.terms.Size = e.setting.sizeIn(cc)
	e.establishment.ccSeq = seq
}

// receiveCR takes a CR that is new to the end, or that has the reference of the end's peer again.
func (e *End) receiveCR(cr *tpdu.Connect, t *Passage) bool {
	est := &e.establishment
	if e.phase == unknown {
		est.keep(cr, t)
		est.crInvalid = !t.valid() && e.setting.live()
		est.crPending = true
		e.nc = t.NC
		e.hear(cr, t.Seq)
		e.noteReceived(t)
		e.enter(crReceived, t.Seq)
		return true
	}
	if !t.valid() {
		return false
	}
	if string(t.Octets) != est.crOctets {
		// There is no telling which of the two the end goes by.
		e.doubt(rule.Octets)
	}
	resynchronizes := e.recovery.pending || !e.setting.live() && e.is(rule.Class1|rule.Class3)
	if e.phase == ccSent && e.is(rule.Class4) {
		e.owe(repeatCC, t, 0)
	}
	if resynchronizes || !e.certain() {
		est.crPending = true
	}
	if e.phase == ccSent && e.recovery.awaitsInitiator && e.cannotHaveExpired(t.At) {
		e.incur(resynchronize, t, 0)
	}
	if e.phase != open {
		e.recovery.repeatedCR()
	}
	return resynchronizes || cr.Class == 4
}

// receiveCC takes a CC for the end's own reference.
func (e *End) receiveCC(cc *tpdu.Connect, t *Passage) bool {
	est := &e.establishment
	valid := t.valid() && (cc.Checksum || !cc.Terms().Checksummed()) || !e.setting.live()
	if e.agreed {
		est.ccRepeated = true
		if cc.Src != e.remote && !e.setting.live() {
			e.doubt(rule.Octets)
		}
		if valid && e.phase == open && e.is(rule.Class4) {
			e.owe(confirmCC, t, 0)
		}
		return valid && (e.is(rule.Class4) || !e.setting.live())
	}
	if e.phase == closed && !e.setting.live() {
		// The CC may have come after the end closed, and then gets a DR that no class governs.
		e.release.strayCC = true
		e.noteReceived(t)
	}
	wrongClass := e.setting.overCLNS() && cc.Class != 4
	if e.setting.live() && (!valid || wrongClass || e.phase != crSent) {
		est.unadopted = tpdu.Some(cc.Src)
		if cc.Class != 4 && !e.setting.overCLNS() {
			// The end may release the connection by the rules of the class that the CC selects.
			e.doubt(rule.Terms)
		}
		// An initiator that has given up must send a DR too, since the CC is then a stray.
		if valid && wrongClass && e.phase == crSent {
			e.incur(releaseOtherClass, t, 0)
		}
		e.noteReceived(t)
		return false
	}
	e.initiator = true
	if !est.hasCR {
		e.local = cc.Dst
	}
	e.hear(cc, t.Seq)
	e.agree(cc, t.Seq)
	if e.phase == drSent || e.phase == closed {
		return true
	}
	e.enter(open, t.Seq)
	e.openedAt = t.At
	e.recovery.confirmed(e.is(rule.Class4))
	// A user may ask to send only once it has the confirm, so nothing is waiting yet.
	e.expedited.freeSince = longAgo
	if !e.agreedOn(tpdu.ReceiptConfirmation) {
		e.owe(confirmCC, t, 0)
	}
	return true
}
