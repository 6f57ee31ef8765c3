package packet

import (
	"encoding/binary"

	"example.com/tpdu-explorer/core/internal/field"
)

// Append adds the packet's octets to b, with its checksum. The elements go in the order that 9.3 gives them.
func (p *Packet) Append(b []byte) []byte {
	w := writer{octets: b, lastPart: len(b)}
	w.header(p)
	if p.Info.Present {
		w.info(&p.Info.Value)
	}
	if p.Members.Present {
		w.members(&p.Members.Value)
	}
	if p.Ack.Present {
		w.ack(&p.Ack.Value)
	}
	if p.Time.Present {
		w.timestamp(p.Time.Value)
	}
	w.add(p.Data...)

	written := w.octets[len(b):]
	binary.BigEndian.PutUint16(written[lengthOffset:], uint16(len(written)-HeaderSize))
	setChecksum(written)
	return w.octets
}

// A writer appends the parts of one packet.
type writer struct {
	octets []byte
	// lastPart is where the header starts, or else the last element that has been written.
	lastPart int
}

func (w *writer) add(octets ...byte) { w.octets = append(w.octets, octets...) }
func (w *writer) add16(value uint16) { w.octets = binary.BigEndian.AppendUint16(w.octets, value) }
func (w *writer) add32(value uint32) { w.octets = binary.BigEndian.AppendUint32(w.octets, value) }

// header writes the fixed header (9.1). The checksum and the payload length are zero until the rest is written.
func (w *writer) header(p *Packet) {
	w.add(version, byte(p.Type))
	w.add16(noChecksum)
	w.add16(p.Dst)
	w.add16(p.Src)
	w.add32(uint32(p.Number))
	w.add16(0)
	w.add(field.MaskIf(p.F, 0x80), 0)
}

// startElement names an element in the first octet of the part before it, and writes its own first octet (9.2).
func (w *writer) startElement(code byte) {
	w.octets[w.lastPart] |= code << 4
	w.lastPart = len(w.octets)
	w.add(version)
}

func (w *writer) info(i *Info) {
	w.startElement(elementInfo)
	w.add(simplex, i.Tree<<4|i.MTL&0x0f, i.MCN)
	w.add16(uint16(i.CCT))
	w.add(i.Words, 0)
}

func (w *writer) members(m *Members) {
	w.startElement(elementMembers)
	w.add(m.ChildID)
	w.add16(m.ARN)
	w.add(m.CCN, m.CTL<<4|field.MaskIf(m.Owner, 1))
	w.add16(uint16(m.RTT))
	w.add16(m.SenderPort)
	w.add16(m.DataPort)
	w.add(m.Sender[:]...)
	w.add(m.Group[:]...)
}

func (w *writer) ack(a *Ack) {
	w.startElement(elementAck)
	w.add(a.Valid, 0, 0)
	w.add32(uint32(a.LSN))
	w.add(a.Bitmap...)
}

func (w *writer) timestamp(t Timestamp) {
	w.startElement(elementTime)
	w.add(field.MaskIf(t.NTP, 0x80), 0, 0)
	w.octets = binary.BigEndian.AppendUint64(w.octets, t.Value)
}
