package timeline

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A note is a label beside a lifeline. It sits below its event if an earlier one is in the way.
type note struct {
	seq  int
	text string
	y    float64
}

// noteText gives what is written beside the lifeline for an event, if anything.
func (l *Layout) noteText(e *trace.Event, blocks blockWatch) string {
	if l.drawnBetweenLifelines(e) {
		return ""
	}
	w := l.words
	switch {
	case e.Kind == trace.Primitive && e.Inferred:
		return w.Text("label.tsdu", "count", len(e.Octets))
	case e.Kind == trace.Primitive:
		return w.Text("label."+e.Name, "count", len(e.Octets))
	case e.Kind == trace.Receive:
		return w.Tag(e)
	case classify.SenderFlow(e):
		begins := blocks.begins(e)
		return markup.When(begins, w.Tag(e))
	case e.Kind == trace.Flow && (e.Name == entity.Stop || e.Name == entity.Go):
		return w.Text("label." + e.Name)
	case e.AsTimer().Expired():
		start := &l.trace.Events[e.Cause]
		return w.Text(w.Specific("label.expires", e.Name), "timer", e.Name, "time", w.Time(words.Round(start.Duration)))
	case e.Kind == trace.User:
		return w.Text("label."+e.Name, "number", e.AsUser().Credit())
	case e.IsCrash():
		return w.Text("label.crashes")
	case classify.TimedFault(e):
		return w.Text("label.cut")
	case e.Kind == trace.Finding && e.Frame != 0 && e.Cause == trace.None:
		// This is a finding about a capture's stream, such as a gap, which has no PDU to stand beside.
		return w.Text("label." + e.Name)
	case classify.Problem(e):
		return w.Text("label.finding", "severity", w.Text("severity."+e.Severity.String()))
	default:
		return ""
	}
}

// drawnBetweenLifelines reports whether an arrow or a failure's line shows the event already, so that it needs no note.
func (l *Layout) drawnBetweenLifelines(e *trace.Event) bool {
	if !e.OfNetwork() {
		return e.Enclosed() || classify.NetworkFailure(e)
	}
	// Among the arrows, the note that a node has learnt of a failure would lie on the failure's line.
	return e.Down() || l.arrives(e) || (l.toldOfFailure(e) && l.inner(l.byName[e.Node]))
}

// beside gives the x that lies so far out from a lifeline's outermost strip.
func (line *lifeline) beside(distance float64) float64 {
	return line.x + line.out*(float64(line.lanes)*stripWidth-stripWidth/2+float64(line.rails)*railSpacing+distance)
}

// inner reports whether a lifeline's notes lie among the arrows.
func (l *Layout) inner(line *lifeline) bool {
	outermost := line == l.lifelines[0] || line == l.lifelines[len(l.lifelines)-1]
	return l.narrow || !outermost
}

const noteDistance = 42

func (l *Layout) addNotes(notes []note) {
	for _, n := range notes {
		if l.cancelled {
			return
		}
		e := &l.trace.Events[n.seq]
		line := l.lifelineOf(e)
		x := line.beside(noteDistance)
		if l.inner(line) {
			l.labels.reserve(segment{x, n.y, x + line.out*textWidth(n.text), n.y})
		}
		l.add(noteLayer, l.ys[n.seq]-10, n.y+10, func(c Cursor) g.Node {
			return g.El("g", markup.Classes("note", noteClass(e), markup.When(e.Inferred, "inferred"), c.futureClass(n.seq), l.proofClass(n.seq)), markup.Action(action.Go, n.seq),
				markup.Tooltip(l.words.Headline(e)),
				l.pointer(e, line, n.y),
				g.El("text", h.Class("label"), markup.At("x", x), markup.At("y", n.y+4),
					g.If(line.out < 0, g.Attr("text-anchor", "end")), g.Text(n.text)),
			)
		})
	}
}

func noteClass(e *trace.Event) string {
	switch {
	case e.Kind == trace.Finding:
		return e.Severity.String()
	case e.OfNetwork():
		return "network"
	default:
		return e.Kind.String()
	}
}

// pointer ties a note to its event: an arrow for a primitive, a dot for a timer, and a thin line otherwise.
func (l *Layout) pointer(e *trace.Event, line *lifeline, y float64) g.Node {
	s := segment{line.beside(noteDistance - 4), y, line.beside(1), l.ys[e.Seq]}
	switch {
	case e.OfNetwork() || e.Inferred:
		return s.draw("leader")
	case e.FromUser():
		return arrow(s, 6)
	case e.Kind == trace.Primitive:
		return arrow(segment{s.x2, s.y2, s.x1, s.y1}, 6)
	case e.Kind == trace.Timer:
		s.x2 = line.beside(barDistance(e))
		return g.Group{s.draw("leader"), markup.Circle("expiry", s.x2, s.y2, 4.5)}
	default:
		return s.draw("leader")
	}
}

// addNoteMarks puts a speech bubble at the edge of the picture for each event that the scenario has a note on.
func (l *Layout) addNoteMarks() {
	for _, seq := range l.options.Noted {
		if !l.Hides(seq) && !l.narrow {
			y := l.ys[seq]
			l.add(topLayer, y-10, y+10, func(c Cursor) g.Node {
				return g.El("g", markup.Classes("noted", c.futureClass(seq)), markup.Action(action.Go, seq), markup.Tooltip(l.words.Text("lesson.noted")),
					markup.Path("bubble", markup.IconNote, placed(l.Width-22, y-17, 0)))
			})
		}
	}
}
