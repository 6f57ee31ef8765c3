package words

import (
	"cmp"
	"strings"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
)

// The events of ECTP.

// multicastHeadline says the events that ECTP alone has, or says differently. It is empty for the rest.
func (w Words) multicastHeadline(e *trace.Event) string {
	switch e.Kind {
	case trace.Send:
		return w.multicastSend(e)
	case trace.Receive:
		return w.Arrival([]string{e.Node}, e)
	case trace.Fault:
		if classify.TimedFault(e) || e.AsFault().Name() == scenario.Crash {
			return ""
		}
		return w.FaultOnWay([]string{e.Peer}, e)
	case trace.Tree:
		place := e.AsTree()
		if place.Parent() == "" {
			return w.Text("event.no-parent", "node", e.Node)
		}
		return w.Text("event.parent", "node", e.Node, "peer", place.Parent(), "count", place.ChildID(), "limit", place.Level())
	case trace.Members:
		return w.Text("event.members", "node", e.Node, "count", e.AsMembers().ARN())
	case trace.Candidate:
		return w.Text("event.candidate."+e.Name, "node", e.Node, "peer", e.Peer)
	case trace.Timer:
		return w.Text(w.timerEventKey(e), "node", e.Node, "name", w.timerName(e), "time", w.Time(e.Duration))
	case trace.Primitive:
		return w.multicastPrimitive(e)
	default:
		return ""
	}
}

func (w Words) multicastSend(e *trace.Event) string {
	key := "event.send-to"
	if e.Multicast() {
		key = "event.send-to-all"
		// A parent sends these two to its own control address.
		if kind := e.PacketType(); kind == packet.HB || kind == packet.RD {
			key = "event.send-to-local"
		}
	}
	said := w.Text(key, "node", e.Node, "peer", e.Peer, "pdu", w.Name(e))
	if e.AsSend().Repeats() {
		return w.Text("label.again", "pdu", said)
	}
	return said
}

func (w Words) multicastPrimitive(e *trace.Event) string {
	switch p := e.AsPrimitive(); {
	case p.Name() == vocab.TCreateConfirm:
		receivers := w.Text("event.detail.T-CREATE.confirm", "count", p.Receivers())
		return w.Text("event.with-data", "event", w.primitive(e), "data", receivers)
	case p.Name() == vocab.TReportIndication:
		lost := w.Text("event.detail.T-REPORT.indication", "count", p.LostPackets(), "packet", e.Packet)
		return w.Text("event.with-data", "event", w.primitive(e), "data", lost)
	case e.Abnormal:
		return w.Text("event.with-reason", "event", w.primitive(e), "reason", w.Text("label.abnormal"))
	default:
		return ""
	}
}

// timerName names a timer of ECTP, with the node or packet that it is for.
func (w Words) timerName(e *trace.Event) string {
	name := string(e.AsTimer().Name())
	return cmp.Or(w.optional("timer.name."+name, "peer", e.Peer, "packet", e.Packet), name)
}

// ShortTimerName names a timer of ECTP where there is little room. Three of them run for a product of two parameters.
func ShortTimerName(timer vocab.Timer) string {
	switch timer {
	case vocab.TimerWatchTop:
		return "NFT×NDT"
	case vocab.TimerWatchParent:
		return "NFT×HGT"
	case vocab.TimerWatchChild:
		return "NFT×AGT"
	default:
		return string(timer)
	}
}

// ShortPrimitive names a primitive of ECTP without the length of its data. A bare name also lacks the letter of the layer.
func (w Words) ShortPrimitive(p vocab.Primitive, bare bool) string {
	text := cmp.Or(w.optional("label.short."+string(p)), w.Text("label."+string(p)))
	if bare {
		return strings.TrimPrefix(text, "T-")
	}
	return text
}

// Arrival says that some nodes receive a packet.
func (w Words) Arrival(nodes []string, e *trace.Event) string {
	return w.Text("event.receive-from", "nodes", w.List(nodes), "count", len(nodes), "pdu", w.Name(e), "peer", e.Peer)
}

// FaultOnWay says that a fault hits a packet on its way to some nodes.
func (w Words) FaultOnWay(nodes []string, e *trace.Event) string {
	return w.Text("event.on-way-to", "event", w.fault(e), "nodes", w.List(nodes))
}
