// Package grid shows which of ECTP's receivers has which packet.
package grid

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/words"
)

// Props are what the view shows.
type Props struct {
	Index *multicast.Index
	Step  trace.Step
	// Narrowed is the owner whose local group has the rows, or multicast.Nobody.
	Narrowed int
	// Turned counts the pages that the reader has turned, from the one that holds the step's packet.
	Turned int
}

const (
	columns = 10
	// With more receivers than maxSingle, each subnet has one row.
	maxSingle = 16
	maxRows   = 64
	// Measures, in pixels.
	nameWidth  = 62
	cellWidth  = 29
	rowHeight  = 19
	headHeight = 15
)

// View draws one page of packets for each receiver.
func View(w words.Words, p Props) g.Node {
	x := p.Index
	end := p.Step.End
	sent := x.Sent(end)
	if sent == 0 {
		return h.P(h.Class("quiet"), g.Text(w.Text("grid.none")))
	}
	chosen, own := x.PacketOf(p.Step)
	pages := (sent + columns - 1) / columns
	page := min(max(chosen/columns+p.Turned, 0), pages-1)
	all := rows(p)
	shown := fit(p, all, page*columns)
	var nodes g.Group
	for column := range columns {
		n := page*columns + column
		left := float64(nameWidth + column*cellWidth)
		if n >= sent {
			break
		}
		number := fmt.Sprint(x.Number(n))
		if len(number) > 4 {
			number = "…" + number[len(number)-3:]
		}
		nodes = append(nodes, g.If(own && n == chosen, markup.Rect("current", left, 0, cellWidth, float64(headHeight+len(shown)*rowHeight), 3)),
			markup.Text("number", left+cellWidth/2.0, 11, number))
	}
	for i, r := range shown {
		nodes = append(nodes, r.draw(w, p, page*columns, min(sent, (page+1)*columns), float64(headHeight+i*rowHeight)))
	}
	turn := func(by int, name, icon string) g.Node {
		return h.Button(h.Type("button"), h.ID("turn-"+name), h.Class("bare"), markup.Action(action.Turn, page+by-chosen/columns),
			h.Aria("label", w.Text("grid."+name)), h.Title(w.Text("grid."+name)),
			g.If(page+by < 0 || page+by >= pages, h.Disabled()), markup.Icon(icon))
	}
	return g.Group{
		g.If(pages > 1, h.Div(h.Class("pager quiet"), turn(-1, "earlier", markup.IconBack),
			g.Text(w.Text("grid.page", "first", page*columns+1, "last", min(sent, (page+1)*columns), "count", sent)), turn(1, "later", markup.IconStep))),
		h.Div(h.Class("rows"), g.El("svg", h.Class("grid"), g.Attr("viewBox", fmt.Sprint("0 0 ", nameWidth+columns*cellWidth, " ", headHeight+len(shown)*rowHeight)), nodes)),
		g.If(len(all) > len(shown), h.P(h.Class("quiet"), g.Text(w.Text("checker.more", "count", len(all)-len(shown))))),
		legend(w, len(all) > 0 && all[0].isSubnet()),
	}
}

func (r row) draw(w words.Words, p Props, first, end int, top float64) g.Node {
	x := p.Index
	name := words.ClipName(x.Name(r.nodes[0]), 8)
	onClick := markup.Action(action.Node, r.nodes[0])
	if r.isSubnet() {
		name = w.Text("grid.subnet", "node", words.ClipName(x.Name(r.owner), 4), "count", len(r.nodes))
		onClick = markup.Action(action.Group, r.owner)
	}
	unstable := r.firstUnstable(p)
	nodes := g.Group{g.El("text", h.Class("row-name"), onClick, markup.At("x", nameWidth-5), markup.At("y", top+12), g.Text(name))}
	for n := first; n < end; n++ {
		worst, count, cause := r.worst(p, n)
		if worst == multicast.Absent {
			continue
		}
		text := ""
		if worst == multicast.Repaired {
			text = words.ClipName(cause.Peer, 4)
		}
		if r.isSubnet() && worst > multicast.Coming {
			text = fmt.Sprint(count)
		}
		isStable := n < unstable && (worst == multicast.Received || worst == multicast.Repaired)
		nodes = append(nodes, g.El("g", markup.Action(action.Go, cause.Seq), h.Data("reception", worst.String()),
			markup.Tooltip(w.Text("grid.cell."+worst.String(), "node", name, "number", x.Number(n), "peer", cause.Peer)),
			cell(worst, isStable, text, float64(nameWidth+(n-first)*cellWidth), top)))
	}
	return g.El("g", h.Data("row", x.Name(r.nodes[len(r.nodes)-1])), nodes)
}

// marks are the paths of a tick, a dash and a cross.
var marks = [...]string{multicast.Received: "m-4 0 3 3 5-6", multicast.Lost: "m-5 0h10", multicast.Missing: "m-3-3 6 6m0-6-6 6"}

// cell draws one packet at one receiver. Each reception has a shape of its own.
func cell(r multicast.Reception, stable bool, text string, left, top float64) g.Node {
	middle := left + cellWidth/2.0
	mark := marks[r]
	return g.El("g", markup.Classes("reception", r.String(), markup.When(stable, "stable")),
		markup.Rect("box", left+1.5, top+1, cellWidth-3, rowHeight-4, 2),
		g.If(stable, markup.Rect("base", left, top+rowHeight-5, cellWidth, 3, 0)),
		g.If(text != "", markup.Text("by", middle, top+11.5, text)),
		g.If(text == "" && mark != "", markup.Path("mark", "M"+markup.Number(middle)+" "+markup.Number(top+8)+mark)))
}

func legend(w words.Words, folded bool) g.Node {
	item := func(name string, r multicast.Reception, stable bool, text string) g.Node {
		return h.Li(g.El("svg", h.Class("grid"), g.Attr("viewBox", fmt.Sprint("0 0 ", cellWidth, " ", rowHeight)), h.Aria("hidden", "true"), cell(r, stable, text, 0, 0)),
			g.Text(w.Text("grid.key."+name)))
	}
	repaired := item("repaired", multicast.Repaired, false, "LO")
	if folded {
		repaired = item("repaired-count", multicast.Repaired, false, "n")
	}
	return h.Ul(h.Class("legend"), item("coming", multicast.Coming, false, ""), item("received", multicast.Received, false, ""), item("missing", multicast.Missing, false, ""),
		repaired, item("lost", multicast.Lost, false, ""), item("stable", multicast.Received, true, ""))
}
