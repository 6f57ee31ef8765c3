package study

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/lesson"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// PanelID is the id of the element that View fills.
const PanelID = "lesson"

// View renders the narration, a question or the challenge. It is nil if the scenario is no lesson.
func (m *Model) View(at *run.Cursor) g.Node {
	hasChallenge := at.Scenario.Challenge.Task != ""
	if len(at.Scenario.Notes) == 0 && !hasChallenge {
		return nil
	}
	var body, buttons g.Node
	question := m.OpenQuestion(at)
	switch {
	case hasChallenge && at.HasPlayer():
		body = g.Group{m.narration(at), m.goals(at)}
		buttons = m.challengeButton(at)
	case hasChallenge && m.challenging:
		body = m.goals(at)
		buttons = m.challengeButton(at)
	case question != nil:
		body = m.quiz(question, at.Run)
	default:
		body = m.narration(at)
		buttons = g.If(hasChallenge || nextStop(at) != nil, markup.Button(action.Continue, nil, h.Class("primary"), onward, g.Text(at.Words.Text("lesson.continue"))))
	}
	return g.Group{m.progress(at), h.Div(h.Class("told"), body), h.Div(h.Class("onward"), buttons, m.asides(at))}
}

// onward marks the button that goes on in a lesson.
var onward = h.Data("lesson-next", "")

// maxSegments is the most notes that the bar of progress has a segment for.
const maxSegments = 24

// progress has a segment for each note and one for the challenge, which are filled as far as the reader has come.
func (m *Model) progress(at *run.Cursor) g.Node {
	if len(at.Stops) > maxSegments || at.HasPlayer() {
		return nil
	}
	var segments g.Group
	for _, stop := range at.Stops {
		segments = append(segments, h.Span(g.If(stop.Step <= at.Step || m.challenging, h.Class("reached"))))
	}
	if at.Scenario.Challenge.Task != "" {
		segments = append(segments, h.Span(g.If(m.challenging, h.Class("reached"))))
	}
	return h.Div(h.Class("progress"), h.Aria("hidden", "true"), segments)
}

// placeInCourse gives the index of a built-in lesson, or -1 for any other scenario.
func placeInCourse(r *run.Run) int {
	return slices.IndexFunc(assets.Lessons(), func(b assets.BuiltIn) bool { return b.Name == r.BuiltIn })
}

// Place says which of the course's lessons a run is. It is empty for any other scenario.
func Place(r *run.Run) string {
	place := placeInCourse(r)
	if place < 0 {
		return ""
	}
	group := r.Words.Text("group." + assets.Lessons()[place].Group)
	return group + words.Separator + r.Words.Text("lesson.place", "number", place+1, "count", len(assets.Lessons()))
}

func (m *Model) asides(at *run.Cursor) g.Node {
	w := at.Words
	aside := func(name action.Name, key message.Key) g.Node {
		return markup.Button(name, nil, h.Class("aside"), g.Text(w.Text(key)))
	}
	return g.Group{
		g.If(at.Scenario.Challenge.Task != "" && !m.challenging && !at.HasPlayer(), aside(action.Challenge, "lesson.skip")),
		g.If(at.Step > 0 || m.challenging, aside(action.Again, "lesson.again")),
	}
}

// narration has the notes of the latest step that has any. The scenario's own introduction comes before the first.
func (m *Model) narration(at *run.Cursor) g.Node {
	w := at.Words
	latest := -1
	for _, stop := range at.Stops {
		if stop.Step <= at.Step && stop.Say != "" {
			latest = stop.Step
		}
	}
	var paragraphs g.Group
	if about := w.Own(at.Scenario.About); about != "" && (latest < 0 || at.Step == 0) {
		paragraphs = append(paragraphs, h.P(h.Class("prose"), g.Text(about)))
	}
	for _, note := range at.NotesOn(latest) {
		paragraphs = append(paragraphs, h.P(markup.Classes("narration prose", markup.When(latest != at.Step, "earlier")),
			g.If(m.right, h.Strong(h.Class("good"), g.Text(w.Text("lesson.right")+" "))), g.Text(note)))
	}
	return paragraphs
}

