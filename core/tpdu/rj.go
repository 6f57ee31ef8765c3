package tpdu

// An RJ asks for every DT from Next on to be sent again (13.11).
type RJ struct{ Window }

// Type implements TPDU.
func (RJ) Type() Type { return TypeRJ }

// Append implements TPDU.
func (t RJ) Append(b []byte) []byte {
	e := t.begin(b, TypeRJ)
	return e.finish(false, nil)
}

func (d *decoder) rj() RJ {
	t := RJ{d.window()}
	d.noParameters()
	return t
}
