package monitor

import (
	"slices"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// An Entity is a node's transport entity as it is seen from outside, or whoever takes its place.
type Entity struct {
	setting Setting
	// ends has the newest last. It keeps the latest closed ones too, for the rules on what may follow a release.
	ends     []*End
	networks map[int32]*network

	// blind is set once the entity may have taken a TPDU whose checksum is wrong, after which only the format is judged.
	blind bool
	// provoked is set once something has reached the entity that it may answer with an ER.
	provoked bool
	// called is set once the entity has asked for a network connection.
	called bool
	// nsdus counts those that the entity has sent. leading has the DST-REF of each TPDU so far in the last.
	nsdus   int
	leading []tpdu.Reference
	// unpaid holds the debts of the ends and network connections that are forgotten.
	unpaid []debt
}

// maxClosed is how many closed ends an entity remembers.
const maxClosed = 64

// NewEntity makes an entity that has sent and received nothing.
func NewEntity(s Setting) *Entity { return &Entity{setting: s, networks: map[int32]*network{}} }

func (x *Entity) newVerdict() verdict {
	v := verdict{setting: &x.setting, scope: x.setting.Classes, evidence: x.setting.Evidence}
	if x.blind {
		v.evidence = rule.Octets
	}
	return v
}

func (x *Entity) newEnd(peer string) *End {
	e := NewEnd(&x.setting)
	e.peer = peer
	e.evidence = x.newVerdict().evidence
	return e
}

// add keeps an end, and forgets the oldest closed one if there are too many.
func (x *Entity) add(e *End) {
	x.ends = append(x.ends, e)
	closedEnds := 0
	for _, other := range x.ends {
		if !other.alive() {
			closedEnds++
		}
	}
	if closedEnds > maxClosed {
		oldest := slices.IndexFunc(x.ends, func(other *End) bool { return !other.alive() })
		x.unpaid = append(x.unpaid, x.ends[oldest].debts.unpaid...)
		x.ends = slices.Delete(x.ends, oldest, oldest+1)
	}
}

// Send judges a TPDU that the entity sends to a peer, and records it. What goes against the agreed terms is added to the
// TPDU's departures. It gives the first other rule that the TPDU breaks.
//
// A student's move that the peer would not take changes nothing, so that the right move can follow it. Nor does a TPDU
// that a script injects beside a running entity, which knows nothing of it.
func (x *Entity) Send(peer string, t *Passage) Breach {
	e, isNew := x.endFor(peer, t)
	breach := x.judge(peer, e, isNew, t)
	x.noteInNSDU(t)
	// What cannot be decoded may be seen to be a CR, and be refused (6.6.3).
	if t.TPDU.Type() == tpdu.TypeER && x.networks[t.NC] != nil {
		x.networks[t.NC].payOnly(&rule.ResetUndecodable)
	}
	rightMove := breach.Rule == nil && t.valid()
	switch {
	case e == nil || t.Injected && !x.setting.Manual:
	case rightMove || !t.Injected || e.peerTakes(breach.Rule, t):
		x.record(e, isNew, t)
	case breach.Rule == &rule.EDNumber:
		e.recordRejectedED(t)
	default:
		// The move may have been meant as an answer, and has been blamed already.
		e.debts.cancel()
	}
	return breach
}

// peerTakes reports whether a TPDU that breaks a rule has its effect on the peer all the same.
func (e *End) peerTakes(broken *rule.Rule, t *Passage) bool {
	if dt, isDT := t.TPDU.(tpdu.DT); isDT && broken == &rule.DTNumber {
		// Class 4 holds a DT that is ahead of its turn.
		return e.is(rule.Class4) && e.countOf(&dt) >= 0 && e.inWindow(e.countOf(&dt))
	}
	return t.valid() && slices.Contains(harmless, broken)
}

// harmless are the rules whose breach the receiver cannot see, or passes over.
var harmless = []*rule.Rule{
	&rule.OptionBit8, &rule.ParametersOfClass, &rule.NoAlternativesOverCLNS, &rule.AnnouncedTTR, &rule.InactivityInCC,
	&rule.FrozenReference, &rule.OwnerAssigns, &rule.RefusalReference, &rule.AwaitThirdTPDU, &rule.Class0Reasons, &rule.Class0ERQuotes,
	&rule.ChecksumNotInUse, &rule.Concatenation, &rule.FrozenNumbers, &rule.Class1Credit, &rule.SelectOnlyHeld, &rule.ConfirmLastAK,
	&rule.AckInTime, &rule.KeepAlive, &rule.ReleaseWhenInactive, &rule.DTAwaitsEA, &rule.DTNamesED,
}

// Allows reports whether the entity could send a TPDU now without breaking a rule. It changes nothing.
func (x *Entity) Allows(peer string, t Passage) bool {
	parsed := *t.Parsed
	parsed.Departures = nil
	t.Parsed = &parsed
	e, isNew := x.endFor(peer, &t)
	return x.judge(peer, e, isNew, &t).Rule == nil && t.valid()
}

// ownsType reports whether a TPDU is one of a transport connection, and the entity one of X.224.
func (x *Entity) ownsType(t *Passage) bool {
	return t.TPDU.Type().OfConnection() && x.setting.Classes&rule.Unitdata == 0
}

// judge gives the first rule that a TPDU breaks. The end that sends it may be nil.
func (x *Entity) judge(peer string, e *End, isNew bool, t *Passage) Breach {
	if !x.ownsType(t) {
		return x.checkOtherProtocol(t)
	}
	v := x.newVerdict()
	if e != nil {
		v = e.newVerdict()
	}
	x.check(&v, peer, e, isNew, t)
	return v.Breach
}

// endFor gives the end that a TPDU is sent from, or nil. A CR makes a new one, and so does a CC with a new reference
// from an end that may have let go of its connection and taken the repeated CR for another call.
func (x *Entity) endFor(peer string, t *Passage) (e *End, isNew bool) {
	if !x.ownsType(t) {
		return nil, false
	}
	e = x.senderOf(peer, t)
	switch sent := t.TPDU.(type) {
	case tpdu.CR:
		if e == nil {
			return x.newEnd(peer), true
		}
	case tpdu.CC:
		if e != nil && e.agreed && e.establishment.crPending && !e.certain() && (sent.Src != e.local || e.phase == drSent) {
			return e.successor(), true
		}
	}
	return e, false
}

// successor makes the end that the repeated CR of an end would make, if the end were gone.
func (e *End) successor() *End {
	next := NewEnd(e.setting)
	next.evidence, next.peer, next.nc = e.evidence, e.peer, e.nc
	next.enter(crReceived, e.establishment.crSeq)
	next.establishment = e.establishment
	next.recovery.unseen = e.recovery.unseen
	next.hear(&next.establishment.cr, next.establishment.crSeq)
	return next
}

func (x *Entity) check(v *verdict, peer string, e *End, isNew bool, t *Passage) {
	kind := t.TPDU.Type()
	rejects := x.provoked && (kind == tpdu.TypeER || kind == tpdu.TypeDR && t.TPDU.(tpdu.DR).Src == 0)
	switch {
	case e != nil && (kind != tpdu.TypeER || !rejects || e.agreed || e.phase == crReceived):
		e.check(v, t)
	case t.valid() && !rejects && !x.mayReleaseUnseenCall(peer, t):
		x.checkStranger(v, peer, t)
	}
	if !t.valid() {
		return
	}
	switch sent := t.TPDU.(type) {
	case tpdu.CR:
		if isNew {
			x.checkNewReference(v, sent.Src, t)
			x.checkAssignment(v, &sent.Connect, t)
		}
	case tpdu.CC:
		if e != nil && !e.agreed {
			x.checkNewReference(v, sent.Src, t)
			x.checkSelectionFitsNetwork(v, e, &sent.Connect, t)
		}
	}
	if t.Joined && mayLead(kind) && slices.Contains(x.leading, t.Dst) {
		v.breaks(&rule.Concatenation, t.Seq-1)
	}
}

// mayReleaseUnseenCall reports whether a TPDU may be the DR of class 4 for a CR that never found a network connection.
func (x *Entity) mayReleaseUnseenCall(peer string, t *Passage) bool {
	dr, isDR := t.TPDU.(tpdu.DR)
	if !isDR || dr.Dst != 0 || !dr.Checksum || !x.called {
		return false
	}
	return x.newest(peer, func(e *End) bool { return e.local == dr.Src && e.certain() }) == nil
}

// checkStranger is for a TPDU that names no connection of the entity's.
func (x *Entity) checkStranger(v *verdict, peer string, t *Passage) {
	switch t.TPDU.Type() {
	case tpdu.TypeCC:
		v.breaks(&rule.CCAnswersCR, NoProof)
		return
	case tpdu.TypeDC:
		if e := x.newest(peer, func(e *End) bool { return e.debts.find(confirmDR) != nil }); e != nil {
			v.breaksWith(&rule.PeerReference, e.release.lastReceived.Value.seq, int64(e.release.dr.Value.Src))
		}
		v.breaks(&rule.DCAnswersOnlyDR, NoProof)
		return
	}
	if e := x.newest(peer, func(e *End) bool { return e.alive() && e.remote != 0 }); e != nil && t.Format != tpdu.Short {
		v.breaksWith(&rule.PeerReference, e.sender.window.seq, int64(e.remote))
	}
	v.breaks(&rule.AwaitCC, NoProof)
}

// checkNewReference requires that a new connection's reference be neither in use nor frozen (6.5.4 a, 6.18).
func (x *Entity) checkNewReference(v *verdict, reference tpdu.Reference, t *Passage) {
	for _, other := range x.ends {
		if other.local != reference || !other.named() || reference == 0 {
			continue
		}
		if other.certain() || other.cannotHaveExpired(t.At) || other.debts.find(confirmDR) != nil {
			v.breaks(&rule.FreeReference, other.phaseSeq)
		}
		if t.At < other.release.frozenUntil && other.evidence == rule.Run {
			// The rule is that of the class which froze the reference.
			scope := v.scope
			v.scope = other.scope()
			v.breaks(&rule.FrozenReference, other.phaseSeq)
			v.scope = scope
		}
	}
}

// mayLead reports whether a TPDU of this type may have another after it in its NSDU (6.4.2).
func mayLead(kind tpdu.Type) bool {
	return kind == tpdu.TypeAK || kind == tpdu.TypeEA || kind == tpdu.TypeRJ || kind == tpdu.TypeER || kind == tpdu.TypeDC
}

func (x *Entity) noteInNSDU(t *Passage) {
	if !t.Joined {
		x.nsdus++
		x.leading = x.leading[:0]
	}
	x.leading = append(x.leading, t.Dst)
}

func (x *Entity) record(e *End, isNew bool, t *Passage) {
	hadTerms := e.agreed
	e.expedited.networkMayHold = x.setting.NetworkWindow > 0 && x.nsdus >= x.setting.NetworkWindow
	// An ER refuses the CR, unless it may be for something else that has arrived (6.6.3).
	refuses := t.TPDU.Type() == tpdu.TypeER && e.phase == crReceived && !x.provoked
	e.Record(t)
	if refuses {
		e.establishment.crPending = false
		e.enter(closed, t.Seq)
	}
	if isNew {
		// Whatever had the same reference, or the same CR, is gone.
		for _, other := range x.ends {
			sameCR := !e.initiator && !other.initiator && other.peer == e.peer && other.remote == e.remote
			if other.alive() && !other.certain() && (sameCR || other.named() && other.local == e.local) {
				other.enter(closed, t.Seq)
			}
		}
		x.add(e)
	}
	if !hadTerms && e.agreed {
		x.doubtTwins(e)
	}
}

// doubtTwins gives up on two ends whose peer has used one reference for both, since their TPDUs cannot be told apart.
func (x *Entity) doubtTwins(e *End) {
	for _, other := range x.ends {
		if other != e && other.transferring() && other.remote == e.remote && other.peer == e.peer && !e.is(rule.Class0) {
			other.doubt(rule.Octets)
			e.doubt(rule.Octets)
		}
	}
}
