// Package packet is the wire format of ECTP (X.606 clause 9). Parsed values share memory with their input.
package packet

import (
	"encoding/binary"
	"time"

	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/tpdu"
)

// A Type is the code of table 3.
type Type uint8

// The types.
const (
	CR Type = iota + 1
	CC
	TJ
	TC
	DT
	ND
	RD
	ACK
	HB
	JR
	JC
	LR
	CT
)

var typeNames = [...]string{"?", "CR", "CC", "TJ", "TC", "DT", "ND", "RD", "ACK", "HB", "JR", "JC", "LR", "CT"}

// String gives the type's abbreviation, or "?" for a value that is no type.
func (t Type) String() string {
	if t > CT {
		return "?"
	}
	return typeNames[t]
}

// Names lists the types' abbreviations.
func Names() []string { return append([]string{}, typeNames[1:]...) }

// HeaderSize is the length of the fixed header, and MaxWords the longest bitmap whose valid length fits its 8 bits.
const (
	HeaderSize = 16
	MaxWords   = 7
)

const version = 1

// The codes of table 2.
const (
	elementInfo = iota + 1
	elementAck
	elementMembers
	elementTime
)

// A Packet is a header with its elements or data.
type Packet struct {
	Type Type
	// Over UDP the two ports together are the connection ID, Dst its upper half.
	Dst, Src uint16
	Number   Number
	// F is the flag whose meaning depends on the type (9.1 h).
	F       bool
	Info    tpdu.Optional[Info]
	Members tpdu.Optional[Members]
	Ack     tpdu.Optional[Ack]
	Time    tpdu.Optional[Timestamp]
	Data    []byte
}

// Info is the connection information element (9.2.1).
type Info struct {
	Tree, MTL, MCN uint8
	CCT            Ticks
	// Words is the size of the ACK bitmap in words of 32 bits.
	Words uint8
}

// Members is the tree members element (9.2.2).
type Members struct {
	ChildID, CCN, CTL    uint8
	ARN                  uint16
	Owner                bool
	RTT                  Ticks
	SenderPort, DataPort uint16
	Sender, Group        [4]byte
}

// Ack is the acknowledgement element (9.2.3). The top bit of the bitmap's first octet stands for LSN.
type Ack struct {
	Valid  uint8
	LSN    Number
	Bitmap []byte
}

// Has reports whether the packet i after LSN has arrived.
func (a Ack) Has(i int) bool {
	return i < int(a.Valid) && i/8 < len(a.Bitmap) && a.Bitmap[i/8]&(0x80>>(i%8)) != 0
}

// String writes the valid part of the bitmap as ones and zeros.
func (a Ack) String() string {
	bits := make([]byte, a.Valid)
	for i := range bits {
		if bits[i] = '0'; a.Has(i) {
			bits[i] = '1'
		}
	}
	return string(bits)
}

// A Timestamp is the timestamp element (9.2.4). In NTP's format its Value is seconds with 32 bits of fraction.
type Timestamp struct {
	NTP   bool
	Value uint64
}

// NTPTime gives the timestamp for a time since the start of the clock.
func NTPTime(t time.Duration) Timestamp {
	return Timestamp{true, uint64(t/time.Second)<<32 | uint64(t%time.Second)<<32/uint64(time.Second)}
}

// Duration reads a timestamp of NTP's format, to the microsecond.
func (t Timestamp) Duration() time.Duration {
	return (time.Duration(t.Value>>32)*time.Second + time.Duration(t.Value&(1<<32-1)*uint64(time.Second)>>32)).Round(time.Microsecond)
}

// Ticks are a time in units of 10 ms (10.1).
type Ticks uint16

// Tick is the unit of every time on the wire.
const Tick = 10 * time.Millisecond

// TicksOf rounds a time up.
func TicksOf(d time.Duration) Ticks { return Ticks(min((d+Tick-1)/Tick, 1<<16-1)) }

// Duration gives the time.
func (t Ticks) Duration() time.Duration { return time.Duration(t) * Tick }

// Append adds the packet's octets to b, with its checksum.
func (p *Packet) Append(b []byte) []byte {
	be, start := binary.BigEndian, len(b)
	b = be.AppendUint32(be.AppendUint16(be.AppendUint16(append(b, version, byte(p.Type), 0, 0), p.Dst), p.Src), uint32(p.Number))
	b = append(b, 0, 0, field.MaskIf(p.F, 0x80), 0)
	// Each element is named in the first octet of the part before it.
	previous := start
	element := func(code byte, first ...byte) {
		b[previous] |= code << 4
		previous, b = len(b), append(append(b, version), first...)
	}
	if i := p.Info.Value; p.Info.Present {
		element(elementInfo, simplex, i.Tree<<4|i.MTL&0x0f, i.MCN, byte(i.CCT>>8), byte(i.CCT), i.Words, 0)
	}
	if m := p.Members.Value; p.Members.Present {
		element(elementMembers, m.ChildID, byte(m.ARN>>8), byte(m.ARN), m.CCN, m.CTL<<4|field.MaskIf(m.Owner, 1))
		b = be.AppendUint16(be.AppendUint16(be.AppendUint16(b, uint16(m.RTT)), m.SenderPort), m.DataPort)
		b = append(append(b, m.Sender[:]...), m.Group[:]...)
	}
	if a := p.Ack.Value; p.Ack.Present {
		element(elementAck, a.Valid, 0, 0)
		b = append(be.AppendUint32(b, uint32(a.LSN)), a.Bitmap...)
	}
	if t := p.Time.Value; p.Time.Present {
		element(elementTime, field.MaskIf(t.NTP, 0x80), 0, 0)
		b = be.AppendUint64(b, t.Value)
	}
	b = append(b, p.Data...)
	be.PutUint16(b[start+12:], uint16(len(b)-start-HeaderSize))
	// 0 would say that there is no checksum, so its equal in ones' complement stands for it (8.3.1).
	if checksum := ^sum(b[start:]); checksum == 0 {
		be.PutUint16(b[start+2:], 0xffff)
	} else {
		be.PutUint16(b[start+2:], checksum)
	}
	return b
}

// simplex is the only type of connection (9.2.1 c).
const simplex = 1

// sum is the ones' complement sum of 16-bit words.
func sum(octets []byte) uint16 {
	var total uint64
	for ; len(octets) >= 4; octets = octets[4:] {
		total += uint64(binary.BigEndian.Uint32(octets))
	}
	for i, b := range octets {
		total += uint64(b) << (8 * (1 - i%2))
	}
	for total > 0xffff {
		total = total>>16 + total&0xffff
	}
	return uint16(total)
}
