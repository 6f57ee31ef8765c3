// Package search looks for the fewest faults that make a scenario break the service.
//
// It tries every placement of one fault, then of two, and so on. Each further fault is placed in the run that
// the earlier ones have made, and after them. The answer is the first failure in that order, however many workers there are.
package search

import (
	"context"
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

// Options bound a search.
type Options struct {
	// Faults is the most that are added.
	Faults int
	// Workers is how many runs are made at once. Zero is one.
	Workers int
	// Progress, if set, is called now and then, never by two workers at once.
	Progress func(Progress)
}

// Progress says how far a search has got.
type Progress struct {
	// Faults is the number being tried, and Share an estimate of how much of that is done, from 0 to 1.
	Faults int
	Share  float64
	Runs   int64
	// Covered is the result of trying fewer faults.
	Covered Result
}

// A Result is a smallest failure, or what was covered without one.
type Result struct {
	// Failing is the scenario with the faults that break it, or nil. Finding is its first error.
	Failing *scenario.Scenario
	Finding trace.Event
	// Faults is how many were added to Failing. Without a failure, it is the most of which every placement
	// was tried, or -1 if not even the scenario itself was.
	Faults int
	// Runs counts those up to the failure, or those that Faults covers. Cut of them had no end, and were stopped and judged so far.
	Runs, Cut int64
	// Stopped is set if the context ended first. Beyond then counts the runs with one fault more.
	Stopped bool
	Beyond  int64
}

type searcher struct {
	Options
	ctx context.Context
	repertoire
	limit sim.Options

	// first is the lowest branch in which a failure is known.
	first    atomic.Int64
	runs     atomic.Int64
	mutex    sync.Mutex
	progress Progress
}

// A branch is all the runs of one size that start with the same fault.
type branch struct {
	*searcher
	index     int64
	runs, cut int64
	done      bool
	failing   *scenario.Scenario
	finding   trace.Event
}

const (
	// maxBaseEvents bounds the scenario's own run, which is kept in memory.
	maxBaseEvents = 1_000_000
	reportEvery   = 16
)

// Run searches. The scenario's own faults and chances stay, and its expectations are left out.
func Run(ctx context.Context, s *scenario.Scenario, o Options) Result {
	s = s.WithFaults(s.Faults)
	x := &searcher{Options: o, ctx: ctx, repertoire: repertoireOf(s), limit: sim.Options{MaxEvents: maxBaseEvents}}
	x.first.Store(math.MaxInt64)
	base, result := &branch{searcher: x}, Result{Faults: -1}
	if base.done = base.descend(s, place{}, 0); !result.take([]*branch{base}, 0) {
		return result
	}
	t := trace.Collect(sim.Run(s, x.limit))
	x.limit.MaxEvents = 20*len(t.Events) + 20_000
	firsts := x.placements(s, t, place{seq: trace.None})
	for size := 1; size <= o.Faults && result.take(x.level(s, firsts, result), size); {
		size++
	}
	return result
}

// take adds the runs of one size, and reports whether to go on.
func (r *Result) take(branches []*branch, size int) bool {
	var runs, cut int64
	whole := true
	for _, b := range branches {
		if runs, cut = runs+b.runs, cut+b.cut; b.failing != nil {
			*r = Result{Failing: b.failing, Finding: b.finding, Faults: size, Runs: r.Runs + runs, Cut: r.Cut + cut}
			return false
		}
		whole = whole && b.done
	}
	if !whole {
		r.Stopped, r.Beyond = true, runs
		return false
	}
	r.Faults, r.Runs, r.Cut = size, r.Runs+runs, r.Cut+cut
	return true
}

// level tries every placement of one fault more than is covered. The workers take the branches in order.
func (x *searcher) level(s *scenario.Scenario, firsts []placement, covered Result) []*branch {
	size := covered.Faults + 1
	// A branch has about as many runs as there are ways to place the other faults after its first.
	weight := func(i int) float64 { return math.Pow(float64(len(firsts)-i), float64(size-1)) }
	branches, total := make([]*branch, len(firsts)), 0.0
	for i := range branches {
		branches[i], total = &branch{searcher: x, index: int64(i)}, total+weight(i)
	}
	x.progress = Progress{Faults: size, Covered: covered}
	var next atomic.Int64
	var workers sync.WaitGroup
	for range max(x.Workers, 1) {
		workers.Go(func() {
			for i := int(next.Add(1) - 1); i < len(branches) && branches[i].wanted(); i = int(next.Add(1) - 1) {
				b := branches[i]
				if b.done = b.descend(with(s, firsts[i]), firsts[i].place, size-1); b.done {
					x.report(weight(i) / total)
				}
			}
		})
	}
	workers.Wait()
	return branches
}

func with(s *scenario.Scenario, p placement) *scenario.Scenario {
	return s.WithFaults(append(slices.Clip(s.Faults), p.fault))
}

func (x *searcher) report(share float64) {
	if x.Progress == nil {
		return
	}
	x.mutex.Lock()
	defer x.mutex.Unlock()
	x.progress.Share, x.progress.Runs = min(x.progress.Share+share, 1), x.runs.Load()
	x.Progress(x.progress)
}

func (b *branch) wanted() bool { return b.index < b.first.Load() && b.ctx.Err() == nil }

// descend tries every placement of so many more faults after a place. It reports whether it got through them all without a failure.
func (b *branch) descend(s *scenario.Scenario, last place, more int) bool {
	if !b.wanted() {
		return false
	}
	if more == 0 {
		return b.try(s)
	}
	for _, p := range b.placements(s, trace.Collect(sim.Run(s, b.limit)), last) {
		if !b.descend(with(s, p), p.place, more-1) {
			return false
		}
	}
	return true
}

// try makes one run, and reports whether the service held.
func (b *branch) try(s *scenario.Scenario) bool {
	if b.runs++; b.searcher.runs.Add(1)%reportEvery == 0 {
		b.report(0)
	}
	for e := range sim.Run(s, b.limit) {
		switch {
		case e.Kind != trace.Finding:
		case e.Name == "run-too-long" || e.Name == "time-stands-still":
			b.cut++
		case e.Severity == trace.Error:
			b.failing, b.finding = s, *e
			for known := b.first.Load(); b.index < known && !b.first.CompareAndSwap(known, b.index); {
				known = b.first.Load()
			}
			return false
		}
	}
	return true
}
