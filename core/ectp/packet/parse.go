package packet

import (
	"encoding/binary"

	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/rule"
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
	if len(octets) < HeaderSize {
		return false
	}
	startsWell := octets[0]&0x0f == version && octets[0]>>4 <= elementTime && Type(octets[typeOffset]).known()
	payloadLength := int(binary.BigEndian.Uint16(octets[lengthOffset:]))
	return startsWell && payloadLength == len(octets)-HeaderSize
}

// Parse reads a packet into p.
func (p *Parsed) Parse(octets []byte) *tpdu.Error {
	r := reader{Parsed: p}
	return r.read(octets)
}

// Dissect reads a packet and gives its fields too. On an error it gives those that came before it.
func Dissect(octets []byte, overUDP bool) (*Parsed, *tpdu.Error) {
	r := reader{Parsed: &Parsed{}, dissect: true, overUDP: overUDP}
	err := r.read(octets)
	return r.Parsed, err
}

func (r *reader) read(octets []byte) *tpdu.Error {
	*r.Parsed = Parsed{Layout: tpdu.Parsed{Octets: octets}}
	firstElement := r.header()
	r.elements(firstElement)
	r.clause = "9.3"
	r.Data = r.octets(field.PacketData, r.remaining())
	if r.err == nil {
		r.validateParts()
	}
	return r.err
}

// startPart reads the first octet of the header or of an element, and gives the code of the next element.
func (r *reader) startPart(clause string) (next uint32) {
	r.clause = clause
	next = r.bits(field.NextElement, 4)
	if v := r.bits(field.PacketVersion, 4); v != version {
		r.fail(r.offset()-1, message.New("wire.packet-version", "value", v))
	}
	return next
}

// header reads the fixed header (9.1), and gives the code of the first element.
func (r *reader) header() (next uint32) {
	next = r.startPart("9.1")
	r.Type = Type(r.bits(field.PacketType, 8))
	if !r.Type.known() {
		r.fail(typeOffset, message.New("wire.packet-type", "value", uint8(r.Type)))
	}
	checksum := r.bits(field.PacketChecksum, 16)
	if r.overUDP {
		id := r.bits(field.ConnectionID, 32)
		r.Dst, r.Src = uint16(id>>16), uint16(id)
	} else {
		r.Dst = uint16(r.bits(field.DestinationPort, 16))
		r.Src = uint16(r.bits(field.SourcePort, 16))
	}

	// No DT has the number 0, and so neither has the ISN in a CR (8.3.2).
	r.Number = Number(r.bits(field.SequenceNumber, 32))
	needsNumber := r.Type == CR || r.Type == DT || r.Type == RD
	r.require(r.Number != 0 || !needsNumber)

	announced := int(r.bits(field.PayloadLength, 16))
	actual := len(r.Layout.Octets) - HeaderSize
	if actual >= 0 && announced != actual {
		r.fail(lengthOffset, message.New("wire.packet-length", "length", announced, "left", actual))
	}
	r.F = r.flag(field.Flag)
	r.bits(field.Reserved, 15)
	if checksum != noChecksum {
		r.verifyChecksum()
	}
	return next
}

// verifyChecksum makes the packet invalid unless it sums to all ones (8.3.1).
func (r *reader) verifyChecksum() {
	if sum(r.Layout.Octets) == allOnes {
		r.Layout.Checksum = tpdu.Correct
		return
	}
	r.Layout.Checksum = tpdu.Wrong
	r.depart(tpdu.Invalid, &rule.PacketChecksum, checksumOffset)
}

// elementOrder gives the place of each element in a packet, which is not the order of their codes (9.3).
// An unknown code has the place 0.
var elementOrder = [16]int{elementInfo: 1, elementMembers: 2, elementAck: 3, elementTime: 4}

// elements follows the chain of elements. Each may come once, and only in its place.
func (r *reader) elements(code uint32) {
	lastPlace := 0
	for code != noElement && r.err == nil {
		if elementOrder[code] <= lastPlace {
			r.clause = "9.2"
			r.fail(r.offset(), message.New("wire.packet-element", "value", code))
			return
		}
		lastPlace = elementOrder[code]
		code = r.element(code)
	}
}

