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
	return r <= ReasonUnknownAddress || ReasonNormal <= r && r <= ReasonBadLength && r != 134 && r != 137
}

// Type implements TPDU.
func (DR) Type() Type { return TypeDR }

// Append implements TPDU.
func (t DR) Append(b []byte) []byte {
	w := begin(b, TypeDR, 0)
	w.reference(t.Dst)
	w.reference(t.Src)
	w.uint(uint32(t.Reason), 1)
	w.octetsParameter(codeInformation, t.Information)
	return w.finish(t.Checksum, t.Data)
}

func (r *reader) dr() DR {
	r.fixed(field.Code, 8)
	t := DR{Dst: r.dst(), Src: r.src(), Reason: Reason(r.fixed(field.Reason, 8))}
	if !t.Reason.Defined() {
		r.depart(Warning, finding.UnknownReason, "13.5.3", 6, CauseParameterValue)
	}
	for p := (parameter{}); r.parameter(&p); {
		if p.code == codeInformation {
			t.Information = r.octets(field.Information, p.length, "13.5.4 a")
		} else {
			r.unknown(p)
		}
	}
	t.Checksum = r.checksummed()
	t.Data = r.data(MaxDisconnectData)
	return t
}
