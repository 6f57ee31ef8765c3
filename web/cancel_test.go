package web

import (
	"fmt"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/details"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/storage"
)

// everything gives all that the reader can see of a page or has stored, but for what depends on the notice.
func (p *Page) everything() string {
	all := fmt.Sprint(p.Fragment(), p.Attributes(), p.env.Storage, p.TakeEffects(), p.yaml(), p.Trace())
	for _, panel := range p.Panels() {
		if panel.ID != "notice" && panel.ID != "files" {
			all += panel.HTML
		}
	}
	return all
}

func TestWorkThatIsCancelledAtAnyPauseLeavesThePageAsItWas(t *testing.T) {
	t.Parallel()
	medium := strings.Replace(long, "3000", "20", 1)
	inX224 := func(p *Page) { p.Open("#" + scenarioOf(t, medium).Pack()) }
	in := func(name string) func(*Page) { return func(p *Page) { p.Open("#" + name) } }
	does := func(name action.Name, value any) func(*Page) { return func(p *Page) { p.do(name, value) } }
	for name, steps := range map[string][]func(*Page){
		"a link":            {inX224},
		"a comparison link": {func(p *Page) { p.Open("#view=compare&" + scenarioOf(t, medium).Pack()) }},
		"a scenario":        {inX224, does(action.Scenario, "lesson-loss")},
		"a what-if":         {inX224, does(action.Step, nil), does(action.WhatIf, scenario.Drop)},
		"undoing":           {inX224, does(action.Strike, scenario.Partition), does(action.Undo, nil)},
		"a ghost":           {inX224, does(action.Strike, scenario.Partition), does(action.Ghost, nil)},
		"a safeguard":       {inX224, does(action.Without, "checksum")},
		"a comparison":      {inX224, does(action.Mode, string(run.Comparing))},
		"a column":          {does(action.Mode, string(run.Comparing)), does(action.AddVariant, nil)},
		"a layout":          {inX224, does(action.Linear, nil)},
		"a width":           {inX224, func(p *Page) { p.SetViewport(Viewport{Width: 500, Height: 800}) }},
		"an export":         {inX224, does(action.Export, "svg")},
		"an edit":           {does(action.Source, medium), does(action.Settle, nil)},
		"a note":            {inX224, does(action.AddNote, nil)},
		"a file":            {func(p *Page) { p.set(action.File, "medium.yaml", medium) }},
		"a solution":        {in("lesson-loss"), does(action.Challenge, nil), does(action.Solution, nil)},
		"starting again":    {in("lesson-loss"), does(action.Challenge, nil), does(action.Again, nil)},
		"a move":            {in("lesson-caller"), does(action.SendMove, nil)},
		"a crash in ECTP":   {in("late-join"), does(action.MemberCrash, 1)},
		"the load of ECTP":  {in("late-join"), does(action.Tab, string(details.LoadTab))},
	} {
		p := openIn("en", storage.Memory{}, "")
		for _, step := range steps[:len(steps)-1] {
			step(p)
		}
		p.TakeEffects()
		before := p.everything()
		// Each try goes on for one pause more than the last, until the work has no more.
		tries := 0
		for done := false; !done; tries++ {
			pauses := 0
			p.env.Pause = func() bool {
				pauses++
				return pauses == tries+1
			}
			done = p.Attempt(func() { steps[len(steps)-1](p) })
			cancelled := pauses > tries
			if done == cancelled || cancelled && (p.everything() != before || !strings.Contains(p.notice.Text(), "cancelled")) {
				t.Fatalf("%s, cancelled at pause %d of %d: done is %v, and the page is at %.60s", name, tries+1, pauses, done, p.Fragment())
			}
		}
		if tries < 2 || p.everything() == before {
			t.Errorf("%s never pauses, or does nothing after %d tries", name, tries)
		}
	}
}

func TestACancelledRunStopsAtOnce(t *testing.T) {
	p := open("")
	pauses := 0
	p.env.Pause = func() bool {
		pauses++
		return true
	}
	if p.Attempt(func() { p.Open("#" + scenarioOf(t, long).Pack()) }) || pauses != 1 {
		t.Errorf("the work went on for %d pauses", pauses)
	}
}
