package timeline

import (
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/classify"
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
	lane int
}

// A flank is one side of a node's lifeline: -1 for the left, and 1 for the right.
type flank struct {
	node string
	side float64
}

// addRails draws how long each end had its network connection.
func (l *Layout) addRails() {
	l.rails = map[railKey]*rail{}
	lanes := map[flank][]*rail{}
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		if e.IsCrash() {
			endRails(lanes[flank{e.Node, -1}], i)
			endRails(lanes[flank{e.Node, 1}], i)
		}
		if !e.OfNetwork() || l.hidden(e) {
			continue
		}
		switch e.AsPrimitive().Name() {
		case vocab.NConnectRequest, vocab.NConnectIndication:
			l.startRail(e, lanes)
		case vocab.NDisconnectRequest, vocab.NDisconnectIndication:
			if r := l.rails[railKey{e.Node, e.NC}]; r != nil {
				r.to = i
			}
		}
	}
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		if r := l.rails[railKey{e.Node, e.NC}]; r != nil && r.from == i {
			l.addRail(e, r.span)
		}
	}
}

// startRail gives a new network connection the first lane, on its peer's side, whose last rail has ended.
func (l *Layout) startRail(e *trace.Event, lanes map[flank][]*rail) {
	line := l.byName[e.Node]
	r := &rail{span: span{e.Seq, trace.None}}
	at := flank{e.Node, math.Copysign(1, l.byName[e.Peer].x-line.x)}
	for r.lane < len(lanes[at]) && lanes[at][r.lane].to == trace.None {
		r.lane++
	}
	if r.lane < len(lanes[at]) {
		lanes[at][r.lane] = r
	} else {
		lanes[at] = append(lanes[at], r)
	}
	l.rails[railKey{e.Node, e.NC}] = r
	if at.side == line.out {
		line.rails = min(len(lanes[at]), maxRails)
	}
}

func endRails(rails []*rail, end int) {
	for _, r := range rails {
		if r.to == trace.None {
			r.to = end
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
		return line.x + side*l.strip/2
	}
	strips := 1
	if side == line.out {
		strips = line.lanes
	}
	return line.x + side*(float64(strips)*l.strip-l.strip/2+railSpacing*(float64(min(r.lane, maxRails-1))+0.7))
}

// addFailures draws each reset and break as a jagged line across its network connection.
func (l *Layout) addFailures() {
	var networks []connections.Ends
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		if e.AsPrimitive().Name() == vocab.NConnectRequest {
			networks = append(networks, connections.Ends{From: e.Node, To: e.Peer})
		}
		if classify.NetworkFailure(e) && !l.hidden(e) {
			l.addFailure(e, networks[e.NC-1])
		}
	}
}

func (l *Layout) addFailure(e *trace.Event, ends connections.Ends) {
	caller := l.port(ends.From, ends.To, e.NC)
	called := l.port(ends.To, ends.From, e.NC)
	left, right := min(caller, called), max(caller, called)
	y := l.ys[e.Seq]
	text := l.words.Text("label.network."+e.Name, "number", e.NC)
	place := segment{right - 24 - textWidth(text), y + 13, right - 24, y + 13}
	named := l.labels.free(place)
	l.labels.reserve(place)
	l.add(noteLayer, y-8, y+24, func(c Cursor) g.Node {
		jag := "M" + markup.Number(left) + " " + markup.Number(y)
		for x := left; x+12 <= right; x += 12 {
			jag += "l3-3 6 6 3-3"
		}
		x, _ := place.at(0.5)
		return g.El("g", markup.Classes("failure", c.futureClass(e.Seq)), markup.Action(action.Go, e.Seq), markup.Tooltip(l.words.Headline(e)),
			markup.Path("jag", jag+"H"+markup.Number(right)), g.If(named, markup.Text("label", x, y+17, text)))
	})
}
