package cotp

import (
	"fmt"
	"path"
	"reflect"
	"runtime"
	"slices"
	"strings"
)

// A branch is a row of a table, in one of the cells that the row fills.
type branch struct {
	// name is "OPEN T1 -> CLOSING". A later branch of the cell with the same next state has "(2)" added, and so on.
	name    string
	actions []string
}

// A deletion names one action of one branch, as in "OPEN T1 -> CLOSING: countZero".
type deletion string

func (b *branch) deletion(action string) deletion { return deletion(b.name + ": " + action) }

// A tableCopy is a copy of one table that notes which branches fire, and that can leave one action out.
// An entity that it is installed in runs it in place of the original.
type tableCopy struct {
	classesOverCONS [5]class
	class4OverCLNS  class
	b10             []ncRow

	branches []*branch
	fired    []*branch
	// deleted is the action that does not run. It is empty if all do.
	deleted deletion
}

func copyTable(name string) *tableCopy {
	tc := &tableCopy{classesOverCONS: classesOverCONS, class4OverCLNS: class4OverCLNS, b10: tableB10}
	switch name {
	case tableB10Name:
		tc.b10 = slices.Clone(tableB10)
		for i := range tc.b10 {
			r := &tc.b10[i]
			r.do = watch(tc, r.in.String()+" "+ncEventNames[r.on], r.next.String(), r.do)
		}
	case tableA18.name:
		tc.class4OverCLNS.table = tc.copyOf(tableA18)
	default:
		// Two classes that share a table must share its copy, since a CC changes tables only if they differ.
		var copied *table
		for i, class := range classesOverCONS {
			if class.table.name != name {
				continue
			}
			if copied == nil {
				copied = tc.copyOf(class.table)
			}
			tc.classesOverCONS[i].table = copied
		}
	}
	return tc
}

// copyOf copies a table of Annex A. Each cell gets rows of its own, even where the original's cells share one.
func (tc *tableCopy) copyOf(original *table) *table {
	copied := &table{name: original.name}
	for event := range original.cells {
		for _, cell := range original.cells[event] {
			for _, shared := range cell.rows {
				r := *shared
				r.on = 1 << event
				r.do = watch(tc, r.in.String()+" "+eventNames[event], r.next.String(), r.do)
				copied.add(&r)
			}
		}
	}
	return copied
}

// watch adds a branch to the copy, and returns its actions. The first notes that the branch has fired. The others are
// the original's, and each runs unless it is the deleted one.
func watch[Action ~func(M, I), M, I any](tc *tableCopy, cell, next string, actions []Action) []Action {
	b := &branch{name: tc.unusedName(cell + " -> " + next)}
	tc.branches = append(tc.branches, b)
	watched := []Action{func(M, I) { tc.fired = append(tc.fired, b) }}
	for _, act := range actions {
		name := nameOfFunction(act)
		b.actions = append(b.actions, name)
		this := b.deletion(name)
		watched = append(watched, func(machine M, in I) {
			if tc.deleted != this {
				act(machine, in)
			}
		})
	}
	return watched
}

func (tc *tableCopy) unusedName(plain string) string {
	name := plain
	for n := 2; slices.ContainsFunc(tc.branches, func(b *branch) bool { return b.name == name }); n++ {
		name = fmt.Sprintf("%s (%d)", plain, n)
	}
	return name
}

func nameOfFunction(f any) string {
	qualified := runtime.FuncForPC(reflect.ValueOf(f).Pointer()).Name()
	return strings.TrimPrefix(path.Ext(qualified), ".")
}

func (tc *tableCopy) install(e *Entity) {
	e.classesOverCONS = &tc.classesOverCONS
	e.class4OverCLNS = &tc.class4OverCLNS
	e.ncms.table = tc.b10
}
