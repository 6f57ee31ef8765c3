package words

import (
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/trace"
)

// Headline says what happened.
func (w Words) Headline(e *trace.Event) string {
	switch e.Kind {
	case trace.Send:
		if Repeats(e) {
			return w.Text("event.send-again", "node", e.Node, "pdu", w.Name(e))
		}
		return w.Text("event.send", "node", e.Node, "pdu", w.Name(e))
	case trace.Receive:
		return w.Text("event.receive", "node", e.Node, "pdu", w.Name(e))
	case trace.Primitive:
		return w.primitive(e)
	case trace.Fault:
		return w.fault(e)
	case trace.Timer:
		return w.Text("event.timer."+e.Action.String(), "node", e.Node, "name", e.Name, "time", w.Time(e.Duration))
	case trace.State:
		return w.Text("event.state", "node", e.Node, "name", e.Name)
	case trace.Window:
		return w.Text("event.window."+e.Side.String(), "node", e.Node, "lower", e.Edges.Lower, "upper", e.Edges.Upper)
	case trace.Finding:
		return w.Text("finding."+e.Name, "node", e.Node, "peer", e.Peer, "number", e.Number, "count", e.Count, "limit", e.Limit)
	default:
		return w.Text("event."+e.Name, "node", e.Node, "number", e.Number)
	}
}

func (w Words) primitive(e *trace.Event) string {
	key := "event.to-user"
	if e.FromUser() {
		key = "event.from-user"
	}
	said := w.Text(key, "node", e.Node, "name", strings.ReplaceAll(e.Name, ".", " "))
	if reason := fmt.Sprint("value.reason.", e.Reason); e.Name == trace.DisconnectIndication && e.Reason != 0 && w.Has(reason) {
		said = w.Text("event.with-reason", "event", said, "reason", w.Text(reason))
	}
	if len(e.Octets) > 0 {
		said = w.Text("event.with-data", "event", said, "data", w.Octets(len(e.Octets)))
	}
	return said
}

func (w Words) fault(e *trace.Event) string {
	if e.Cause == trace.None {
		key := "event." + e.Name
		if e.Duration > 0 {
			key += "-for"
		}
		return w.Text(key, "node", e.Node, "time", w.Time(e.Duration))
	}
	pdu := w.Text("event.some-pdu")
	if sent := w.Event(e.Cause); sent != nil {
		pdu = w.Name(sent)
	}
	// The standard numbers an octet's bits from 8 at the top down to 1.
	return w.Text("event.hit."+e.Name, "pdu", pdu, "peer", e.Peer, "time", w.Time(e.Duration),
		"octet", (e.Number-1)/8+1, "bit", 8-(e.Number-1)%8)
}

// Reason says in one sentence why an event happened, or what the entity made of it. It may be empty.
func (w Words) Reason(e *trace.Event) string {
	key := e.Why
	if e.Kind == trace.User {
		key = e.Name
	}
	if key == "" {
		return ""
	}
	return w.Text("why."+key, "node", e.Node, "peer", e.Peer, "count", e.Count, "limit", e.Limit)
}

// Cell says a state table's cell, which an event gives as the table, the state and the incoming event.
func (w Words) Cell(cell string) string {
	table, rest, _ := strings.Cut(cell, " ")
	last := strings.LastIndex(rest, " ")
	return w.Text("event.cell", "table", table, "state", rest[:max(last, 0)], "event", rest[last+1:])
}

// Finding says a finding with its severity and clause.
func (w Words) Finding(e *trace.Event) string {
	said := w.Text("severity."+e.Severity.String()) + ": " + w.Headline(e)
	if e.Clause != "" {
		said += " (" + e.Clause + ")"
	}
	return said
}

// Verdict says whether a run with these findings kept its promises.
func (w Words) Verdict(broken bool) string {
	if broken {
		return w.Text("checker.broken")
	}
	return w.Text("checker.ok")
}
