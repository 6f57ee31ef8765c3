// Package study is the reader's way through a lesson: its narration, its questions and its challenge.
package study

import (
	"example.com/tpdu-explorer/web/internal/lesson"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/storage"
)

// A Model is how far the reader has come. Its zero value is the start.
type Model struct {
	// passed holds the indices of the notes whose questions have been answered or skipped.
	passed map[int]bool
	// wrong holds the wrong answers to the open question, the latest last. With right set, a question has just been answered.
	wrong []string
	right bool
	// challenging is set once the reader has come to the challenge, hinted once its hint shows, and helped once its solution has shown.
	challenging, hinted, helped bool
}

// PassTo skips the questions up to a step.
func (m *Model) PassTo(r *run.Run, step int) {
	if m.passed == nil {
		m.passed = map[int]bool{}
	}
	for _, stop := range r.Stops {
		if stop.Step <= step {
			m.passed[stop.Index] = true
		}
	}
}

// LeaveStep forgets the answers that were given at the step.
func (m *Model) LeaveStep() {
	m.wrong = nil
	m.right = false
}

// nextQuestion gives the first one that is still to be answered, or nil. Whoever edits or compares a lesson is not asked.
func (m *Model) nextQuestion(at *run.Cursor) *lesson.Stop {
	if m.challenging || at.Mode != run.Exploring {
		return nil
	}
	for i := range at.Stops {
		if stop := &at.Stops[i]; stop.Ask != "" && !m.passed[stop.Index] {
			return stop
		}
	}
	return nil
}

// OpenQuestion gives the question that the cursor has come up to, or nil.
func (m *Model) OpenQuestion(at *run.Cursor) *lesson.Stop {
	question := m.nextQuestion(at)
	if question == nil {
		return nil
	}
	if next, ok := at.Next(); ok && next < question.Step {
		return nil
	}
	return question
}

// Limit gives the step that the cursor reaches on its way to another. It stops before any that would answer a question.
func (m *Model) Limit(step int, at *run.Cursor) int {
	if question := m.nextQuestion(at); question != nil {
		return min(step, question.Step-1)
	}
	return step
}

// HidesFuture reports whether what follows the cursor must not show. It would give away an answer, or it depends on a move that is yet to be made.
func (m *Model) HidesFuture(at *run.Cursor) bool { return m.nextQuestion(at) != nil || at.HasPlayer() }

// nextStop gives the first note after the cursor, or nil.
func nextStop(at *run.Cursor) *lesson.Stop {
	for i := range at.Stops {
		if at.Stops[i].Step > at.Step {
			return &at.Stops[i]
		}
	}
	return nil
}

// Standing holds the whole run against the challenge's goals, or for a player as much of it as has been played.
func Standing(at *run.Cursor) (goals []lesson.Result, solved bool) {
	if at.HasPlayer() {
		return lesson.Evaluate(&at.Scenario.Challenge, at.Trace.Events[:at.Current().End], func() bool { return false })
	}
	return at.Goals, at.Solved
}

// RecordProgress counts a built-in lesson as done once the reader has met its challenge without seeing the solution.
func (m *Model) RecordProgress(at *run.Cursor, store *storage.Store) {
	trying := m.challenging || at.HasPlayer()
	if !at.IsLesson() || !trying || m.helped {
		return
	}
	if _, solved := Standing(at); solved {
		store.MarkSolved(at.BuiltIn)
	}
}

// Save writes into a link whether the reader has come to the challenge.
func (m *Model) Save(v *link.View) { v.Challenge = m.challenging }

// Restore starts afresh, at the challenge if the link says so.
func (m *Model) Restore(v *link.View) { *m = Model{challenging: v.Challenge} }
