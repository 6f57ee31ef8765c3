package search

import (
	"slices"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

// A branch is all the runs with one number of faults that start with the same fault. One worker makes them all.
type branch struct {
	searcher *searcher
	index    int64
	// runs counts the runs that have been made, and cut those among them that a limit has ended.
	runs, cut int64
	// complete is set once every run has been made without a failure.
	complete bool
	// failing is the first scenario that broke the service, and finding is its first error.
	failing *scenario.Scenario
	finding trace.Event
}

// abandoned reports whether the search has been stopped, or has found a failure that comes before this branch's next run.
func (b *branch) abandoned() bool {
	return b.index >= b.searcher.firstFailed.Load() || b.searcher.ctx.Err() != nil
}

// explore tries every placement of so many more faults after a position, depth first.
// It reports whether it got through them all without a failure.
func (b *branch) explore(s *scenario.Scenario, after position, moreFaults int) bool {
	if b.abandoned() {
		return false
	}
	if moreFaults == 0 {
		return b.try(s)
	}
	run := trace.Collect(sim.Run(s, b.searcher.limit))
	for _, p := range b.searcher.faults.placements(run, after) {
		held := b.explore(withFault(s, p.fault), p.position, moreFaults-1)
		if !held {
			return false
		}
	}
	return true
}

// try makes one run, and reports whether the service held.
func (b *branch) try(s *scenario.Scenario) bool {
	b.runs++
	b.searcher.countRun()
	for e := range sim.Run(s, b.searcher.limit) {
		if e.Kind != trace.Finding {
			continue
		}
		switch {
		case e.AsFinding().Name().CutsRunShort():
			b.cut++
		case e.Severity == trace.Error:
			b.failing = s
			b.finding = *e
			b.searcher.recordFailure(b.index)
			return false
		}
	}
	return true
}

// withFault gives a copy of a scenario that has one fault more.
func withFault(s *scenario.Scenario, f scenario.Fault) *scenario.Scenario {
	return s.WithFaults(append(slices.Clip(s.Faults), f))
}
