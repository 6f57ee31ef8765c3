package words

import (
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/search"
)

// Count writes a large number in groups of three digits.
func (w Words) Count(n int64) string {
	if n < 1000 {
		return fmt.Sprint(n)
	}
	return w.Text("unit.thousands", "high", w.Count(n/1000), "low", fmt.Sprintf("%03d", n%1000))
}

// Searching says how far a search has got.
func (w Words) Searching(p search.Progress) string {
	return w.Text("search.progress", "faults", p.Faults, "runs", w.Count(p.Runs))
}

// Searched says what a search has found, or exactly what it has covered.
func (w Words) Searched(s *scenario.Scenario, r search.Result) string {
	var kinds []string
	for _, kind := range search.Kinds(s) {
		kinds = append(kinds, w.Text("search.kind."+kind))
	}
	args := []any{"faults", r.Faults, "runs", w.Count(r.Runs), "kinds", strings.Join(kinds, ", "), "cut", w.Count(r.Cut), "beyond", w.Count(r.Beyond), "next", r.Faults + 1}
	var said []string
	for _, part := range []struct {
		wanted bool
		key    string
	}{
		{r.Failing != nil && r.Faults == 0, "search.fails-already"},
		{r.Failing != nil && r.Faults > 0, "search.found"},
		{r.Failing == nil && r.Faults < 0, "search.nothing"},
		{r.Failing == nil && r.Faults >= 0, "search.none"},
		{r.Failing == nil && r.Cut > 0, "search.cut"},
		{r.Stopped && r.Faults >= 0, "search.stopped"},
	} {
		if part.wanted {
			said = append(said, w.Text(part.key, args...))
		}
	}
	return strings.Join(said, " ")
}

// Nonconforming says which safeguards a scenario lacks. It is empty if there are none.
func (w Words) Nonconforming(lacking entity.Safeguards) string {
	var names []string
	for _, name := range lacking.Names() {
		names = append(names, w.Text("safeguard."+name))
	}
	if len(names) == 0 {
		return ""
	}
	return w.Text("safeguards.lacking", "list", strings.Join(names, ", "))
}
