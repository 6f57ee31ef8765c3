package search

import (
	"context"
	"flag"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

var all = flag.Duration("all", 0, "search each built-in scenario up to 2 faults and each class up to 3, for at most this long each")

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
	return parse(t, fmt.Sprintf(`{nodes: {A: {class: %d}, B: {}}, script: [{node: A, do: connect}, {node: A, do: send, bytes: %d}, {at: 600ms, node: A, do: disconnect}]}`, class, bytes))
}

func run(s *scenario.Scenario, faults int) Result {
	return Run(context.Background(), s, Options{Faults: faults, Workers: runtime.GOMAXPROCS(0)})
}

func faultsOf(s *scenario.Scenario) string {
	_, faults, _ := strings.Cut(string(s.Encode()), "faults: ")
	return strings.TrimSpace(faults)
}

func conforming(s *scenario.Scenario) *scenario.Scenario { return s.WithSafeguards(s.Lacking(), 0) }

func TestEachSafeguardIsNeededAndEnough(t *testing.T) {
	type failure struct {
		faults  int
		finding string
	}
	wanted := map[string]failure{
		"checksum": {1, "wrong-data"}, "three-way-handshake": {2, "unasked-connection"}, "frozen-references": {1, "unsent-data"},
		"frozen-numbers": {1, "unsent-data"}, "retransmission": {1, "stalled-call"}, "resequencing": {1, "misordered-data"},
		"duplicate-detection": {1, "repeated-data"}, "inactivity-timer": {2, "half-open"}, "window-timer": {2, "needless-disconnection"},
		"subsequence": {1, "needless-disconnection"}, "resynchronization": {1, "stalled-transfer"}, "heartbeat": {1, "stream-missing"},
	}
	for _, name := range ((entity.OfX224 | entity.OfECTP) &^ entity.BackOff).Names() {
		s, want := assets.Scenario("without-"+name), wanted[name]
		r := run(s, 2)
		if r.Failing == nil || s.Lacking().Names()[0] != name || (failure{r.Faults, r.Finding.Name}) != want {
			t.Fatalf("%s: %+v", name, r)
		}
		// The answer is a scenario like any other.
		again := trace.Collect(sim.Run(parse(t, string(r.Failing.Encode())), sim.Options{}))
		if e := again.Events[r.Finding.Seq]; e.Name != want.finding || e.Clause == "" || len(e.Proof) == 0 {
			t.Errorf("%s: read back, it gives %+v", name, e)
		}
		if with := run(conforming(s), want.faults); with.Failing != nil || with.Faults != want.faults || with.Cut > 0 {
			t.Errorf("with %s: %s after %s", name, with.Finding.Name, faultsOf(with.Failing))
		}
	}
}

func TestOldDataComeAsNewWithoutTheThirdMessage(t *testing.T) {
	var delivered []string
	for e := range sim.Run(run(assets.Scenario("without-three-way-handshake"), 2).Failing, sim.Options{}) {
		if e.Name == trace.DataIndication {
			delivered = append(delivered, string(e.Octets))
		}
	}
	if !slices.Equal(delivered, []string{"pay 100", "pay 100"}) {
		t.Error(delivered)
	}
}

func TestEveryPlacementIsTriedOnceAndHitsItsMark(t *testing.T) {
	// Seven TPDUs, with a loss, three copies, three delays and a corruption each, and the run without any.
	if r := run(exchange(t, 4, 10), 1); r.Runs != 7*8+1 {
		t.Errorf("%d runs", r.Runs)
	}
	for _, name := range []string{"lost-dt", "concatenation", "splitting", "old-duplicate-cr", "unitdata-cons", "late-join"} {
		s := assets.Scenario(name).WithFaults(assets.Scenario(name).Faults)
		r, base, seen := repertoireOf(s), trace.Collect(sim.Run(s, sim.Options{})), map[string]bool{}
		for _, p := range r.placements(s, base, place{seq: trace.None}) {
			changed := with(s, p)
			after, key := trace.Collect(sim.Run(changed, sim.Options{})), faultsOf(changed)
			hit := slices.ContainsFunc(after.Events[p.place.seq+1:], func(e trace.Event) bool {
				return e.Kind == trace.Fault && e.Name == p.fault.Do && (p.fault.Timed() && e.T == p.fault.At || after.Events[max(e.Cause, 0)].T == base.Events[p.place.seq].T)
			})
			if seen[key] || !hit || after.Events[p.place.seq].T != base.Events[p.place.seq].T {
				t.Fatalf("%s: %s is tried twice, misses, or changes the past", name, key)
			}
			seen[key] = true
		}
	}
}

