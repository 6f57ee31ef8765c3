// Package window draws the window edges that sender and receiver hold, for each direction of flow.
package window

import (
	"slices"
	"sort"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A flow is one direction, with the latest window event of each side. Either may be nil.
type flow struct {
	connection int32
	from, to   string
	sides      [2]*trace.Event
}

// mostFlows keeps the panel of a run with many connections short. A filter shows any of the others.
const mostFlows = 6

// View draws the windows of the connections that are open, or only of the one with a number that is not zero.
func View(w words.Words, state trace.Snapshot, only int32) g.Node {
	var flows []*flow
	remark := "window.none"
	for i := range state.Ends {
		end := &state.Ends[i]
		filtered := only != 0 && end.Connection != only
		if filtered || !hasWindows(vocab.State(end.State)) || slices.Contains(state.Crashed, end.Node) {
			continue
		}
		remark = "window.uncredited"
		for _, seq := range end.Windows {
			if seq != trace.None {
				flows = withSide(flows, w.Event(seq))
			}
		}
	}
	if len(flows) == 0 {
		return h.P(h.Class("quiet"), g.Text(w.Text(remark)))
	}
	sort.SliceStable(flows, func(i, j int) bool { return flows[i].before(flows[j]) })
	return g.Group{g.Map(flows[:min(len(flows), mostFlows)], func(f *flow) g.Node { return f.view(w) }), legend(w)}
}

// hasWindows reports whether a connection in some state has been accepted, and is not being released.
func hasWindows(state vocab.State) bool {
	return state.Open() || state == vocab.StateWBOC || state == vocab.StateWBOCWR || state == vocab.StateAKWait
}

// withSide adds a window event to the flow that it is a side of, which may be a new one.
func withSide(flows []*flow, e *trace.Event) []*flow {
	from, to := e.Node, e.Peer
	if e.Side == trace.Receiving {
		from, to = to, from
	}
	for _, f := range flows {
		if f.connection == e.Connection && f.from == from && f.to == to {
			f.sides[e.Side] = e
			return flows
		}
	}
	f := &flow{connection: e.Connection, from: from, to: to}
	f.sides[e.Side] = e
	return append(flows, f)
}

// before orders flows by connection, and then by the names of their nodes.
func (f *flow) before(other *flow) bool {
	switch {
	case f.connection != other.connection:
		return f.connection < other.connection
	case f.from != other.from:
		return f.from < other.from
	default:
		return f.to < other.to
	}
}

const (
	stripWidth = 320.0
	cellHeight = 22.0
	leastCells = 10
	mostCells  = 18
)

func (f *flow) view(w words.Words) g.Node {
	// Both rows start one before the sender's lower edge, so that equal numbers stand above each other.
	anchor := f.sides[trace.Sending]
	if anchor == nil {
		anchor = f.sides[trace.Receiving]
	}
	first := max(anchor.Edges.Lower, 1) - 1
	cells := uint32(leastCells)
	for _, e := range f.sides {
		if e != nil {
			cells = max(cells, min((e.Edges.Upper+e.Edges.Modulus-first)%e.Edges.Modulus+2, mostCells))
		}
	}
	// Long numbers need wide cells.
	cells = min(cells, uint32(stripWidth/(4+6.5*float64(len(strconv.Itoa(int(first+cells)))))))
	blocked := ""
	if sender := f.sides[trace.Sending]; sender != nil {
		blocked = w.Tag(sender)
	}
	return h.Div(h.Class("flow"),
		h.H3(g.Text(w.Whose(anchor, w.Text("window.direction", "from", words.Clip(f.from, 16), "to", words.Clip(f.to, 16)))),
			g.If(blocked != "", h.Span(h.Class("blocked"), g.Text(blocked)))),
		row(w, f.sides[trace.Sending], f.from, first, cells),
		row(w, f.sides[trace.Receiving], f.to, first, cells),
	)
}

func row(w words.Words, e *trace.Event, node string, first, cells uint32) g.Node {
	if e == nil {
		return h.P(h.Class("caption"), g.Text(w.Text("window.absent", "node", node)))
	}
	key, backlog := "window.sender", "window.waiting"
	if e.Side == trace.Receiving {
		key, backlog = "window.receiver", "window.unread"
	}
	caption := w.Text(key, "node", words.Clip(node, 16), "lower", e.Edges.Lower, "upper", e.Edges.Upper)
	if e.Edges.Waiting > 0 {
		caption += words.Separator + w.Text(backlog, "count", e.Edges.Waiting)
	}
	width := stripWidth / float64(cells)
	var boxes, edges g.Group
	for i := range cells + 1 {
		x := 3 + float64(i)*width
		number := (first + i) % e.Edges.Modulus
		if number == e.Edges.Lower {
			edges = append(edges, markup.Path("edge", "M"+markup.Number(x+4)+" 1h-4v26h4"))
		}
		if number == e.Edges.Upper {
			edges = append(edges, markup.Path("edge", "M"+markup.Number(x-4)+" 1h4v26h-4"))
		}
		if i < cells {
			kind := cellKind(e, number)
			boxes = append(boxes, g.El("g", h.Class("cell "+kind), markup.Tooltip(w.Text("window.cell."+kind)),
				markup.Rect("box", x+1.5, 3, width-3, cellHeight, 2), markup.Text("number", x+width/2, 18, strconv.Itoa(int(number)))))
		}
	}
	return g.Group{
		h.P(h.Class("caption"), g.Text(caption)),
		g.El("svg", h.Class("cells"), g.Attr("viewBox", "0 0 326 28"), h.Aria("hidden", "true"), boxes, edges),
	}
}

// The kinds of cell, each of which is also the class that draws it.
const (
	cellDone    = "done"    // acknowledged
	cellSent    = "sent"    // sent and not acknowledged
	cellHeld    = "held"    // arrived ahead of a gap
	cellFree    = "free"    // inside the window and not used
	cellWaiting = "waiting" // ready to be sent when the window moves
	cellOutside = "outside"
)

// cellKind says how a number stands in a window. The half of all numbers that lies before the lower edge counts as past.
func cellKind(e *trace.Event, number uint32) string {
	edges := e.Edges
	ahead := edges.Distance(number)
	sent := edges.Distance(edges.Next)
	switch {
	case ahead >= edges.Modulus/2:
		return cellDone
	case ahead < 64 && edges.Held&(1<<ahead) != 0:
		return cellHeld
	case e.Side == trace.Sending && ahead < sent:
		return cellSent
	case ahead < edges.Distance(edges.Upper):
		return cellFree
	case e.Side == trace.Sending && int(ahead-sent) < edges.Waiting:
		return cellWaiting
	default:
		return cellOutside
	}
}

func legend(w words.Words) g.Node {
	return h.Ul(h.Class("legend"), g.Map([]string{cellDone, cellSent, cellFree, cellHeld, cellWaiting}, func(kind string) g.Node {
		return h.Li(
			g.El("svg", h.Class("cell "+kind), g.Attr("viewBox", "0 0 12 12"), h.Aria("hidden", "true"), markup.Rect("box", 1, 1, 10, 10, 2)),
			g.Text(w.Text("window.cell."+kind)),
		)
	}))
}
