package tpdu

// An RJ asks for every DT from Next on to be sent again (13.11).
type RJ struct{ Window }

// Type implements TPDU.
func (RJ) Type() Type { return TypeRJ }

// Append implements TPDU.
func (t RJ) Append(b []byte) []byte {
	w := t.begin(b, TypeRJ)
	return w.finish(false, nil)
}

func (r *reader) rj() RJ {
	t := RJ{r.window()}
	r.noParameters()
	return t
}
