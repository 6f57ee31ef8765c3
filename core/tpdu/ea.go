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
	e := begin(b, TypeEA, 0)
	e.reference(t.Dst)
	e.number(t.Format, t.Number, false)
	return e.finish(t.Checksum, nil)
}

func (d *decoder) ea() EA {
	d.fixed(field.Code, 8)
	t := EA{Format: d.format(), Dst: d.dst()}
	d.unused(1)
	t.Number = d.number(field.YrEDTUNR)
	d.noParameters()
	t.Checksum = d.checksummed()
	return t
}
