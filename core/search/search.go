// Package search looks for the fewest faults that make a scenario break the service.
//
// It tries every placement of one fault, then of two, and so on. Each further fault is placed in the run that
// the earlier ones have made, and after them. The answer is the first failure in that order, however many workers there are.
//
// faults.go says which faults are tried, and placements.go where in a run they can go. searcher.go shares the work out
// among the workers, in branches, and branch.go makes the runs of one branch.
package search

import (
	"context"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// Options bound a search.
type Options struct {
	// Faults is the most faults that are added to the scenario.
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
	// Runs counts the runs up to the failure, or else those that Faults covers. Cut counts those among them that did not
	// come to an end. They were stopped at a limit, and checked as far as they had got.
	Runs, Cut int64
	// Stopped is set if the context ended first. Beyond then counts the runs with one fault more.
	Stopped bool
	Beyond  int64
}

// Run searches. The scenario's own faults and chances stay, and its expectations are left out.
func Run(ctx context.Context, s *scenario.Scenario, o Options) Result {
	// WithFaults gives a copy without the expectations.
	s = s.WithFaults(s.Faults)
	x := newSearcher(ctx, s, o)

	result := Result{Faults: -1}
	result.add([]*branch{x.tryUnchanged()})
	if result.final() {
		return result
	}
	firstFaults := x.prepare()
	for result.Faults < o.Faults && !result.final() {
		result.add(x.tryOneFaultMore(firstFaults, result))
	}
	return result
}

// final reports whether the search has found a failure or has been stopped.
func (r *Result) final() bool { return r.Failing != nil || r.Stopped }

// add takes in the branches with one fault more than the result covers. Those after the first failure do not count,
// since how far they have got depends on the workers.
func (r *Result) add(branches []*branch) {
	var runs, cut int64
	var failed *branch
	complete := true
	for _, b := range branches {
		runs += b.runs
		cut += b.cut
		if b.failing != nil {
			failed = b
			break
		}
		complete = complete && b.complete
	}
	switch {
	case failed != nil:
		r.Failing = failed.failing
		r.Finding = failed.finding
	case !complete:
		r.Stopped = true
		r.Beyond = runs
		return
	}
	r.Faults++
	r.Runs += runs
	r.Cut += cut
}
