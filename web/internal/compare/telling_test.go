package compare

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestAComparisonStartsWithSettingsThatShowADifference(t *testing.T) {
	for name, want := range map[string][]string{
		// Without credit to wait for, classes 0 and 1 have finished before the reset. Class 2 loses all that class 3 saves.
		"network-reset":    {"class: 2", "class: 3", "class: 4"},
		"without-back-off": {"", "without: []"},
		"ack-bitmap":       {"tree: 1", "tree: 2"},
		"unitdata":         {"", "checksum: false"},
	} {
		r := testrun.BuiltIn(t, name)
		if got := Telling(r.Scenario, r.Trace, sim.Options{}); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestEveryBuiltInScenarioOpensOnColumnsThatRunAndThatItsFaultsHit(t *testing.T) {
	testrun.Each(t, func(t *testing.T, r *testrun.Run) {
		o := sim.Options{MaxEvents: 20_000}
		settings := Telling(r.Scenario, r.Trace, o)
		if len(settings) < MinVariants {
			t.Fatalf("the columns are %q", settings)
		}
		for _, v := range run(r.Scenario, settings, o) {
			if v.Problem != nil || struck(r.Trace) && !struck(v.trace) {
				t.Errorf("%q of %q is not hit, or cannot be run: %v", v.Settings, settings, v.Problem)
			}
		}
	})
}
