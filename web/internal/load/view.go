package load

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// View draws a bar for each option. The scenario's own is marked.
func View(w words.Words, results []Result, own int) g.Node {
	most := 1
	for _, r := range results {
		most = max(most, r.AtTop)
	}
	var items g.Group
	for i, r := range results {
		title := h.Strong(g.Text(w.Text("load.option", "number", i+1, "name", w.Coded("tree-option", i+1))))
		if i+1 == own {
			title = g.Group{title, h.Span(h.Class("quiet"), g.Text(" "+w.Text("load.own")))}
		}
		if r.Problem != nil {
			items = append(items, h.Li(h.P(title), h.P(h.Class("bad"), g.Text(r.problem(w)))))
			continue
		}
		items = append(items, h.Li(h.Data("acks", fmt.Sprint(r.AtTop)), h.P(title),
			h.Div(h.Class("bar"),
				g.El("svg", g.Attr("viewBox", "0 0 100 2"), g.Attr("preserveAspectRatio", "none"), h.Aria("hidden", "true"), markup.Rect("share", 0, 0, 100*float64(r.AtTop)/float64(most), 2, 0)),
				h.Span(g.Text(w.Text("load.acks", "count", r.AtTop)))),
			h.P(h.Class("quiet"), g.Text(r.detail(w)))))
	}
	return g.Group{
		h.P(g.Text(w.Text("load.about"))), h.Ul(h.Class("load"), items),
		g.If(results[1].Problem == nil && results[1].AtTop == results[2].AtTop && results[1].AtBusiest > 0, h.P(h.Class("quiet"), g.Text(w.Text("load.flat")))),
	}
}

func (r Result) problem(w words.Words) string {
	key := "load.cannot-run"
	if r.Problem.TreeIsFull() {
		key = "load.cannot-form"
	}
	return w.Text(key, "problem", w.Say(r.Problem.Problem))
}

func (r Result) detail(w words.Words) string {
	text := w.Text("load.children", "count", r.Children)
	if r.AtBusiest > 0 {
		text += " " + w.Text("load.busiest", "count", r.AtBusiest)
	}
	if r.Widened {
		text += " " + w.Text("load.widened")
	}
	if r.Cut {
		text += " " + w.Text("load.cut")
	}
	return text
}
