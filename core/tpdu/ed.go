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
	e := begin(b, TypeED, 0)
	e.reference(t.Dst)
	e.number(t.Format, t.Number, true)
	return e.finish(t.Checksum, t.Data)
}

func (d *decoder) ed() ED {
	d.fixed(field.Code, 8)
	t := ED{Format: d.format(), Dst: d.dst()}
	// An expedited TSDU is never segmented, so EOT is always set (13.8.3) and the data are never empty (13.8.5).
	eot := d.fixed(field.EOT, 1)
	if eot == 0 && d.err == nil {
		d.report(Invalid, finding.EDWithoutEOT, "13.8.3", 4, CauseParameterValue)
	}
	t.Number = d.number(field.EDTPDUNR)
	d.noParameters()
	t.Checksum = d.checksummed()
	t.Data = d.data(MaxExpeditedData)
	if d.err == nil && len(t.Data) == 0 {
		d.report(Invalid, finding.EmptyED, "13.8.5", d.headerEnd-1, CauseUnspecified)
	}
	return t
}
