package editor

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/draft"
	"example.com/tpdu-explorer/web/internal/forms"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/menu"
	"example.com/tpdu-explorer/web/internal/run"
)

// Files renders the bar above the forms. It says that a draft is kept only while no notice shows, since one may say the opposite.
func (m *Model) Files(r *run.Run, canUndo, noticeShows bool) g.Node {
	w := r.Words
	return g.Group{
		menu.Select(action.New, w.Text("editor.new"),
			markup.Option("", w.Text("editor.new"), true),
			markup.Option(scenario.X224, "X.224", false),
			markup.Option(scenario.X234, "X.234", false),
			markup.Option(scenario.ECTP, "X.606 (ECTP)", false)),
		markup.Button(action.OpenFile, "editor", g.Text(w.Text("editor.open"))),
		markup.Button(action.SaveFile, nil, g.Text(w.Text("editor.save"))),
		markup.Button(action.Undo, "editor", g.If(!canUndo, h.Disabled()), g.Text(w.Text("faults.undo"))),
		h.Span(h.Class("quiet"), g.If(m.draftID != "" && !noticeShows, g.Text(w.Text("editor.kept")))),
	}
}

// Forms renders the text as forms, if it is YAML.
func (m *Model) Forms(r *run.Run) g.Node {
	d := draft.Read(m.Source(r))
	if d == nil {
		return h.P(h.Class("quiet"), g.Text(r.Words.Text("editor.no-forms")))
	}
	return forms.Form{Draft: d, Unfolded: m.unfolded}.View(r.Words)
}

// Lines renders what lies behind the text and wraps as it does: the line numbers, and any problem at its line.
func (m *Model) Lines(r *run.Run) g.Node {
	lines := strings.Split(m.Source(r), "\n")
	var nodes g.Group
	for i, line := range lines {
		if m.problem != nil && i+1 == min(max(m.problem.Line, 1), len(lines)) {
			nodes = append(nodes, h.Div(h.Class("wrong"), g.Text(line), h.P(g.Text(m.problem.Cause(r.Words.Catalogue)))))
		} else {
			nodes = append(nodes, h.Div(g.Text(line)))
		}
	}
	return nodes
}

// Status renders what is wrong with the text. If nothing is, it gives the verdict on the text's run.
func (m *Model) Status(r *run.Run, verdict g.Node) g.Node {
	if m.problem == nil {
		return verdict
	}
	w := r.Words
	return g.Group{
		h.P(h.Class("verdict bad"), markup.Icon(markup.IconCross), g.Text(w.Text("editor.last-good"))),
		h.P(markup.Button(action.ToProblem, nil, h.Class("aside"), g.Text(w.Text("editor.line", "number", max(m.problem.Line, 1)))),
			g.Text(" "+m.problem.Cause(w.Catalogue))),
	}
}
