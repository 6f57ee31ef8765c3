package entity

import "slices"

// A Table describes a state table, for showing it. An entity builds it from the rows that it runs on.
type Table struct {
	Name           string
	States, Events []string
	// Cells holds the branches of each cell that is not blank, under its CellName.
	Cells map[string][]Branch
}

// A Branch is one way in which a cell can go. Why is empty if the reason depends on what the input brings.
type Branch struct {
	Next string
	Why  Why
}

// CellName names a cell as Output.Cell does. Only the state may have a space in it.
func CellName(table, state, event string) string { return table + " " + state + " " + event }

// NewTable makes a table of the given states and events, in that order, leaving out those that have no cell.
func NewTable(name string, states, events []string, branches func(state, event int) []Branch) Table {
	t := Table{Name: name, Cells: map[string][]Branch{}}
	used := make([]bool, len(events))
	for s, state := range states {
		for e, event := range events {
			if cell := branches(s, e); len(cell) > 0 {
				t.Cells[CellName(name, state, event)] = cell
				used[e] = true
				t.States = append(t.States, state)
			}
		}
	}
	t.States = slices.Compact(t.States)
	for e, event := range events {
		if used[e] {
			t.Events = append(t.Events, event)
		}
	}
	return t
}
