package monitor

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// An End is one end of a transport connection, as far as its TPDUs show it.
type End struct {
	setting *Setting
	// evidence is the most that can still be proved of the end. It falls when a capture has a gap, and when the end is
	// sent a protocol error, since the standard leaves open what it then makes of its connection.
	evidence rule.Evidence

	peer          string
	local, remote tpdu.Reference
	initiator     bool
	phase         phase
	// phaseSeq is the event that began the phase.
	phaseSeq int
	// nc is the network connection that the end has last used.
	nc int32
	// openedAt is when the handshake was complete, lastSent when the end last sent a TPDU, and lastHeard when one came.
	openedAt, lastSent, lastHeard time.Duration

	// agreed is set once a CC has fixed the terms.
	agreed bool
	terms  tpdu.Terms

	establishment establishment
	release       release
	sender        sender
	receiver      receiver
	expedited     expedited
	recovery      recovery
	debts         debts
}

// A phase is how far an end has got.
type phase uint8

const (
	// unknown is the phase before the first TPDU. In a capture that has missed the start, it lasts until a DR.
	unknown phase = iota
	crSent
	crReceived
	// ccSent is the wait for the TPDU that acknowledges the CC, in classes 1, 3 and 4.
	ccSent
	open
	drSent
	closed
)

// NewEnd makes an end of which nothing is known yet.
func NewEnd(s *Setting) *End {
	return &End{
		setting:   s,
		evidence:  s.Evidence,
		sender:    sender{dtSeq: NoProof},
		receiver:  receiver{dtSeq: NoProof},
		expedited: expedited{edSeq: NoProof, receivedSeq: NoProof},
	}
}

// Terms gives those of the connection, if a CC has shown them.
func (e *End) Terms() (terms tpdu.Terms, agreed bool) { return e.terms, e.agreed }

// doubt lowers what can be proved of the end from now on.
func (e *End) doubt(most rule.Evidence) {
	e.evidence = min(e.evidence, most)
	e.debts.cancel()
}

// Evidence gives the most that can be proved of the end now. A capture has all that an end sent, and in order, only
// from the CC on. In class 4 it never has, since that class may spread its TPDUs over several network connections.
func (e *End) Evidence() rule.Evidence {
	followed := e.agreed && e.establishment.hasCR && e.terms.Class != 4
	if !e.setting.live() && !followed {
		return min(e.evidence, rule.Terms)
	}
	return e.evidence
}

// scope gives the class whose rules the end follows. Until the CC that is the preferred class of the CR (6.5.4 i).
func (e *End) scope() rule.Scope {
	switch {
	case e.agreed:
		return e.setting.scopeOf(e.terms.Class)
	case e.establishment.hasCR && !e.setting.overCLNS():
		return e.setting.scopeOf(int(e.establishment.cr.Class))
	default:
		return e.setting.Classes
	}
}

// is reports whether the end follows one of some classes.
func (e *End) is(classes rule.Scope) bool { return e.scope()&^classes == 0 }

func (e *End) newVerdict() verdict {
	return verdict{setting: e.setting, scope: e.scope(), evidence: e.Evidence()}
}

func (e *End) enter(next phase, seq int) {
	e.phase = next
	e.phaseSeq = seq
}

// transferring reports whether a CC has been sent or received, and no DR since.
func (e *End) transferring() bool { return e.phase == ccSent || e.phase == open }

// certain reports whether the end must still have its connection. Some timers end one without a TPDU that shows it:
// TTR and TWR, and T1 of class 4 while no answer is expected or no network connection is there to carry a DR.
func (e *End) certain() bool {
	if e.evidence < rule.Run || e.recovery.doubtful() {
		return false
	}
	return e.transferring() || e.phase != closed && !e.is(rule.Class4)
}

// Check judges a TPDU that the end sends. What goes against the agreed terms is added to the TPDU's departures.
// It gives the first other rule that the TPDU breaks.
func (e *End) Check(t *Passage) Breach {
	v := e.newVerdict()
	e.check(&v, t)
	return v.Breach
}

func (e *End) check(v *verdict, t *Passage) {
	if e.agreed && e.evidence >= rule.Terms && !e.answersAsStranger(t) {
		t.Against(e.terms)
	}
	if !t.valid() {
		return
	}
	if ofTransfer(t.TPDU.Type()) {
		e.checkTransfer(v, t)
	} else {
		e.checkControl(v, t)
	}
	e.checkCarrier(v, t)
	e.checkInactivity(v, t)
}

