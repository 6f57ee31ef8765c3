package outcome

import (
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// findings is what the findings of a run come to.
type findings struct {
	limit, ruleError bool
	// unmet counts the scenario's expectations that are not met.
	unmet int
	// offender is the first node to have broken a rule by a choice of the player or the scenario, which is no error.
	offender string
	// otherWarning is set by a warning that is not known to be within the rules.
	otherWarning bool
}

func (f *findings) add(e *trace.Event) {
	name := e.AsFinding().Name()
	switch {
	case e.Kind != trace.Finding:
	case name.OfExpectation():
		f.unmet++
	case e.Severity == trace.Error:
		f.ruleError = true
	case name.CutsRunShort(), name == finding.NoProgress:
		f.limit = true
	case withinTheRules(name):
	case rule.IsBreach(name), ofTimerBounds(name):
		if f.offender == "" {
			f.offender = e.Node
		}
	case e.Severity == trace.Warning:
		f.otherWarning = true
	}
}

// withinTheRules reports whether a warning is of data that were lost or damaged in a way that the standard allows.
func withinTheRules(name vocab.Finding) bool {
	switch name {
	case finding.NotExpedited, finding.Class0DropsData, finding.OversizeTSDU, finding.UnsentTSDUs, finding.DamagedDatagram,
		finding.StreamLost, finding.StreamCutOff, finding.NeverCalled, finding.TakenForDead:
		return true
	default:
		return false
	}
}

// ofTimerBounds reports whether a warning is of a timer that the scenario has set outside the standard's bounds.
func ofTimerBounds(name vocab.Finding) bool {
	return name == finding.TTRTooLong || name == finding.TWRTooShort || name == finding.TWRNotDefault
}

// report says whether a rule was broken. The checker does not hold a node to a safeguard that is switched off.
func (f *findings) report(r *Report, lacksSafeguard bool) {
	switch {
	case f.ruleError:
		r.add(Bad, "outcome.rule-broken")
	case f.offender != "":
		r.add(Warning, "outcome.rule-broken-by", "node", f.offender)
	case f.otherWarning:
		r.add(Warning, "outcome.warning")
	case lacksSafeguard:
		r.add(Neutral, "outcome.rules-kept-without")
	default:
		r.add(Good, "outcome.rules-kept")
	}
	if f.unmet > 0 {
		r.add(Bad, "outcome.unmet", "count", f.unmet)
	}
}
