package terminal

import (
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/search"
	"example.com/tpdu-explorer/web/internal/words"
)

// Searching says how far a search has got.
func Searching(c *message.Catalogue, p search.Progress) string {
	return words.Words{Catalogue: c}.Searching(p)
}

// Searched says the outcome of a search on one line.
func Searched(c *message.Catalogue, s *scenario.Scenario, r search.Result) string {
	w := words.Words{Catalogue: c}
	if r.Failing != nil {
		return w.Searched(s, r) + " " + w.Finding(&r.Finding)
	}
	return w.Searched(s, r)
}
