// Package packet is the wire format of ECTP (X.606 clause 9). Parsed values share memory with their input.
//
// A packet is a fixed header, followed by either extension elements or data. packet.go and elements.go declare these.
// encode.go writes a packet, parse.go reads one, and validate.go checks that it has the parts that its type needs.
package packet

import "example.com/tpdu-explorer/core/tpdu"

// A Type is the kind of a packet, with the code that table 3 gives it.
type Type uint8

// The types.
const (
	CR  Type = iota + 1 // creation request
	CC                  // creation confirm
	TJ                  // tree join request
	TC                  // tree join confirm
	DT                  // data
	ND                  // null data
	RD                  // retransmission data
	ACK                 // acknowledgement
	HB                  // heartbeat
	JR                  // late join request
	JC                  // late join confirm
	LR                  // leave request
	CT                  // connection termination
)

func (t Type) known() bool { return CR <= t && t <= CT }

var typeNames = [...]string{"?", "CR", "CC", "TJ", "TC", "DT", "ND", "RD", "ACK", "HB", "JR", "JC", "LR", "CT"}

// String gives the type's abbreviation, or "?" for a value that is no type.
func (t Type) String() string {
	if !t.known() {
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

// version is in the first octet of the header and of each element (9.1).
const version = 1

// The offsets of some fields in the fixed header (9.1).
const (
	typeOffset     = 1
	checksumOffset = 2
	lengthOffset   = 12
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
