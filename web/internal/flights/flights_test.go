package flights

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestTheIndexAgreesWithASearchOfAllDepartures(t *testing.T) {
	for _, name := range []string{"hostile-network", "reassignment", "local-repair"} {
		r := testrun.BuiltIn(t, name)
		x := New(r.Trace)
		for _, step := range r.Trace.Steps {
			var want []int
			for seq := range step.End {
				last := slices.Max(append([]int{seq}, r.Trace.Outcomes(seq)...))
				if r.Trace.Events[seq].Departs() && last >= step.First {
					want = append(want, seq)
				}
			}
			if got := x.During(step); !slices.Equal(got, want) {
				t.Fatalf("%s, at event %d: got %v, want %v", name, step.First, got, want)
			}
		}
	}
}
