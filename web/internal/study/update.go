package study

import (
	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/effect"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
)

// A Msg is a message for the lesson.
type Msg interface{ msg() }

// The reader's messages.
type (
	// Continue goes to the next note, or after the last one to the challenge.
	Continue struct{}
	// Answer answers the open question.
	Answer struct{ Text string }
	// SkipToChallenge passes over the rest of the notes.
	SkipToChallenge struct{}
	// ShowHint shows the challenge's hint.
	ShowHint struct{}
	// ShowSolution runs the challenge's own solution.
	ShowSolution struct{}
	// Restart begins the lesson again, without the reader's changes if it is a built-in one.
	Restart struct{}
)

func (Continue) msg()        {}
func (Answer) msg()          {}
func (SkipToChallenge) msg() {}
func (ShowHint) msg()        {}
func (ShowSolution) msg()    {}
func (Restart) msg()         {}

// The messages that follow a request.
type (
	answeredRightly struct{}
	solutionHasRun  struct{}
	restarted       struct{}
)

func (answeredRightly) msg() {}
func (solutionHasRun) msg()  {}
func (restarted) msg()       {}

// Update carries out a message.
func (m *Model) Update(msg Msg, at *run.Cursor) request.List {
	switch msg := msg.(type) {
	case Continue:
		if next := nextStop(at); next != nil {
			return attend(request.GoToStep{Step: next.Step})
		}
		return m.startChallenge(at)
	case Answer:
		return m.answer(msg.Text, at)
	case answeredRightly:
		m.right = true
	case SkipToChallenge:
		return m.startChallenge(at)
	case ShowHint:
		m.hinted = true
		return attend()
	case ShowSolution:
		return showSolution(at.Scenario)
	case solutionHasRun:
		m.helped = true
		m.challenging = true
		return request.List{request.GoToStep{Step: lastGoalStep(at.Run)}}
	case Restart:
		s := at.Scenario
		if original := assets.Scenario(at.BuiltIn); original != nil {
			s = original
		}
		return attend(request.Change{Scenario: s}, restarted{})
	case restarted:
		*m = Model{}
		m.PassTo(at.Run, at.Step)
	}
	return nil
}

// attend ends a list of requests with those that keep the reader's attention on the lesson.
func attend(requests ...any) request.List {
	return append(requests, request.Pause{}, request.Scroll{}, effect.Focus{ID: PanelID})
}

// answer takes what the run sends next as the right answer.
func (m *Model) answer(text string, at *run.Cursor) request.List {
	question := m.OpenQuestion(at)
	if question == nil {
		return attend()
	}
	if text != at.Words.Name(&at.Trace.Events[question.Seq]) {
		m.wrong = append(m.wrong, text)
		return attend()
	}
	m.PassTo(at.Run, question.Step)
	return attend(request.GoToStep{Step: question.Step}, answeredRightly{})
}

func hasSolution(c *scenario.Challenge) bool { return len(c.Faults)+len(c.Moves) > 0 }

// showSolution puts the solution's faults and moves in place of the reader's.
func showSolution(s *scenario.Scenario) request.List {
	if !hasSolution(&s.Challenge) {
		return attend()
	}
	solved := s.WithFaults(s.Challenge.Faults)
	solved.Script = append(run.WithoutMoves(s, 0), s.Challenge.Moves...)
	return attend(request.Change{Scenario: solved}, solutionHasRun{})
}

// lastGoalStep gives the step by which every goal is decided.
func lastGoalStep(r *run.Run) int {
	last := 0
	for _, goal := range r.Goals {
		last = max(last, goal.Seq)
	}
	return r.Trace.StepOf(last)
}

// startChallenge goes back to the start of the run, since a challenge may be about any part of it. A player stays, to make the next move.
func (m *Model) startChallenge(at *run.Cursor) request.List {
	m.challenging = at.Scenario.Challenge.Task != ""
	if !m.challenging || at.HasPlayer() {
		return attend()
	}
	return attend(request.GoToStep{Step: 0})
}
