package x606_test

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// A ruleCase has two edits of the trace of a scenario. One breaks a rule. The other comes near to that, and breaks none.
type ruleCase struct {
	rule           *rule.Rule
	scenario       string
	breaks, nearly func(r *run)
}

var ruleCases = slices.Concat(sendCases, joinCases, treeCases, dataCases, ackCases, repairCases, leaveCases, deliveryCases, finishCases)

func TestEachRuleHasACaseThatBreaksItAndANearMiss(t *testing.T) {
	for _, r := range rule.OfECTP() {
		covers := func(c ruleCase) bool { return c.rule == r && c.breaks != nil && c.nearly != nil }
		if !slices.ContainsFunc(ruleCases, covers) {
			t.Errorf("%s lacks one", r.Finding)
		}
	}
	for _, c := range ruleCases {
		if !slices.Contains(rule.OfECTP(), c.rule) {
			t.Errorf("OfECTP does not list %s", c.rule.Finding)
		}
	}
}

func isError(f trace.Event) bool { return f.Severity == trace.Error }

func TestEachRuleFiresWhenItIsBrokenAndNotBefore(t *testing.T) {
	for _, c := range ruleCases {
		t.Run(string(c.rule.Finding), func(t *testing.T) {
			if _, findings := check(t, c.scenario, unedited); slices.ContainsFunc(findings, isError) {
				t.Errorf("the run itself has: %s", describe(findings))
			}
			if _, findings := check(t, c.scenario, c.nearly); slices.ContainsFunc(findings, isError) {
				t.Errorf("the near miss has: %s", describe(findings))
			}
			clause, _ := c.rule.ClauseFor(rule.ECTP)
			fired := func(f trace.Event) bool {
				return isError(f) && f.AsFinding().Name() == c.rule.Finding && f.Clause == clause && f.Node != "" && len(f.Proof) > 0
			}
			if _, findings := check(t, c.scenario, c.breaks); !slices.ContainsFunc(findings, fired) {
				t.Errorf("breaking it gives: %s", describe(findings))
			}
		})
	}
}
