package check

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A sequence is what an end has sent so far, for the rules on what may come next.
type sequence struct {
	// nextDT is the number after the highest DT, which the event lastDT sent.
	nextDT uint32
	lastDT int
	// ed is the number of the last ED, which the event lastED sent.
	ed       uint32
	lastED   int
	awaitsEA bool
	// upper is the upper window edge in the last AK or RJ, which the event lastAK sent.
	upper  uint32
	lastAK int
}

// inTurn holds a TPDU against those that its end has sent before it.
func (c *Checker) inTurn(me *end, sent tpdu.TPDU, e *trace.Event) {
	s, class, modulus := &me.sequence, me.terms.Class, me.terms.Format.Modulus()
	// Half of the numbers lie behind any one, and half ahead.
	beyond := func(a, b uint32) bool {
		ahead := (a - b) & (modulus - 1)
		return 0 < ahead && ahead < modulus/2
	}
	switch t := sent.(type) {
	case tpdu.DT:
		if class == 0 || me.terms.NoFlowControl {
			return
		}
		if beyond(t.Number, s.nextDT) {
			prove(c.find(trace.Error, "skipped-number", "6.10.3", e), s.lastDT)
		}
		if !beyond(s.nextDT, t.Number) {
			s.nextDT, s.lastDT = t.Number+1, e.Seq
		}
	case tpdu.ED:
		if s.awaitsEA && (t.Number != s.ed || class == 2) && !me.node.without.Has(entity.Checksum) {
			prove(c.find(trace.Error, "second-ed", "6.11", e), s.lastED)
		}
		s.ed, s.lastED, s.awaitsEA = t.Number, e.Seq, true
	case tpdu.AK:
		upper := t.Next + uint32(t.Credit)
		if (class == 2 || class == 3) && s.lastAK > 0 && beyond(s.upper, upper) {
			prove(c.find(trace.Error, "shrunk-window", "10.2.4.2", e), s.lastAK)
		}
		s.upper, s.lastAK = upper, e.Seq
	case tpdu.CC:
		s.lastAK = 0 // one that is sent again starts the window afresh
	case tpdu.RJ:
		s.upper, s.lastAK = t.Next+uint32(t.Credit), e.Seq
	}
}
