package web

import (
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web/internal/lesson"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// lesson is the band above the timeline. It has the narration, a question or the challenge.
func (p *Page) lesson() g.Node {
	s := p.run.scenario
	if len(s.Notes) == 0 && s.Challenge.Task == "" {
		return g.Group{}
	}
	var body, buttons g.Node
	switch challenge := s.Challenge.Task != ""; {
	case p.playing() && challenge:
		body, buttons = g.Group{p.narration(), p.goals()}, p.challengeButtons()
	case p.study.challenging && challenge:
		body, buttons = p.goals(), p.challengeButtons()
	case p.asking():
		body = p.quiz()
	default:
		body = p.narration()
		buttons = g.If(p.nextStop() != nil || challenge, markup.Button("continue", nil, h.Class("primary"), g.Text(p.words.Text("lesson.continue"))))
	}
	return g.Group{p.lessonHead(), h.Div(h.Class("telling"), h.Div(h.Class("told"), body), h.Div(h.Class("onward"), buttons))}
}

// placeInCourse gives the index of the built-in lesson, or -1.
func (p *Page) placeInCourse() int {
	return slices.IndexFunc(assets.Lessons(), func(b assets.BuiltIn) bool { return b.Name == p.run.builtIn })
}

func (p *Page) lessonHead() g.Node {
	w, title := p.words, words.Clip(p.words.Title(p.run.scenario.Title), 80)
	if place := p.placeInCourse(); place >= 0 {
		title = w.Text("lesson.place", "number", place+1, "count", len(assets.Lessons())) + words.Separator + title
	}
	aside := func(action, key string) g.Node {
		return markup.Button(action, nil, h.Class("aside"), g.Text(w.Text(key)))
	}
	return h.Div(h.Class("bar"), h.H2(g.Text(title)),
		g.If(p.run.scenario.Challenge.Task != "" && !p.study.challenging && !p.playing(), aside("challenge", "lesson.skip")),
		g.If(p.step > 0 || p.study.challenging, aside("again", "lesson.again")))
}

// narration has the notes of the latest step that has any. The scenario's own introduction comes before the first.
func (p *Page) narration() g.Node {
	w, latest := p.words, -1
	for _, stop := range p.run.stops {
		if stop.Step <= p.step && stop.Say != "" {
			latest = stop.Step
		}
	}
	about := w.Own(p.run.scenario.About)
	return g.Group{
		g.If(about != "" && (latest < 0 || p.step == 0), h.P(h.Class("prose"), g.Text(about))),
		g.Map(p.notesOn(latest), func(note string) g.Node {
			return h.P(markup.Classes("narration prose", markup.When(latest != p.step, "earlier")),
				g.If(p.study.right, h.Strong(h.Class("good"), g.Text(w.Text("lesson.right")+" "))), g.Text(note))
		}),
	}
}

func (p *Page) quiz() g.Node {
	w, question, wrong := p.words, p.question(), p.study.wrong
	var buttons g.Group
	var reason string
	for i, a := range lesson.Answers(w, p.run.trace, &p.run.trace.Events[question.Seq]) {
		tried := slices.Contains(wrong, a.Text)
		if tried && a.Text == wrong[len(wrong)-1] {
			reason = a.Reason
		}
		buttons = append(buttons, h.Button(h.Type("button"), h.ID(fmt.Sprint("answer-", i)), markup.Action("answer", a.Text),
			g.If(tried, g.Group{h.Class("danger"), markup.Icon(markup.IconCross)}), g.Text(a.Text)))
	}
	return g.Group{
		h.P(h.Class("prose"), h.Strong(g.Text(w.Own(question.Ask)))),
		h.Div(h.Class("answers"), h.Role("group"), h.Aria("label", w.Text("lesson.answers")), buttons),
		h.P(h.Class("bad"), h.Role("status"), g.Text(reason)),
	}
}

var standings = map[lesson.Standing]string{lesson.Met: "met", lesson.Missing: "missing", lesson.Early: "early", lesson.Happened: "happened"}

func (p *Page) goals() g.Node {
	w, c, verdict := p.words, &p.run.scenario.Challenge, p.judge()
	var goals g.Group
	for i, r := range verdict.results {
		icon, name := markup.IconRing, standings[r.Standing]
		if r.Standing == lesson.Met {
			icon = markup.IconTick
		} else if r.Standing != lesson.Missing {
			icon = markup.IconCross
		}
		goals = append(goals, h.Li(h.Class(name), markup.Icon(icon), h.Span(g.Text(w.Own(c.Goals[i].Say)), h.Span(h.Class("standing"), g.Text(" ("+w.Text("lesson."+name)+")")))))
	}
	outcome := "lesson.solved"
	if p.study.helped {
		outcome = "lesson.one-solution"
	}
	return g.Group{
		h.P(h.Class("prose"), h.Strong(g.Text(w.Text("lesson.challenge")+" ")), g.Text(w.Own(c.Task))),
		h.Ul(h.Class("goals"), goals),
		h.P(h.Role("status"), g.If(verdict.solved, h.Strong(h.Class("good"), g.Text(w.Text(outcome)))),
			g.If(!verdict.solved && p.study.hinted, h.Span(h.Class("hint prose"), g.Text(w.Own(c.Hint))))),
	}
}

func (p *Page) challengeButtons() g.Node {
	w, c := p.words, &p.run.scenario.Challenge
	switch next := p.placeInCourse() + 1; {
	case !p.judge().solved && c.Hint != "" && !p.study.hinted:
		return markup.Button("hint", nil, g.Text(w.Text("lesson.hint")))
	case !p.judge().solved:
		return g.If(len(c.Faults)+len(c.Moves) > 0, markup.Button("solution", nil, g.Text(w.Text("lesson.solution"))))
	case next == 0:
		return nil
	case next < len(assets.Lessons()):
		return markup.Button("scenario", assets.Lessons()[next].Name, h.Class("primary"), g.Text(w.Text("lesson.next")))
	default:
		return h.Button(h.Type("button"), markup.Action("dialog", lessonsDialog), h.Class("primary"), g.Text(w.Text("dialog.lessons")))
	}
}
