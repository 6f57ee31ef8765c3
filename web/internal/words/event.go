package words

import (
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/trace"
)

// Headline says what happened, and to which connection if there are several.
func (w Words) Headline(e *trace.Event) string { return w.Marked(e, w.unmarked(e)) }

// Marked says of a text about an event that it is inferred, or in which frame it was seen.
func (w Words) Marked(e *trace.Event, text string) string {
	switch {
	case e.Inferred:
		return w.Text("event.inferred", "event", text)
	case e.Frame != 0 && e.Kind != trace.Finding:
		return w.Text("event.in-frame", "event", text, "number", e.Frame)
	default:
		return text
	}
}

func (w Words) unmarked(e *trace.Event) string {
	if e.Group {
		if said := w.groupHeadline(e); said != "" {
			return said
		}
	}
	said := w.headline(e)
	if (e.Kind == trace.Send || e.Kind == trace.Receive) && e.NC != 0 && w.NCs > 1 {
		said = w.Text("event.on-nc", "event", said, "nc", e.NC)
	}
	if e.Connection != 0 && w.Connections > 1 && !e.OfNetwork() && e.Kind != trace.Finding {
		said = w.Text("event.of-connection", "event", said, "number", e.Connection)
	}
	return said
}

// Specific gives key.name if the catalogue has a text for that, and otherwise key.
func (w Words) Specific(key, name string) string {
	if w.Has(key + "." + name) {
		return key + "." + name
	}
	return key
}

func (w Words) headline(e *trace.Event) string {
	switch e.Kind {
	case trace.Send:
		if Repeats(e) {
			return w.Text("event.send-again", "node", e.Node, "pdu", w.Name(e))
		}
		return w.Text("event.send", "node", e.Node, "pdu", w.Name(e))
	case trace.Receive:
		return w.Text("event.receive", "node", e.Node, "pdu", w.Name(e))
	case trace.Primitive:
		if e.Frame != 0 && e.Departs() {
			return w.Text("event.send", "node", e.Node, "pdu", w.signalLabel(e))
		}
		return w.primitive(e)
	case trace.Fault:
		return w.fault(e)
	case trace.Timer:
		return w.Text(w.Specific("event.timer."+e.Action.String(), e.Name), "node", e.Node, "nc", e.NC, "name", e.Name, "time", w.Time(e.Duration))
	case trace.Cell:
		table, _, _ := SplitCell(e.Cell)
		return w.Text("event.cell-fired", "node", e.Node, "table", table)
	case trace.State:
		if e.NCRef != 0 {
			return w.Text("event.state-of-ncref", "node", e.Node, "name", e.Name, "number", fmt.Sprintf("%04x", uint16(e.NCRef)))
		}
		return w.Text("event.state", "node", e.Node, "name", e.Name)
	case trace.Window:
		return w.Text("event.window."+e.Side.String(), "node", e.Node, "lower", e.Edges.Lower, "upper", e.Edges.Upper)
	case trace.Finding:
		return w.Text("finding."+e.Name, "node", e.Node, "peer", e.Peer, "number", e.Number, "count", e.Count, "limit", e.Limit, "packet", e.Packet,
			"reference", fmt.Sprintf("0x%04x", e.Number))
	default:
		return w.Text("event."+e.Name, "node", e.Node, "number", e.Number, "nc", e.NC)
	}
}

func (w Words) primitive(e *trace.Event) string {
	if e.OfNetwork() && e.NC == 0 {
		return w.Text("event.tcp-ends", "node", e.Node)
	}
	// A capture shows when a TSDU is all on the wire, and not when its user gets it.
	if e.Inferred && e.Count > 1 {
		return w.Text("event.tsdu", "data", w.Text("capture.segments", "size", w.Octets(len(e.Octets)), "count", e.Count))
	} else if e.Inferred && !e.OfNetwork() {
		return w.Text("event.tsdu", "data", w.Octets(len(e.Octets)))
	}
	key := "event.to-user"
	switch {
	case e.FromUser():
		key = "event.from-user"
	case e.Down():
		key = "event.to-network"
	case e.OfNetwork():
		key = "event.from-network"
	}
	service, kind, _ := strings.Cut(e.Name, ".")
	said := w.Text(key, "node", e.Node, "name", w.Text("primitive."+kind, "service", w.Text("service."+service)), "nc", e.NC)
	if reason := fmt.Sprint("value.reason.", e.Reason); e.Name == trace.DisconnectIndication && e.Reason != 0 && w.Has(reason) {
		said = w.Text("event.with-reason", "event", said, "reason", w.Text(reason))
	}
	if len(e.Octets) > 0 && !e.OfNetwork() {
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
		return w.Text(key, "node", e.Node, "nc", e.NC, "time", w.Time(e.Duration))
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
	switch {
	case e.Kind == trace.User && key == "":
		key = e.Name
	case e.Kind == trace.Fault && e.Cause == trace.None && e.NC != 0:
		key = "network." + e.Name
	case e.Kind == trace.Fault && key == trace.Signalled && e.Name != "disconnect" && e.Name != "reset" && e.Name != "break":
		key = "unreachable"
	}
	if key == "" && e.Frame != 0 && e.Cause == trace.None {
		key = e.Name
	}
	if key == "" {
		return ""
	}
	return w.Text("why."+key, "node", e.Node, "peer", e.Peer, "count", e.Count, "limit", e.Limit)
}

// SplitCell takes apart the name of a state table's cell.
func SplitCell(cell string) (table, state, event string) {
	table, rest, _ := strings.Cut(cell, " ")
	last := strings.LastIndex(rest, " ")
	return table, rest[:max(last, 0)], rest[last+1:]
}

// Cell says a state table's cell.
func (w Words) Cell(cell string) string {
	table, state, event := SplitCell(cell)
	return w.Text("event.cell", "table", table, "state", state, "event", event)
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