// checkControl judges a CR, CC, DR, DC or ER.
func (e *End) checkControl(v *verdict, t *Passage) {
	switch sent := t.TPDU.(type) {
	case tpdu.CR:
		e.checkCR(v, &sent.Connect, t)
	case tpdu.CC:
		e.checkCC(v, &sent.Connect, t)
	case tpdu.DR:
		e.checkDR(v, &sent)
	case tpdu.DC:
		e.checkDC(v, &sent)
	case tpdu.ER:
		e.checkER(v, &sent)
	}
	e.checkChecksum(v, t)
	e.checkRecovery(v, t)
}

// ofTransfer reports whether a type of TPDU belongs to the data transfer phase.
func ofTransfer(kind tpdu.Type) bool {
	return kind == tpdu.TypeDT || kind == tpdu.TypeED || kind == tpdu.TypeAK || kind == tpdu.TypeEA || kind == tpdu.TypeRJ
}

// checkTransfer judges a DT, ED, AK, EA or RJ, which may be sent from the end of the handshake until a DR.
func (e *End) checkTransfer(v *verdict, t *Passage) {
	e.checkOpen(v)
	if e.phase == crReceived || e.phase == ccSent && e.establishment.crPending && !e.is(rule.Class4) {
		v.breaks(&rule.AnswerCRFirst, e.establishment.crSeq)
	}
	if e.phase == ccSent {
		v.breaks(&rule.AwaitThirdTPDU, e.phaseSeq)
	}
	e.checkChecksum(v, t)
	e.checkRecovery(v, t)
	if !e.agreed {
		return
	}
	switch sent := t.TPDU.(type) {
	case tpdu.DT:
		e.checkDT(v, &sent, t.At)
	case tpdu.AK:
		e.checkAK(v, &sent, t.At)
	case tpdu.RJ:
		e.checkAcknowledgement(v, &sent.Window)
	case tpdu.ED:
		e.checkED(v, &sent)
	case tpdu.EA:
		e.checkEA(v, &sent)
	}
}

// checkOpen requires that the end have a connection which it is not releasing.
func (e *End) checkOpen(v *verdict) {
	switch {
	case e.phase == crSent:
		v.breaks(&rule.AwaitCC, e.phaseSeq)
	// In a capture only the end's own DR or DC shows that it knows of the release.
	case e.phase == drSent, !e.setting.live() && (e.release.drSent || e.release.dcSent):
		v.breaks(&rule.SilentAfterDR, e.phaseSeq)
	case e.phase == closed:
		e.checkNotEnded(v)
	}
}

func (e *End) agreedOn(option tpdu.Options) bool { return e.terms.Options.Has(option) }

// UsesCredit reports whether a connection on these terms has explicit flow control, and so has windows (6.16).
func UsesCredit(t tpdu.Terms) bool { return t.Class >= 2 && !t.NoFlowControl }

func (e *End) usesCredit() bool { return UsesCredit(e.terms) }

// Record takes a TPDU that the end has sent.
func (e *End) Record(t *Passage) {
	e.nc = t.NC
	e.lastSent = t.At
	e.debts.pay(confirmCC)
	e.debts.pay(resynchronize)
	if ofTransfer(t.TPDU.Type()) {
		e.noteMissedCC()
	}
	switch sent := t.TPDU.(type) {
	case tpdu.CR:
		e.recordCR(&sent.Connect, t)
	case tpdu.CC:
		e.recordCC(&sent.Connect, t)
	case tpdu.DR:
		e.recordDR(&sent, t)
	case tpdu.DC:
		// A DC without the end's reference may answer a DR that it has not taken for its own.
		e.release.dcSent = e.release.dcSent || sent.Src == e.local
		e.debts.pay(confirmDR)
	case tpdu.ER:
		e.recordER()
	case tpdu.DT:
		e.recordDT(&sent, t)
	case tpdu.AK:
		e.recordAK(&sent, t)
	case tpdu.RJ:
		e.recordRJ(&sent, t)
	case tpdu.ED:
		e.recordED(&sent, t)
	case tpdu.EA:
		e.recordEA()
	}
	if e.phase == open {
		e.recovery.goOn()
	}
	e.debts.passOver(t.At)
	e.noteBacklog(t.At)
}
