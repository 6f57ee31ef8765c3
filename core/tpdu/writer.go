package tpdu

import "encoding/binary"

// A writer builds one TPDU at the end of b.
type writer struct {
	b     []byte
	start int
}

func begin(b []byte, t Type, lowBits byte) writer {
	return writer{append(b, 0, byte(t)|lowBits&0x0f), len(b)}
}

func (w *writer) uint(value uint32, octets int) {
	for shift := 8 * (octets - 1); shift >= 0; shift -= 8 {
		w.b = append(w.b, byte(value>>shift))
	}
}

func (w *writer) reference(r Reference) { w.b = binary.BigEndian.AppendUint16(w.b, uint16(r)) }

// number writes a TPDU number under its top bit, which is EOT in a DT or ED.
func (w *writer) number(f Format, n uint32, top bool) {
	n &= f.Modulus() - 1
	if top {
		n |= f.Modulus()
	}
	if f == Extended {
		w.uint(n, 4)
	} else {
		w.uint(n, 1)
	}
}

func (w *writer) parameter(code byte, length int) { w.b = append(w.b, code, byte(length)) }

func (w *writer) uintParameter(code byte, present bool, value uint32, octets int) {
	if present {
		w.parameter(code, octets)
		w.uint(value, octets)
	}
}

func (w *writer) octetsParameter(code byte, value []byte) {
	if value != nil {
		w.parameter(code, len(value))
		w.b = append(w.b, value...)
	}
}

// finish ends the header with the checksum parameter if one is wanted, sets LI and adds the data.
func (w *writer) finish(checksum bool, data []byte) []byte {
	w.uintParameter(codeChecksum, checksum, 0, 2)
	header := len(w.b) - w.start
	w.b[w.start] = byte(header - 1)
	w.b = append(w.b, data...)
	if checksum {
		seal(w.b[w.start:], header-2)
	}
	return w.b
}
