package statetable

import (
	"slices"
	"sort"

	"example.com/tpdu-explorer/core/trace"
)

// An Index knows when each cell fired in a run.
type Index struct {
	trace *trace.Trace
	// fired lists the Seqs of the events that fired a cell: all of them, by node and by machine.
	fired map[trace.Machine][]int
	// first has the Seq at which each node first fired each cell.
	first map[visit]int
}

type visit struct{ node, cell string }

// NewIndex reads a run.
func NewIndex(t *trace.Trace) *Index {
	x := &Index{t, map[trace.Machine][]int{}, map[visit]int{}}
	for i := range t.Events {
		e := &t.Events[i]
		if e.Cell == "" {
			continue
		}
		for _, m := range slices.Compact([]trace.Machine{{}, {Node: e.Node}, e.Machine()}) {
			x.fired[m] = append(x.fired[m], i)
		}
		if _, seen := x.first[visit{e.Node, e.Cell}]; !seen {
			x.first[visit{e.Node, e.Cell}] = i
		}
	}
	return x
}

// Last finds the event that fired the cell to show for a step: the latest of its subject's machine, or else of its node,
// or else of any. It returns nil if there is none.
func (x *Index) Last(step trace.Step) *trace.Event {
	subject := &x.trace.Events[step.Subject]
	for _, m := range []trace.Machine{subject.Machine(), {Node: subject.Node}, {}} {
		if n := sort.SearchInts(x.fired[m], step.End); n > 0 {
			return &x.trace.Events[x.fired[m][n-1]]
		}
	}
	return nil
}
