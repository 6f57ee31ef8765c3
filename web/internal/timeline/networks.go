package timeline

import (
	"math"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/markup"
)

// Each end of a network connection is a rail beside its lifeline, on the side of the peer. Its arrows start and end there.
const (
	railSpacing = 9
	maxRails    = 4
)

type railKey struct {
	node string
	nc   int32
}

type rail struct {
	span
	side float64
	lane int
}

// addRails draws how long each end had its network connection.
func (l *Layout) addRails() {
	type edge struct {
		node string
		side float64
	}
	l.rails = map[railKey]*rail{}
	lanes := map[edge][]*rail{}
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		r := l.rails[railKey{e.Node, e.NC}]
		switch {
		case e.IsCrash():
			for _, r := range slices.Concat(lanes[edge{e.Node, -1}], lanes[edge{e.Node, 1}]) {
				if r.to == trace.None {
					r.to = i
				}
			}
		case !e.OfNetwork() || l.hidden(e):
		case e.Name == entity.NConnectRequest || e.Name == entity.NConnectIndication:
			line := l.byName[e.Node]
			r = &rail{span: span{i, trace.None}, side: math.Copysign(1, l.byName[e.Peer].x-line.x)}
			at := edge{e.Node, r.side}
			if r.lane = slices.IndexFunc(lanes[at], func(other *rail) bool { return other.to != trace.None }); r.lane < 0 {
				r.lane, lanes[at] = len(lanes[at]), append(lanes[at], r)
			}
			if lanes[at][r.lane], l.rails[railKey{e.Node, e.NC}] = r, r; r.side == line.out {
				line.rails = min(len(lanes[at]), maxRails)
			}
		case r != nil && (e.Name == entity.NDisconnectRequest || e.Name == entity.NDisconnectIndication):
			r.to = i
		}
	}
	for i := range l.trace.Events {
		if e := &l.trace.Events[i]; e.OfNetwork() && l.rails[railKey{e.Node, e.NC}] != nil && l.rails[railKey{e.Node, e.NC}].from == i {
			l.addRail(e, l.rails[railKey{e.Node, e.NC}].span)
		}
	}
}

func (l *Layout) addRail(e *trace.Event, s span) {
	top, bottom := l.heights(s)
	l.add(stripLayer, top, bottom, func(c Cursor) g.Node {
		return g.El("g", h.Data("nc", strconv.Itoa(int(e.NC))), markup.Tooltip(l.words.Text("label.nc", "number", e.NC)),
			l.column(s, c, "rail "+connections.Tint(e.NC), l.port(e.Node, e.Peer, e.NC), 6, 2))
	})
}

// port gives the x at which a node sends to and receives from a peer, on a network connection if nc is not zero.
func (l *Layout) port(node, peer string, nc int32) float64 {
	line := l.byName[node]
	side := math.Copysign(1, l.byName[peer].x-line.x)
	r := l.rails[railKey{node, nc}]
	if r == nil {
		return line.x + side*stripWidth/2
	}
	strips := 1
	if side == line.out {
		strips = line.lanes
	}
	return line.x + side*(float64(strips)*stripWidth-stripWidth/2+railSpacing*(float64(min(r.lane, maxRails-1))+0.7))
}

func isFailure(e *trace.Event) bool {
	return e.Kind == trace.Fault && e.Cause == trace.None && (e.Name == scenario.Reset || e.Name == scenario.Break)
}

// addFailures draws each reset and break as a jagged line across its network connection.
func (l *Layout) addFailures(labels *placer) {
	var ends []connections.Ends
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		if e.Name == entity.NConnectRequest {
			ends = append(ends, connections.Ends{From: e.Node, To: e.Peer})
		}
		if !isFailure(e) || l.hidden(e) {
			continue
		}
		a, b, y := l.port(ends[e.NC-1].From, ends[e.NC-1].To, e.NC), l.port(ends[e.NC-1].To, ends[e.NC-1].From, e.NC), l.ys[i]
		left, right := min(a, b), max(a, b)
		text := l.words.Text("label.network."+e.Name, "number", e.NC)
		name := segment{right - 24 - textWidth(text), y + 13, right - 24, y + 13}
		if !labels.free(name) {
			text = ""
		}
		labels.reserve(name)
		l.add(noteLayer, y-8, y+24, func(c Cursor) g.Node {
			jag := "M" + markup.Number(left) + " " + markup.Number(y)
			for x := left; x+12 <= right; x += 12 {
				jag += "l3-3 6 6 3-3"
			}
			x, _ := name.at(0.5)
			return g.El("g", markup.Classes("failure", c.tense(i)), markup.Action("go", i), markup.Tooltip(l.words.Headline(e)),
				markup.Path("jag", jag+"H"+markup.Number(right)), g.If(text != "", markup.Text("label", x, y+17, text)))
		})
	}
}
