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
	w := begin(b, TypeDC, 0)
	w.reference(t.Dst)
	w.reference(t.Src)
	return w.finish(t.Checksum, nil)
}

func (r *reader) dc() DC {
	r.fixed(field.Code, 8)
	t := DC{Dst: r.dst(), Src: r.src()}
	r.noParameters()
	t.Checksum = r.checksummed()
	return t
}
