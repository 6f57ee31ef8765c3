package web

import (
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/storage"
)

func (p *Page) has(id string) bool { return strings.TrimSpace(p.says(id)) != "" }

func TestTheWelcomeLastsUntilTheReaderGoesElsewhere(t *testing.T) {
	p := open("")
	if !p.has("welcome") || p.Fragment() != "" || p.Place() != 0 {
		t.Fatalf("a first visit is at %q", p.Fragment())
	}
	p.goTo(t, "A sends DT 0").do(action.WhatIf, scenario.Drop).wantSays(t, "change-made", "You lost “hello”. A noticed after 110 ms, when its timer ran out")
	p.do(action.Step, nil).wantSays(t, "plainly", "A says it again: “hello”")
	if shared := open(p.Link()); !p.has("welcome") || shared.has("welcome") || shared.Cursor() != p.Cursor() {
		t.Error("the welcome ends with a what-if, or goes with its link")
	}
	for _, way := range []Action{{Name: action.Scenario, Value: "lost-dt"}, {Name: action.Mode, Value: "edit"}, {Name: action.Present}, {Name: action.Everything}} {
		p := open("")
		p.Update(way)
		if p.has("welcome") || p.has("introduction") || p.Place() == 0 {
			t.Errorf("%v leaves the reader at the welcome, or introduces the page again", way)
		}
		p.Open("")
		if p.has("welcome") == p.display.Presenting() {
			t.Errorf("after %v, Back does not lead to the welcome, or does so in a presentation", way)
		}
	}
}

func TestALinkIntroducesThePageOnlyToANewcomer(t *testing.T) {
	kept := storage.Memory{}
	p := openIn("en", kept, "#lost-dt")
	p.wantSays(t, "introduction", "OSI transport", "The cards show")
	openIn("en", kept, "#subnet-loss").wantSays(t, "introduction", "The tree shows")
	if p.do(action.Introduced, nil).has("introduction") || openIn("en", kept, "#lost-dt").has("introduction") {
		t.Error("the introduction comes back")
	}
	welcomed := storage.Memory{}
	openIn("en", welcomed, "")
	if openIn("en", welcomed, "#lost-dt").has("introduction") || openIn("en", full{}, "#lost-dt").do(action.Introduced, nil).has("introduction") {
		t.Error("it shows after the welcome, or cannot be dismissed without storage")
	}
}

func TestEveryDetailIsOneClickAwayAndRemembered(t *testing.T) {
	kept := storage.Memory{}
	p := openIn("en", kept, "#handshake")
	if said := p.says("picture"); !strings.Contains(said, "user reads “hello”") || strings.Contains(said, "T-CONNECT req ") {
		t.Errorf("the usual timeline says %s", said)
	}
	p.do(action.Everything, nil)
	openIn("en", kept, "#two-way").wantSays(t, "picture", "T-CONNECT req ", "T-DATA req 300 B")
}

func TestEachScenarioLessonAndViewIsAPlaceAndNoStepOrWhatIfIs(t *testing.T) {
	p := open("")
	places := []int{p.Place()}
	for _, a := range []Action{{Name: action.Scenario, Value: "lesson-loss"}, {Name: action.Scenario, Value: "lost-dt"}, {Name: action.Mode, Value: string(run.Comparing)}} {
		p.Update(a)
		if slices.Contains(places, p.Place()) {
			t.Errorf("%v leads to no new place", a)
		}
		places = append(places, p.Place())
	}
	p.do(action.Mode, string(run.Exploring))
	if p.do(action.Step, nil).do(action.WhatIf, scenario.Drop).do(action.Tab, "more").Place() != places[2] {
		t.Error("a step, a what-if or a tab is a place")
	}
}

func TestUndoAndRedoBringBackWhatEachChangeDid(t *testing.T) {
	p := open("#handshake").do(action.WhatIf, scenario.Drop)
	// The delay takes the place of the loss, and is compared with the run that has neither.
	p.do(action.WhatIf, scenario.Delay).wantSays(t, "change-made", "You held CR back by 138 ms. That replaces its earlier fault. A noticed after 110 ms")
	p.do(action.Undo, nil).wantSays(t, "change-made", "You lost CR.")
	if p.do(action.Undo, nil).has("change-made") {
		t.Error("the scenario as it was opened has a change")
	}
	p.do(action.Redo, nil).wantSays(t, "change-made", "You lost CR.")
	if p.do(action.Scenario, "lost-dt").has("change-made") {
		t.Error("a change outlasts its scenario")
	}
}
