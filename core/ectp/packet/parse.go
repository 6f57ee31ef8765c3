package packet

import (
	"encoding/binary"

	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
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

func (r *reader) depart(s tpdu.Severity, name vocab.Finding, clause string, offset int) {
	r.Layout.Departures = append(r.Layout.Departures, tpdu.Departure{Severity: s, Name: string(name), Clause: clause, Offset: offset})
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

func (r *reader) bits(name field.Name, count int) uint32 {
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
		r.note(tpdu.Field{Name: string(name), Bits: count, Value: value})
	}
	r.bit = end
	return value
}

func (r *reader) octets(name field.Name, count int) []byte {
	if count == 0 || !r.fits(8*count) {
		return nil
	}
	if r.dissect {
		r.note(tpdu.Field{Name: string(name), Bits: 8 * count, Opaque: true})
	}
	r.bit += 8 * count
	return r.Layout.Octets[r.bit/8-count : r.bit/8]
}

// valid makes the field just read a protocol error unless it is ok (9.1).
func (r *reader) valid(ok bool) {
	if !ok && r.err == nil {
		r.depart(tpdu.Invalid, finding.PacketValue, r.clause, (r.bit-1)/8)
	}
}

// lead reads the first octet of the header or of an element, and gives the code of the next element.
func (r *reader) lead(clause string) uint32 {
	r.clause = clause
	next := r.bits(field.NextElement, 4)
	if v := r.bits(field.PacketVersion, 4); v != version {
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
	if r.Data = r.octets(field.PacketData, len(octets)-r.bit/8); r.err == nil {
		r.judge()
	}
	return r.err
}

func (r *reader) header() (next uint32) {
	next = r.lead("9.1")
	if r.Type = Type(r.bits(field.PacketType, 8)); r.Type.String() == "?" {
		r.fail(1, message.New("wire.packet-type", "value", uint8(r.Type)))
	}
	if r.bits(field.PacketChecksum, 16) != 0 {
		r.Layout.Checksum = tpdu.Correct
	}
	if r.overUDP {
		id := r.bits(field.ConnectionID, 32)
		r.Dst, r.Src = uint16(id>>16), uint16(id)
	} else {
		r.Dst, r.Src = uint16(r.bits(field.DestinationPort, 16)), uint16(r.bits(field.SourcePort, 16))
	}
	r.Number = Number(r.bits(field.SequenceNumber, 32))
	r.valid(r.Number != 0 || r.Type != CR && r.Type != DT && r.Type != RD)
	if length := int(r.bits(field.PayloadLength, 16)); len(r.Layout.Octets) >= HeaderSize && length != len(r.Layout.Octets)-HeaderSize {
		r.fail(12, message.New("wire.packet-length", "length", length, "left", len(r.Layout.Octets)-HeaderSize))
	}
	r.F = r.bits(field.Flag, 1) == 1
	r.bits(field.Reserved, 15)
	if r.Layout.Checksum == tpdu.Correct && sum(r.Layout.Octets) != 0xffff {
		r.Layout.Checksum = tpdu.Wrong
		r.depart(tpdu.Invalid, finding.WrongChecksum, "8.3.1", 2)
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
		ntp := r.bits(field.NTP, 1) == 1
		r.bits(field.Reserved, 23)
		if value := r.octets(field.Timestamp, 8); r.err == nil {
			r.Time = tpdu.Some(Timestamp{ntp, binary.BigEndian.Uint64(value)})
		}
	}
	return next
}

func (r *reader) info() (i Info) {
	r.bits(field.Reserved, 6)
	r.valid(r.bits(field.ConnectionType, 2) == simplex)
	i.Tree = uint8(r.bits(field.TreeOption, 4))
	r.valid(1 <= i.Tree && i.Tree <= 3)
	i.MTL, i.MCN, i.CCT = uint8(r.bits(field.MTL, 4)), uint8(r.bits(field.MCN, 8)), Ticks(r.bits(field.CCT, 16))
	i.Words = uint8(r.bits(field.BitmapSize, 8))
	r.valid(1 <= i.Words && i.Words <= MaxWords)
	r.bits(field.Reserved, 8)
	return i
}

func (r *reader) members() (m Members) {
	m.ChildID, m.ARN, m.CCN, m.CTL = uint8(r.bits(field.ChildID, 8)), uint16(r.bits(field.ARN, 16)), uint8(r.bits(field.CCN, 8)), uint8(r.bits(field.CTL, 4))
	r.bits(field.Reserved, 3)
	m.Owner, m.RTT = r.bits(field.LocalOwner, 1) == 1, Ticks(r.bits(field.LocalRTT, 16))
	m.SenderPort, m.DataPort = uint16(r.bits(field.SenderPort, 16)), uint16(r.bits(field.DataPort, 16))
	binary.BigEndian.PutUint32(m.Sender[:], r.bits(field.SenderAddress, 32))
	binary.BigEndian.PutUint32(m.Group[:], r.bits(field.DataAddress, 32))
	return m
}

// ack takes the bitmap to be all that is left before a timestamp, the only element that can follow.
// The size that the connection agreed on is not in the packet.
func (r *reader) ack(next uint32) (a Ack) {
	a.Valid = uint8(r.bits(field.ValidLength, 8))
	r.bits(field.Reserved, 16)
	a.LSN = Number(r.bits(field.LSN, 32))
	r.valid(a.LSN != 0)
	size := len(r.Layout.Octets) - r.bit/8
	if next != 0 {
		size -= 12
	}
	if size < 4 || size%4 != 0 {
		r.fail(r.bit/8, message.New("wire.packet-bitmap", "length", max(size, 0)))
		return a
	}
	a.Bitmap = r.octets(field.Bitmap, size)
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
			r.depart(tpdu.Invalid, finding.PacketLacksElement, "9.3", 0)
		} else if part.present && !part.needed && !part.allowed {
			r.depart(tpdu.Warning, finding.PacketExtraPart, "9.3", 0)
		}
	}
}
