package web

import (
	"slices"
	"strings"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web/internal/lesson"
)

// A study is how far the reader has come with a scenario's notes, questions and challenge.
type study struct {
	// passed holds the indices of the notes whose questions are answered or skipped.
	passed map[int]bool
	// wrong holds the wrong answers to the open question, the latest last. With right set, the last question was just answered.
	wrong []string
	right bool
	// challenging is set once the reader has come to the challenge, and helped once a solution has been shown.
	challenging, hinted, helped bool
}

// passTo skips the questions up to a step.
func (s *study) passTo(stops []lesson.Stop, step int) {
	if s.passed == nil {
		s.passed = map[int]bool{}
	}
	for _, stop := range stops {
		if stop.Step <= step {
			s.passed[stop.Index] = true
		}
	}
}

// question gives the first one that is still to be answered, or nil. Whoever edits a lesson is not asked.
func (p *Page) question() *lesson.Stop {
	for i, stop := range p.run.stops {
		if stop.Ask != "" && !p.study.passed[stop.Index] && !p.study.challenging && p.mode == exploring {
			return &p.run.stops[i]
		}
	}
	return nil
}

// asking reports whether the cursor has come up to the question.
func (p *Page) asking() bool {
	question := p.question()
	if question == nil {
		return false
	}
	next, more := p.shown(p.step+1, 1)
	return !more || next >= question.Step
}

// veiled reports whether the future is hidden: it would give away an answer, or it depends on a move that is yet to be made.
func (p *Page) veiled() bool { return p.question() != nil || p.playing() }

// notesOn gives what the scenario says at a step.
func (p *Page) notesOn(step int) []string {
	var notes []string
	for _, stop := range p.run.stops {
		if stop.Step == step && stop.Say != "" {
			notes = append(notes, p.words.Own(stop.Say))
		}
	}
	return notes
}

func (p *Page) nextStop() *lesson.Stop {
	if i := slices.IndexFunc(p.run.stops, func(stop lesson.Stop) bool { return stop.Step > p.step }); i >= 0 {
		return &p.run.stops[i]
	}
	return nil
}

func (p *Page) updateStudy(a Action) (known, follow bool) {
	s := p.run.scenario
	switch a.Name {
	case "continue":
		if next := p.nextStop(); next != nil {
			p.setStep(next.Step)
		} else {
			p.study.challenging = s.Challenge.Task != ""
		}
	case "answer":
		p.answer(a.Value)
	case "challenge":
		p.study.challenging = s.Challenge.Task != ""
	case "hint":
		p.study.hinted = true
	case "solution":
		p.showSolution()
	case "again":
		if course := assets.Scenario(p.run.builtIn); course != nil {
			s = course
		}
		p.study = study{}
		p.change(s, 0)
	default:
		return false, false
	}
	p.playback.playing = false
	p.want(Effect{Kind: "focus", Name: "lesson"})
	return true, true
}

func (p *Page) answer(text string) {
	question := p.question()
	if !p.asking() {
		return
	}
	if text != p.words.Name(&p.run.trace.Events[question.Seq]) {
		p.study.wrong = append(p.study.wrong, text)
		return
	}
	p.study.passTo(p.run.stops, question.Step)
	p.setStep(question.Step)
	p.study.right = true
}

func (p *Page) showSolution() {
	s, c := p.run.scenario, &p.run.scenario.Challenge
	if len(c.Faults)+len(c.Moves) == 0 {
		return
	}
	solved := s.WithFaults(c.Faults)
	solved.Script = append(withoutMoves(s, 0), c.Moves...)
	p.study.helped, p.study.challenging = true, true
	p.change(solved, 0)
	last := 0
	results, _ := lesson.Judge(c, p.run.trace.Events, p.breathe)
	for _, r := range results {
		last = max(last, r.Seq)
	}
	p.setStep(p.run.trace.StepOf(last))
}

// judged is the standing of the challenge with the events before end.
type judged struct {
	end     int
	results []lesson.Result
	solved  bool
}

// judge holds the whole run against the challenge, or for a player as much as has been played.
func (p *Page) judge() judged {
	end, v := len(p.run.trace.Events), &p.run.verdict
	if p.playing() {
		end = p.current().End
	}
	if v.results == nil || v.end != end {
		v.end = end
		v.results, v.solved = lesson.Judge(&p.run.scenario.Challenge, p.run.trace.Events[:end], p.breathe)
	}
	return *v
}

func (p *Page) inCourse() bool { return strings.HasPrefix(p.run.builtIn, assets.LessonPrefix) }

func (p *Page) solved(name string) bool { return p.env.Storage.Get(progressKey+name) != "" }

// recordProgress counts a lesson as done once the reader has met its challenge unaided.
func (p *Page) recordProgress() {
	if p.inCourse() && (p.study.challenging || p.playing()) && !p.study.helped && p.judge().solved {
		p.env.Storage.Set(progressKey+p.run.builtIn, "solved")
	}
}
