package tpdu

// An ER reports an invalid TPDU to its sender (13.12).
type ER struct {
	Dst   Reference
	Cause RejectCause
	// Rejected is the invalid TPDU's header, up to the octet at fault. Nil is absent.
	Rejected []byte
	Checksum bool
}

// A RejectCause says what was wrong with a TPDU (13.12.3 c).
type RejectCause uint8

// The causes.
const (
	CauseUnspecified RejectCause = iota
	CauseParameterCode
	CauseType
	CauseParameterValue
)

// Type implements TPDU.
func (ER) Type() Type { return TypeER }

// Append implements TPDU.
func (t ER) Append(b []byte) []byte {
	w := begin(b, TypeER, 0)
	w.reference(t.Dst)
	w.uint(uint32(t.Cause), 1)
	w.octetsParameter(codeInvalidTPDU, t.Rejected)
	return w.finish(t.Checksum, nil)
}

func (r *reader) er() ER {
	r.fixed("code", 8)
	t := ER{Dst: r.dst(), Cause: RejectCause(r.fixed("reject-cause", 8))}
	if t.Cause > CauseParameterValue {
		r.depart(Warning, "unknown-reason", "13.12.3", 4, CauseParameterValue)
	}
	for p := (parameter{}); r.parameter(&p); {
		if p.code == codeInvalidTPDU {
			t.Rejected = r.octets("invalid-tpdu", p.length, "13.12.4 a")
		} else {
			r.unknown(p)
		}
	}
	t.Checksum = r.checksummed()
	return t
}
