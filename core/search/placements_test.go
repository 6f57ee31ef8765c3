package search

import (
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/trace"
)

func TestEachTPDUGetsEachFault(t *testing.T) {
	// The exchange has seven TPDUs, and one run has no fault.
	if r := searchUpTo(exchange(t, 4, 10), 1); r.Runs != 7*faultsPerTPDU+1 {
		t.Errorf("%d runs", r.Runs)
	}
}

// hits reports whether a run has a placement's fault: at its time, or on a send at the time of the one that it is for.
func hits(run *trace.Trace, p placement, sentAt time.Duration) bool {
	return slices.ContainsFunc(run.Events[p.position.seq+1:], func(e trace.Event) bool {
		if e.AsFault().Name() != p.fault.Do {
			return false
		}
		if p.fault.Timed() {
			return e.T == p.fault.At
		}
		return e.Cause != trace.None && run.Events[e.Cause].T == sentAt
	})
}

func TestEveryPlacementIsTriedOnceAndHitsItsMark(t *testing.T) {
	// A short test takes every seventh placement. Seven and faultsPerTPDU have no common factor, so each kind comes up.
	stride := 1
	if testing.Short() {
		stride = 7
	}
	for _, name := range []string{"lost-dt", "concatenation", "splitting", "old-duplicate-cr", "unitdata-cons", "late-join"} {
		s := assets.Scenario(name)
		s = s.WithFaults(s.Faults)
		base := simulate(s)
		model := newFaultModel(s)
		placements := model.placements(base, beforeTheRun)
		if len(placements) == 0 {
			t.Errorf("%s has no placements", name)
		}
		seen := map[string]bool{}
		for i := 0; i < len(placements); i += stride {
			p := placements[i]
			changed := withFault(s, p.fault)
			faults := faultsOf(changed)
			run := simulate(changed)
			at := base.Events[p.position.seq].T
			switch {
			case seen[faults]:
				t.Fatalf("%s: %s is tried twice", name, faults)
			case !hits(run, p, at):
				t.Fatalf("%s: %s misses", name, faults)
			case run.Events[p.position.seq].T != at:
				t.Fatalf("%s: %s changes what comes before it", name, faults)
			}
			seen[faults] = true
		}
	}
}

func TestALaterFaultHitsWhatAnEarlierOneBrought(t *testing.T) {
	// Only the loss of the first DR brings a second.
	const want = "[{do: drop, pdu: DR, from: A, to: B}, {do: drop, pdu: DR, from: A, to: B, nth: 2}]"
	r := searchUpTo(assets.Scenario("without-inactivity-timer"), 2)
	if got := faultsOf(r.Failing); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestOnlyWhatTheNetworkCouldDoIsTried(t *testing.T) {
	for network, want := range map[string]string{
		"{}":                        "drop delay duplicate corrupt",
		"{service: cons}":           "delay reset break",
		"{service: cons, loss: 1%}": "drop delay reset break",
		"{type: C}":                 "drop delay duplicate corrupt reset break",
	} {
		s := parse(t, "{nodes: {A: {}, B: {}}, script: [], network: "+network+"}")
		if got := strings.Join(Kinds(s), " "); got != want {
			t.Errorf("%s: got %s, want %s", network, got, want)
		}
	}
}
