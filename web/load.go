package web

import (
	"cmp"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/details"
	"example.com/tpdu-explorer/web/internal/editor"
	"example.com/tpdu-explorer/web/internal/focus"
	"example.com/tpdu-explorer/web/internal/history"
	"example.com/tpdu-explorer/web/internal/player"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/study"
)

// These are the ways in which the page comes to another run. Each builds the next scene first, and changes the page
// only once that can no longer be cancelled.

// change moves to a variation of the scenario.
func (p *Page) change(r request.Change) error {
	next := p.scene
	next.at.Mode = cmp.Or(r.Mode, next.at.Mode)
	if r.Select != "" {
		next.focus.Select(r.Select)
	}
	if err := p.build(&next, r.Scenario); err != nil {
		return err
	}
	if next.at.Packed == p.at.Packed {
		p.swapIn(&next, r.Seq)
		return nil
	}
	from := p.at.Scenario
	p.checkpoint()
	p.swapIn(&next, r.Seq)
	return p.carryOut(p.editor.Follow(from, p.at.Run, p.store))
}

// begin opens an unrelated scenario at its start.
func (p *Page) begin(r request.Begin) error {
	next := p.scene
	next.display.ClearFilters()
	next.display.HideGhost()
	next.focus = focus.Model{}
	next.adaptTo(r.Scenario)
	// A comparison has no room for a lesson's notes.
	if next.at.Mode == run.Comparing && len(r.Scenario.Notes) > 0 {
		next.at.Mode = run.Exploring
	}
	next.at.Mode = cmp.Or(r.Mode, next.at.Mode)
	if err := p.build(&next, r.Scenario); err != nil {
		return err
	}
	p.study = study.Model{}
	p.replace(&next, 0)
	return nil
}

// replace swaps in the scene of an unrelated scenario, and leaves behind what belonged to the present one.
func (p *Page) replace(next *scene, seq int) {
	if next.at.Packed != p.at.Packed {
		p.checkpoint()
	}
	p.notice.Set("")
	p.setDialog(action.NoDialog)
	p.editor = editor.Model{}
	p.player = player.New()
	p.swapIn(next, seq)
}

// edit runs the scenario that the editor's text has become. The cursor stays on its event if that keeps its time, and otherwise at that time.
func (p *Page) edit(r request.Edit) error {
	next := p.scene
	next.adaptTo(r.Scenario)
	if err := p.build(&next, r.Scenario); err != nil {
		return err
	}
	if r.Undoable {
		p.checkpoint()
	}
	p.history.DropRedo()
	before := p.at.Subject()
	p.swapIn(&next, p.Cursor())
	if after := p.at.Subject(); before != nil && after != nil && after.T != before.T {
		p.jumpTo(p.at.FirstAt(before.T))
	}
	return nil
}

// showCapture shows one conversation of a capture, unfiltered.
func (p *Page) showCapture(r request.ShowCapture) error {
	next := p.scene
	next.at.Mode = run.Exploring
	next.display.ClearFilters()
	next.display.ShowKeepAlive()
	if r.NewFile {
		next.details.Open(details.FlowTab)
	}
	next.load(run.OfCapture(p.env.Catalogue, r.Scenario, r.Events))
	if err := next.prepare(p.task); err != nil {
		return err
	}
	if r.NewFile {
		p.checkpoint()
		p.editor = editor.Model{}
		p.study = study.Model{}
	}
	p.swapIn(&next, 0)
	return nil
}

// A version is a scenario as the reader left it, for undo and redo.
type version struct {
	scenario *scenario.Scenario
	cursor   int
	editor   editor.Model
}

// version gives the present one. It is nil for a capture, which has no scenario to go back to, and before the first run.
func (p *Page) version() *version {
	if p.at.Captured || p.at.Scenario == nil {
		return nil
	}
	return &version{scenario: p.at.Scenario, cursor: p.Cursor(), editor: p.editor}
}

// checkpoint makes the present version the next that Undo returns to.
func (p *Page) checkpoint() {
	if v := p.version(); v != nil {
		p.history.Record(*v)
	}
}

// revisit undoes or redoes one change, if there is one.
func (p *Page) revisit(d history.Direction) error {
	target, ok := p.history.Peek(d)
	if !ok {
		return nil
	}
	next := p.scene
	next.adaptTo(target.scenario)
	if err := p.build(&next, target.scenario); err != nil {
		return err
	}
	p.history.Move(d, p.version())
	if target.scenario.Title != p.at.Scenario.Title {
		p.study = study.Model{}
	}
	p.editor = target.editor
	p.swapIn(&next, target.cursor)
	return p.carryOut(p.editor.Keep(p.at.Run, p.store))
}
