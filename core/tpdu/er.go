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
	e := begin(b, TypeER, 0)
	e.reference(t.Dst)
	e.uint(uint32(t.Cause), 1)
	e.octetsParameter(codeInvalidTPDU, t.Rejected)
	return e.finish(t.Checksum, nil)
}

func (d *decoder) er() ER {
	d.fixed(field.Code, 8)
	t := ER{Dst: d.dst(), Cause: RejectCause(d.fixed(field.RejectCause, 8))}
	if t.Cause > CauseParameterValue {
		d.report(Invalid, finding.UnknownReason, "13.12.3", 4, CauseParameterValue)
	}
	var p parameter
	for d.nextParameter(&p) {
		if p.code == codeInvalidTPDU {
			t.Rejected = d.octets(field.InvalidTPDU, p.length, "13.12.4 a")
		} else {
			d.skipUnknown(p)
		}
	}
	t.Checksum = d.checksummed()
	return t
}
