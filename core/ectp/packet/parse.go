package packet

import (
	"encoding/binary"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/tpdu"
)

// Parsed is a packet as it was read. Its Layout has the octets, checksum and departures, and after Dissect the fields.
type Parsed struct {
	Packet
	Layout tpdu.Parsed
}

// Looks reports whether octets of unknown origin are most likely a packet: they start like one, and have the length that they announce.
func Looks(octets []byte) bool {
	return len(octets) >= HeaderSize && octets[0]&0x0f == version && octets[0]>>4 <= elementTime && Type(octets[1]).String() != "?" &&
		int(binary.BigEndian.Uint16(octets[12:])) == len(octets)-HeaderSize
}

// Parse reads a packet into p.
func (p *Parsed) Parse(octets []byte) *tpdu.Error {
	r := reader{Parsed: p}
	return r.read(octets)
}

// Dissect reads a packet and gives its fields too. On an error it gives those that came before it.
func Dissect(octets []byte, overUDP bool) (*Parsed, *tpdu.Error) {
	r := reader{Parsed: &Parsed{}, dissect: true, overUDP: overUDP}
	return r.Parsed, r.read(octets)
}

// A reader walks through one packet. After an error it reads zeros, so that callers need not check each step.
type reader struct {
	*Parsed
	dissect, overUDP bool
	bit              int
	clause           string
	err              *tpdu.Error
}

func (r *reader) fail(offset int, problem message.Message) {
	if r.err == nil {
		r.err = &tpdu.Error{Offset: offset, Clause: r.clause, Problem: problem}
	}
}

func (r *reader) depart(s tpdu.Severity, name, clause string, offset int) {
	r.Layout.Departures = append(r.Layout.Departures, tpdu.Departure{Severity: s, Name: name, Clause: clause, Offset: offset})
}

// fits reports whether so many more bits can be read.
func (r *reader) fits(bits int) bool {
	if octets := r.Layout.Octets; r.bit+bits > 8*len(octets) {
		r.fail(len(octets), message.New("wire.packet-short", "length", len(octets)))
	}
	return r.err == nil
}

func (r *reader) note(f tpdu.Field) {
	f.Bit, f.Clause = r.bit, r.clause
	r.Layout.Fields = append(r.Layout.Fields, f)
}

func (r *reader) bits(name string, count int) uint32 {
	octets, end := r.Layout.Octets, r.bit+count
	if (end > 8*len(octets) || r.err != nil) && !r.fits(count) {
		return 0
	}
	var window uint64
	for _, b := range octets[r.bit>>3 : (end+7)>>3] {
		window = window<<8 | uint64(b)
	}
	value := uint32(window >> (-end & 7) & (1<<(count&63) - 1))
	if r.dissect {
		r.note(tpdu.Field{Name: name, Bits: count, Value: value})
	}
	r.bit = end
	return value
}

func (r *reader) octets(name string, count int) []byte {
	if count == 0 || !r.fits(8*count) {
		return nil
	}
	if r.dissect {
		r.note(tpdu.Field{Name: name, Bits: 8 * count, Opaque: true})
	}
	r.bit += 8 * count
	return r.Layout.Octets[r.bit/8-count : r.bit/8]
}

// valid makes the field just read a protocol error unless it is ok (9.1).
func (r *reader) valid(ok bool) {
	if !ok && r.err == nil {
		r.depart(tpdu.Invalid, "packet-value", r.clause, (r.bit-1)/8)
	}
}

// lead reads the first octet of the header or of an element, and gives the code of the next element.
func (r *reader) lead(clause string) uint32 {
	r.clause = clause
	next := r.bits("next-element", 4)
	if v := r.bits("packet-version", 4); v != version {
		r.fail(r.bit/8-1, message.New("wire.packet-version", "value", v))
	}
	return next
}

func (r *reader) read(octets []byte) *tpdu.Error {
	*r.Parsed = Parsed{Layout: tpdu.Parsed{Octets: octets}}
	next := r.header()
	for seen := 0; next != 0 && r.err == nil; {
		// The elements' order is not that of their codes (9.3).
		place := [16]int{elementInfo: 1, elementMembers: 2, elementAck: 3, elementTime: 4}[next]
		if place <= seen {
			r.clause = "9.2"
			r.fail(r.bit/8, message.New("wire.packet-element", "value", next))
			break
		}
		next, seen = r.element(next), place
	}
	r.clause = "9.3"
	if r.Data = r.octets("packet-data", len(octets)-r.bit/8); r.err == nil {
		r.judge()
	}
	return r.err
}

