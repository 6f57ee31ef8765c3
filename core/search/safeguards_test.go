package search

import (
	"context"
	"flag"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/vocab"
)

var all = flag.Duration("all", 0, "search each built-in scenario up to 2 faults and each class up to 3, for at most this long each")

func withEverySafeguard(s *scenario.Scenario) *scenario.Scenario {
	return s.WithSafeguards(s.Lacking(), 0)
}

func TestEachSafeguardIsNeededAndEnough(t *testing.T) {
	smallestFailures := map[entity.Safeguards]struct {
		faults  int
		finding vocab.Finding
	}{
		entity.Checksum:           {1, finding.WrongData},
		entity.ThreeWayHandshake:  {2, finding.UnaskedConnection},
		entity.FrozenReferences:   {1, finding.UnsentData},
		entity.FrozenNumbers:      {1, finding.UnsentData},
		entity.Retransmission:     {1, finding.StalledCall},
		entity.Resequencing:       {1, finding.MisorderedData},
		entity.DuplicateDetection: {1, finding.RepeatedData},
		entity.InactivityTimer:    {2, finding.HalfOpen},
		entity.WindowTimer:        {2, finding.NeedlessDisconnection},
		entity.Subsequence:        {1, finding.NeedlessDisconnection},
		entity.Resynchronization:  {1, finding.StalledTransfer},
		entity.Heartbeat:          {1, finding.StreamMissing},
	}
	// The back-off only saves traffic, so the service holds without it.
	needed := (entity.OfX224 | entity.OfECTP) &^ entity.BackOff
	for _, name := range needed.Names() {
		t.Run(name, func(t *testing.T) {
			safeguard := entity.SafeguardsNamed(name)
			want := smallestFailures[safeguard]
			s := assets.Scenario("without-" + name)
			if s.Lacking().Names()[0] != name {
				t.Fatalf("the scenario lacks %v", s.Lacking().Names())
			}
			r := searchUpTo(s, 2)
			if r.Failing == nil || r.Faults != want.faults || r.Finding.AsFinding().Name() != want.finding {
				t.Fatalf("got %+v, want %+v", r, want)
			}

			// The answer is a scenario like any other.
			again := simulate(parse(t, string(r.Failing.Encode())))
			e := &again.Events[r.Finding.Seq]
			if e.AsFinding().Name() != want.finding || e.Clause == "" || len(e.Proof) == 0 {
				t.Errorf("read back, it gives %+v", e)
			}

			if testing.Short() {
				// A short test tries only the faults that have just broken the service.
				wantNoFailure(t, searchUpTo(withEverySafeguard(r.Failing), 0), 0)
				return
			}
			wantNoFailure(t, searchUpTo(withEverySafeguard(s), want.faults), want.faults)
		})
	}
}

// wantNoFailure checks that a search has covered so many faults, and that the service held in every run.
func wantNoFailure(t *testing.T, r Result, faults int) {
	t.Helper()
	t.Logf("%d runs with up to %d faults; %d cut; %d more", r.Runs, r.Faults, r.Cut, r.Beyond)
	switch {
	case r.Failing != nil:
		t.Errorf("%s at %s after %s", r.Finding.AsFinding().Name(), r.Finding.Node, faultsOf(r.Failing))
	case r.Cut > 0:
		t.Errorf("%d runs had no end", r.Cut)
	case r.Stopped:
		t.Skipf("out of time at %d faults", r.Faults+1)
	case r.Faults != faults:
		t.Errorf("the search covers %d faults, want %d", r.Faults, faults)
	}
}

func TestOldDataComeAsNewWithoutTheThirdMessage(t *testing.T) {
	failing := searchUpTo(assets.Scenario("without-three-way-handshake"), 2).Failing
	var delivered []string
	for e := range sim.Run(failing, sim.Options{}) {
		if e.AsPrimitive().Name() == vocab.TDataIndication {
			delivered = append(delivered, string(e.Octets))
		}
	}
	if !slices.Equal(delivered, []string{"pay 100", "pay 100"}) {
		t.Error(delivered)
	}
}

// A depth is how many faults are added with -short, in a usual run, and with -all.
type depth struct{ short, usual, all int }

func searchInVain(t *testing.T, s *scenario.Scenario, d depth) {
	ctx := context.Background()
	faults := d.usual
	switch {
	case *all > 0:
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, *all)
		defer cancel()
		faults = d.all
	case testing.Short():
		faults = d.short
	}
	wantNoFailure(t, Run(ctx, s, Options{Faults: faults, Workers: runtime.GOMAXPROCS(0)}), faults)
}

// hasMoreEventsThan reports whether a scenario's run is longer than so many events.
func hasMoreEventsThan(s *scenario.Scenario, count int) bool {
	for e := range sim.Run(s, sim.Options{}) {
		if e.Seq >= count {
			return true
		}
	}
	return false
}

func TestNothingBreaksWithEverySafeguardOn(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(800))
	for class := range 5 {
		t.Run(fmt.Sprint("class-", class, "-exchange"), func(t *testing.T) {
			searchInVain(t, exchange(t, class, 10), depth{short: 1, usual: 2, all: 3})
		})
	}
	for _, b := range assets.BuiltIns() {
		t.Run(b.Name, func(t *testing.T) {
			s := withEverySafeguard(assets.Scenario(b.Name))
			d := depth{short: 0, usual: 1, all: 2}
			if hasMoreEventsThan(s, 200) {
				d.usual = 0
			}
			searchInVain(t, s, d)
		})
	}
}
