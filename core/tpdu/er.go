package tpdu

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
)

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
	r.fixed(field.Code, 8)
	t := ER{Dst: r.dst(), Cause: RejectCause(r.fixed(field.RejectCause, 8))}
	if t.Cause > CauseParameterValue {
		r.depart(Warning, finding.UnknownReason, "13.12.3", 4, CauseParameterValue)
	}
	for p := (parameter{}); r.parameter(&p); {
		if p.code == codeInvalidTPDU {
			t.Rejected = r.octets(field.InvalidTPDU, p.length, "13.12.4 a")
		} else {
			r.unknown(p)
		}
	}
	t.Checksum = r.checksummed()
	return t
}
