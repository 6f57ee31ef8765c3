package terminal

import (
	"fmt"
	"io"
	"iter"
	"strings"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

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

// CaptureSummary writes the list with each conversation's TPDUs, the first finding of each kind, and what was checked.
func CaptureSummary(out io.Writer, c *message.Catalogue, list *capture.List, events iter.Seq[*trace.Event]) error {
	w := words.Words{Catalogue: c}
	types := map[int32]*tally{}
	var findings tally
	// firsts has the first finding of each name in findings.
	var firsts []*trace.Event
	var checked words.CheckedPDUs
	for e := range events {
		checked[e.Checked]++
		switch {
		case e.Kind == trace.Send && e.NC <= capture.MaxListed:
			if types[e.NC] == nil {
				types[e.NC] = &tally{}
			}
			types[e.NC].add(e.Name)
		case e.Kind == trace.Finding:
			findings.add(e.Name)
			if len(findings.names) > len(firsts) {
				first := *e
				firsts = append(firsts, &first)
			}
		}
	}
	lines := conversations(w, list, types)
	for i, first := range firsts {
		lines = append(lines, w.Repeated(first, findings.counts[i]))
	}
	if len(firsts) == 0 {
		lines = append(lines, w.Text("capture.clean"))
	}
	return writeLines(out, append(lines, w.Checked(&checked)))
}

// Commentary gives a function that says what is worth a packet's comment in a written capture. It must see every event, in order.
func Commentary(c *message.Catalogue, s *scenario.Scenario) func(*trace.Event) string {
	var sends recentSends
	w := words.Words{Catalogue: c, Event: sends.find}
	standard := words.Standard(s)
	return func(e *trace.Event) string {
		sends.keep(e)
		switch {
		case e.Kind == trace.Finding:
			return w.Finding(e)
		case classify.TimedFault(e):
			return w.Time(e.T) + ": " + explanation(w, e, standard)
		case e.Kind == trace.Fault, e.Departs(), e.Kind == trace.Receive && w.Tag(e) != "":
			return explanation(w, e, standard)
		default:
			return ""
		}
	}
}

// explanation says what happened and why, with the clause if there is one.
func explanation(w words.Words, e *trace.Event, standard string) string {
	said := w.Headline(e) + ". " + w.Reason(e)
	if e.Clause != "" {
		said += " (" + w.Text("event.clause", "standard", standard, "clause", e.Clause) + ")"
	}
	return strings.TrimSpace(said)
}
