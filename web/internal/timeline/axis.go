package timeline

import (
	"time"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Heights, in pixels.
const (
	delayHeight  = 46 // of the usual delay
	rowHeight    = 25 // between arrows at one lifeline
	noteHeight   = 19
	foldAbove    = 200 // an idle stretch taller than this is folded
	foldHeight   = 64
	maxLinear    = 2e6
	bottomMargin = 70
)

// A note is a label beside a lifeline. It sits below its event if an earlier one is in the way.
type note struct {
	seq  int
	text string
	y    float64
}

// placeEvents gives every event its height, going down once, so that nothing later moves anything earlier.
func (l *Layout) placeEvents() []note {
	events := l.trace.Events
	scale := delayHeight / l.usualDelay().Seconds()
	if l.options.Linear && len(events) > 0 {
		scale = min(scale, maxLinear/max(events[len(events)-1].T.Seconds(), 1e-6))
	}
	var notes []note
	var blocks blockWatch
	y, lastTick, now := float64(topPadding), 0.0, time.Duration(0)
	l.ys = make([]float64, len(events))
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
		if line == nil {
			line = l.lifelines[0]
		}
		if !l.options.Linear {
			y = max(y, l.roomFor(e, line, text != ""))
		}
		l.ys[i] = y
		switch e.Kind {
		case trace.Send:
			line.lastSend = y
		case trace.Receive:
			line.lastReceive = y
		}
		if text != "" {
			line.lastNote = max(y, line.lastNote+noteHeight)
			notes = append(notes, note{i, text, line.lastNote})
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
	switch e.Kind {
	case trace.Send:
		y = max(y, line.lastSend+rowHeight)
	case trace.Receive:
		y = max(y, line.lastReceive+rowHeight, line.lastSend+rowHeight/2, l.ys[e.Cause]+rowHeight)
	}
	return y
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
			markup.Text("tick fold-time", axisWidth-6, y+5, "+"+l.words.Time(words.Round(elapsed))),
		)
	})
}
