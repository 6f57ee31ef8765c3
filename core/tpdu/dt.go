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

// afterEDLength is even in both formats, so that LI still tells them apart (13.7.4, note).
func afterEDLength(f Format) int {
	if f == Extended {
		return 4
	}
	return 2
}

// Append implements TPDU.
func (t DT) Append(b []byte) []byte {
	e := begin(b, TypeDT, field.MaskIf(t.RequestAck, 0x01))
	if t.Format != Short {
		e.reference(t.Dst)
	}
	e.number(t.Format, t.Number, t.EOT)
	e.uintParameter(codeAfterED, t.AfterED.Present, t.AfterED.Value, afterEDLength(t.Format))
	return e.finish(t.Checksum, t.Data)
}

func (d *decoder) dt() DT {
	d.fixed(field.Code, 7)
	t := DT{RequestAck: d.fixed(field.ROA, 1) == 1}
	// The DT of classes 0 and 1 has no DST-REF, so its header has only three octets (13.7.3).
	if d.headerEnd == 3 {
		d.Format = Short
	} else {
		d.format()
		t.Dst = d.dst()
	}
	t.Format = d.Format
	t.EOT = d.fixed(field.EOT, 1) == 1
	t.Number = d.number(field.TPDUNR)
	var p parameter
	for d.nextParameter(&p) {
		if p.code == codeAfterED {
			decodeUint(d, p, &t.AfterED, afterEDLength(t.Format), field.AfterED, "13.7.4")
			t.AfterED.Value %= t.Format.Modulus()
		} else {
			d.skipUnknown(p)
		}
	}
	t.Checksum = d.checksummed()
	t.Data = d.data(len(d.Octets))
	// Only the last DT of a TSDU may be empty (6.3.3).
	if d.err == nil && len(t.Data) == 0 && !t.EOT {
		d.report(Note, finding.EmptySegment, "6.3.3", d.headerEnd-1, CauseUnspecified)
	}
	return t
}
