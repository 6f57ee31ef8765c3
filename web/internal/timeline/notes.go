package timeline

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A blockWatch tells a sender's becoming blocked from its staying so. A sender that an AK frees
// and the next DT blocks again at the same instant has stayed blocked.
type blockWatch map[trace.Machine]blockState

type blockState struct {
	why     string
	blocked bool
	freed   time.Duration
}

func (w *blockWatch) begins(e *trace.Event) bool {
	if *w == nil {
		*w = blockWatch{}
	}
	before := (*w)[e.Machine()]
	if e.Why == "" {
		if before.blocked {
			(*w)[e.Machine()] = blockState{why: before.why, freed: e.T}
		}
		return false
	}
	(*w)[e.Machine()] = blockState{why: e.Why, blocked: true}
	return before.why != e.Why || !before.blocked && before.freed != e.T
}

// showsBlock reports whether an event says if a sender has to wait. Its Why is set if it has.
func showsBlock(e *trace.Event) bool {
	return e.Kind == trace.Window && e.Side == trace.Sending || e.Kind == trace.Flow && (e.Name == entity.Blocked || e.Name == entity.Unblocked)
}

// noteText gives what is written beside the lifeline for an event, if anything.
func (l *Layout) noteText(e *trace.Event, blocks *blockWatch) string {
	w := l.words
	switch {
	case e.OfNetwork() && (e.Down() || l.arrives(e) || l.toldOfFailure(e) && l.inner(l.byName[e.Node])), e.Enclosed(), isFailure(e):
		return "" // it is drawn between the lifelines
	case e.Kind == trace.Primitive && e.Inferred:
		return w.Text("label.tsdu", "count", len(e.Octets))
	case e.Kind == trace.Finding && e.Frame != 0 && e.Cause == trace.None:
		return w.Text("label." + e.Name)
	case e.Kind == trace.Primitive:
		return w.Text("label."+e.Name, "count", len(e.Octets))
	case e.Kind == trace.Flow && (e.Name == entity.Stop || e.Name == entity.Go):
		return w.Text("label." + e.Name)
	case e.Kind == trace.Timer && e.Action == trace.Expire:
		return w.Text(w.Specific("label.expires", e.Name), "timer", e.Name, "time", w.Time(words.Round(l.trace.Events[e.Cause].Duration)))
	case e.Kind == trace.Receive, showsBlock(e) && blocks.begins(e):
		return w.Tag(e)
	case e.Kind == trace.User:
		return w.Text("label."+e.Name, "number", e.Number)
	case e.IsCrash():
		return w.Text("label.crashes")
	case e.Kind == trace.Fault && e.Cause == trace.None:
		return w.Text("label.cut")
	case e.Kind == trace.Finding && e.Severity != trace.Note:
		return w.Text("label.finding", "severity", w.Text("severity."+e.Severity.String()))
	default:
		return ""
	}
}

// beside gives the x that lies so far out from a lifeline's outermost strip.
func (line *lifeline) beside(distance float64) float64 {
	return line.x + line.out*(float64(line.lanes)*stripWidth-stripWidth/2+float64(line.rails)*railSpacing+distance)
}

// inner reports whether a lifeline's notes lie among the arrows.
func (l *Layout) inner(line *lifeline) bool {
	return l.narrow || line != l.lifelines[0] && line != l.lifelines[len(l.lifelines)-1]
}

const noteDistance = 42

func (l *Layout) addNotes(notes []note, labels *placer) {
	for _, n := range notes {
		e := &l.trace.Events[n.seq]
		line := l.byName[e.Node]
		if line == nil {
			line = l.lifelines[0]
		}
		x := line.beside(noteDistance)
		if l.inner(line) {
			labels.reserve(segment{x, n.y, x + line.out*textWidth(n.text), n.y})
		}
		l.add(noteLayer, l.ys[n.seq]-10, n.y+10, func(c Cursor) g.Node {
			return g.El("g", markup.Classes("note", noteClass(e), markup.When(e.Inferred, "inferred"), c.tense(n.seq), l.mark(n.seq)), markup.Action("go", n.seq),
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
		s.x2 = line.beside(barDistance(e.Name))
		return g.Group{s.draw("leader"), markup.Circle("expiry", s.x2, s.y2, 4.5)}
	default:
		return s.draw("leader")
	}
}

// addNoteMarks puts a speech bubble at the edge of the picture for each event that the scenario has a note on.
func (l *Layout) addNoteMarks() {
	for _, seq := range l.options.Noted {
		if y := l.ys[seq]; !l.Hides(seq) && !l.narrow {
			l.add(topLayer, y-10, y+10, func(c Cursor) g.Node {
				return g.El("g", markup.Classes("noted", c.tense(seq)), markup.Action("go", seq), markup.Tooltip(l.words.Text("lesson.noted")),
					markup.Path("bubble", markup.IconNote, placed(l.Width-22, y-17, 0)))
			})
		}
	}
}