// quiz marks every wrong answer that has been tried, and gives the reason against the latest.
func (m *Model) quiz(question *lesson.Stop, r *run.Run) g.Node {
	w := r.Words
	var buttons g.Group
	var reason string
	for i, a := range lesson.Answers(w, r.Trace, &r.Trace.Events[question.Seq]) {
		tried := slices.Contains(m.wrong, a.Text)
		if tried && a.Text == m.wrong[len(m.wrong)-1] {
			reason = a.Reason
		}
		buttons = append(buttons, h.Button(h.Type("button"), h.ID("answer-"+strconv.Itoa(i)), markup.Action(action.Answer, a.Text), h.Data("answer", ""),
			g.If(tried, g.Group{h.Class("danger"), markup.Icon(markup.IconCross)}), g.Text(a.Text)))
	}
	return h.Div(h.Data("question", "next"),
		h.P(h.Class("prose"), h.Strong(g.Text(w.Own(question.Ask)))),
		h.Div(h.Class("answers"), h.Role("group"), h.Aria("label", w.Text("lesson.answers")), buttons),
		h.P(h.Class("bad"), h.Role("status"), g.Text(reason)))
}

// standings has the look of a goal in each standing.
var standings = [...]struct {
	class, icon string
	key         message.Key
}{
	lesson.Met:      {"met", markup.IconTick, "lesson.met"},
	lesson.Missing:  {"missing", markup.IconRing, "lesson.missing"},
	lesson.Early:    {"early", markup.IconCross, "lesson.early"},
	lesson.Happened: {"happened", markup.IconCross, "lesson.happened"},
}

func (m *Model) goals(at *run.Cursor) g.Node {
	w := at.Words
	c := &at.Scenario.Challenge
	results, solved := Standing(at)
	var goals g.Group
	for i, result := range results {
		look := &standings[result.Standing]
		goals = append(goals, h.Li(h.Class(look.class), markup.Icon(look.icon),
			h.Span(g.Text(w.Own(c.Goals[i].Say)), h.Span(h.Class("standing"), g.Text(" ("+w.Text(look.key)+")")))))
	}
	var status g.Node
	switch {
	case solved && m.helped:
		status = h.Strong(h.Class("good"), g.Text(w.Text("lesson.one-solution")))
	case solved:
		status = h.Strong(h.Class("good"), g.Text(w.Text("lesson.solved")))
	case m.hinted:
		status = h.Span(h.Class("hint prose"), g.Text(w.Own(c.Hint)))
	}
	return g.Group{
		h.P(h.Class("prose"), h.Strong(g.Text(w.Text("lesson.challenge")+" ")), g.Text(w.Own(c.Task))),
		h.Ul(h.Class("goals"), goals),
		h.P(h.Role("status"), status),
	}
}

// challengeButton offers the hint and then the solution, and once the challenge is met the way on through the course.
func (m *Model) challengeButton(at *run.Cursor) g.Node {
	w := at.Words
	c := &at.Scenario.Challenge
	_, solved := Standing(at)
	lessons := assets.Lessons()
	place := placeInCourse(at.Run)
	switch {
	case !solved && c.Hint != "" && !m.hinted:
		return markup.Button(action.Hint, nil, g.Text(w.Text("lesson.hint")))
	case !solved:
		return g.If(hasSolution(c), markup.Button(action.Solution, nil, g.Text(w.Text("lesson.solution"))))
	case place < 0:
		return nil
	case place+1 < len(lessons):
		return markup.Button(action.Scenario, lessons[place+1].Name, h.Class("primary"), onward, g.Text(w.Text("lesson.next")))
	default:
		// This button has no id, since the header has one for the same dialog.
		return h.Button(h.Type("button"), markup.Action(action.Dialog, action.LessonsDialog), h.Class("primary"), g.Text(w.Text("dialog.lessons")))
	}
}
