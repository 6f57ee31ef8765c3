// Package terminal writes runs and TPDUs as plain text. It streams: no function keeps a run's events.
package terminal

import (
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode/utf8"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/words"
)

const (
	timeWidth = 11
	gap       = 40 // columns between lifelines
	// With more nodes than this the lifelines would not fit, and each line names its nodes instead.
	maxLifelines = 4
)

type ladder struct {
	words.Words
	scenario *scenario.Scenario
	blocked  map[string]string
	broken   bool
}

// Ladder writes a run with time going down and a lifeline for each node.
func Ladder(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	var sends recentSends
	l := ladder{Words: words.Words{Catalogue: c, Event: sends.find}, scenario: s, blocked: map[string]string{}}
	if _, err := fmt.Fprintf(out, "%s\n\n%s\n", l.Title(s.Title), l.heading()); err != nil {
		return err
	}
	for e := range events {
		sends.keep(e)
		if arrow, note := l.describe(e); arrow != "" || note != "" {
			line := fmt.Sprintf("%*s  %s  %s", timeWidth, l.Time(e.T), l.lifelines(e, arrow), note)
			if _, err := fmt.Fprintln(out, strings.TrimRight(line, " ")); err != nil {
				return err
			}
		}
	}
	_, err := fmt.Fprintf(out, "\n%s\n", l.Verdict(l.broken))
	return err
}

func (l *ladder) heading() string {
	line := fmt.Sprintf("%*s  ", timeWidth, l.Text("label.time"))
	if nodes := l.scenario.Nodes; len(nodes) <= maxLifelines {
		for _, n := range nodes {
			line += fmt.Sprintf("%-*s", gap, words.Clip(n.Name, gap-2))
		}
	}
	return strings.TrimRight(line, " ")
}

// describe gives the label of an event's arrow and the note beside the ladder. Either may be empty.
func (l *ladder) describe(e *trace.Event) (arrow, note string) {
	switch e.Kind {
	case trace.Send:
		return l.Label(e), ""
	case trace.Receive:
		return l.Name(e), l.Tag(e)
	case trace.Timer:
		if e.Action != trace.Expire {
			return "", ""
		}
	case trace.Window:
		if e.Side == trace.Receiving || l.blocked[e.Node] == e.Why {
			return "", ""
		}
		if l.blocked[e.Node] = e.Why; e.Why == "" {
			return "", ""
		}
		return "", message.Printable(e.Node) + ": " + l.Tag(e)
	case trace.Finding:
		l.broken = l.broken || e.Severity == trace.Error
		return "", l.Finding(e)
	}
	return "", l.Headline(e)
}

// lifelines draws one row. A send leaves its lifeline and stops short; a receive starts short and meets its own.
func (l *ladder) lifelines(e *trace.Event, label string) string {
	count := len(l.scenario.Nodes)
	from, to := e.Node, e.Peer
	if e.Kind == trace.Receive {
		from, to = to, from
	}
	if count > maxLifelines {
		if label == "" {
			return ""
		}
		return l.Headline(e) + " (" + message.Printable(from+" → "+to) + ")"
	}
	row := []rune(strings.Repeat("│"+strings.Repeat(" ", gap-1), count-1) + "│")
	if label == "" {
		return string(row)
	}
	label = " " + words.Clip(label, gap-8) + " "
	start, end := gap*l.scenario.Node(from), gap*l.scenario.Node(to)
	arrow := "──" + label + "─▶"
	if end < start {
		arrow = "◀─" + label + "──"
	}
	left := min(start, end) + 1
	if atRight := (e.Kind == trace.Send) == (end < start); atRight {
		left = max(start, end) - utf8.RuneCountInString(arrow)
	}
	copy(row[left:], []rune(arrow))
	return string(row)
}

// recentSends remembers enough sends to name the PDU that a fault or an arrival concerns.
type recentSends [4096]*trace.Event

func (r *recentSends) keep(e *trace.Event) {
	if e.Kind == trace.Send {
		kept := *e
		r[e.Seq%len(r)] = &kept
	}
}

func (r *recentSends) find(seq int) *trace.Event {
	if e := r[seq%len(r)]; e != nil && e.Seq == seq {
		return e
	}
	return nil
}
