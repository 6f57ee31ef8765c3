// Package flights finds what is on its way between two nodes at any point of a run.
package flights

import (
	"sort"

	"example.com/tpdu-explorer/core/trace"
)

// An Index lists the departures of a run in order.
type Index []flight

// A flight is a departure with the last event that comes of it. reach is the latest such event of any departure so far.
type flight struct{ send, last, reach int }

// New indexes a run.
func New(t *trace.Trace) Index {
	var x Index
	reach := 0
	for seq := range t.Events {
		if !t.Events[seq].Departs() {
			continue
		}
		last := seq
		if outcomes := t.Outcomes(seq); len(outcomes) > 0 {
			last = outcomes[len(outcomes)-1]
		}
		reach = max(reach, last)
		x = append(x, flight{seq, last, reach})
	}
	return x
}

// During lists, oldest first, what has left by the end of a step and had not met its end before the step.
func (x Index) During(step trace.Step) []int {
	var sends []int
	first := sort.Search(len(x), func(i int) bool { return x[i].reach >= step.First })
	for _, f := range x[first:] {
		if f.send >= step.End {
			break
		}
		if f.last >= step.First {
			sends = append(sends, f.send)
		}
	}
	return sends
}
