package report

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/trace"
)

func TestAProofIsInOrderAndHasEachEventOnce(t *testing.T) {
	var findings Findings
	f := findings.Add(trace.Error, finding.HalfOpen, "6.21", &trace.Event{Seq: 5}, 9, trace.None, 2, 5, 9)
	if !slices.Equal(f.Proof, []int{2, 5, 9}) || f.Cause != 5 {
		t.Errorf("proof %v, cause %d", f.Proof, f.Cause)
	}
}

func TestOnlyTheLastFourFaultsAreKept(t *testing.T) {
	var faults RecentFaults
	for _, seq := range []int{1, 2, 3, 4, 5, 5, 6} {
		faults.Add(seq)
	}
	if !slices.Equal(faults, []int{3, 4, 5, 6}) {
		t.Error(faults)
	}
}
