package web

import (
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/composer"
	"example.com/tpdu-explorer/web/internal/connections"
)

// A history holds the scenarios that undo and redo lead to, each as it was left.
type history struct{ undone, done []version }

type version struct {
	scenario *scenario.Scenario
	cursor   int
	editor   editor
}

// maxUndo is how many changes can be undone.
const maxUndo = 200

func (p *Page) version() version {
	if p.captured != nil {
		return version{}
	}
	return version{p.run.scenario, p.Cursor(), p.editor}
}

// remember passes over a capture, which has no scenario to go back to.
func (p *Page) remember(v version) {
	if v.scenario == nil {
		return
	}
	done := p.history.done
	p.history = history{done: append(done[max(len(done)+1-maxUndo, 0):], v)}
}

// change moves to a variation of the scenario in a way that can be undone. Its text in the editor follows.
func (p *Page) change(s *scenario.Scenario, seq int) {
	before, packed := p.version(), p.run.packed
	if p.load(s, seq); p.run.packed != packed {
		p.remember(before)
		p.followInEditor(before.scenario)
	}
}

// replace moves to an unrelated scenario, and leaves behind what belonged to this one.
func (p *Page) replace(s *scenario.Scenario, seq int) {
	before, packed := p.version(), p.run.packed
	p.notice, p.dialog, p.editor, p.player = "", dialog{}, editor{}, player{move: composer.New()}
	if p.load(s, seq); p.run.packed != packed {
		p.remember(before)
	}
}

// begin opens a scenario at its start.
func (p *Page) begin(s *scenario.Scenario) {
	p.view.Filter, p.view.HiddenTypes, p.view.OnlyNode = connections.Filter{}, nil, ""
	p.focus, p.study, p.display.ghost = focus{}, study{}, false
	p.suit(s)
	if p.replace(s, 0); p.mode == comparing && len(s.Notes) > 0 {
		p.mode = exploring
	}
}

// travel takes the last version off one stack, and leaves the current one on the other.
func (p *Page) travel(from, to *[]version) {
	if len(*from) == 0 {
		return
	}
	v := (*from)[len(*from)-1]
	if *from = (*from)[:len(*from)-1]; p.captured == nil {
		*to = append(*to, p.version())
	}
	if v.scenario.Title != p.run.scenario.Title {
		p.study = study{}
	}
	p.suit(v.scenario)
	p.load(v.scenario, v.cursor)
	p.editor = v.editor
	p.keepDraft()
}

// suit resets the view if another scenario is of a kind that the present one's does not fit.
func (p *Page) suit(s *scenario.Scenario) {
	if chatty(s) != chatty(p.run.scenario) || p.captured != nil {
		p.view.HideKeepAlive, p.tab = chatty(s), 0
	}
	if s.Protocol != p.run.scenario.Protocol {
		p.comparison = comparison{}
	}
}

// checked reads a changed scenario afresh, which holds it to the format's rules and limits, so that its link will open.
// If it breaks one, the page says so and the result is nil.
func (p *Page) checked(s *scenario.Scenario) *scenario.Scenario {
	s, err := scenario.Parse(p.words.Text("page.scenario"), s.Encode())
	if err != nil {
		p.notice = Explain(p.words.Catalogue, err)
	}
	return s
}
