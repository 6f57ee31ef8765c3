package web

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/lesson"
	"example.com/tpdu-explorer/web/internal/storage"
	"example.com/tpdu-explorer/web/internal/study"
)

func (p *Page) asking() bool { return p.study.OpenQuestion(&p.at) != nil }

func (p *Page) challengeMet() bool {
	_, solved := study.Standing(&p.at)
	return solved
}

func TestAChallengeStartsAtTheStartOfTheRun(t *testing.T) {
	p := open("#lesson-loss").do(action.Continue, nil)
	if p.at.Step == 0 {
		t.Fatal("the lesson has not left the start")
	}
	p.do(action.Challenge, nil)
	if p.at.Step != 0 {
		t.Errorf("the challenge starts at step %d", p.at.Step)
	}
}

func TestEveryLessonCanBeFollowedInEveryLanguage(t *testing.T) {
	t.Parallel()
	for _, language := range assets.Languages() {
		for _, b := range sweep(assets.Lessons()) {
			p := openIn(language, nil, "#"+b.Name)
			asked := 0
			if p.at.HasPlayer() {
				continue
			}
			if len(p.at.Stops) != len(p.at.Scenario.Notes) {
				t.Fatalf("%s: %d of %d notes find their event", b.Name, len(p.at.Stops), len(p.at.Scenario.Notes))
			}
			for !strings.Contains(p.Fragment(), "show=challenge") {
				p.do(action.Continue, nil)
				if !p.asking() {
					continue
				}
				question := p.study.OpenQuestion(&p.at)
				right := ""
				for _, a := range lesson.Answers(p.at.Words, p.at.Trace, &p.at.Trace.Events[question.Seq]) {
					if a.Reason == "" {
						right += a.Text
					} else if said := p.do(action.Answer, a.Text).says("lesson"); !strings.Contains(said, a.Reason) || unfilled(said) != "" || !p.asking() {
						t.Fatalf("%s, %s, %s: %s", language, b.Name, a.Text, said)
					}
				}
				asked++
				if p.do(action.Answer, right).at.Step != question.Step || !strings.Contains(p.says("lesson"), p.at.Words.Own(question.Say)) {
					t.Fatalf("%s, %s: %q is not taken", language, b.Name, right)
				}
			}
			if asked == 0 || p.challengeMet() || !p.do(action.Solution, nil).challengeMet() || p.store.Solved(b.Name) || unfilled(p.says("")) != "" {
				t.Errorf("%s: %d questions, and %s", b.Name, asked, p.says("lesson"))
			}
		}
	}
}

func TestEveryChallengeCanBeMetWithThePagesButtons(t *testing.T) {
	t.Parallel()
	buttons := []Action{{action.WhatIf, "drop", ""}, {action.WhatIf, "delay", ""}, {action.WhatIf, "duplicate", ""}, {action.WhatIf, "corrupt", ""},
		{action.Strike, "reset", ""}, {action.Strike, "break", ""}, {action.Crash, "1", ""}}
	for _, b := range sweep(assets.Lessons()) {
		kept := storage.Memory{}
		p := openIn("en", kept, "#"+b.Name).do(action.Challenge, nil)
		if b.Name == "lesson-datagrams" {
			p.do(action.RemoveFault, 0)
		}
		start := p.Fragment()
		for step := 0; step < len(p.at.Trace.Steps) && !p.at.HasPlayer() && !p.store.Solved(b.Name); step++ {
			for _, a := range buttons {
				openIn("en", kept, start).do(action.Scrub, step).Update(a)
			}
		}
		if !p.at.HasPlayer() && kept["tpdu-explorer/lesson/"+b.Name] != "solved" {
			t.Errorf("no button meets the challenge of %s", b.Name)
		}
	}
}

func TestAQuestionFollowsItsEventThroughAWhatIf(t *testing.T) {
	p := open("#lesson-connection").do(action.WhatIf, scenario.Drop).do(action.End, nil)
	p.wantSays(t, "why", "B receives CR")
	p.wantSays(t, "announcer", "160 ms")
	p.wantSays(t, "lesson", "What does B send?")
	if p.do(action.Play, nil).Playing() || strings.Contains(p.do(action.FormOfRun, "table").says("steps"), "CC") {
		t.Error("playing or the table gets past the question")
	}
	// A link to a later step skips the question, and keeps the lesson.
	p = open(p.do(action.Answer, "CC").Fragment())
	p.wantSays(t, "heading", "Lesson 1 of 14")
	p.wantSays(t, "lesson", "A CC, a connection confirm")
}
