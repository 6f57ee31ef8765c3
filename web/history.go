package web

import "example.com/tpdu-explorer/core/scenario"

// A history holds the scenarios that undo and redo lead to, each with the cursor that it was left at.
type history struct{ undone, done []version }

type version struct {
	scenario *scenario.Scenario
	cursor   int
}

// change moves to another scenario in a way that can be undone.
func (p *Page) change(s *scenario.Scenario, seq int) {
	if p.run.scenario != nil && s.Pack() != p.run.packed {
		p.history = history{done: append(p.history.done, version{p.run.scenario, p.Cursor()})}
	}
	p.load(s, seq)
}

// travel takes the last version off one stack, and leaves the current one on the other.
func (p *Page) travel(from, to *[]version) {
	if len(*from) == 0 {
		return
	}
	v := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, version{p.run.scenario, p.Cursor()})
	p.suit(v.scenario)
	p.load(v.scenario, v.cursor)
}

// suit resets the view if another scenario is of a kind that the present one's does not fit.
func (p *Page) suit(s *scenario.Scenario) {
	if chatty(s) != chatty(p.run.scenario) {
		p.view.HideKeepAlive, p.tab = chatty(s), 0
	}
}
