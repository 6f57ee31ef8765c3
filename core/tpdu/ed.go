package tpdu

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
)

// An ED carries one expedited TSDU (13.8).
type ED struct {
	Format   Format
	Dst      Reference
	Number   uint32
	Checksum bool
	Data     []byte
}

// Type implements TPDU.
func (ED) Type() Type { return TypeED }

// Append implements TPDU.
func (t ED) Append(b []byte) []byte {
	w := begin(b, TypeED, 0)
	w.reference(t.Dst)
	w.number(t.Format, t.Number, true)
	return w.finish(t.Checksum, t.Data)
}

func (r *reader) ed() ED {
	r.fixed(field.Code, 8)
	t := ED{Format: r.format(), Dst: r.dst()}
	if r.fixed(field.EOT, 1) == 0 && r.err == nil {
		r.depart(Invalid, finding.EDWithoutEOT, "13.8.3", 4, CauseParameterValue)
	}
	t.Number = r.number(field.EDTPDUNR)
	r.noParameters()
	t.Checksum = r.checksummed()
	t.Data = r.data(MaxExpeditedData)
	if r.err == nil && len(t.Data) == 0 {
		r.depart(Invalid, finding.EmptyED, "13.8.5", r.headerEnd-1, CauseUnspecified)
	}
	return t
}
