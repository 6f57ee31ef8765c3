package trace

import (
	"encoding/hex"
	"strconv"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/vocab"
)

// AppendJSON adds the event as one line of JSON. It does without encoding/json, whose reflection
// would dominate the time of a long run.
func (e *Event) AppendJSON(b []byte) []byte {
	o := object(strconv.AppendInt(append(b, `{"seq":`...), int64(e.Seq), 10))
	o.number("t", e.T.Microseconds())
	o.word("kind", e.Kind.String())
	o.text("node", e.Node)
	e.appendKindFields(&o)
	if e.Ref != 0 {
		o.number("ref", int64(e.Ref))
	}
	if e.Connection != 0 {
		o.number("connection", int64(e.Connection))
	}
	if e.NC != 0 {
		o.number("nc", int64(e.NC))
	}
	if e.NCRef != 0 {
		o.number("nc-ref", int64(uint16(e.NCRef)))
	}
	if e.Packet != 0 {
		o.number("packet", int64(e.Packet))
	}
	if e.Frame != 0 {
		o.number("frame", int64(e.Frame))
	}
	if e.Cause != None {
		o.number("cause", int64(e.Cause))
	}
	o.textIfSet("why", e.Why)
	o.textIfSet("clause", e.Clause)
	o.textIfSet("cell", e.Cell)
	if e.Via != InData {
		o.word("via", e.Via.String())
	}
	if e.Checked != NotChecked {
		o.word("checked", e.Checked.String())
	}
	o.flag("confirm", e.Confirm)
	o.flag("concatenated", e.Joined)
	o.flag("abnormal", e.Abnormal)
	o.flag("inferred", e.Inferred)
	o.flag("keep-alive", e.KeepAlive)
	return append(o, "}\n"...)
}

// appendKindFields adds the members that only events of this kind have.
func (e *Event) appendKindFields(o *object) {
	switch e.Kind {
	case Send:
		o.text("pdu", e.Name)
		o.text("to", e.Peer)
		o.hex(e.Octets)
		if transmission := e.AsSend().Transmission(); transmission > 0 {
			o.number("transmission", int64(transmission))
		}
	case Receive:
		o.text("pdu", e.Name)
		o.text("from", e.Peer)
		o.hex(e.Octets)
	case Primitive:
		e.appendPrimitive(o)
	case Fault:
		o.text("name", e.Name)
		if fault := e.AsFault(); fault.Name() == scenario.Corrupt {
			o.number("bit", int64(fault.Bit()))
		}
	case Timer:
		o.text("name", e.Name)
		o.word("action", e.Action.String())
	case Window:
		e.appendEdges(o)
	case Finding:
		o.text("name", e.Name)
		o.word("severity", e.Severity.String())
		if value := e.AsFinding().Value(); value > 0 {
			o.number("number", int64(value))
		}
		o.numbers("proof", e.Proof)
	case User:
		o.text("name", e.Name)
		if act := e.AsUser(); act.Name() == scenario.Grant {
			o.number("credit", int64(act.Credit()))
		}
	case Tree:
		tree := e.AsTree()
		o.text("parent", tree.Parent())
		if tree.Parent() != "" {
			o.number("child-id", int64(tree.ChildID()))
			o.number("level", int64(tree.Level()))
		}
	case Members:
		o.number("arn", int64(e.AsMembers().ARN()))
	case Cell:
	default:
		o.text("name", e.Name)
	}
	if e.Group && (e.Kind == Timer || e.Kind == Fault || e.Kind == Candidate) {
		o.textIfSet("peer", e.Peer)
	}
	if e.Duration > 0 {
		o.number("duration", e.Duration.Microseconds())
	}
}

func (e *Event) appendPrimitive(o *object) {
	o.text("name", e.Name)
	o.textIfSet("peer", e.Peer)
	o.hex(e.Octets)
	if e.Selectors != nil {
		o.word("source-tsap", hex.EncodeToString(e.Selectors.Source))
		o.word("destination-tsap", hex.EncodeToString(e.Selectors.Destination))
	}
	primitive := e.AsPrimitive()
	switch primitive.Name() {
	case vocab.TDisconnectIndication:
		o.number("reason", int64(e.Reason))
	case vocab.TCreateConfirm:
		o.number("count", int64(primitive.Receivers()))
	case vocab.TReportIndication:
		o.number("count", int64(primitive.LostPackets()))
	}
}

func (e *Event) appendEdges(o *object) {
	o.word("side", e.Side.String())
	o.number("lower", int64(e.Edges.Lower))
	o.number("upper", int64(e.Edges.Upper))
	if e.Side == Sending {
		o.number("next", int64(e.Edges.Next))
	}
	o.number("waiting", int64(e.Edges.Waiting))
	held := make([]int, 0, 8)
	for i := uint32(0); e.Edges.Held>>i != 0; i++ {
		if e.Edges.Held>>i&1 != 0 {
			held = append(held, int((e.Edges.Lower+i)%e.Edges.Modulus))
		}
	}
	o.numbers("held", held)
	o.text("peer", e.Peer)
}
