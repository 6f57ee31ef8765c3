package tpdu

import (
	"math/bits"

	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
)

// A CR is a connection request (13.3).
type CR struct{ Connect }

// A CC is a connection confirm (13.4).
type CC struct{ Connect }

// Connect is the layout that CR and CC share. A nil slice is an absent parameter.
type Connect struct {
	Credit        uint8
	Dst, Src      Reference
	Class         uint8
	Extended      bool
	NoFlowControl bool

	// Calling and Called are transport selectors. In a CC, Called is the responding selector.
	Calling, Called []byte
	// SizeCode is the maximum TPDU size as a power of two, from 7 to 13.
	SizeCode Optional[uint8]
	// PreferredSize is the maximum TPDU size in units of 128 octets.
	PreferredSize Optional[uint32]
	Version       Optional[uint8] // CR only
	Protection    []byte
	Options       Optional[Options]
	Alternatives  []uint8          // CR only
	AckTime       Optional[uint16] // milliseconds
	Quality
	Reassignment Optional[uint16] // TTR in seconds; CR only
	Inactivity   Optional[uint32] // milliseconds
	// RDP is what Remote Desktop puts at the end of the header in place of parameters.
	RDP      []byte
	Checksum bool
	Data     []byte
}

// Type implements TPDU.
func (CR) Type() Type { return TypeCR }

// Type implements TPDU.
func (CC) Type() Type { return TypeCC }

// Append implements TPDU.
func (t CR) Append(b []byte) []byte { return t.append(b, TypeCR) }

// Append implements TPDU.
func (t CC) Append(b []byte) []byte { return t.append(b, TypeCC) }

func (c *Connect) append(b []byte, kind Type) []byte {
	w := begin(b, kind, c.Credit)
	w.reference(c.Dst)
	w.reference(c.Src)
	w.b = append(w.b, c.Class<<4|field.MaskIf(c.Extended, 0x02)|field.MaskIf(c.NoFlowControl, 0x01))
	w.octetsParameter(codeCalling, c.Calling)
	w.octetsParameter(codeCalled, c.Called)
	w.uintParameter(codeSize, c.SizeCode.Present, uint32(c.SizeCode.Value), 1)
	w.uintParameter(codePreferredSize, c.PreferredSize.Present, c.PreferredSize.Value, (bits.Len32(c.PreferredSize.Value|1)+7)/8)
	w.uintParameter(codeVersion, c.Version.Present, uint32(c.Version.Value), 1)
	w.octetsParameter(codeProtection, c.Protection)
	w.uintParameter(codeOptions, c.Options.Present, uint32(c.Options.Value), 1)
	if len(c.Alternatives) > 0 {
		w.parameter(codeAlternatives, len(c.Alternatives))
		for _, class := range c.Alternatives {
			w.b = append(w.b, class<<4)
		}
	}
	w.uintParameter(codeAckTime, c.AckTime.Present, uint32(c.AckTime.Value), 2)
	w.quality(c.Quality)
	w.uintParameter(codeReassignment, c.Reassignment.Present, uint32(c.Reassignment.Value), 2)
	w.uintParameter(codeInactivity, c.Inactivity.Present, c.Inactivity.Value, 4)
	w.b = append(w.b, c.RDP...)
	return w.finish(c.Checksum, c.Data)
}

func (r *reader) connect() Connect {
	var c Connect
	r.fixed(field.Code, 4)
	c.Credit = uint8(r.fixed(field.Credit, 4))
	c.Dst, c.Src = r.dst(), r.src()
	c.Class = uint8(r.fixed(field.Class, 4))
	r.unused(2)
	c.Extended = r.fixed(field.Extended, 1) == 1
	c.NoFlowControl = r.fixed(field.NoFlowControl, 1) == 1
	for p := (parameter{}); !r.rdp(&c) && r.parameter(&p); {
		r.connectParameter(&c, p)
	}
	c.Checksum = r.checksummed()
	c.Data = r.data(MaxConnectData)
	if r.err == nil {
		r.judgeConnect(&c)
	}
	return c
}

