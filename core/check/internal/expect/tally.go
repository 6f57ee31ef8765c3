// Package expect holds a run of either protocol to the "expect" list of its scenario. match.go says whether an event
// matches an expectation, and tally.go counts the matches and reports the expectations that are not met.
package expect

import (
	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A Tally counts the events that match each expectation of a scenario.
type Tally struct {
	expectations []scenario.Expectation
	matches      []int
}

// NewTally makes a tally that has seen no event.
func NewTally(expectations []scenario.Expectation) Tally {
	return Tally{expectations: expectations, matches: make([]int, len(expectations))}
}

// Count adds an event to each expectation that it matches. It decodes the event's PDU at most once.
func (t *Tally) Count(e *trace.Event) {
	var number int64
	decoded := false
	for i := range t.expectations {
		x := &t.expectations[i].Match
		if !matchesExceptNumber(e, x) {
			continue
		}
		if x.Number >= 0 && !decoded {
			number = Number(e)
			decoded = true
		}
		if x.Number < 0 || x.Number == number {
			t.matches[i]++
		}
	}
}

// ReportUnmet adds a finding for each expectation that the events so far do not meet.
// One that has a count needs exactly so many matches, and any other needs at least one.
func (t *Tally) ReportUnmet(findings *report.Findings) {
	for i := range t.expectations {
		x := &t.expectations[i]
		seen := t.matches[i]
		name, met := finding.ExpectationCount, seen == x.Count
		if x.Count < 0 {
			name, met = finding.ExpectationAbsent, seen > 0
		}
		if met {
			continue
		}
		f := findings.Add(trace.Error, name, "", &trace.Event{Node: x.Node, Seq: trace.None})
		f.Number = int32(i + 1)
		f.Count = int32(seen)
		f.Limit = int32(x.Count)
	}
}