// element reads one element, and gives the code of the next.
func (r *reader) element(code uint32) (next uint32) {
	switch code {
	case elementInfo:
		next = r.startPart("9.2.1")
		r.Info = tpdu.Some(r.info())
	case elementMembers:
		next = r.startPart("9.2.2")
		r.Members = tpdu.Some(r.members())
	case elementAck:
		next = r.startPart("9.2.3")
		r.Ack = tpdu.Some(r.ack(next))
	case elementTime:
		next = r.startPart("9.2.4")
		r.Time = r.timestamp()
	}
	return next
}

func (r *reader) info() (i Info) {
	r.bits(field.Reserved, 6)
	connectionType := r.bits(field.ConnectionType, 2)
	r.require(connectionType == simplex)
	i.Tree = uint8(r.bits(field.TreeOption, 4))
	r.require(1 <= i.Tree && i.Tree <= 3)
	i.MTL = uint8(r.bits(field.MTL, 4))
	i.MCN = uint8(r.bits(field.MCN, 8))
	i.CCT = Ticks(r.bits(field.CCT, 16))
	i.Words = uint8(r.bits(field.BitmapSize, 8))
	r.require(i.Words != 0)
	r.bits(field.Reserved, 8)
	return i
}

func (r *reader) members() (m Members) {
	m.ChildID = uint8(r.bits(field.ChildID, 8))
	arnOffset := r.offset()
	m.ARN = uint16(r.bits(field.ARN, 16))
	m.CCN = uint8(r.bits(field.CCN, 8))
	m.CTL = uint8(r.bits(field.CTL, 4))
	r.bits(field.Reserved, 3)
	m.Owner = r.flag(field.LocalOwner)
	m.RTT = Ticks(r.bits(field.LocalRTT, 16))
	m.SenderPort = uint16(r.bits(field.SenderPort, 16))
	m.DataPort = uint16(r.bits(field.DataPort, 16))
	binary.BigEndian.PutUint32(m.Sender[:], r.bits(field.SenderAddress, 32))
	binary.BigEndian.PutUint32(m.Group[:], r.bits(field.DataAddress, 32))

	// An HB or a TC is an owner's, whether or not it sets the flag that says so.
	fromLeaf := !m.Owner && (r.Type == CC || r.Type == ACK)
	if fromLeaf && (m.ARN != 1 || m.CCN != 0) && r.err == nil {
		r.depart(tpdu.Warning, &rule.PacketLeafCounts, arnOffset)
	}
	return m
}

// ack takes the bitmap to be all that is left before a timestamp, the only element that can follow.
// The size that the connection agreed on is not in the packet.
func (r *reader) ack(next uint32) (a Ack) {
	a.Valid = uint8(r.bits(field.ValidLength, 8))
	r.bits(field.Reserved, 16)
	a.LSN = Number(r.bits(field.LSN, 32))
	r.require(a.LSN != 0)
	size := r.remaining()
	if next != noElement {
		size -= timestampSize
	}
	if size < 4 || size%4 != 0 {
		r.fail(r.offset(), message.New("wire.packet-bitmap", "length", max(size, 0)))
		return a
	}
	a.Bitmap = r.octets(field.Bitmap, size)
	r.require(int(a.Valid) <= 8*size)
	r.checkPadding(a)
	return a
}

// checkPadding requires that the bitmap which has just been read have only zeros beyond its valid length (9.2.3 f).
func (r *reader) checkPadding(a Ack) {
	for i := int(a.Valid); i < 8*len(a.Bitmap); i++ {
		if a.Bitmap[i/8]&(0x80>>(i%8)) != 0 {
			r.depart(tpdu.Warning, &rule.PacketBitmapPadding, r.offset()-len(a.Bitmap)+i/8)
			return
		}
	}
}

// timestamp gives nothing if the packet ends inside the element.
func (r *reader) timestamp() tpdu.Optional[Timestamp] {
	ntp := r.flag(field.NTP)
	r.bits(field.Reserved, 23)
	value := r.octets(field.Timestamp, 8)
	if r.err != nil {
		return tpdu.Optional[Timestamp]{}
	}
	return tpdu.Some(Timestamp{NTP: ntp, Value: binary.BigEndian.Uint64(value)})
}
