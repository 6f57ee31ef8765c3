package web

import (
	"example.com/tpdu-explorer/web/internal/glossary"
	"example.com/tpdu-explorer/web/internal/run"
)

// Explained gives a panel's markup with each abbreviation marked, so that Meaning can be shown for it.
func (p *Page) Explained(panel Panel) string {
	switch panel.ID {
	case "announcer", "source-lines", "print", "motion", "marks":
		// Nobody can point at a word in these.
		return panel.HTML
	case "welcome", "introduction":
		// These spell out the few abbreviations that they use.
		return panel.HTML
	}
	return glossaryOf(p.at.Run).Mark(panel.HTML)
}

// Meaning explains the value of a data-term.
func (p *Page) Meaning(term string) string { return term + ": " + glossaryOf(p.at.Run).Meaning(term) }

// glossaryOf gives one that does not take a node's name for an abbreviation.
func glossaryOf(r *run.Run) glossary.Glossary {
	return glossary.Glossary{Words: r.Words, IsName: func(word string) bool { return r.Scenario.Node(word) >= 0 }}
}
