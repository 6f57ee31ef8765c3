package tpdu

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
)

// The TPDUs of this file travel in the user data of N-CONNECT and N-DISCONNECT (B.6.1). None has a variable part.

// A UN says which protocol a network connection is opened for. X.264 defines it.
type UN struct {
	Protocol Protocol
	// Share is 0 unless other protocols may use the connection too.
	Share uint8
}

// A Protocol is a value of PRT-ID.
type Protocol uint8

// The protocols.
const (
	ProtocolX224 Protocol = 1
	ProtocolX234 Protocol = 2
)

// An NCM names a network connection, and says who may assign transport connections to it (B.8.3).
type NCM struct {
	Reference uint16
	Source    Source
	// Preference is how much the sender wants this connection to survive a collision: 0 most, 1, or 3 least.
	Preference    uint8
	PleaseRecover bool
	Right         Right
}

// A Source is a value of NC-TYPE: who chose the nc-reference.
type Source uint8

// The sources. SourceMy and SourceYours reopen a connection, and speak from the sender's side.
const (
	SourceNew Source = iota
	SourceMy
	SourceYours
)

// A Right is a value of NC-RIGHT.
type Right uint8

// The rights, which the standard calls SA, RA and AA. RightAll has the bits of the other two.
const (
	RightSender Right = iota + 1
	RightReceiver
	RightAll
)

// An NCMC confirms that the right to assign was taken over (B.8.5).
type NCMC struct{}

// A DIAG says why a network connection is disconnected (B.8.4).
type DIAG struct{ Code Diagnosis }

// A Diagnosis is the code of a DIAG.
type Diagnosis uint8

// The diagnoses.
const (
	DiagnosisCollision Diagnosis = iota
	DiagnosisNotNeeded
	DiagnosisUnknownReference
	DiagnosisCongested
	DiagnosisShutdown
)

// Type implements TPDU.
func (UN) Type() Type { return TypeUN }

// Type implements TPDU.
func (NCM) Type() Type { return TypeNCM }

// Type implements TPDU.
func (NCMC) Type() Type { return TypeNCMC }

// Type implements TPDU.
func (DIAG) Type() Type { return TypeDIAG }

// Append implements TPDU.
func (t UN) Append(b []byte) []byte { return append(b, 3, byte(TypeUN), byte(t.Protocol), t.Share) }

// Append implements TPDU.
func (t NCM) Append(b []byte) []byte {
	return append(b, 5, byte(TypeNCM), byte(t.Reference>>8), byte(t.Reference),
		byte(t.Source)<<6|t.Preference&0x3f, field.MaskIf(t.PleaseRecover, 0x40)|byte(t.Right)&0x3f)
}

// Append implements TPDU.
func (NCMC) Append(b []byte) []byte { return append(b, 1, byte(TypeNCMC)) }

// Append implements TPDU.
func (t DIAG) Append(b []byte) []byte { return append(b, 2, byte(TypeDIAG), byte(t.Code)) }

func (d *decoder) management() TPDU {
	var t TPDU = NCMC{}
	d.fixed(field.Code, 8)
	switch d.kind {
	case TypeUN:
		t = UN{Protocol(d.fixed(field.PRTID, 8)), uint8(d.fixed(field.Share, 8))}
	case TypeNCM:
		t = d.ncm()
	case TypeDIAG:
		code := Diagnosis(d.fixed(field.Diagnosis, 8))
		t = DIAG{code}
		if code > DiagnosisShutdown {
			d.report(Invalid, finding.UnknownReason, "B.8.4.3", 2, CauseParameterValue)
		}
	}
	d.noParameters()
	return t
}

func (d *decoder) ncm() NCM {
	var t NCM
	t.Reference = uint16(d.fixed(field.NCRef, 16))
	t.Source = Source(d.fixed(field.NCType, 2))
	t.Preference = uint8(d.fixed(field.NCPref, 6))
	knownPreference := t.Preference <= 1 || t.Preference == 3
	d.checkValue(t.Source <= SourceYours && knownPreference, "B.8.3.3")

	collisionRule := d.fixed(field.NCCol, 1)
	t.PleaseRecover = d.fixed(field.NCRec, 1) == 1
	t.Right = Right(d.fixed(field.NCRight, 6))
	// An NCM that recovers a connection may have any value for the right, which counts only for a new one (B.7.4.2 d).
	validRight := t.Source != SourceNew || RightSender <= t.Right && t.Right <= RightAll
	d.checkValue(collisionRule == 0 && validRight, "B.8.3.3")
	return t
}

// Find gives the first valid TPDU of type T in the user data of a network primitive.
func Find[T TPDU](userData []byte) (found T, ok bool) {
	parts, _ := Separate(nil, userData)
	for i := range parts {
		if _, invalid := parts[i].Invalid(); invalid {
			continue
		}
		if t, ok := parts[i].TPDU.(T); ok {
			return t, true
		}
	}
	return found, false
}
