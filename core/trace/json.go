package trace

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"strconv"
	"unicode/utf8"

	"example.com/tpdu-explorer/core/message"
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
	o.flag("confirm", e.Confirm)
	o.flag("concatenated", e.Joined)
	o.flag("abnormal", e.Abnormal)
	o.flag("inferred", e.Inferred)
	o.flag("keep-alive", e.KeepAlive)
	return append(o, "}\n"...)
}

func (e *Event) appendKindFields(o *object) {
	switch e.Kind {
	case Send:
		o.text("pdu", e.Name)
		o.text("to", e.Peer)
		o.hex(e.Octets)
		if e.Count > 0 {
			o.number("transmission", int64(e.Count))
		}
	case Receive:
		o.text("pdu", e.Name)
		o.text("from", e.Peer)
		o.hex(e.Octets)
	case Window:
		e.appendEdges(o)
	case Cell:
	case Tree:
		if o.text("parent", e.Peer); e.Peer != "" {
			o.number("child-id", int64(e.Count))
			o.number("level", int64(e.Limit))
		}
	case Members:
		o.number("arn", int64(e.Count))
	default:
		o.text("name", e.Name)
	}
	switch {
	case e.Kind == Primitive:
		o.textIfSet("peer", e.Peer)
		o.hex(e.Octets)
		switch e.Name {
		case DisconnectIndication:
			o.number("reason", int64(e.Reason))
		case CreateConfirm, ReportIndication:
			o.number("count", int64(e.Count))
		}
	case e.Kind == Timer:
		o.word("action", e.Action.String())
	case e.Kind == Finding:
		o.word("severity", e.Severity.String())
		if e.Number > 0 {
			o.number("number", int64(e.Number))
		}
		o.numbers("proof", e.Proof)
	case e.Kind == Fault && e.Name == "corrupt":
		o.number("bit", int64(e.Number))
	case e.Kind == User && e.Name == "grant":
		o.number("credit", int64(e.Number))
	}
	if e.Group && (e.Kind == Timer || e.Kind == Fault || e.Kind == Candidate) {
		o.textIfSet("peer", e.Peer)
	}
	if e.Duration > 0 {
		o.number("duration", e.Duration.Microseconds())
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

// An object is JSON text that has its first member and lacks its closing brace.
type object []byte

// with gives the text so far and the name of one more member.
func (o *object) with(name string) []byte {
	return append(append(append(*o, `,"`...), name...), `":`...)
}

func (o *object) number(name string, value int64) {
	*o = strconv.AppendInt(o.with(name), value, 10)
}

// numbers leaves an empty list out.
func (o *object) numbers(name string, values []int) {
	if len(values) == 0 {
		return
	}
	*o = o.with(name)
	separator := byte('[')
	for _, value := range values {
		*o, separator = strconv.AppendInt(append(*o, separator), int64(value), 10), ','
	}
	*o = append(*o, ']')
}

func (o *object) flag(name string, set bool) {
	if set {
		*o = append(o.with(name), "true"...)
	}
}

// hexPairs has the two digits of each octet.
var hexPairs = func() (pairs [256]uint16) {
	for i := range pairs {
		pairs[i] = binary.BigEndian.Uint16(hex.AppendEncode(make([]byte, 0, 2), []byte{byte(i)}))
	}
	return pairs
}()

func (o *object) hex(octets []byte) {
	b := append(o.with("hex"), '"')
	for ; len(octets) >= 4; octets = octets[4:] {
		b = binary.BigEndian.AppendUint64(b, uint64(hexPairs[octets[0]])<<48|uint64(hexPairs[octets[1]])<<32|
			uint64(hexPairs[octets[2]])<<16|uint64(hexPairs[octets[3]]))
	}
	*o = append(hex.AppendEncode(b, octets), '"')
}

// word is text for the names of this package's constants, which need no escapes.
func (o *object) word(name, value string) {
	*o = append(append(append(o.with(name), '"'), value...), '"')
}

func (o *object) textIfSet(name, value string) {
	if value != "" {
		o.text(name, value)
	}
}

// plain marks the octets that stand for themselves in a string.
var plain = func() (is [256]bool) {
	for c := ' '; c <= '~'; c++ {
		is[c] = c != '"' && c != '\\'
	}
	return is
}()

func (o *object) text(name, value string) {
	b := append(o.with(name), '"')
	for i := range len(value) {
		if !plain[value[i]] {
			*o = append(appendEscaped(b, value), '"')
			return
		}
	}
	*o = append(append(b, value...), '"')
}

// appendEscaped escapes more than JSON asks, so that a trace is safe to print on a terminal.
func appendEscaped(b []byte, text string) []byte {
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case message.Unprintable(r):
			b = fmt.Appendf(b, `\u%04x`, r)
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return b
}
