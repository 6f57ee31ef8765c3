package tpdu

import "encoding/binary"

// An encoder builds one TPDU at the end of octets, from start on.
type encoder struct {
	octets []byte
	start  int
}

// begin adds the code, after an octet that finish sets to LI.
func begin(b []byte, t Type, lowBits byte) encoder {
	return encoder{append(b, 0, byte(t)|lowBits&0x0f), len(b)}
}

func (e *encoder) uint(value uint32, octets int) {
	for shift := 8 * (octets - 1); shift >= 0; shift -= 8 {
		e.octets = append(e.octets, byte(value>>shift))
	}
}

func (e *encoder) reference(r Reference) {
	e.octets = binary.BigEndian.AppendUint16(e.octets, uint16(r))
}

// number encodes a TPDU number under its top bit, which is EOT in a DT or ED.
func (e *encoder) number(f Format, n uint32, top bool) {
	n &= f.Modulus() - 1
	if top {
		n |= f.Modulus()
	}
	if f == Extended {
		e.uint(n, 4)
	} else {
		e.uint(n, 1)
	}
}

func (e *encoder) parameter(code byte, length int) { e.octets = append(e.octets, code, byte(length)) }

func (e *encoder) uintParameter(code byte, present bool, value uint32, octets int) {
	if present {
		e.parameter(code, octets)
		e.uint(value, octets)
	}
}

func (e *encoder) octetsParameter(code byte, value []byte) {
	if value != nil {
		e.parameter(code, len(value))
		e.octets = append(e.octets, value...)
	}
}

// finish ends the header with the checksum parameter if one is wanted, sets LI and adds the data.
func (e *encoder) finish(checksum bool, data []byte) []byte {
	e.uintParameter(codeChecksum, checksum, 0, 2)
	header := len(e.octets) - e.start
	e.octets[e.start] = byte(header - 1)
	e.octets = append(e.octets, data...)
	if checksum {
		setChecksum(e.octets[e.start:], header-2)
	}
	return e.octets
}
