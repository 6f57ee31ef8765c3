package terminal

import (
	"fmt"
	"io"
	"iter"
	"slices"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/words"
)

// A chronicle is the ladder for ECTP, whose lifelines would not fit: a sentence for each thing that happens.
// What happens alike at several nodes shares a line, and keep-alive traffic is only counted.
type chronicle struct {
	words.Words
	out io.Writer
	err error
	// first is the event of the line in hand, and nodes all that the line is about.
	first           trace.Event
	nodes           []string
	keepAlives      int
	blocked, broken bool
}

func writeChronicle(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	var sends recentSends
	l := chronicle{Words: words.Words{Catalogue: c, Event: sends.find, Standard: words.X606}, out: out}
	l.print(title(l.Words, s) + "\n")
	for e := range events {
		if sends.keep(e); l.tells(e) {
			l.add(e)
		}
		if l.err != nil {
			return l.err
		}
	}
	l.flush()
	l.print("\n" + l.Text("summary.keep-alives", "count", l.keepAlives) + "\n" + l.Verdict(l.broken))
	return l.err
}

func (l *chronicle) print(line string) {
	if l.err == nil {
		_, l.err = fmt.Fprintln(l.out, line)
	}
}

func (l *chronicle) tells(e *trace.Event) bool {
	switch {
	case e.KeepAlive:
		if e.Kind == trace.Send {
			l.keepAlives++
		}
		return false
	case e.Kind == trace.Timer:
		return e.Action == trace.Expire && e.Name != "pace"
	case e.Kind == trace.Window:
		begins := e.Why != "" && !l.blocked
		l.blocked = e.Why != "" || l.blocked && e.Edges.Waiting > 0
		return begins
	case e.Kind == trace.Tree:
		return e.Why != "group-terminated" && e.Why != "group-aborted"
	default:
		return e.Kind != trace.Candidate && e.Kind != trace.Members && e.Kind != trace.State
	}
}

func (l *chronicle) add(e *trace.Event) {
	node, f := e.Node, &l.first
	if e.Kind == trace.Fault {
		node = e.Peer
	}
	alike := len(l.nodes) > 0 && e.Kind == f.Kind && e.T == f.T && e.Name == f.Name && e.Why == f.Why && e.Packet == f.Packet && e.Count == f.Count
	switch e.Kind {
	case trace.Receive, trace.Fault:
		alike = alike && e.Cause == f.Cause && e.Cause != trace.None && e.Number == f.Number && e.Duration == f.Duration && e.Name != scenario.Crash
	case trace.Primitive, trace.Timer:
		alike = alike && len(e.Octets) == len(f.Octets) && e.Peer == f.Peer && !slices.Contains(l.nodes[max(0, len(l.nodes)-1):], node)
	default:
		alike = false
	}
	if !alike {
		l.flush()
		l.first = *e
	}
	l.nodes = append(l.nodes, node)
}

func (l *chronicle) flush() {
	if len(l.nodes) == 0 {
		return
	}
	e := &l.first
	text := l.Headline(e)
	switch {
	case e.Kind == trace.Send:
		text = fmt.Sprintf("%s ──▶ %s: %s", message.Printable(e.Node), message.Printable(e.Peer), l.Label(e))
	case e.Kind == trace.Receive:
		if text = "  " + l.Arrival(l.nodes, e); l.Tag(e) != "" {
			text += words.Separator + l.Tag(e)
		}
	case e.Kind == trace.Window:
		text = message.Printable(e.Node) + ": " + l.Tag(e)
	case e.Kind == trace.Finding:
		text, l.broken = l.Finding(e), l.broken || e.Severity == trace.Error
	case len(l.nodes) > 1 && e.Kind == trace.Fault:
		text = l.Mishap(l.nodes, e)
	case len(l.nodes) > 1:
		text = l.Text("event.likewise", "event", text, "nodes", l.List(l.nodes[1:]))
	}
	l.print(fmt.Sprintf("%*s  %s", timeWidth, l.Time(e.T), text))
	l.nodes = l.nodes[:0]
}
