package tpdu

import "example.com/tpdu-explorer/core/internal/field"

// An EA acknowledges the ED of the same number (13.10).
type EA struct {
	Format   Format
	Dst      Reference
	Number   uint32
	Checksum bool
}

// Type implements TPDU.
func (EA) Type() Type { return TypeEA }

// Append implements TPDU.
func (t EA) Append(b []byte) []byte {
	w := begin(b, TypeEA, 0)
	w.reference(t.Dst)
	w.number(t.Format, t.Number, false)
	return w.finish(t.Checksum, nil)
}

func (r *reader) ea() EA {
	r.fixed(field.Code, 8)
	t := EA{Format: r.format(), Dst: r.dst()}
	r.unused(1)
	t.Number = r.number(field.YrEDTUNR)
	r.noParameters()
	t.Checksum = r.checksummed()
	return t
}
