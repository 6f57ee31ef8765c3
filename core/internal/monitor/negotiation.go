package monitor

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// checkClassAndOptions judges what a CR proposes or a CC selects, whatever the other of the two has said.
func checkClassAndOptions(v *verdict, c *tpdu.Connect) {
	if c.Class != 4 {
		v.breaks(&rule.Class4OverCLNS, NoProof)
	}
	terms := c.Terms()
	if terms.NoFlowControl && (terms.Format == tpdu.Extended || terms.Options.Has(tpdu.Expedited)) {
		v.breaks(&rule.FlowControlForOptions, NoProof)
	}
	// The decoder has reported any such parameter in class 0.
	onlyOfClass4 := c.Checksum || c.AckTime.Present || c.Inactivity.Present
	if c.Class != 0 && (onlyOfClass4 && c.Class != 4 || c.Reassignment.Present && c.Class == 2) {
		v.breaks(&rule.ParametersOfClass, NoProof)
	}
	const bit8 = 0x80
	if c.Options.Value&bit8 != 0 {
		v.breaks(&rule.OptionBit8, NoProof)
	}
}

// checkSelection requires that a CC select a class of table 3, and no size, option or quality beyond the CR's (6.5.4).
func (e *End) checkSelection(v *verdict, cc *tpdu.Connect) {
	cr, crSeq := &e.establishment.cr, e.establishment.crSeq
	selected := cc.Terms()
	offered := cr.Offers(selected.Class)
	// Over CLNS a responder passes over the alternatives, whatever they are.
	classOffered := cr.Responses().Has(selected.Class) || e.setting.overCLNS() && cr.Class == cc.Class
	// A CC that states no size has not raised it.
	sizeOffered := cc.SizeOr(0) <= e.setting.sizeIn(cr)
	formatOffered := selected.Format != tpdu.Extended || offered.Format == tpdu.Extended
	optionsOffered := offered.Options.Has(selected.Options) && (!selected.NoFlowControl || offered.NoFlowControl)
	if !classOffered || !sizeOffered || !formatOffered || !optionsOffered {
		v.breaks(&rule.SelectFromOffer, crSeq)
	}
	if cc.PreferredSize.Present && (!cr.PreferredSize.Present || cc.SizeCode.Present) {
		v.breaks(&rule.PreferredSizeInCC, crSeq)
	}
	if cc.Inactivity.Present && !cr.Inactivity.Present {
		v.breaks(&rule.InactivityInCC, crSeq)
	}
	if belowWorst(&cc.Quality, &cr.Quality) {
		v.breaks(&rule.AcceptableQuality, crSeq)
	}
}

// belowWorst reports whether a CC selects a throughput, delay or error rate that is worse than both the CR's target and
// the worst that the CR accepts (13.3.4 j to m).
func belowWorst(selected, proposed *tpdu.Quality) bool {
	for i := range min(len(selected.Throughput), len(proposed.Throughput)) {
		got, asked := &selected.Throughput[i], &proposed.Throughput[i]
		if got.Target < min(asked.Target, asked.Worst) || got.BackTarget < min(asked.BackTarget, asked.BackWorst) {
			return true
		}
	}
	delay, askedDelay := &selected.TransitDelay.Value, &proposed.TransitDelay.Value
	slower := delay.Target > max(askedDelay.Target, askedDelay.Worst) || delay.BackTarget > max(askedDelay.BackTarget, askedDelay.BackWorst)
	// An error rate is a negative power of ten, so the smaller value is the worse.
	askedRate := &proposed.ErrorRate.Value
	moreErrors := selected.ErrorRate.Present && selected.ErrorRate.Value.Target < min(askedRate.Target, askedRate.Worst)
	return slower && proposed.TransitDelay.Present || moreErrors
}

// sizeIn gives the TPDU size that a CR proposes or a CC selects.
func (s *Setting) sizeIn(c *tpdu.Connect) int {
	if s.TPKT {
		return c.SizeOr(tpdu.TPKTSize)
	}
	return c.SizeOr(tpdu.MinSize)
}
