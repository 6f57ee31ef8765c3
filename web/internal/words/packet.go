package words

import (
	"encoding/binary"
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// The packets and events of ECTP.

// X606 is the Standard of a run of ECTP.
const X606 = "X.606"

// Dissect reads a PDU of the run's protocol.
func (w Words) Dissect(octets []byte) (tpdu.Parsed, *tpdu.Error) {
	if w.Standard != X606 {
		return tpdu.Dissect(octets)
	}
	p, err := packet.Dissect(octets, w.OverUDP)
	return p.Layout, err
}

// Packet reads a packet as it was sent.
func Packet(e *trace.Event) packet.Packet {
	var p packet.Parsed
	// What an entity sends is well formed, or the checker says so.
	_ = p.Parse(e.Octets)
	return p.Packet
}

func (w Words) packetName(e *trace.Event) string {
	if e.Kind == trace.Receive {
		if sent := w.Event(e.Cause); sent != nil {
			e = sent
		}
	}
	switch p := Packet(e); p.Type {
	case packet.DT, packet.RD:
		return w.Text("label.numbered", "type", e.Name, "number", p.Number)
	case packet.ACK:
		return w.Text("label.numbered", "type", e.Name, "number", p.Ack.Value.LSN)
	default:
		return e.Name
	}
}

// bitsShown is how much of a bitmap fits a label.
const bitsShown = 16

func (w Words) packetLabel(e *trace.Event) string {
	p, name, detail := Packet(e), w.packetName(e), ""
	if Repeats(e) {
		name = w.Text("label.again", "pdu", name)
	}
	switch refuses := p.Type == packet.TC && !p.Members.Present || p.Type == packet.JC && !p.Info.Present; {
	case refuses:
		detail = w.Text("label.refuses")
	case p.Type == packet.CR:
		detail = w.Text("label.isn", "number", p.Number)
	case p.Type == packet.TC:
		detail = w.Text("label.child-id", "number", p.Members.Value.ChildID)
	case p.Type == packet.CC:
		detail = w.Text("label.arn", "count", p.Members.Value.ARN)
	case p.Type == packet.ACK:
		detail = Clip(p.Ack.Value.String(), bitsShown)
	case p.Type == packet.ND && p.F:
		detail = w.Text("label.paused")
	case p.Type == packet.CT && p.F:
		detail = w.Text("label.abnormal")
	case p.Type == packet.LR && !p.F:
		detail = w.Text("label.ejects")
	}
	if detail == "" {
		return name
	}
	return name + Separator + detail
}

// groupHeadline says the events that ECTP alone has, or says differently. It is empty for the rest.
func (w Words) groupHeadline(e *trace.Event) string {
	args := []any{"node", e.Node, "peer", e.Peer, "count", e.Count, "limit", e.Limit, "packet", e.Packet}
	switch {
	case e.Kind == trace.Send:
		key := "event.send-to"
		if e.Multicast() && (e.Name == "HB" || e.Name == "RD") {
			key = "event.send-to-local"
		} else if e.Multicast() {
			key = "event.send-to-all"
		}
		if Repeats(e) {
			return w.Text("label.again", "pdu", w.Text(key, append(args, "pdu", w.Name(e))...))
		}
		return w.Text(key, append(args, "pdu", w.Name(e))...)
	case e.Kind == trace.Receive:
		return w.Arrival([]string{e.Node}, e)
	case e.Kind == trace.Fault && e.Cause != trace.None && e.Name != "crash":
		return w.Mishap([]string{e.Peer}, e)
	case e.Kind == trace.Tree && e.Peer == "":
		return w.Text("event.no-parent", args...)
	case e.Kind == trace.Tree:
		return w.Text("event.parent", args...)
	case e.Kind == trace.Members:
		return w.Text("event.members", args...)
	case e.Kind == trace.Candidate:
		return w.Text("event.candidate."+e.Name, args...)
	case e.Kind == trace.Timer:
		return w.Text(w.Specific("event.timer."+e.Action.String(), e.Name), "node", e.Node, "name", w.TimerName(e), "time", w.Time(e.Duration))
	case e.Name == trace.CreateConfirm || e.Name == trace.ReportIndication:
		return w.Text("event.with-data", "event", w.primitive(e), "data", w.Text("event.detail."+e.Name, args...))
	case e.Abnormal:
		return w.Text("event.with-reason", "event", w.primitive(e), "reason", w.Text("label.abnormal"))
	default:
		return ""
	}
}

// TimerName names a timer of ECTP, with the node or packet that it is for.
func (w Words) TimerName(e *trace.Event) string {
	if key := "timer.name." + e.Name; w.Has(key) {
		return w.Text(key, "peer", e.Peer, "packet", e.Packet)
	}
	return e.Name
}

// ShortTimerName names it where there is little room.
func (w Words) ShortTimerName(e *trace.Event) string {
	return strings.Replace(e.Name, "NFT-", "NFT×", 1)
}

// Arrival says that some nodes receive a packet.
func (w Words) Arrival(nodes []string, e *trace.Event) string {
	return w.Text("event.receive-from", "nodes", w.List(nodes), "count", len(nodes), "pdu", w.Name(e), "peer", e.Peer)
}

// Mishap says that a fault hits a packet on its way to some nodes.
func (w Words) Mishap(nodes []string, e *trace.Event) string {
	return w.Text("event.on-way-to", "event", w.fault(e), "nodes", w.List(nodes))
}

// List names a few nodes, and counts the rest.
func (w Words) List(nodes []string) string {
	const named = 4
	switch last := len(nodes) - 1; {
	case last <= 0:
		return strings.Join(nodes, "")
	case last < named:
		return w.Text("list.and", "list", strings.Join(nodes[:last], ", "), "last", nodes[last])
	default:
		return w.Text("list.more", "list", strings.Join(nodes[:named-1], ", "), "count", len(nodes)-named+1)
	}
}

// packetValue says the fields of ECTP that are more than a number. It is empty for the rest.
func (w Words) packetValue(p *tpdu.Parsed, f tpdu.Field) string {
	named := func(name string) string { return w.Text("value.named", "value", f.Value, "name", name) }
	kind := "?"
	if len(p.Octets) > 1 {
		kind = packet.Type(p.Octets[1]).String()
	}
	switch f.Name {
	case "packet-type":
		if kind != "?" {
			return named(kind + ", " + w.Text("value.packet."+kind))
		}
	case "packet-checksum":
		return w.Text([...]string{tpdu.Absent: "value.unchecked", tpdu.Correct: "value.correct", tpdu.Wrong: "value.wrong"}[p.Checksum], "value", fmt.Sprintf("%04x", f.Value))
	case "connection-id":
		return fmt.Sprintf("%08x", f.Value)
	case "sequence-number", "flag":
		key := "value." + f.Name + "." + kind
		if f.Name == "flag" {
			key += fmt.Sprint(".", f.Value)
		}
		if w.Has(key) {
			return named(w.Text(key))
		}
		return named(w.Text("value.unused"))
	case "cct", "local-rtt":
		return named(w.Time(packet.Ticks(f.Value).Duration()))
	case "sender-address", "data-address":
		return fmt.Sprintf("%d.%d.%d.%d", f.Value>>24, uint8(f.Value>>16), uint8(f.Value>>8), uint8(f.Value))
	case "bitmap":
		// The valid length stands seven octets before the bitmap.
		valid := min(int(p.Octets[f.Bit/8-7]), f.Bits)
		if valid == 0 {
			return w.Text("value.empty-bitmap")
		}
		return packet.Ack{Valid: uint8(valid), Bitmap: FieldOctets(p, f)}.String()
	case "timestamp":
		if ntp := p.Octets[f.Bit/8-3]&0x80 != 0; ntp {
			return w.Time(packet.Timestamp{Value: binary.BigEndian.Uint64(FieldOctets(p, f))}.Duration())
		}
	}
	return ""
}
