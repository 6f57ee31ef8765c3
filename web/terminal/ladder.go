// Package terminal writes runs and TPDUs as plain text. It streams: no function keeps a run's events.
package terminal

import (
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode/utf8"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

const (
	timeWidth = 11
	gap       = 40 // columns between lifelines
	maxLabel  = gap - 8
	// With more nodes than this the lifelines would not fit, and each line names its nodes instead.
	maxLifelines = 4
)

type ladder struct {
	words.Words
	scenario *scenario.Scenario
	// blocked has the reason for which each sender waits, if it does.
	blocked map[trace.Machine]vocab.Reason
}

// Ladder writes a run with time going down and a lifeline for each node, or for ECTP a line for each thing that happens.
func Ladder(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	if s.Protocol == scenario.ECTP {
		return writeEventLog(out, c, s, events)
	}
	var sends recentSends
	l := ladder{Words: words.Words{Catalogue: c, Event: sends.find}, scenario: s, blocked: map[trace.Machine]vocab.Reason{}}
	if _, err := fmt.Fprintf(out, "%s\n\n%s\n", title(l.Words, s), l.heading()); err != nil {
		return err
	}
	result := outcome.NewTally(s)
	for e := range events {
		sends.keep(e)
		l.Connections = max(l.Connections, int(e.Connection))
		l.NCs = max(l.NCs, int(e.NC))
		result.Add(e)
		if arrow, note := l.describe(e); arrow != "" || note != "" {
			line := fmt.Sprintf("%*s  %s  %s", timeWidth, l.Time(e.T), l.lifelines(e, arrow), note)
			if _, err := fmt.Fprintln(out, strings.TrimRight(line, " ")); err != nil {
				return err
			}
		}
	}
	_, err := fmt.Fprintf(out, "\n%s\n", outcomeLines(c, result.Outcome()))
	return err
}

// outcomeLines ends a run with two lines: what the users got, and whether a rule was broken.
func outcomeLines(c *message.Catalogue, o outcome.Outcome) string {
	return o.Data.Say(c) + "\n" + o.Rules.Say(c)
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
	switch {
	case e.Enclosed():
		return "", ""
	case e.Departs():
		// What the ladder has no room for stands beside it in full.
		label := l.Label(e)
		if utf8.RuneCountInString(label) > maxLabel && len(l.scenario.Nodes) <= maxLifelines {
			return l.Whose(e, l.Name(e)), label
		}
		return label, ""
	case e.Kind == trace.Receive:
		return l.Whose(e, l.Name(e)), l.Tag(e)
	default:
		return "", l.note(e)
	}
}

// note gives the text for an event that has no arrow. It is empty for what is routine.
func (l *ladder) note(e *trace.Event) string {
	switch {
	case classify.SenderFlow(e):
		return l.blockNote(e)
	case e.Kind == trace.Window, e.Kind == trace.Cell:
		return ""
	case e.Kind == trace.Assignment && e.Name == entity.Unassigned:
		return ""
	case e.Kind == trace.Timer && !e.AsTimer().Expired():
		return ""
	case e.Kind == trace.Finding:
		return l.Finding(e)
	default:
		return l.Headline(e)
	}
}

// blockNote says why a sender has to wait, unless it was waiting for that reason already.
func (l *ladder) blockNote(e *trace.Event) string {
	before := l.blocked[e.Machine()]
	l.blocked[e.Machine()] = e.Because()
	if e.Because() == "" || e.Because() == before {
		return ""
	}
	return message.Printable(e.Node) + ": " + l.Whose(e, l.Tag(e))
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
	label = " " + words.Clip(label, maxLabel) + " "
	start, end := gap*l.scenario.Node(from), gap*l.scenario.Node(to)
	arrow := "──" + label + "─▶"
	if end < start {
		arrow = "◀─" + label + "──"
	}
	left := min(start, end) + 1
	if atRight := e.Departs() == (end < start); atRight {
		left = max(start, end) - utf8.RuneCountInString(arrow)
	}
	copy(row[left:], []rune(arrow))
	return string(row)
}

// title heads a run with its scenario's title, and says so if it does not conform.
func title(w words.Words, s *scenario.Scenario) string {
	if warning := w.Nonconforming(s.Lacking()); warning != "" {
		return w.Title(s.Title) + "\n" + warning
	}
	return w.Title(s.Title)
}
