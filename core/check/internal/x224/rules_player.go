package x224

import (
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A move is a TPDU that the player sends. Each send method here returns the first rule that a move breaks. If it breaks
// none, the method applies it to the player and returns nil. A move that breaks a rule changes nothing.

// A violation is a rule that a move has broken.
type violation struct {
	name   vocab.Finding
	clause string
	// want is the number or reference that would have kept to the rule, if the finding's sentence names one.
	want int64
}

// checkMove checks one of the player's moves. A student's mistake is a warning, and never an error.
func (m *Monitor) checkMove(move *tpdu.Parsed, e *trace.Event) {
	p := &m.player
	if p.connected() {
		move.Against(p.terms)
	}
	m.reportDepartures(move, trace.Warning, e)
	if _, invalid := move.Invalid(); invalid || move.Checksum == tpdu.Wrong {
		return
	}
	broken := p.send(move)
	if broken != nil {
		f := m.findings.Add(trace.Warning, broken.name, broken.clause, e)
		f.Number = int32(broken.want)
	}
}

// send applies the rules that hold for every TPDU but a CR: it needs a connection, the peer's reference (6.5.4 a),
// and the checksum if that is in use (6.17.3). Then it applies those of the TPDU's type.
func (p *player) send(move *tpdu.Parsed) *violation {
	if cr, ok := move.TPDU.(tpdu.CR); ok {
		return p.sendCR(cr.Connect)
	}
	cc, isCC := move.TPDU.(tpdu.CC)
	mayAnswerCR := p.phase == crReceived || p.phase == ccSent
	needsChecksum := p.terms.Checksummed()
	if isCC && cc.Terms().Checksummed() {
		needsChecksum = true
	}
	switch {
	case isCC && !mayAnswerCR:
		return &violation{name: finding.MoveNoCR, clause: "6.5.4"}
	case p.phase == idle || p.phase == crSent:
		return &violation{name: finding.MoveNotOpen, clause: "6.5.4"}
	case hasDestination(move.TPDU) && move.Dst != p.remoteRef:
		return &violation{name: finding.MoveDestination, clause: "6.5.4 a", want: int64(p.remoteRef)}
	case needsChecksum && move.Checksum == tpdu.Absent:
		return &violation{name: finding.MissingChecksum, clause: "6.17.3"}
	}
	switch t := move.TPDU.(type) {
	case tpdu.CC:
		return p.sendCC(t)
	case tpdu.DR:
		return p.sendDR(t.Src)
	case tpdu.DC:
		return p.sendDC(t.Src)
	case tpdu.ER:
		return nil
	default:
		return p.sendInDataTransfer(t)
	}
}

// hasDestination reports whether a TPDU is to carry a DST-REF. The DT of classes 0 and 1 has no field for one.
func hasDestination(move tpdu.TPDU) bool {
	dt, isDT := move.(tpdu.DT)
	return !isDT || dt.Format != tpdu.Short
}

// sendCR allows a CR unless the player has one to answer, or has a connection already (6.5.4).
func (p *player) sendCR(cr tpdu.Connect) *violation {
	if p.phase == crReceived {
		return &violation{name: finding.MoveUnanswered, clause: "6.5.4"}
	}
	if p.connected() {
		return &violation{name: finding.MoveSecondCR, clause: "6.5.4"}
	}
	*p = player{phase: crSent, localRef: cr.Src, cr: cr}
	return nil
}

// sendCC requires that a CC select only what the CR has offered (6.5.4).
func (p *player) sendCC(cc tpdu.CC) *violation {
	if !selectsFromOffer(cc, p.cr) {
		return &violation{name: finding.NotOffered, clause: "6.5.4"}
	}
	p.localRef = cc.Src
	p.terms = cc.Terms()
	p.window.credit = int64(p.cr.Credit)
	p.phase = established
	if cc.Class == 4 {
		p.phase = ccSent
	}
	return nil
}

// sendDR requires the player's own reference as SRC-REF (13.5.3).
func (p *player) sendDR(source tpdu.Reference) *violation {
	if source != p.localRef {
		return &violation{name: finding.MoveSource, clause: "13.5.3", want: int64(p.localRef)}
	}
	p.phase = drSent
	return nil
}

// sendDC requires a DR to answer (6.7), and the player's own reference as SRC-REF (13.6.3).
func (p *player) sendDC(source tpdu.Reference) *violation {
	if p.phase != drReceived {
		return &violation{name: finding.MoveNoDR, clause: "6.7"}
	}
	if source != p.localRef {
		return &violation{name: finding.MoveSource, clause: "13.6.3", want: int64(p.localRef)}
	}
	return nil
}

// sendInDataTransfer allows data and acknowledgements only from the end of the handshake until a DR.
func (p *player) sendInDataTransfer(move tpdu.TPDU) *violation {
	switch {
	case p.phase == crReceived:
		return &violation{name: finding.MoveUnanswered, clause: "6.5.4"}
	case p.phase == ccSent:
		return &violation{name: finding.MoveUnconfirmed, clause: "12.2.2.3"}
	case p.releasing():
		return &violation{name: finding.MoveAfterDR, clause: "6.7"}
	}
	switch t := move.(type) {
	case tpdu.DT:
		return p.sendDT(&t)
	case tpdu.AK:
		return p.sendAcknowledgement(t.Next)
	case tpdu.RJ:
		return p.sendAcknowledgement(t.Next)
	case tpdu.ED:
		return p.sendED(t.Number)
	case tpdu.EA:
		return p.sendEA(t.Number)
	default:
		return nil
	}
}

// sendDT requires that a DT be the next new one or a retransmission, of which class 2 has none (6.10.3),
// and that it be inside the window if there is one (6.16).
func (p *player) sendDT(dt *tpdu.DT) *violation {
	if !numbersDTs(p.terms) {
		return nil
	}
	w := &p.window
	count := p.unwrap(dt.Number, w.sent)
	retransmitted := 0 <= count && count < w.sent && p.terms.Class != 2
	switch {
	case count != w.sent && !retransmitted:
		return &violation{name: finding.MoveNumber, clause: "6.10.3", want: p.wrap(w.sent)}
	case !usesCredit(p.terms):
		w.sent = max(w.sent, count+1)
	case w.contains(dt):
		w.recordDT(dt)
	default:
		return &violation{name: finding.OutsideWindow, clause: "6.16"}
	}
	return nil
}

// sendAcknowledgement requires that an AK or RJ acknowledge only what has arrived, and take nothing back (13.9.3).
func (p *player) sendAcknowledgement(next uint32) *violation {
	lower := p.unwrap(next, p.expected)
	if lower > p.expected || lower < 0 {
		return &violation{name: finding.MoveAckAhead, clause: "13.9.3", want: p.wrap(p.expected)}
	}
	if lower < p.acknowledged {
		return &violation{name: finding.MoveAckBehind, clause: "13.9.3", want: p.wrap(p.acknowledged)}
	}
	p.acknowledged = lower
	return nil
}

// sendED allows no new ED until the last has its EA (6.11).
func (p *player) sendED(number uint32) *violation {
	if p.sentED.Present && p.sentED.Value != number {
		return &violation{name: finding.SecondED, clause: "6.11"}
	}
	p.sentED = tpdu.Some(number)
	return nil
}

// sendEA requires an ED to answer, and its number except in class 2, where the number means nothing (6.11).
func (p *player) sendEA(number uint32) *violation {
	numberFits := p.terms.Class == 2 || p.wrap(int64(p.receivedED.Value)) == int64(number)
	if !p.receivedED.Present || !numberFits {
		return &violation{name: finding.MoveNoED, clause: "6.11"}
	}
	return nil
}
