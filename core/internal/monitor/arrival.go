package monitor

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// Receive takes an undamaged TPDU that has reached the end, or in a capture one that may have. It reports whether
// the TPDU is in order, and not a protocol error. Class 4 discards one that is not, and stays as it was (6.22.2.3).
func (e *End) Receive(t *Passage) (inOrder bool) {
	e.lastHeard = t.At
	inOrder = e.take(t)
	if !inOrder && !e.is(rule.Class4) {
		e.doubt(rule.Terms)
	}
	e.noteBacklog(t.At)
	return inOrder
}

func (e *End) take(t *Passage) bool {
	switch received := t.TPDU.(type) {
	case tpdu.CR:
		return e.receiveCR(&received.Connect, t)
	case tpdu.CC:
		return e.receiveCC(&received.Connect, t)
	}
	// The TPDUs of a capture have been checked as they were sent. Real peers accept much that is invalid, so all count.
	if e.setting.live() && !e.acceptable(t) {
		return false
	}
	switch received := t.TPDU.(type) {
	case tpdu.DR:
		e.receiveDR(&received, t)
		return true
	case tpdu.DC:
		return e.receiveDC(t)
	case tpdu.ER:
		e.receiveER(t)
		return true
	default:
		return e.receiveTransfer(t)
	}
}

// acceptable reports whether a TPDU is valid on the connection's terms.
func (e *End) acceptable(t *Passage) bool {
	if !e.agreed {
		return t.valid()
	}
	t.Against(e.terms)
	return t.valid() && (t.checksummed() || !e.terms.Checksummed())
}

// receiveTransfer takes a DT, ED, AK, EA or RJ. The first of them acknowledges the CC (table 5).
func (e *End) receiveTransfer(t *Passage) bool {
	if e.setting.live() && !e.transferring() {
		return e.phase == drSent && e.endWaitForInitiator(t)
	}
	e.noteMissedCC()
	kind := t.TPDU.Type()
	// A responder of class 4 has sent no ED yet that an EA could answer.
	if e.phase == ccSent && (kind != tpdu.TypeEA || !e.is(rule.Class4)) {
		e.enter(open, t.Seq)
		e.openedAt = t.At
	}
	inOrder := e.endWaitForInitiator(t)
	switch received := t.TPDU.(type) {
	case tpdu.DT:
		return e.receiveDT(&received, t) && inOrder
	case tpdu.AK:
		return e.receiveAK(&received, t.Seq) && inOrder
	case tpdu.RJ:
		return e.receiveRJ(&received, t.Seq)
	case tpdu.ED:
		e.receiveED(&received, t)
	case tpdu.EA:
		e.receiveEA(&received)
	}
	return inOrder
}

// ReceiveDamaged takes an NSDU that has reached the entity, and that cannot be decoded or has a wrong checksum. It is
// discarded whole, and is a protocol error for a connection of class 0 or 1 (6.9.1.4.1, 6.9.2.4.1).
func (x *Entity) ReceiveDamaged(peer string, t *Passage, decodable bool) {
	x.provoked = true
	if sole := x.soleUser(peer, t.NC); sole != nil {
		sole.doubt(rule.Terms)
	} else if !decodable {
		x.oweReset(peer, t)
	}
}

// Blind notes that the entity may have acted on damaged octets. From then on only the format of its TPDUs is judged.
func (x *Entity) Blind() {
	x.blind = true
	for _, e := range x.ends {
		e.doubt(rule.Octets)
	}
}

// Receive takes a TPDU of an undamaged NSDU that has reached the entity from a peer.
func (x *Entity) Receive(peer string, t *Passage) {
	if t.Confirm && !t.Joined {
		x.oweReceipt(t)
	}
	if x.setting.Classes&rule.Unitdata != 0 {
		return
	}
	e := x.receiverOf(peer, t)
	if e == nil {
		x.receiveStray(peer, t)
		return
	}
	if t.TPDU.Type() == tpdu.TypeCR && t.valid() {
		e.follow(t)
	}
	hadTerms := e.agreed
	if !e.Receive(t) {
		x.provoked = true
	}
	if !hadTerms && e.agreed {
		x.doubtTwins(e)
	}
}

// receiveStray takes a TPDU that belongs to no connection. A CR begins one, a CC is owed a DR, and a DR a DC.
func (x *Entity) receiveStray(peer string, t *Passage) {
	e := x.newEnd(peer)
	e.nc = t.NC
	switch received := t.TPDU.(type) {
	case tpdu.CR:
		e.Receive(t)
		// A CR of class 4 without its checksum is discarded as damaged, and one with a peer's reference as a duplicate.
		duplicate := x.newest(peer, func(other *End) bool {
			return other.alive() && (other.remote == received.Src || other.evidence < rule.Run)
		})
		if !t.valid() && (received.Checksum || received.Class != 4) && duplicate == nil {
			e.incur(refuseCR, t, 0)
		}
	case tpdu.CC:
		e.beStray(t, received.Src)
		e.release.strayCC = true
		if x.mustAnswerStray(peer, t) && (received.Checksum || !received.Terms().Checksummed()) {
			e.incur(rejectCC, t, 0)
		}
	case tpdu.DR:
		e.beStray(t, received.Src)
		e.receiveDR(&received, t)
		if !x.mustAnswerStray(peer, t) {
			e.debts.cancel()
		}
	default:
		x.provoked = true
		return
	}
	x.add(e)
}

func (e *End) beStray(t *Passage, source tpdu.Reference) {
	e.release.stray = true
	e.local, e.remote = t.Dst, source
	e.noteReceived(t)
	e.enter(closed, t.Seq)
}

// mustAnswerStray reports whether a CC or DR is valid, and cannot be one that an end in doubt has taken for its own.
func (x *Entity) mustAnswerStray(peer string, t *Passage) bool {
	mayBeTaken := func(e *End) bool {
		frozenWithTerms := e.local == t.Dst && e.terms.Checksummed() && !t.checksummed()
		return e.alive() && (e.evidence < rule.Run || e.phase == crReceived && t.NC != 0) || frozenWithTerms
	}
	return t.valid() && x.newest(peer, mayBeTaken) == nil
}
