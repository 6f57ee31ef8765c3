// Package thumbnail draws the small picture by which the gallery shows a scenario. It is made from the scenario's own run.
package thumbnail

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Measures, in pixels.
const (
	width, height = 84, 72
	margin        = 9
)

// How much of a run is made, and how many of its arrows and failures are drawn.
const (
	maxEvents = 250
	maxRows   = 7
)

// Draw gives the picture of a scenario: a stretch of its timeline, or for ECTP its tree.
func Draw(c *message.Catalogue, s *scenario.Scenario) g.Node {
	var shapes g.Node
	if s.Protocol == scenario.ECTP {
		shapes = group(s)
	} else {
		t := trace.Collect(sim.Run(s, sim.Options{MaxEvents: maxEvents}))
		shapes = ladder(words.For(c, s, t), s, t)
	}
	return g.El("svg", h.Class("thumbnail timeline"), g.Attr("viewBox", "0 0 "+markup.Number(width)+" "+markup.Number(height)), h.Aria("hidden", "true"), shapes)
}

// rowsOf chooses the departures and failures to draw: those round the first fault, or else the run's last.
func rowsOf(t *trace.Trace) []*trace.Event {
	var rows []*trace.Event
	turn := -1
	for i := range t.Events {
		e := &t.Events[i]
		if e.Departs() && !e.KeepAlive || classify.TimedFault(e) {
			rows = append(rows, e)
		}
		if turn < 0 && e.Kind == trace.Fault {
			turn = len(rows) - 1
		}
	}
	first := len(rows) - maxRows
	if turn >= 0 {
		first = min(first, turn-2)
	}
	first = max(first, 0)
	return rows[first:min(first+maxRows, len(rows))]
}

func ladder(w words.Words, s *scenario.Scenario, t *trace.Trace) g.Node {
	x := func(node string) float64 {
		return margin + float64(max(s.Node(node), 0))*(width-2*margin)/float64(len(s.Nodes)-1)
	}
	var shapes g.Group
	for i := range s.Nodes {
		shapes = append(shapes, markup.Line("lifeline", x(s.Nodes[i].Name), 3, x(s.Nodes[i].Name), height-3))
	}
	rows := rowsOf(t)
	pitch := (height - 2*margin) / float64(max(len(rows), 4))
	for i, e := range rows {
		y := margin + float64(i)*pitch
		switch {
		case e.IsCrash():
			shapes = append(shapes, cross(x(e.Node), y+pitch/2))
		case e.Kind == trace.Fault:
			shapes = append(shapes, markup.Line("jag", margin, y+pitch/2, width-margin, y+pitch/2))
		default:
			shapes = append(shapes, g.El("g", markup.Classes("arrow", w.Colour(e)), arrow(t, e, x(e.Node), x(e.Peer), y, pitch)))
		}
	}
	return shapes
}

func arrow(t *trace.Trace, send *trace.Event, from, to, y, descent float64) g.Node {
	suffers := func(harm func(*trace.Event) bool) bool {
		return slices.ContainsFunc(t.Outcomes(send.Seq), func(seq int) bool { return harm(&t.Events[seq]) })
	}
	x := from + 0.6*(to-from)
	if send.Kind == trace.Send && suffers(classify.Loss) {
		return g.Group{markup.Line("shaft", from, y, x, y+0.6*descent), cross(x, y+0.6*descent)}
	}
	return g.Group{
		markup.Line("shaft", from, y, to, y+descent), markup.Circle("head", to, y+descent, 2),
		g.If(suffers(classify.Damage), markup.Path("bolt", markup.Bolt, markup.Translate(x, y+0.6*descent))),
	}
}

func cross(x, y float64) g.Node {
	return markup.Path("cross", "M-3-3 3 3M3-3-3 3", markup.Translate(x, y))
}
