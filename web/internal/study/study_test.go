package study

import (
	"testing"

	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/internal/storage"
)

func TestAQuestionHoldsTheCursorUntilItIsAnswered(t *testing.T) {
	at := runtest.Open(t, "lesson-connection")
	last := len(at.Trace.Steps) - 1
	var m Model
	at.SetStep(m.Limit(last, at))
	question := m.OpenQuestion(at)
	if question == nil || question.Step != at.Step+1 || !m.HidesFuture(at) {
		t.Fatalf("the cursor stops at step %d, with the question %+v", at.Step, question)
	}
	runtest.WantText(t, m.View(at), "What does B send?")

	runtest.WantRequests(t, m.Update(Answer{Text: "DT"}, at), "Pause Scroll Focus")
	if m.OpenQuestion(at) != question {
		t.Error("a wrong answer was taken")
	}
	requests := m.Update(Answer{Text: "CC"}, at)
	runtest.WantRequests(t, requests, "GoToStep answeredRightly Pause Scroll Focus")
	if requests[0] != (request.GoToStep{Step: question.Step}) || m.Limit(question.Step, at) != question.Step {
		t.Errorf("the right answer leads to %+v", requests[0])
	}
}

func TestWhoeverEditsALessonIsNotAsked(t *testing.T) {
	at := runtest.Open(t, "lesson-connection")
	at.Mode = run.Editing
	var m Model
	if last := len(at.Trace.Steps) - 1; m.Limit(last, at) != last || m.HidesFuture(at) {
		t.Errorf("the cursor stops at step %d of %d", m.Limit(last, at), last)
	}
}

func TestALessonIsDoneOnlyIfItsSolutionWasNotShown(t *testing.T) {
	at := runtest.Open(t, "lesson-loss")
	var helped, unaided Model
	requests := helped.Update(ShowSolution{}, at)
	runtest.WantRequests(t, requests, "Change solutionHasRun Pause Scroll Focus")
	solved := runtest.Run(t, requests[0].(request.Change).Scenario)
	helped.Update(solutionHasRun{}, solved)
	unaided.Update(SkipToChallenge{}, at)

	store := storage.New(nil, "v")
	helped.RecordProgress(solved, store)
	unaided.RecordProgress(at, store)
	if store.Solved("lesson-loss") {
		t.Error("the lesson is done with its solution shown, or its challenge unmet")
	}
	unaided.RecordProgress(solved, store)
	if !store.Solved("lesson-loss") {
		t.Error("the lesson is not done")
	}
}
