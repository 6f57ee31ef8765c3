package check

import (
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A player is the end of a connection that a student plays, as far as the wire shows it. A move that breaks a rule changes nothing here.
type player struct {
	phase        phase
	mine, theirs tpdu.Reference
	cr           tpdu.Connect
	terms        tpdu.Terms
	// window is for its own DTs. Of the peer's, those below expected have all come, and so have those in early.
	window   window
	expected int64
	early    map[int64]bool
	// acknowledged is the lower edge in its last AK.
	acknowledged int64
	// ed is the number of the peer's last ED, and ownED that of the player's while it has no EA.
	ed, ownED tpdu.Optional[uint32]
}

type phase uint8

const (
	idle       phase = iota
	calling          // it has sent a CR
	called           // it has got one
	confirming       // it has sent a CC of class 4, and waits for the third message
	established
	releasing // it has sent a DR
	released  // it has got one
)

// hear follows a TPDU that reaches the player.
func (p *player) hear(e *trace.Event) {
	parsed, err := tpdu.Parse(e.Octets)
	if err != nil || parsed.Checksum == tpdu.Wrong {
		return
	}
	switch t := parsed.TPDU.(type) {
	case tpdu.CR:
		if p.phase == idle || p.phase >= releasing {
			*p = player{phase: called, theirs: t.Src, cr: t.Connect}
		}
		return
	case tpdu.CC:
		if p.phase == calling && t.Dst == p.mine {
			p.phase, p.theirs, p.terms, p.window.credit = established, t.Src, t.Terms(), int64(t.Credit)
		}
		return
	case tpdu.DR:
		p.phase, p.theirs = released, t.Src
	case tpdu.DC:
		*p = player{}
	case tpdu.DT:
		p.take(t)
	case tpdu.AK:
		p.window.grant(t)
	case tpdu.RJ:
		p.window.reject(t)
	case tpdu.ED:
		p.ed = tpdu.Some(t.Number)
	case tpdu.EA:
		p.ownED.Present = false
	}
	if p.phase == confirming {
		p.phase = established
	}
}

// offset says how far a number on the wire lies ahead of a count, or behind it.
func (p *player) offset(number uint32, from int64) int64 {
	w, modulus := window{lower: from}, int64(p.terms.Format.Modulus())
	return (w.ahead(number, p.terms.Format)+modulus/2)%modulus - modulus/2
}

func (p *player) take(dt tpdu.DT) {
	if p.early == nil {
		p.early = map[int64]bool{}
	}
	for p.early[p.expected+p.offset(dt.Number, p.expected)] = true; p.early[p.expected]; {
		p.expected++
	}
}

// A rule is one that a move has broken, with the number that would have kept to it.
type rule struct {
	name, clause string
	number       int64
}

// referee judges one of the player's moves.
func (c *Checker) referee(move *tpdu.Parsed, e *trace.Event) {
	p := &c.player
	if p.phase == confirming || p.phase == established {
		move.Against(p.terms)
	}
	for _, d := range move.Departures {
		c.find(min(trace.Severity(d.Severity), trace.Warning), d.Name, d.Clause, e)
	}
	if _, invalid := move.Invalid(); invalid || move.Checksum == tpdu.Wrong {
		return
	}
	if broken := p.move(move); broken.name != "" {
		c.find(trace.Warning, broken.name, broken.clause, e).Number = int32(broken.number)
	}
}

func (p *player) move(move *tpdu.Parsed) rule {
	cr, isCR := move.TPDU.(tpdu.CR)
	cc, isCC := move.TPDU.(tpdu.CC)
	dt, isDT := move.TPDU.(tpdu.DT)
	switch {
	case isCR && p.phase == called:
		return rule{"move-unanswered", "6.5.4", 0}
	case isCR && (p.phase == confirming || p.phase == established):
		return rule{"move-second-cr", "6.5.4", 0}
	case isCR:
		*p = player{phase: calling, mine: cr.Src, cr: cr.Connect}
		return rule{}
	case isCC && p.phase != called && p.phase != confirming:
		return rule{"move-no-cr", "6.5.4", 0}
	case p.phase == idle || p.phase == calling:
		return rule{"move-not-open", "6.5.4", 0}
	case move.Dst != p.theirs && (!isDT || dt.Format != tpdu.Short):
		return rule{"move-destination", "6.5.4 a", int64(p.theirs)}
	case move.Checksum == tpdu.Absent && (p.terms.Checksummed() || isCC && cc.Terms().Checksummed()):
		return rule{"missing-checksum", "6.17.3", 0}
	case isCC:
		return p.confirm(cc)
	}
	return p.later(move.TPDU)
}

func (p *player) confirm(cc tpdu.CC) rule {
	if !offered(p.cr, cc) {
		return rule{"not-offered", "6.5.4", 0}
	}
	if p.phase, p.mine, p.terms, p.window.credit = established, cc.Src, cc.Terms(), int64(p.cr.Credit); cc.Class == 4 {
		p.phase = confirming
	}
	return rule{}
}

// later judges the TPDUs that follow the CR and the CC.
func (p *player) later(move tpdu.TPDU) rule {
	switch t := move.(type) {
	case tpdu.DR:
		if t.Src != p.mine {
			return rule{"move-source", "13.5.3", int64(p.mine)}
		}
		p.phase = releasing
		return rule{}
	case tpdu.DC:
		if p.phase != released {
			return rule{"move-no-dr", "6.7", 0}
		}
		if t.Src != p.mine {
			return rule{"move-source", "13.6.3", int64(p.mine)}
		}
		return rule{}
	case tpdu.ER:
		return rule{}
	}
	switch p.phase {
	case called:
		return rule{"move-unanswered", "6.5.4", 0}
	case confirming:
		return rule{"move-unconfirmed", "12.2.2.3", 0}
	case releasing, released:
		return rule{"move-after-dr", "6.7", 0}
	default:
		return p.transfer(move)
	}
}

func (p *player) transfer(move tpdu.TPDU) rule {
	modulus := int64(p.terms.Format.Modulus())
	switch t := move.(type) {
	case tpdu.DT:
		return p.sendDT(t)
	case tpdu.AK:
		return p.acknowledge(t.Next)
	case tpdu.RJ:
		return p.acknowledge(t.Next)
	case tpdu.ED:
		if p.ownED.Present && p.ownED.Value != t.Number {
			return rule{"second-ed", "6.11", 0}
		}
		p.ownED = tpdu.Some(t.Number)
	case tpdu.EA:
		if !p.ed.Present || p.terms.Class != 2 && int64(p.ed.Value)%modulus != int64(t.Number) {
			return rule{"move-no-ed", "6.11", 0}
		}
	}
	return rule{}
}

func (p *player) sendDT(dt tpdu.DT) rule {
	w := &p.window
	switch ahead := p.offset(dt.Number, w.sent); {
	case p.terms.Class == 0 || p.terms.NoFlowControl:
	case ahead > 0 || ahead < -w.sent || ahead < 0 && p.terms.Class == 2:
		return rule{"move-number", "6.10.3", w.sent % int64(p.terms.Format.Modulus())}
	case !credited(p.terms):
		w.sent = max(w.sent, w.sent+ahead+1)
	case !w.admit(dt):
		return rule{"outside-window", "6.16", 0}
	}
	return rule{}
}

func (p *player) acknowledge(next uint32) rule {
	edge := p.expected + p.offset(next, p.expected)
	switch modulus := int64(p.terms.Format.Modulus()); {
	case edge > p.expected || edge < 0:
		return rule{"move-ack-ahead", "13.9.3", p.expected % modulus}
	case edge < p.acknowledged:
		return rule{"move-ack-behind", "13.9.3", p.acknowledged % modulus}
	}
	p.acknowledged = edge
	return rule{}
}
