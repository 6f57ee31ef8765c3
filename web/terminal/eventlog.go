package terminal

import (
	"fmt"
	"io"
	"iter"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

// An eventLog is the ladder for ECTP, whose lifelines would not fit: a sentence for each thing that happens.
// What happens alike at several nodes shares a line, and keep-alive traffic is only counted.
type eventLog struct {
	words.Words
	out io.Writer
	err error
	// first is the event of the line in hand, and nodes all that the line is about.
	first      trace.Event
	nodes      []string
	keepAlives int
	blocked    bool
}

func writeEventLog(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	var sends recentSends
	l := eventLog{Words: words.Words{Catalogue: c, Event: sends.find, Standard: words.X606}, out: out}
	l.print(title(l.Words, s) + "\n")
	result := outcome.NewTally(s)
	for e := range events {
		result.Add(e)
		sends.keep(e)
		l.take(e)
		if l.err != nil {
			return l.err
		}
	}
	l.flush()
	l.print("\n" + l.Text("summary.keep-alives", "count", l.keepAlives) + "\n" + outcomeLines(c, result.Outcome()))
	return l.err
}

func (l *eventLog) print(line string) {
	if l.err == nil {
		_, l.err = fmt.Fprintln(l.out, line)
	}
}

// take counts an event, and adds it to the log unless it is routine.
func (l *eventLog) take(e *trace.Event) {
	switch {
	case e.KeepAlive:
		if e.Kind == trace.Send {
			l.keepAlives++
		}
	case e.Kind == trace.Window:
		// The sender counts as blocked until it has nothing left to send, so that one line stands for the whole wait.
		full := e.Because() != ""
		if full && !l.blocked {
			l.add(e)
		}
		l.blocked = full || (l.blocked && e.Edges.Waiting > 0)
	case !routine(e):
		l.add(e)
	}
}

func routine(e *trace.Event) bool {
	switch e.Kind {
	case trace.Timer:
		return !e.AsTimer().Expired() || classify.Pacing(e)
	case trace.Tree:
		// Every node loses its parent when the connection ends.
		return e.Because() == vocab.ReasonECTPTerminated || e.Because() == vocab.ReasonECTPAborted
	default:
		return e.Kind == trace.Candidate || e.Kind == trace.Members || e.Kind == trace.State
	}
}

// add puts an event on the line in hand, or starts a new line with it.
func (l *eventLog) add(e *trace.Event) {
	if !l.sharesLine(e) {
		l.flush()
		l.first = *e
	}
	l.nodes = append(l.nodes, classify.Receiver(e))
}

// sharesLine reports whether an event is what the line in hand says, at one more node.
func (l *eventLog) sharesLine(e *trace.Event) bool {
	first := &l.first
	if len(l.nodes) == 0 || e.Kind != first.Kind || e.T != first.T {
		return false
	}
	if e.Name != first.Name || e.Because() != first.Because() || e.Packet != first.Packet {
		return false
	}
	switch e.Kind {
	case trace.Receive, trace.Fault:
		return e.Cause != trace.None && e.AsFault().Name() != scenario.Crash && classify.SameOutcome(e, first)
	case trace.Primitive, trace.Timer:
		sameAmount := len(e.Octets) == len(first.Octets) && e.AsPrimitive().LostPackets() == first.AsPrimitive().LostPackets()
		return sameAmount && e.Peer == first.Peer && e.Node != l.nodes[len(l.nodes)-1]
	default:
		return false
	}
}

// flush writes the line in hand, if there is one.
func (l *eventLog) flush() {
	if len(l.nodes) > 0 {
		l.print(fmt.Sprintf("%*s  %s", timeWidth, l.Time(l.first.T), l.sentence()))
		l.nodes = l.nodes[:0]
	}
}

func (l *eventLog) sentence() string {
	switch e := &l.first; {
	case e.Kind == trace.Send:
		return fmt.Sprintf("%s ──▶ %s: %s", message.Printable(e.Node), message.Printable(e.Peer), l.Label(e))
	case e.Kind == trace.Receive:
		text := "  " + l.Arrival(l.nodes, e)
		if tag := l.Tag(e); tag != "" {
			text += words.Separator + tag
		}
		return text
	case e.Kind == trace.Window:
		return message.Printable(e.Node) + ": " + l.Tag(e)
	case e.Kind == trace.Finding:
		return l.Finding(e)
	case len(l.nodes) == 1:
		return l.Headline(e)
	case e.Kind == trace.Fault:
		return l.FaultOnWay(l.nodes, e)
	default:
		return l.Text("event.likewise", "event", l.Headline(e), "nodes", l.List(l.nodes[1:]))
	}
}
