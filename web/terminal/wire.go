package terminal

import (
	"fmt"
	"io"
	"iter"
	"strings"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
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
	w, frame := l.words, ""
	if e.Frame != 0 {
		frame = fmt.Sprintf("%7d  ", e.Frame)
	}
	var text string
	switch {
	case e.Departs():
		l.send = *e
		if text = e.Node + " → " + e.Peer + "  " + w.BareLabel(e); e.Kind == trace.Send && e.Name != "DT" && w.Selectors(e) != "" {
			text += words.Separator + w.Selectors(e)
		}
		return fmt.Sprintf("%*s  %s%s\n", timeWidth, w.Time(e.T), frame, text)
	case e.Kind == trace.Finding && e.Cause == trace.None:
		return fmt.Sprintf("%*s  %s%s\n", timeWidth, w.Time(e.T), frame, w.Finding(e))
	case e.Kind == trace.Finding:
		text = w.Finding(e)
		if _, err := tpdu.Parse(l.send.Octets); err != nil && !e.Group {
			text += " " + err.In(w.Catalogue)
		}
	case e.Kind == trace.Receive && w.Tag(e) != "":
		text = w.Reason(e)
	case e.Kind == trace.Primitive && e.Name == trace.DataIndication && !e.Inferred:
		text = w.Text("capture.delivered", "node", e.Node, "data", w.Data(e.Octets, 96))
	case e.Kind == trace.State, e.Kind == trace.Timer && e.Action == trace.Expire, e.Kind == trace.Primitive && !e.OfNetwork() && (!e.Inferred || e.Count > 1):
		text = w.Headline(e)
	default:
		return ""
	}
	return strings.Repeat(" ", timeWidth+len(frame)+4) + text + "\n"
}

// Capture writes a capture's events, and then the list, which fills as they are read.
func Capture(out io.Writer, c *message.Catalogue, list *capture.List, events iter.Seq[*trace.Event]) error {
	wire := NewWire(c)
	for e := range events {
		line := wire.Line(e)
		if e.Seq == 0 {
			line = fmt.Sprintf("%*s  %7s\n%s", timeWidth, c.Text("label.time"), c.Text("capture.frame"), line)
		}
		if _, err := io.WriteString(out, line); err != nil {
			return err
		}
	}
	return writeLines(out, append([]string{""}, conversations(wire.words, list, nil)...))
}

func writeLines(out io.Writer, lines []string) error {
	_, err := fmt.Fprintln(out, strings.Join(lines, "\n"))
	return err
}

func conversations(w words.Words, list *capture.List, types map[int32]*tally) []string {
	lines := []string{w.Text("capture.conversations", "count", list.Count)}
	for i := range list.Conversations {
		c := &list.Conversations[i]
		line := fmt.Sprintf("%4d  %s: %s", c.Number, w.Between(c), w.Extent(c))
		if sent := types[c.Number]; sent != nil {
			line += ". " + sent.String()
		}
		lines = append(lines, line+".")
	}
	if more := int(list.Count) - len(list.Conversations); more > 0 {
		lines = append(lines, w.Text("checker.more", "count", more))
	}
	return lines
}

// CaptureSummary writes the list with each conversation's TPDUs, and the first finding of each kind.
func CaptureSummary(out io.Writer, c *message.Catalogue, list *capture.List, events iter.Seq[*trace.Event]) error {
	w, types, firsts := words.Words{Catalogue: c}, map[int32]*tally{}, map[string]trace.Event{}
	var findings tally
	for e := range events {
		switch {
		case e.Kind == trace.Send && e.NC <= capture.MaxListed:
			if types[e.NC] == nil {
				types[e.NC] = &tally{}
			}
			types[e.NC].add(e.Name)
		case e.Kind == trace.Finding:
			if findings.add(e.Name); firsts[e.Name].Name == "" {
				firsts[e.Name] = *e
			}
		}
	}
	lines := conversations(w, list, types)
	for i, name := range findings.names {
		lines = append(lines, w.Repeated(new(firsts[name]), findings.counts[i]))
	}
	if len(firsts) == 0 {
		lines = append(lines, w.Text("capture.clean"))
	}
	return writeLines(out, lines)
}

// Commentary gives a function that says what is worth a packet's comment in a written capture. It must see every event, in order.
func Commentary(c *message.Catalogue, s *scenario.Scenario) func(*trace.Event) string {
	var sends recentSends
	w := words.Words{Catalogue: c, Event: sends.find}
	return func(e *trace.Event) string {
		sends.keep(e)
		said := ""
		switch {
		case e.Kind == trace.Finding:
			return w.Finding(e)
		case e.Kind == trace.Fault && e.Cause == trace.None:
			said = w.Time(e.T) + ": "
		case e.Kind != trace.Fault && !e.Departs() && (e.Kind != trace.Receive || w.Tag(e) == ""):
			return ""
		}
		if said += w.Headline(e) + ". " + w.Reason(e); e.Clause != "" {
			said += " (" + w.Text("event.clause", "standard", words.Standard(s), "clause", e.Clause) + ")"
		}
		return strings.TrimSpace(said)
	}
}
