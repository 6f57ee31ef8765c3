package tpdu

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
)

// A DR is a disconnect request (13.5).
type DR struct {
	Dst, Src Reference
	Reason   Reason
	// Information is the user's to define. Nil is absent.
	Information []byte
	Checksum    bool
	Data        []byte
}

// A Reason says why a connection is refused or released (13.5.3 d).
type Reason uint8

// The reasons. Class 0 has only those below 128.
const (
	ReasonUnspecified        Reason = 0
	ReasonTSAPCongested      Reason = 1
	ReasonNoSessionEntity    Reason = 2
	ReasonUnknownAddress     Reason = 3
	ReasonNormal             Reason = 128
	ReasonPeerCongested      Reason = 129
	ReasonNegotiationFailed  Reason = 130
	ReasonDuplicateReference Reason = 131
	ReasonMismatch           Reason = 132
	ReasonProtocolError      Reason = 133
	ReasonReferenceOverflow  Reason = 135
	ReasonRefusedHere        Reason = 136
	ReasonBadLength          Reason = 138
)

// Defined reports whether the standard gives the reason a meaning.
func (r Reason) Defined() bool {
	if r < ReasonNormal {
		return r <= ReasonUnknownAddress
	}
	unassigned := r == 134 || r == 137
	return r <= ReasonBadLength && !unassigned
}

// Type implements TPDU.
func (DR) Type() Type { return TypeDR }

// Append implements TPDU.
func (t DR) Append(b []byte) []byte {
	e := begin(b, TypeDR, 0)
	e.reference(t.Dst)
	e.reference(t.Src)
	e.uint(uint32(t.Reason), 1)
	e.octetsParameter(codeInformation, t.Information)
	return e.finish(t.Checksum, t.Data)
}

func (d *decoder) dr() DR {
	d.fixed(field.Code, 8)
	t := DR{Dst: d.dst(), Src: d.src(), Reason: Reason(d.fixed(field.Reason, 8))}
	if !t.Reason.Defined() {
		d.report(Invalid, finding.UnknownReason, "13.5.3", 6, CauseParameterValue)
	}
	var p parameter
	for d.nextParameter(&p) {
		if p.code == codeInformation {
			t.Information = d.octets(field.Information, p.length, "13.5.4 a")
		} else {
			d.skipUnknown(p)
		}
	}
	t.Checksum = d.checksummed()
	t.Data = d.data(MaxDisconnectData)
	return t
}
