package tpdu

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
)

// A DT carries a TSDU, or one segment of it (13.7).
type DT struct {
	Format     Format
	RequestAck bool
	Dst        Reference
	EOT        bool
	Number     uint32
	// AfterED is the number of the ED that must be delivered before this DT (13.7.4).
	AfterED  Optional[uint32]
	Checksum bool
	Data     []byte
}

// Type implements TPDU.
func (DT) Type() Type { return TypeDT }

// HeaderSize is the length of the DT without its data.
func (t DT) HeaderSize() int {
	size := [...]int{Normal: 5, Extended: 8, Short: 3}[t.Format]
	if t.AfterED.Present {
		size += 2 + afterEDLength(t.Format)
	}
	if t.Checksum {
		size += 4
	}
	return size
}

func afterEDLength(f Format) int {
	if f == Extended {
		return 4
	}
	return 2
}

// Append implements TPDU.
func (t DT) Append(b []byte) []byte {
	w := begin(b, TypeDT, field.MaskIf(t.RequestAck, 0x01))
	if t.Format != Short {
		w.reference(t.Dst)
	}
	w.number(t.Format, t.Number, t.EOT)
	w.uintParameter(codeAfterED, t.AfterED.Present, t.AfterED.Value, afterEDLength(t.Format))
	return w.finish(t.Checksum, t.Data)
}

func (r *reader) dt() DT {
	r.fixed(field.Code, 7)
	t := DT{RequestAck: r.fixed(field.ROA, 1) == 1}
	if r.headerEnd == 3 {
		r.Format = Short
	} else {
		r.format()
		t.Dst = r.dst()
	}
	t.Format = r.Format
	t.EOT = r.fixed(field.EOT, 1) == 1
	t.Number = r.number(field.TPDUNR)
	for p := (parameter{}); r.parameter(&p); {
		if p.code == codeAfterED {
			readUint(r, p, &t.AfterED, afterEDLength(t.Format), field.AfterED, "13.7.4")
			t.AfterED.Value %= t.Format.Modulus()
		} else {
			r.unknown(p)
		}
	}
	t.Checksum = r.checksummed()
	t.Data = r.data(len(r.Octets))
	if r.err == nil && len(t.Data) == 0 && !t.EOT {
		r.depart(Note, finding.EmptySegment, "6.3.3", r.headerEnd-1, CauseUnspecified)
	}
	return t
}