func TestALaterFaultHitsWhatAnEarlierOneBrought(t *testing.T) {
	// Only the loss of the first DR brings a second.
	if got := faultsOf(run(assets.Scenario("without-inactivity-timer"), 2).Failing); got != "[{do: drop, pdu: DR, from: A, to: B}, {do: drop, pdu: DR, from: A, to: B, nth: 2}]" {
		t.Error(got)
	}
}

func TestOnlyWhatTheNetworkCouldDoIsTried(t *testing.T) {
	for network, want := range map[string]string{
		"{}": "drop delay duplicate corrupt", "{service: cons}": "delay reset break",
		"{service: cons, loss: 1%}": "drop delay reset break", "{type: C}": "drop delay duplicate corrupt reset break",
	} {
		if got := strings.Join(Kinds(parse(t, "{nodes: {A: {}, B: {}}, script: [], network: "+network+"}")), " "); got != want {
			t.Errorf("%s: %s", network, got)
		}
	}
}

func TestTheAnswerDoesNotDependOnTheWorkers(t *testing.T) {
	var answers []string
	for _, workers := range []int{1, 2, 7, 64} {
		r := Run(context.Background(), assets.Scenario("without-window-timer"), Options{Faults: 3, Workers: workers})
		answers = append(answers, fmt.Sprint(r.Runs, faultsOf(r.Failing)))
	}
	if len(slices.Compact(answers)) != 1 {
		t.Error(answers)
	}
}

func TestAStoppedSearchClaimsOnlyWhatItFinished(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	var last Progress
	r := Run(ctx, exchange(t, 4, 10), Options{Faults: 3, Progress: func(p Progress) {
		if last = p; p.Faults == 2 && p.Share > 0.2 {
			cancel()
		}
	}})
	if !r.Stopped || r.Faults != 1 || r.Runs != 57 || r.Beyond == 0 || last.Runs != r.Runs+r.Beyond {
		t.Errorf("%+v after %+v", r, last)
	}
	if r = Run(ctx, exchange(t, 4, 10), Options{Faults: 3}); r.Faults != -1 || r.Runs != 0 {
		t.Errorf("%+v", r)
	}
}

// TestNothingBreaksWithEverySafeguardOn is quick, and searches to a fault or two less, unless -all is given.
func TestNothingBreaksWithEverySafeguardOn(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	search := func(name string, s *scenario.Scenario, quick, full int) {
		t.Run(name, func(t *testing.T) {
			ctx, faults := context.Background(), quick
			if *all > 0 {
				var cancel func()
				ctx, cancel = context.WithTimeout(ctx, *all)
				defer cancel()
				faults = full
			}
			r := Run(ctx, s, Options{Faults: faults, Workers: runtime.GOMAXPROCS(0)})
			switch t.Logf("%d runs with up to %d faults; %d cut; %d more", r.Runs, r.Faults, r.Cut, r.Beyond); {
			case r.Failing != nil:
				t.Errorf("%s at %s after %s", r.Finding.Name, r.Finding.Node, faultsOf(r.Failing))
			case r.Cut > 0:
				t.Errorf("%d runs had no end", r.Cut)
			case r.Stopped:
				t.Skipf("out of time at %d faults", r.Faults+1)
			}
		})
	}
	for class := range 5 {
		search(fmt.Sprint("class-", class, "-exchange"), exchange(t, class, 10), 2, 3)
	}
	for _, b := range assets.BuiltIns() {
		s, quick := conforming(assets.Scenario(b.Name)), 1
		if len(trace.Collect(sim.Run(s, sim.Options{})).Events) > 200 {
			quick = 0
		}
		search(b.Name, s, quick, 2)
	}
}

// BenchmarkRuns searches an exchange of 15 TPDUs on one core.
func BenchmarkRuns(b *testing.B) {
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	s, runs := exchange(b, 4, 5*119), int64(0)
	if r := run(s, 1); r.Runs != 15*8+1 {
		b.Fatal(r.Runs)
	}
	for b.Loop() {
		runs += Run(context.Background(), s, Options{Faults: 2}).Runs
	}
	b.ReportMetric(float64(runs)/b.Elapsed().Seconds(), "runs/s")
}