func (r *reader) connectParameter(c *Connect, p parameter) {
	request := r.kind == TypeCR
	if c.Class == 0 && p.code != codeCalling && p.code != codeCalled && p.code != codeSize && p.code != codePreferredSize {
		r.depart(Warning, finding.Class0Parameter, "8.2.2", p.start, CauseParameterCode)
	}
	switch {
	case p.code == codeCalling:
		c.Calling = r.octets(field.CallingSelector, p.length, "13.3.4 a")
	case p.code == codeCalled && request:
		c.Called = r.octets(field.CalledSelector, p.length, "13.3.4 a")
	case p.code == codeCalled:
		c.Called = r.octets(field.RespondingSelector, p.length, "13.3.4 a")
	case p.code == codeSize:
		r.size(c, p)
	case p.code == codePreferredSize:
		if r.sized(p, 1 <= p.length && p.length <= 4) {
			if units := r.bits(field.PreferredSize, 8*p.length, "13.3.4 c"); r.valid(units > 0, "13.3.4 c") {
				c.PreferredSize = Some(units)
			}
		}
	case p.code == codeVersion && request:
		readUint(r, p, &c.Version, 1, field.Version, "13.3.4 d")
		r.valid(p.length != 1 || c.Version.Value == 1, "13.3.4 d")
	case p.code == codeProtection:
		c.Protection = r.octets(field.Protection, p.length, "13.3.4 e")
	case p.code == codeOptions:
		readUint(r, p, &c.Options, 1, field.Options, "13.3.4 g")
	case p.code == codeAlternatives && request:
		r.alternatives(c, p)
	case p.code == codeAckTime:
		readUint(r, p, &c.AckTime, 2, field.AckTime, "13.3.4 i")
	case p.code == codeReassignment && request:
		readUint(r, p, &c.Reassignment, 2, field.ReassignmentTime, "13.3.4 n")
	case p.code == codeInactivity:
		readUint(r, p, &c.Inactivity, 4, field.InactivityTime, "13.3.4 o")
	default:
		r.quality(&c.Quality, p)
	}
}

func (r *reader) size(c *Connect, p parameter) {
	if !r.sized(p, p.length == 1) {
		return
	}
	code := uint8(r.bits(field.Size, 8, "13.3.4 b"))
	if r.valid(7 <= code && code <= 13, "13.3.4 b") {
		c.SizeCode = Some(code)
		if c.Class == 0 && code > 11 {
			r.depart(Note, finding.Class0Size, "13.3.4 b", p.start+2, CauseParameterValue)
		}
	}
}

func (r *reader) alternatives(c *Connect, p parameter) {
	c.Alternatives = nil
	for range p.length {
		octet := r.bits(field.AlternativeClass, 8, "13.3.4 h")
		if octet>>4 > 4 || octet&0x0f != 0 {
			r.depart(Invalid, finding.UnknownClass, "13.3.4 h", r.offset()-1, CauseParameterValue)
		}
		c.Alternatives = append(c.Alternatives, uint8(octet>>4))
	}
}

// judgeConnect applies the rules of 13.3 and 13.4 that tie one field to another.
func (r *reader) judgeConnect(c *Connect) {
	fixed := r.kind.info().fixed
	if c.Class > 4 {
		r.depart(Invalid, finding.UnknownClass, fixed, 6, CauseParameterValue)
	}
	if c.Class < 2 && c.Credit != 0 {
		r.depart(Warning, finding.CreditWithoutFlowControl, fixed, 1, CauseParameterValue)
	}
	if c.Class == 0 && len(c.Data) > 0 {
		r.depart(Warning, finding.Class0ConnectData, r.kind.info().data, r.headerEnd, CauseUnspecified)
	}
	if c.Src == 0 {
		// Class 0 never uses the references again, and real peers leave them zero.
		severity := Invalid
		if c.Class == 0 {
			severity = Note
		}
		r.depart(severity, finding.ZeroReference, "6.5.4 a", 5, CauseParameterValue)
	}
	if r.kind == TypeCC {
		return
	}
	if c.Dst != 0 {
		r.depart(Warning, finding.CRDestination, fixed, 3, CauseParameterValue)
	}
	if len(r.Octets) > MinSize && c.RDP == nil {
		r.depart(Invalid, finding.CRTooLong, "13.3", 0, CauseUnspecified)
	}
	if c.Class == 4 && !c.Checksum {
		r.depart(Invalid, finding.CRWithoutChecksum, "13.3.4 f", 6, CauseUnspecified)
	}
}
