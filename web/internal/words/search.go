package words

import (
	"strings"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/search"
)

// Searching says how far a search has got.
func (w Words) Searching(p search.Progress) string {
	return w.Text("search.progress", "faults", p.Faults, "runs", w.Count(p.Runs))
}

// Searched says what a search has found, or exactly what it has covered.
func (w Words) Searched(s *scenario.Scenario, r search.Result) string {
	var kinds, sentences []string
	for _, kind := range search.Kinds(s) {
		kinds = append(kinds, w.Text("search.kind."+kind))
	}
	say := func(key message.Key) {
		sentences = append(sentences, w.Text(key, "faults", r.Faults, "next", r.Faults+1, "kinds", strings.Join(kinds, ", "),
			"runs", w.Count(r.Runs), "cut", w.Count(r.Cut), "beyond", w.Count(r.Beyond)))
	}
	switch {
	case r.Failing != nil && r.Faults == 0:
		say("search.fails-already")
	case r.Failing != nil:
		say("search.found")
	case r.Faults < 0:
		say("search.nothing")
	default:
		say("search.none")
	}
	if r.Failing == nil && r.Cut > 0 {
		say("search.cut")
	}
	if r.Stopped && r.Faults >= 0 {
		say("search.stopped")
	}
	return strings.Join(sentences, " ")
}
