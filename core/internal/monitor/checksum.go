package monitor

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// checkChecksum requires the checksum in class 4 unless its non-use is agreed, and forbids it otherwise (6.17.3).
// CR and CC have their own rules. The answer to a stray TPDU has a checksum only if that TPDU had one.
func (e *End) checkChecksum(v *verdict, t *Passage) {
	kind := t.TPDU.Type()
	if kind == tpdu.TypeCR || kind == tpdu.TypeCC {
		return
	}
	if e.answersAsStranger(t) || !e.agreed {
		e.checkUnagreedChecksum(v, t)
		return
	}
	if e.terms.Checksummed() && !t.checksummed() {
		v.breaks(&rule.ChecksumInUse, e.establishment.ccSeq)
	}
	if !e.terms.Checksummed() && t.checksummed() {
		v.breaks(&rule.ChecksumNotInUse, e.establishment.ccSeq)
	}
}

// checkUnagreedChecksum judges a TPDU that no terms govern. Over CONS its sender may not support the checksum at all.
func (e *End) checkUnagreedChecksum(v *verdict, t *Passage) {
	answered := &e.release.lastReceived
	if !answered.Present {
		if e.setting.overCLNS() && e.phase == crSent && e.setting.live() && !t.checksummed() {
			v.breaks(&rule.ChecksumInUse, e.phaseSeq)
		}
		return
	}
	byTerms := e.agreed && e.terms.Checksummed() == t.checksummed()
	if byTerms || e.initiator && !e.agreed {
		return
	}
	// A capture does not show which of several TPDUs is answered.
	if t.checksummed() && !answered.Value.checksum && e.setting.live() {
		v.breaks(&rule.ChecksumNotInUse, answered.Value.seq)
	}
	if !t.checksummed() && answered.Value.checksum && (e.agreed || e.setting.overCLNS() && !e.mayHaveAgreedOnNone()) {
		v.breaks(&rule.ChecksumInUse, answered.Value.seq)
	}
}

// mayHaveAgreedOnNone reports whether a CC that a capture lacks may have selected the non-use of the checksum.
func (e *End) mayHaveAgreedOnNone() bool {
	return !e.setting.live() && (!e.establishment.hasCR || e.establishment.cr.Options.Value.Has(tpdu.NoChecksum))
}
