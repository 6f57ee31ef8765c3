package terminal

import (
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

// Real traffic, whose nodes are not known beforehand: a line for each TPDU, with what follows from it below.

// A Wire says events one at a time, as they come.
type Wire struct {
	words words.Words
	// send is the last one. What arrives has always just been sent.
	send trace.Event
}

// NewWire makes one that speaks the language of c.
func NewWire(c *message.Catalogue) *Wire {
	w := &Wire{}
	w.words = words.Words{Catalogue: c, Event: func(int) *trace.Event { return &w.send }}
	return w
}

// Line gives the line for an event, which is empty if the event is not worth one.
func (l *Wire) Line(e *trace.Event) string {
	frame := ""
	if e.Frame != 0 {
		frame = fmt.Sprintf("%7d  ", e.Frame)
	}
	var text string
	switch {
	case e.Departs():
		l.send = *e
		text = l.departure(e)
	case e.Kind == trace.Finding && e.Cause == trace.None:
		text = l.words.Finding(e)
	default:
		text = l.consequence(e)
		if text == "" {
			return ""
		}
		return strings.Repeat(" ", timeWidth+len(frame)+4) + text + "\n"
	}
	return fmt.Sprintf("%*s  %s%s\n", timeWidth, l.words.Time(e.T), frame, text)
}

// departure says who sends what to whom.
func (l *Wire) departure(e *trace.Event) string {
	text := e.Node + " → " + e.Peer + "  " + l.words.BareLabel(e)
	// Most TPDUs are DTs, which need not be parsed for selectors.
	if e.Kind != trace.Send || classify.DT(e) {
		return text
	}
	if selectors := l.words.Selectors(e); selectors != "" {
		text += words.Separator + selectors
	}
	return text
}

// consequence says something that follows from the last send. It is empty for what is routine.
func (l *Wire) consequence(e *trace.Event) string {
	w := l.words
	switch {
	case e.Kind == trace.Finding:
		if _, err := tpdu.Parse(l.send.Octets); err != nil && !e.Group {
			return w.Finding(e) + " " + err.In(w.Catalogue)
		}
		return w.Finding(e)
	case e.Kind == trace.Receive && w.Tag(e) != "":
		return w.Reason(e)
	case e.Kind == trace.State, e.AsTimer().Expired():
		return w.Headline(e)
	case e.Kind != trace.Primitive || e.OfNetwork():
		return ""
	case e.Inferred && e.AsPrimitive().Segments() <= 1:
		// A TSDU in one TPDU adds nothing to that TPDU's line.
		return ""
	case e.AsPrimitive().Name() == vocab.TDataIndication && !e.Inferred:
		return w.Text("capture.delivered", "node", e.Node, "data", w.Data(e.Octets, 96))
	default:
		return w.Headline(e)
	}
}
