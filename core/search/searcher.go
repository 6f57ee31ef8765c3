package search

import (
	"context"
	"math"
	"sync"
	"sync/atomic"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

const (
	// maxBaseEvents bounds the scenario's own run, which is kept in memory.
	maxBaseEvents = 1_000_000
	// A run with added faults is cut short at eventsFactor times the events of the scenario's own run, plus eventsMargin.
	eventsFactor = 20
	eventsMargin = 20_000
	// runsPerReport is how many runs are made between two calls of Progress, unless a branch is completed first.
	runsPerReport = 16
)

// A searcher holds what the workers of one search share.
type searcher struct {
	ctx      context.Context
	options  Options
	scenario *scenario.Scenario
	faults   faultModel
	limit    sim.Options

	// firstFailed is the lowest index of a branch that has found a failure. Later branches need not go on.
	firstFailed atomic.Int64
	runs        atomic.Int64

	// mutex guards progress, and is held while options.Progress is called.
	mutex    sync.Mutex
	progress Progress
}

func newSearcher(ctx context.Context, s *scenario.Scenario, o Options) *searcher {
	x := &searcher{ctx: ctx, options: o, scenario: s, faults: newFaultModel(s), limit: sim.Options{MaxEvents: maxBaseEvents}}
	x.firstFailed.Store(math.MaxInt64)
	return x
}

// tryUnchanged runs the scenario with no fault added, as a branch of one run.
func (x *searcher) tryUnchanged() *branch {
	b := &branch{searcher: x}
	b.complete = b.explore(x.scenario, beforeTheRun, 0)
	return b
}

// prepare sets the limit for later runs by the length of the scenario's own run, and lists the faults that could be added to it.
func (x *searcher) prepare() []placement {
	base := trace.Collect(sim.Run(x.scenario, x.limit))
	x.limit.MaxEvents = eventsFactor*len(base.Events) + eventsMargin
	return x.faults.placements(base, beforeTheRun)
}

// tryOneFaultMore tries every placement of one fault more than is covered. There is a branch for each first fault,
// and the workers take the branches in order.
func (x *searcher) tryOneFaultMore(firstFaults []placement, covered Result) []*branch {
	furtherFaults := covered.Faults
	x.progress = Progress{Faults: furtherFaults + 1, Covered: covered}
	shares := estimateShares(len(firstFaults), furtherFaults)
	branches := make([]*branch, len(firstFaults))
	for i := range branches {
		branches[i] = &branch{searcher: x, index: int64(i)}
	}

	var taken atomic.Int64
	work := func() {
		for {
			i := int(taken.Add(1) - 1)
			if i >= len(branches) || branches[i].abandoned() {
				return
			}
			b := branches[i]
			first := firstFaults[i]
			b.complete = b.explore(withFault(x.scenario, first.fault), first.position, furtherFaults)
			if b.complete {
				x.report(shares[i])
			}
		}
	}
	var workers sync.WaitGroup
	for range max(x.options.Workers, 1) {
		workers.Go(work)
	}
	workers.Wait()
	return branches
}

// estimateShares gives each branch's share of the work. A branch has about as many runs as there are ways to place
// the further faults after its first.
func estimateShares(branches, furtherFaults int) []float64 {
	shares := make([]float64, branches)
	total := 0.0
	for i := range shares {
		shares[i] = math.Pow(float64(branches-i), float64(furtherFaults))
		total += shares[i]
	}
	for i := range shares {
		shares[i] /= total
	}
	return shares
}

// countRun counts a run that is about to be made, and now and then reports the count.
func (x *searcher) countRun() {
	runs := x.runs.Add(1)
	if runs%runsPerReport == 0 {
		x.report(0)
	}
}

// report calls Progress, with a share of the work that has been done since the last call.
func (x *searcher) report(share float64) {
	if x.options.Progress == nil {
		return
	}
	x.mutex.Lock()
	defer x.mutex.Unlock()
	x.progress.Share = min(x.progress.Share+share, 1)
	x.progress.Runs = x.runs.Load()
	x.options.Progress(x.progress)
}

// recordFailure lowers firstFailed to the index of a branch, unless an earlier branch has failed.
func (x *searcher) recordFailure(index int64) {
	for {
		known := x.firstFailed.Load()
		if known <= index {
			return
		}
		swapped := x.firstFailed.CompareAndSwap(known, index)
		if swapped {
			return
		}
	}
}
