// Package statetable shows the state table that an entity runs on: where it is, what has just fired, and where it has been.
package statetable

import (
	"slices"
	"strings"
	"sync"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/cltp"
	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

var tables = sync.OnceValue(func() []entity.Table { return append(cotp.Tables(), cltp.Tables()...) })

// Props are what the view shows: the table of the event Last, as things stand before the event End.
type Props struct {
	Index *Index
	Last  *trace.Event
	End   int
	State trace.Snapshot
}

// nearby is how soon after a cell has fired its change of state is recorded, at the latest.
const nearby = 64

// next gives the state that the last cell led to.
func (p Props) next(from string) string {
	for seq := p.Last.Seq + 1; seq < min(p.End, p.Last.Seq+nearby); seq++ {
		e := &p.Index.trace.Events[seq]
		// X.234 names its machine by a network connection, which the same cell may only just have opened.
		if e.Kind == trace.State && e.Node == p.Last.Node && e.Ref == p.Last.Ref && e.NCRef == p.Last.NCRef {
			return string(e.AsState().Name())
		}
	}
	return from
}

// now gives the machine's state, which a supervisory timer can change without firing a cell.
func (p Props) now(next string) string {
	if p.Last.Ref == 0 || p.Last.NCRef != 0 {
		return next
	}
	for _, end := range p.State.Ends {
		if end.Node == p.Last.Node && end.Ref == p.Last.Ref {
			return end.State
		}
	}
	return string(vocab.StateClosed)
}

// Measures of the grid.
const (
	width       = 356.0
	rowHeight   = 15.0
	headHeight  = 66.0
	widestCell  = 26.0
	letterWidth = 6.6
)

// View draws the table with a row for each state and a column for each event.
func View(w words.Words, p Props) g.Node {
	name, from, event := words.SplitCell(p.Last.Cell)
	all := tables()
	t := all[slices.IndexFunc(all, func(t entity.Table) bool { return t.Name == name })]
	next := p.next(from)
	now := p.now(next)

	longest := 0
	for _, state := range t.States {
		longest = max(longest, len(state))
	}
	left := letterWidth*float64(longest) + 10
	step := min(widestCell, (width-left)/float64(len(t.Events)))
	var nodes g.Group
	visited := 0
	for row, state := range t.States {
		y := headHeight + float64(row)*rowHeight
		nodes = append(nodes, g.If(state == now, markup.Rect("current", 0, y, left+step*float64(len(t.Events)), rowHeight, 3)),
			markup.Text("row-name "+markup.When(state == now, "chosen"), left-5, y+11, state))
		for column, on := range t.Events {
			cell := entity.CellName(name, state, on)
			kind := p.kind(t, cell)
			if kind == cellVisited || kind == cellFired {
				visited++
			}
			nodes = append(nodes, box(w, kind, cell, t.Cells[cell], left+float64(column)*step, y, step))
		}
	}
	for column, on := range t.Events {
		nodes = append(nodes, g.El("text", markup.Classes("column-name", markup.When(on == event, "chosen")), g.Text(on),
			g.Attr("transform", "translate("+markup.Number(left+(float64(column)+0.5)*step+3.5)+" "+markup.Number(headHeight-4)+") rotate(-90)")))
	}
	return g.Group{
		h.P(h.Strong(g.Text(w.Text(w.Specific("table.now", name), "node", words.Clip(p.Last.Node, 16), "state", now))),
			g.Text(" "+w.Text("table.last", "state", from, "event", event, "next", next))),
		g.El("svg", h.Class("state-table"), h.Role("img"), h.Aria("label", w.Text("panel.table")),
			g.Attr("viewBox", "0 0 "+markup.Number(width)+" "+markup.Number(headHeight+rowHeight*float64(len(t.States))+1)), nodes),
		legend(w),
		h.P(h.Class("quiet"), g.Text(w.Text("table.visited", "node", words.Clip(p.Last.Node, 16), "count", visited, "total", len(t.Cells)))),
	}
}

// The kinds of cell, each of which is also the class that draws it. A blank cell is one that the standard leaves empty.
const (
	cellFired   = "fired"
	cellVisited = "visited"
	cellDefined = "defined"
	cellBlank   = "blank"
)

func (p Props) kind(t entity.Table, cell string) string {
	first, fired := p.Index.first[visit{p.Last.Node, cell}]
	switch {
	case cell == p.Last.Cell:
		return cellFired
	case fired && first < p.End:
		return cellVisited
	case t.Cells[cell] != nil:
		return cellDefined
	default:
		return cellBlank
	}
}

// box draws one cell. Its tooltip names the states that it can lead to.
func box(w words.Words, kind, cell string, branches []entity.Branch, x, y, width float64) g.Node {
	if kind == cellBlank {
		return markup.Circle("blank", x+width/2, y+rowHeight/2, 0.8)
	}
	var nexts []string
	for _, b := range branches {
		if !slices.Contains(nexts, b.Next) {
			nexts = append(nexts, b.Next)
		}
	}
	_, state, event := words.SplitCell(cell)
	return markup.Rect(kind, x+1.5, y+2, width-3, rowHeight-4, 2, h.Data("cell", cell),
		markup.Tooltip(w.Text("table.cell", "state", state, "event", event, "next", strings.Join(nexts, " / "))))
}

func legend(w words.Words) g.Node {
	return h.Ul(h.Class("legend"), g.Map([]string{cellFired, cellVisited, cellDefined}, func(kind string) g.Node {
		return h.Li(g.El("svg", h.Class("state-table"), g.Attr("viewBox", "0 0 12 12"), h.Aria("hidden", "true"), markup.Rect(kind, 1, 1, 10, 10, 2)),
			g.Text(w.Text("table.cell."+kind)))
	}))
}
