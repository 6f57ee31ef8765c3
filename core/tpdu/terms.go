package tpdu

import "example.com/tpdu-explorer/core/internal/finding"

// Terms are what a CR proposes or a CC selects, with the defaults of 13.3.4 filled in.
type Terms struct {
	Class         int
	Format        Format
	NoFlowControl bool
	Options       Options
	// Size is the maximum TPDU size in octets.
	Size int
}

// largestSize stands in for a preferred maximum size that would overflow an int32.
const largestSize = 1 << 30

// Terms gives the terms in c. Options that mean nothing in its class are left out (13.3.4 g).
func (c Connect) Terms() Terms {
	t := Terms{Class: int(c.Class), NoFlowControl: c.NoFlowControl && c.Class == 2, Options: Expedited, Size: MinSize}
	if c.Extended && c.Class >= 2 {
		t.Format = Extended
	}
	if c.Options.Present {
		t.Options = c.Options.Value
	}
	t.Options &= OptionsOf(t.Class)
	if !t.Options.Has(Expedited) {
		t.Options &^= NonBlockingExpedited
	}
	switch {
	case c.PreferredSize.Present:
		t.Size = int(min(c.PreferredSize.Value, largestSize/MinSize)) * MinSize
	case c.SizeCode.Present:
		t.Size = 1 << c.SizeCode.Value
	}
	return t
}

// SizeOr gives the TPDU size that c states, or a default if it states none.
func (c Connect) SizeOr(byDefault int) int {
	if c.SizeCode.Present || c.PreferredSize.Present {
		return c.Terms().Size
	}
	return byDefault
}

// Checksummed reports whether every TPDU of the connection carries a checksum. That is so in class 4, unless its
// non-use has been agreed (6.17.3).
func (t Terms) Checksummed() bool { return t.Class == 4 && !t.Options.Has(NoChecksum) }

// allows reports whether a connection on these terms uses a type of TPDU (table 8).
func (t Terms) allows(kind Type) bool {
	switch kind {
	case TypeDC:
		return t.Class != 0
	case TypeED, TypeEA:
		return t.Options.Has(Expedited) && !t.NoFlowControl
	case TypeAK:
		return t.Class != 0 && !t.NoFlowControl && !t.Options.Has(ReceiptConfirmation)
	case TypeRJ:
		return t.Class == 1 || t.Class == 3
	default:
		return true
	}
}

// Against adds the departures that show only when the terms of the TPDU's connection are known.
func (p *Parsed) Against(t Terms) {
	kind := p.TPDU.Type()
	if kind == TypeCR || kind == TypeCC || !kind.OfConnection() {
		return
	}
	if !t.allows(kind) {
		p.report(Invalid, finding.TypeNotAgreed, "13.1", 1, CauseType)
		return
	}
	if len(p.Octets) > t.Size {
		p.report(Invalid, finding.TooLong, "6.5.4 j", 0, CauseUnspecified)
	}
	format := t.Format
	switch v := p.TPDU.(type) {
	case DT:
		if t.Class < 2 {
			format = Short
		}
		p.dtAgainst(v, t)
	case AK:
		selectiveNotAgreed := len(v.Selective) > 0 && !t.Options.Has(SelectiveAck)
		needsClass4 := v.Subsequence != 0 || v.Confirmation.Present
		if selectiveNotAgreed || needsClass4 && t.Class != 4 {
			p.report(Invalid, finding.OptionNotAgreed, "13.9.4", len(p.Octets)-1, CauseParameterCode)
		}
	case DR:
		// In class 0 a DR has no data (13.5.5). It only refuses a connection, since the release is implicit (6.7.1.4).
		if t.Class == 0 && len(v.Data) > 0 {
			p.report(Warning, finding.Class0DRData, "13.5.5", len(p.Octets)-len(v.Data), CauseUnspecified)
		}
		if t.Class == 0 && v.Src != 0 {
			p.report(Warning, finding.Class0DRRelease, "6.7.1.4", 4, CauseUnspecified)
		}
		return
	case DC, ER:
		return
	}
	if p.Format != format {
		p.report(Invalid, finding.FormatNotAgreed, "13.2.2.1", 0, CauseUnspecified)
	}
}

// dtAgainst checks that a DT has the number 0 in class 0, and uses ROA (13.7.3) and the number of an ED (13.7.4)
// only where their options are agreed.
func (p *Parsed) dtAgainst(dt DT, t Terms) {
	if t.Class == 0 && dt.Format == Short && dt.Number != 0 {
		p.report(Warning, finding.Class0Number, "13.7.3", 2, CauseParameterValue)
	}
	if dt.RequestAck && !t.Options.Has(RequestAck) {
		p.report(Invalid, finding.OptionNotAgreed, "13.7.3", 1, CauseType)
	}
	if dt.AfterED.Present && !t.Options.Has(NonBlockingExpedited) {
		p.report(Invalid, finding.OptionNotAgreed, "13.7.4", int(p.Octets[0]), CauseParameterCode)
	}
}

// LooksLikeClass0 reports whether a TPDU seen alone is most likely of class 0, the class of nearly all
// real traffic: a DT without DST-REF, or a DR with no checksum and one of class 0's reasons.
func (p *Parsed) LooksLikeClass0() bool {
	if p.TPDU != nil && p.Format == Short {
		return true
	}
	dr, isDR := p.TPDU.(DR)
	return isDR && !dr.Checksum && dr.Reason < ReasonNormal
}

// Loosest gives the terms of a class under which p departs least: every option that p could need is agreed.
func (p *Parsed) Loosest(class int) Terms {
	t := Terms{Class: class, Options: OptionsOf(class) &^ ReceiptConfirmation, Size: largestSize}
	if p.Format == Extended && class >= 2 {
		t.Format = Extended
	}
	return t
}
