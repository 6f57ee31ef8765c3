package web

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/draft"
	"example.com/tpdu-explorer/web/internal/forms"
	"example.com/tpdu-explorer/web/internal/markup"
)

func (p *Page) files() g.Node {
	w := p.words
	return g.Group{
		h.Select(h.ID("new"), markup.Action("new", nil), h.Aria("label", w.Text("editor.new")), markup.Option("", w.Text("editor.new"), true),
			markup.Option(scenario.X224, "X.224", false), markup.Option(scenario.X234, "X.234", false), markup.Option(scenario.ECTP, "X.606 (ECTP)", false)),
		markup.Button("open-file", "editor", g.Text(w.Text("editor.open"))), markup.Button("save-file", nil, g.Text(w.Text("editor.save"))),
		markup.Button("undo", "editor", g.If(len(p.history.done) == 0, h.Disabled()), g.Text(w.Text("faults.undo"))),
		h.Span(h.Class("quiet"), g.Text(markup.When(p.editor.id != "" && p.notice == "", w.Text("editor.kept")))),
	}
}

func (p *Page) forms() g.Node {
	if d := draft.Read(p.source()); d != nil {
		return forms.Form{Draft: d, Unfolded: p.editor.unfolded}.View(p.words)
	}
	return h.P(h.Class("quiet"), g.Text(p.words.Text("editor.no-forms")))
}

// sourceLines lies behind the text, and wraps as it does. It has the line numbers, and a problem at its line.
func (p *Page) sourceLines() g.Node {
	var lines g.Group
	all := strings.Split(p.source(), "\n")
	for i, line := range all {
		if problem := p.editor.problem; problem != nil && i+1 == min(max(problem.Line, 1), len(all)) {
			lines = append(lines, h.Div(h.Class("wrong"), g.Text(line), h.P(g.Text(problem.Cause(p.words.Catalogue)))))
		} else {
			lines = append(lines, h.Div(g.Text(line)))
		}
	}
	return lines
}

func (p *Page) sourceStatus() g.Node {
	w, problem := p.words, p.editor.problem
	if problem == nil {
		return p.checker()
	}
	return g.Group{
		h.P(h.Class("verdict bad"), markup.Icon(markup.IconCross), g.Text(w.Text("editor.last-good"))),
		h.P(markup.Button("to-problem", nil, h.Class("aside"), g.Text(w.Text("editor.line", "number", max(problem.Line, 1)))), g.Text(" "+problem.Cause(p.words.Catalogue))),
	}
}
