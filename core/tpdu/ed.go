package tpdu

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
	r.fixed("code", 8)
	t := ED{Format: r.format(), Dst: r.dst()}
	if r.fixed("eot", 1) == 0 && r.err == nil {
		r.depart(Invalid, "ed-without-eot", "13.8.3", 4, CauseParameterValue)
	}
	t.Number = r.number("ed-tpdu-nr")
	r.noParameters()
	t.Checksum = r.checksummed()
	t.Data = r.data(MaxExpeditedData)
	if r.err == nil && len(t.Data) == 0 {
		r.depart(Invalid, "empty-ed", "13.8.5", r.headerEnd-1, CauseUnspecified)
	}
	return t
}
