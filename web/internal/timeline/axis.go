package timeline

import (
	"slices"
	"time"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Heights, in pixels.
const (
	delayHeight   = 46 // of the usual delay
	rowHeight     = 25 // between arrows at one lifeline
	signalHeight  = 36 // between network primitives, whose labels are long and often cross
	failureHeight = 22
	noteHeight    = 19
	foldAbove     = 200 // an idle stretch taller than this is folded
	foldHeight    = 64
	maxLinear     = 2e6
	bottomMargin  = 70
)

// A note is a label beside a lifeline. It sits below its event if an earlier one is in the way.
type note struct {
	seq  int
	text string
	y    float64
}

// placeEvents gives every event its height, going down once, so that nothing later moves anything earlier.
func (l *Layout) placeEvents() []note {
	events, scale := l.trace.Events, l.scale()
	var notes []note
	var blocks blockWatch
	y, lastTick, now := float64(topPadding), 0.0, time.Duration(0)
	if l.ys = make([]float64, len(events)); l.trace.Captured() {
		now = events[0].T
	}
	for i := range events {
		e := &events[i]
		if l.hidden(e) {
			l.ys[i] = y
			continue
		}
		moved := e.T > now || i == 0
		if moved {
			y, now = l.advance(y, e.T-now, scale), e.T
		}
		line, text := l.byName[e.Node], l.noteText(e, &blocks)
		if text != "" && (e.Kind == trace.Primitive || e.Kind == trace.User) {
			text = l.words.Whose(e, text)
		}
		if line == nil {
			line = l.lifelines[0]
		}
		told := l.toldOfFailure(e)
		if !l.options.Linear && !told {
			y = max(y, l.roomFor(e, line, text != ""))
		}
		if l.ys[i] = y; told {
			l.ys[i] = l.ys[e.Cause]
		}
		switch {
		case e.Departs():
			line.lastSend = y
		case l.arrives(e):
			line.lastReceive = y
		case isFailure(e):
			// What answers it starts below its name.
			for _, other := range l.lifelines {
				other.lastSend = y + failureHeight - rowHeight
			}
		}
		if text != "" {
			line.lastNote = max(l.ys[i], line.lastNote+noteHeight)
			notes = append(notes, note{i, text, line.lastNote})
			for i := 0; l.narrow && i < len(l.lifelines); i++ {
				l.lifelines[i].lastNote = line.lastNote
			}
		}
		if moved && y >= lastTick+16 {
			lastTick = y
			l.addTick(y, now)
		}
		l.Height = max(l.Height, y, line.lastNote)
	}
	l.Height += bottomMargin
	return notes
}

// scale gives the height of a second.
func (l *Layout) scale() float64 {
	events, scale := l.trace.Events, delayHeight/l.usualDelay().Seconds()
	if l.options.Group != nil {
		scale *= 1.4 // a fan needs more room than an arrow
	}
	if l.options.Linear && len(events) > 0 {
		return min(scale, maxLinear/max(events[len(events)-1].T.Seconds(), 1e-6))
	}
	return scale
}

// advance moves down by a stretch of time.
func (l *Layout) advance(y float64, elapsed time.Duration, scale float64) float64 {
	height := elapsed.Seconds() * scale
	switch {
	case l.options.Linear || elapsed == 0:
		return y + height
	case height <= foldAbove:
		return y + max(height, 6)
	default:
		l.addFold(y+foldHeight/2, elapsed)
		return y + foldHeight
	}
}

// roomFor gives the first height at which an event is clear of those before it on its lifeline.
// An arrival and the answer to it meet at one point.
func (l *Layout) roomFor(e *trace.Event, line *lifeline, noted bool) float64 {
	y := 0.0
	if noted {
		y = line.lastNote + noteHeight
	}
	// Among the arrows, a note and a label need a row each.
	if l.narrow && noted {
		y = max(y, line.lastSend+noteHeight)
	} else if l.narrow && e.Departs() {
		y = line.lastNote + noteHeight + 6
	}
	switch {
	case e.OfNetwork() && e.Departs():
		y = max(y, line.lastSend+signalHeight)
	case e.Departs():
		y = max(y, line.lastSend+rowHeight)
	case e.OfNetwork() && l.arrives(e) && len(e.Octets) > 0:
		y = max(y, line.lastReceive+signalHeight, line.lastSend+rowHeight, l.ys[e.Cause]+2*signalHeight)
	case l.arrives(e):
		y = max(y, line.lastReceive+rowHeight, line.lastSend+rowHeight/2, l.ys[e.Cause]+rowHeight)
	case isFailure(e):
		for _, other := range l.lifelines {
			y = max(y, other.lastSend+1.5*rowHeight, other.lastReceive+rowHeight/2, other.lastNote+noteHeight)
		}
	}
	return y
}

// toldOfFailure reports whether an event is a node's learning of a reset or break, or a timer or state that follows at once.
// Both ends learn at the same instant, so the second is drawn level with the first, above the first's answer.
func (l *Layout) toldOfFailure(e *trace.Event) bool {
	if e.Cause == trace.None {
		return false
	}
	cause := &l.trace.Events[e.Cause]
	if e.OfNetwork() {
		return isFailure(cause)
	}
	return (e.Kind == trace.Timer || e.Kind == trace.State) && cause.OfNetwork() && l.toldOfFailure(cause) && l.firstOfItsCause(e)
}

// firstOfItsCause reports whether nothing has been sent since an event's cause.
func (l *Layout) firstOfItsCause(e *trace.Event) bool {
	return !slices.ContainsFunc(l.trace.Events[e.Cause:e.Seq], func(earlier trace.Event) bool { return earlier.Departs() })
}

// arrives reports whether an event is the head of an arrow.
func (l *Layout) arrives(e *trace.Event) bool {
	return e.Kind == trace.Receive && !e.Enclosed() || e.OfNetwork() && !e.Down() && l.trace.Origin(e.Seq) != trace.None
}

func (l *Layout) addTick(y float64, t time.Duration) {
	l.add(axisLayer, y-8, y+8, func(Cursor) g.Node {
		return g.Group{
			markup.Line("grid", axisWidth, y, l.Width-8, y),
			markup.Text("tick", axisWidth-6, y+4, l.words.Time(words.Round(t))),
		}
	})
}

// addFold marks a stretch that is drawn shorter than it is.
func (l *Layout) addFold(y float64, elapsed time.Duration) {
	l.add(axisLayer, y-12, y+12, func(Cursor) g.Node {
		zigzag := "M" + markup.Number(axisWidth-44) + " " + markup.Number(y-11) + "l6-4 6 4 6-4 6 4 6-4 6 4"
		return g.El("g", g.Attr("class", "fold"),
			markup.Tooltip(l.words.Text("label.skipped", "time", l.words.Time(elapsed))),
			markup.Rect("fold-band", axisWidth, y-7, l.Width-axisWidth-8, 14, 0),
			markup.Path("fold-mark", zigzag),
			markup.Text("tick fold-time", axisWidth-6, y+5, "+"+l.words.Time(words.Round(elapsed).Round(100*time.Microsecond))),
		)
	})
}
