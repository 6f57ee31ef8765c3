package monitor

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// newest gives the latest end towards a peer that matches, or nil.
func (x *Entity) newest(peer string, matches func(*End) bool) *End {
	for i := len(x.ends) - 1; i >= 0; i-- {
		if e := x.ends[i]; matches(e) && e.peer == peer {
			return e
		}
	}
	return nil
}

// firstOf gives the latest end towards a peer that matches the first test that any does, or nil.
func (x *Entity) firstOf(peer string, tests ...func(*End) bool) *End {
	for _, matches := range tests {
		if e := x.newest(peer, matches); e != nil {
			return e
		}
	}
	return nil
}

func (e *End) alive() bool { return e.phase != closed }

// named reports whether the end has chosen its own reference.
func (e *End) named() bool { return e.phase != crReceived && !e.release.stray }

// soleUser gives the end of class 0 or 1 that has a network connection to itself, or nil.
func (x *Entity) soleUser(peer string, nc int32) *End {
	if nc == 0 {
		return nil
	}
	return x.newest(peer, func(e *End) bool {
		return e.nc == nc && e.alive() && e.named() && e.is(rule.Class0|rule.Class1)
	})
}

// senderOf finds the end that a TPDU is sent from, or gives nil. It prefers an end for which the TPDU is right.
func (x *Entity) senderOf(peer string, t *Passage) *End {
	addressed := func(e *End) bool { return e.remote == t.Dst && (e.remote != 0 || e.agreed || !e.initiator) }
	switch sent := t.TPDU.(type) {
	case tpdu.CR:
		return x.newest(peer, func(e *End) bool {
			return e.local == sent.Src && e.named() && (e.phase == crSent || e.certain() || e.cannotHaveExpired(t.At))
		})
	case tpdu.CC:
		return x.firstOf(peer,
			func(e *End) bool { return addressed(e) && !e.initiator && e.alive() },
			func(e *End) bool { return e.phase == crReceived })
	case tpdu.DR:
		return x.senderOfDR(peer, &sent)
	case tpdu.DC:
		answers := func(e *End) bool { return e.release.dr.Present && e.release.dr.Value.Src == sent.Dst }
		return x.firstOf(peer,
			func(e *End) bool { return answers(e) && e.release.dr.Value.Dst == sent.Src }, answers, addressed)
	}
	if t.Format == tpdu.Short {
		return x.firstOf(peer,
			func(e *End) bool { return e.nc == t.NC && e.transferring() },
			func(e *End) bool { return e.nc == t.NC })
	}
	return x.firstOf(peer, func(e *End) bool { return addressed(e) && e.transferring() }, addressed)
}

func (x *Entity) senderOfDR(peer string, dr *tpdu.DR) *End {
	return x.firstOf(peer,
		func(e *End) bool { return e.remote == dr.Dst && e.local == dr.Src && e.alive() && e.named() },
		func(e *End) bool { return e.remote == dr.Dst && e.refuses(dr) },
		func(e *End) bool {
			return e.remote == dr.Dst && e.release.strayCC && (e.local == dr.Src || dr.Src == 0)
		},
		func(e *End) bool { return e.initiator && !e.agreed && e.alive() && e.local == dr.Src },
		func(e *End) bool { return e.remote == dr.Dst && (dr.Dst != 0 || e.local == dr.Src && !e.agreed) })
}

// receiverOf finds the end that a TPDU is associated with (6.9.1.4.2, 6.9.2.4.2), or gives nil.
func (x *Entity) receiverOf(peer string, t *Passage) *End {
	if cr, ok := t.TPDU.(tpdu.CR); ok {
		return x.newest(peer, func(e *End) bool {
			replaced := e.establishment.crInvalid || e.release.refused
			return e.remote == cr.Src && !e.initiator && e.alive() && !replaced
		})
	}
	// Every TPDU in class 0, and a DT or AK in class 1, is known by its network connection alone (6.9.1.3).
	kind := t.TPDU.Type()
	sole := x.soleUser(peer, t.NC)
	if sole != nil && (sole.is(rule.Class0) || kind == tpdu.TypeDT || kind == tpdu.TypeAK) {
		return sole
	}
	e := x.newest(peer, func(e *End) bool { return e.alive() && e.isFor(t) })
	if e == nil || !e.follow(t) {
		return nil
	}
	return e
}

// isFor reports whether the references of a TPDU name the end. A CC, DR or DC must have the right SRC-REF too, once
// that is known. A DR without DST-REF is from an initiator that has had no CC.
func (e *End) isFor(t *Passage) bool {
	source, hasSource := SourceOf(t.TPDU)
	if t.Dst == 0 && t.TPDU.Type() == tpdu.TypeDR {
		return source == e.remote && source != 0 && (e.phase == crReceived || e.phase == ccSent)
	}
	return e.local == t.Dst && e.named() && (!hasSource || e.remote == 0 || e.remote == source)
}

// SourceOf gives the SRC-REF of a CC, DR or DC, which are associated by both references.
func SourceOf(t tpdu.TPDU) (source tpdu.Reference, hasSource bool) {
	switch t := t.(type) {
	case tpdu.CC:
		return t.Src, true
	case tpdu.DR:
		return t.Src, true
	case tpdu.DC:
		return t.Src, true
	default:
		return 0, false
	}
}

// follow reports whether the end takes a TPDU on the network connection that it came on (6.9.1.4.2 b). Class 4 takes
// any. A responder of class 1 or 3 follows its initiator, and learns that way of a failure that it has not been told of.
func (e *End) follow(t *Passage) bool {
	if e.nc == t.NC {
		return true
	}
	if !e.is(rule.Class4) && e.phase != crReceived {
		if e.initiator || e.is(rule.Class0|rule.Class2) {
			return false
		}
		if !e.recovery.awaitsInitiator {
			e.fail(t.Seq, t.At, true)
		}
	}
	e.nc = t.NC
	return true
}
