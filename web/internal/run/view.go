package run

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/steps"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/words"
)

// overscan is how many pixels beyond the viewport the timeline is drawn, so that scrolling finds it ready.
const overscan = 200

// Timeline renders the part of the timeline that a viewport shows.
func (c *Cursor) Timeline(top, height float64) g.Node {
	return c.Layout.Body(c.Layout.CursorAt(c.Current()), top-overscan, top+height+overscan)
}

// ScrollTarget gives the top of a viewport that keeps the cursor, and some of what follows it, in sight.
func (c *Cursor) ScrollTarget(top, height float64) float64 {
	y := c.Layout.CursorAt(c.Current()).Y()
	height -= timeline.HeaderHeight
	if y < top+height/10 || y > top+height*3/4 {
		return max(0, y-height*2/5)
	}
	return top
}

// Lifelines renders the row of nodes from which the timeline hangs.
func (c *Cursor) Lifelines(state *trace.Snapshot) g.Node {
	if c.ECTP != nil {
		return c.Layout.Members(c.Current().End)
	}
	return c.Layout.Header(*state)
}

// pageRows is the length of a page of the table of steps. The table has the cursor's page and one on either side.
const pageRows = 40

// Table renders the steps around the cursor as a table. With hideFuture set, it ends at the cursor.
func (c *Cursor) Table(hideFuture bool) g.Node {
	page := c.Step / pageRows
	first := max(page-1, 0) * pageRows
	end := min((page+2)*pageRows, len(c.Trace.Steps))
	if hideFuture {
		end = min(c.Step+1, end)
	}
	return steps.View(c.Words, steps.Props{Trace: c.Trace, Rows: c.ShownSteps(first, end), Current: c.Step, Notes: c.NotesOn})
}

// About renders the scenario's title and introduction.
func (r *Run) About() g.Node {
	w := r.Words
	introduction := r.Introduction()
	return g.Group{
		r.Heading("panel.about"),
		h.P(h.Strong(g.Text(words.Clip(w.Title(r.Scenario.Title), 200)))),
		g.If(introduction != "", h.P(h.Class("prose"), g.Text(introduction))),
		g.If(len(r.Trace.Events) > 0, h.P(h.Class("hint"), g.Text(w.Text(w.Specific("page.hint", r.Scenario.Protocol))))),
	}
}