func (r *reader) header() (next uint32) {
	next = r.lead("9.1")
	if r.Type = Type(r.bits("packet-type", 8)); r.Type.String() == "?" {
		r.fail(1, message.New("wire.packet-type", "value", uint8(r.Type)))
	}
	if r.bits("packet-checksum", 16) != 0 {
		r.Layout.Checksum = tpdu.Correct
	}
	if r.overUDP {
		id := r.bits("connection-id", 32)
		r.Dst, r.Src = uint16(id>>16), uint16(id)
	} else {
		r.Dst, r.Src = uint16(r.bits("destination-port", 16)), uint16(r.bits("source-port", 16))
	}
	r.Number = Number(r.bits("sequence-number", 32))
	r.valid(r.Number != 0 || r.Type != CR && r.Type != DT && r.Type != RD)
	if length := int(r.bits("payload-length", 16)); len(r.Layout.Octets) >= HeaderSize && length != len(r.Layout.Octets)-HeaderSize {
		r.fail(12, message.New("wire.packet-length", "length", length, "left", len(r.Layout.Octets)-HeaderSize))
	}
	r.F = r.bits("flag", 1) == 1
	r.bits("reserved", 15)
	if r.Layout.Checksum == tpdu.Correct && sum(r.Layout.Octets) != 0xffff {
		r.Layout.Checksum = tpdu.Wrong
		r.depart(tpdu.Invalid, "wrong-checksum", "8.3.1", 2)
	}
	return next
}

func (r *reader) element(code uint32) (next uint32) {
	switch code {
	case elementInfo:
		next = r.lead("9.2.1")
		r.Info = tpdu.Some(r.info())
	case elementMembers:
		next = r.lead("9.2.2")
		r.Members = tpdu.Some(r.members())
	case elementAck:
		next = r.lead("9.2.3")
		r.Ack = tpdu.Some(r.ack(next))
	default:
		next = r.lead("9.2.4")
		ntp := r.bits("ntp", 1) == 1
		r.bits("reserved", 23)
		if value := r.octets("timestamp", 8); r.err == nil {
			r.Time = tpdu.Some(Timestamp{ntp, binary.BigEndian.Uint64(value)})
		}
	}
	return next
}

func (r *reader) info() (i Info) {
	r.bits("reserved", 6)
	r.valid(r.bits("connection-type", 2) == simplex)
	i.Tree = uint8(r.bits("tree-option", 4))
	r.valid(1 <= i.Tree && i.Tree <= 3)
	i.MTL, i.MCN, i.CCT = uint8(r.bits("mtl", 4)), uint8(r.bits("mcn", 8)), Ticks(r.bits("cct", 16))
	i.Words = uint8(r.bits("bitmap-size", 8))
	r.valid(1 <= i.Words && i.Words <= MaxWords)
	r.bits("reserved", 8)
	return i
}

func (r *reader) members() (m Members) {
	m.ChildID, m.ARN, m.CCN, m.CTL = uint8(r.bits("child-id", 8)), uint16(r.bits("arn", 16)), uint8(r.bits("ccn", 8)), uint8(r.bits("ctl", 4))
	r.bits("reserved", 3)
	m.Owner, m.RTT = r.bits("local-owner", 1) == 1, Ticks(r.bits("local-rtt", 16))
	m.SenderPort, m.DataPort = uint16(r.bits("sender-port", 16)), uint16(r.bits("data-port", 16))
	binary.BigEndian.PutUint32(m.Sender[:], r.bits("sender-address", 32))
	binary.BigEndian.PutUint32(m.Group[:], r.bits("data-address", 32))
	return m
}

// ack takes the bitmap to be all that is left before a timestamp, the only element that can follow.
// The size that the connection agreed on is not in the packet.
func (r *reader) ack(next uint32) (a Ack) {
	a.Valid = uint8(r.bits("valid-length", 8))
	r.bits("reserved", 16)
	a.LSN = Number(r.bits("lsn", 32))
	r.valid(a.LSN != 0)
	size := len(r.Layout.Octets) - r.bit/8
	if next != 0 {
		size -= 12
	}
	if size < 4 || size%4 != 0 {
		r.fail(r.bit/8, message.New("wire.packet-bitmap", "length", max(size, 0)))
		return a
	}
	a.Bitmap = r.octets("bitmap", size)
	r.valid(int(a.Valid) <= 8*size)
	return a
}

// judge holds the packet against table 3. In a TC or JC the element's presence says yes, whatever F does.
func (r *reader) judge() {
	t := r.Type
	for _, part := range [...]struct{ present, needed, allowed bool }{
		{r.Info.Present, t == CR, t == JC},
		{r.Members.Present, t == CC || t == ACK || t == HB, t == TC},
		{r.Ack.Present, t == ACK, false},
		{r.Time.Present, false, t == ACK || t == HB},
		{len(r.Data) > 0, false, t == DT || t == RD},
	} {
		if part.needed && !part.present {
			r.depart(tpdu.Invalid, "packet-lacks-element", "9.3", 0)
		} else if part.present && !part.needed && !part.allowed {
			r.depart(tpdu.Warning, "packet-extra-part", "9.3", 0)
		}
	}
}
