package search

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

func parse(t testing.TB, source string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Parse("test", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// exchange is a connect, a send and a release.
func exchange(t testing.TB, class, bytes int) *scenario.Scenario {
	t.Helper()
	return parse(t, fmt.Sprintf(`
nodes: {A: {class: %d}, B: {}}
script: [{node: A, do: connect}, {node: A, do: send, bytes: %d}, {at: 600ms, node: A, do: disconnect}]`, class, bytes))
}

// faultsPerTPDU is what is tried over a connectionless network: a loss, three copies, three delays and a corruption.
const faultsPerTPDU = 8

func searchUpTo(s *scenario.Scenario, faults int) Result {
	return Run(context.Background(), s, Options{Faults: faults, Workers: runtime.GOMAXPROCS(0)})
}

func simulate(s *scenario.Scenario) *trace.Trace { return trace.Collect(sim.Run(s, sim.Options{})) }

// faultsOf gives the faults of a scenario as its file has them.
func faultsOf(s *scenario.Scenario) string {
	if s == nil {
		return "no scenario"
	}
	_, faults, _ := strings.Cut(string(s.Encode()), "faults: ")
	return strings.TrimSpace(faults)
}

func TestTheAnswerDoesNotDependOnTheWorkers(t *testing.T) {
	name := "without-window-timer"
	if testing.Short() {
		// This one takes two faults too, and fewer runs.
		name = "without-three-way-handshake"
	}
	var answers []string
	for _, workers := range []int{1, 2, 7, 64} {
		r := Run(context.Background(), assets.Scenario(name), Options{Faults: 3, Workers: workers})
		if r.Failing == nil {
			t.Fatalf("%d workers find no failure", workers)
		}
		answers = append(answers, fmt.Sprint(r.Runs, faultsOf(r.Failing)))
	}
	if len(slices.Compact(slices.Clone(answers))) != 1 {
		t.Error(answers)
	}
}

func TestAStoppedSearchClaimsOnlyWhatItFinished(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	var last Progress
	stopPartWay := func(p Progress) {
		last = p
		if p.Faults == 2 && p.Share > 0.2 {
			cancel()
		}
	}
	r := Run(ctx, exchange(t, 4, 10), Options{Faults: 3, Progress: stopPartWay})
	if !r.Stopped || r.Faults != 1 || r.Runs != 7*faultsPerTPDU+1 || r.Beyond == 0 || last.Runs != r.Runs+r.Beyond {
		t.Errorf("%+v after %+v", r, last)
	}

	r = Run(ctx, exchange(t, 4, 10), Options{Faults: 3})
	if r.Faults != -1 || r.Runs != 0 {
		t.Errorf("a search that is stopped before it starts gives %+v", r)
	}
}

// BenchmarkRuns searches an exchange of 15 TPDUs on one core.
func BenchmarkRuns(b *testing.B) {
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	s := exchange(b, 4, 5*119)
	if r := searchUpTo(s, 1); r.Runs != 15*faultsPerTPDU+1 {
		b.Fatal(r.Runs)
	}
	var runs int64
	for b.Loop() {
		runs += Run(context.Background(), s, Options{Faults: 2}).Runs
	}
	b.ReportMetric(float64(runs)/b.Elapsed().Seconds(), "runs/s")
}
