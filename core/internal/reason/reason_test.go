package reason_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/sim"
)

func keys() []string {
	var all []string
	for _, r := range reason.All() {
		all = append(all, r.Key)
	}
	return all
}

func TestEveryReasonIsDeclaredOnceAndHasItsSentence(t *testing.T) {
	all := keys()
	for i, key := range all {
		if slices.Index(all, key) != i {
			t.Errorf("%s is declared twice", key)
		}
		if !assets.English().Has("why." + key) {
			t.Errorf("the catalogue has no why.%s", key)
		}
	}
}

func TestEverySentenceAndTagBelongsToAReason(t *testing.T) {
	// These explain a kind of fault, finding or user's act, whose events have no reason of their own.
	ofNoReason := []string{
		"unreachable", "network.reset", "network.break", "stop-reading", "resume-reading", "grant", "no-connection",
		"capture-gap", "capture-unfinished", "capture-tls", "capture-not-tpkt",
	}
	known := append(keys(), ofNoReason...)
	for _, key := range assets.English().Keys() {
		family, name, _ := strings.Cut(key, ".")
		if (family == "why" || family == "tag") && !slices.Contains(known, name) {
			t.Errorf("no reason is declared for %s", key)
		}
	}
}

func TestTheBuiltInScenariosGiveOnlyDeclaredReasons(t *testing.T) {
	declared := map[string]bool{"": true}
	for _, key := range keys() {
		declared[key] = true
	}
	for _, b := range assets.BuiltIns() {
		for e := range sim.Run(assets.Scenario(b.Name), sim.Options{MaxEvents: 5000}) {
			if !declared[e.Why] {
				t.Fatalf("%s gives %q", b.Name, e.Why)
			}
		}
	}
}
