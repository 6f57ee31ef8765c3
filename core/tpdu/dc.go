package tpdu

import "example.com/tpdu-explorer/core/internal/field"

// A DC is a disconnect confirm (13.6).
type DC struct {
	Dst, Src Reference
	Checksum bool
}

// Type implements TPDU.
func (DC) Type() Type { return TypeDC }

// Append implements TPDU.
func (t DC) Append(b []byte) []byte {
	e := begin(b, TypeDC, 0)
	e.reference(t.Dst)
	e.reference(t.Src)
	return e.finish(t.Checksum, nil)
}

func (d *decoder) dc() DC {
	d.fixed(field.Code, 8)
	t := DC{Dst: d.dst(), Src: d.src()}
	d.noParameters()
	t.Checksum = d.checksummed()
	return t
}
