// Package tpdu is the wire format of X.224 (clause 13 and Annex B) and of X.234 (clause 7).
//
// Decoding is tolerant. Octets that cannot be decoded as a TPDU give an *Error; a TPDU that can be decoded
// but departs from the standard comes back with its Departures. Parsed values share memory with their input.
//
// Each type of TPDU has a file of its name, with its struct, its encoding and its decoding. CR and CC share connect.go.
package tpdu

// A TPDU is one of X.224's ten, the UD of X.234, or one that manages a network connection.
type TPDU interface {
	Type() Type
	// Append adds the TPDU's octets to b. Appending several concatenates them (6.4).
	// The caller keeps the header within 254 octets.
	Append(b []byte) []byte
}

// A Type is a TPDU's second octet without its CDT or ROA (table 8).
type Type uint8

// The types of TPDU.
const (
	TypeUN   Type = 0x01
	TypeNCM  Type = 0x02
	TypeDIAG Type = 0x03
	TypeNCMC Type = 0x04
	TypeUD   Type = 0x40

	TypeED Type = 0x10
	TypeEA Type = 0x20
	TypeRJ Type = 0x50
	TypeAK Type = 0x60
	TypeER Type = 0x70
	TypeDR Type = 0x80
	TypeDC Type = 0xc0
	TypeCC Type = 0xd0
	TypeCR Type = 0xe0
	TypeDT Type = 0xf0
)

type typeInfo struct {
	name string
	// These are the clauses on the type as a whole, its fixed part, its variable part and its data.
	// A type without a data clause carries no data.
	clause, fixed, variable, data string
	// lowBits are the bits of the code octet that hold CDT or ROA.
	lowBits byte
}

// types has the codes below 0x10 in its second half, and the others by their upper four bits.
var types = [32]typeInfo{
	16 + TypeUN:   {"UN", "B.6.1", "B.6.1", "B.6.1", "", 0},
	16 + TypeNCM:  {"NCM", "B.8.3", "B.8.3.3", "B.8.3.4", "", 0},
	16 + TypeDIAG: {"DIAG", "B.8.4", "B.8.4.3", "B.8.4.4", "", 0},
	16 + TypeNCMC: {"NCMC", "B.8.5", "B.8.5.3", "B.8.5.4", "", 0},
	TypeUD >> 4:   {"UD", "7.2", "7.2.3", "7.2.4", "7.2.5", 0},

	TypeCR >> 4: {"CR", "13.3", "13.3.3", "13.3.4", "13.3.5", 0x0f},
	TypeCC >> 4: {"CC", "13.4", "13.4.3", "13.4.4", "13.4.5", 0x0f},
	TypeDR >> 4: {"DR", "13.5", "13.5.3", "13.5.4", "13.5.5", 0},
	TypeDC >> 4: {"DC", "13.6", "13.6.3", "13.6.4", "", 0},
	TypeDT >> 4: {"DT", "13.7", "13.7.3", "13.7.4", "13.7.5", 0x01},
	TypeED >> 4: {"ED", "13.8", "13.8.3", "13.8.4", "13.8.5", 0},
	TypeAK >> 4: {"AK", "13.9", "13.9.3", "13.9.4", "", 0x0f},
	TypeEA >> 4: {"EA", "13.10", "13.10.3", "13.10.4", "", 0},
	TypeRJ >> 4: {"RJ", "13.11", "13.11.3", "13.11.4", "", 0x0f},
	TypeER >> 4: {"ER", "13.12", "13.12.3", "13.12.4", "", 0},
}

func (t Type) info() *typeInfo {
	if t < 0x10 {
		return &types[16+t]
	}
	return &types[t>>4]
}

// OfConnection reports whether the type is one of the ten that a transport connection uses.
func (t Type) OfConnection() bool { return t >= 0x10 && t != TypeUD }

// String gives the type's abbreviation, or "?" for a value that is no type.
func (t Type) String() string {
	if name := t.info().name; name != "" {
		return name
	}
	return "?"
}

// TypeOf decodes the type from the start of a TPDU. It returns 0 if the code is missing or unknown.
func TypeOf(octets []byte) Type {
	if len(octets) < 2 {
		return 0
	}
	code := octets[1]
	t := Type(code &^ Type(code).info().lowBits)
	// The lower four bits of a code from 0x10 on are zero, except where they hold CDT or ROA.
	strayBits := t > 0x10 && t&0x0f != 0
	if t.info().name == "" || strayBits {
		return 0
	}
	return t
}

// A Reference names one end of a transport connection. Zero means none (6.5.4 a).
type Reference uint16

// A Format is the layout of the numbered TPDUs: DT, ED, AK, EA and RJ.
type Format uint8

// The formats. Short is the DT of classes 0 and 1, which has no DST-REF.
const (
	Normal Format = iota
	Extended
	Short
)

// Modulus is the count of distinct TPDU numbers: they have 31 bits in the extended format, and otherwise 7 (6.10.3).
func (f Format) Modulus() uint32 {
	if f == Extended {
		return 1 << 31
	}
	return 1 << 7
}

// MaxCredit is the largest credit that an AK can carry: CDT has 16 bits in the extended format, and otherwise 4 (13.9.3).
func (f Format) MaxCredit() int {
	if f == Extended {
		return 1<<16 - 1
	}
	return 1<<4 - 1
}

// Limits on sizes, in octets.
const (
	MinSize           = 128 // the smallest maximum TPDU size, its default, and the longest CR (13.3)
	MaxConnectData    = 32  // the most user data in a CR or CC (13.3.5, 13.4.5)
	MaxDisconnectData = 64  // the most user data in a DR (13.5.5)
	MaxExpeditedData  = 16  // the longest expedited TSDU (13.8.5)
)

// An Optional is a parameter that may be absent.
type Optional[T any] struct {
	Value   T
	Present bool
}

// Some makes a parameter that is present.
func Some[T any](value T) Optional[T] { return Optional[T]{value, true} }
