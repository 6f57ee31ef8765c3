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
	e := begin(b, kind, c.Credit)
	e.reference(c.Dst)
	e.reference(c.Src)
	e.octets = append(e.octets, c.Class<<4|field.MaskIf(c.Extended, 0x02)|field.MaskIf(c.NoFlowControl, 0x01))
	e.octetsParameter(codeCalling, c.Calling)
	e.octetsParameter(codeCalled, c.Called)
	e.uintParameter(codeSize, c.SizeCode.Present, uint32(c.SizeCode.Value), 1)
	e.uintParameter(codePreferredSize, c.PreferredSize.Present, c.PreferredSize.Value, octetsNeeded(c.PreferredSize.Value))
	e.uintParameter(codeVersion, c.Version.Present, uint32(c.Version.Value), 1)
	e.octetsParameter(codeProtection, c.Protection)
	e.uintParameter(codeOptions, c.Options.Present, uint32(c.Options.Value), 1)
	if len(c.Alternatives) > 0 {
		e.parameter(codeAlternatives, len(c.Alternatives))
		for _, class := range c.Alternatives {
			e.octets = append(e.octets, class<<4)
		}
	}
	e.uintParameter(codeAckTime, c.AckTime.Present, uint32(c.AckTime.Value), 2)
	e.quality(c.Quality)
	e.uintParameter(codeReassignment, c.Reassignment.Present, uint32(c.Reassignment.Value), 2)
	e.uintParameter(codeInactivity, c.Inactivity.Present, c.Inactivity.Value, 4)
	e.octets = append(e.octets, c.RDP...)
	return e.finish(c.Checksum, c.Data)
}

// octetsNeeded gives the fewest octets that hold a value, and at least one.
func octetsNeeded(value uint32) int { return (bits.Len32(value|1) + 7) / 8 }

func (d *decoder) connect() Connect {
	var c Connect
	d.fixed(field.Code, 4)
	c.Credit = uint8(d.fixed(field.Credit, 4))
	c.Dst = d.dst()
	c.Src = d.src()
	c.Class = uint8(d.fixed(field.Class, 4))
	d.zeros(2)
	c.Extended = d.fixed(field.Extended, 1) == 1
	c.NoFlowControl = d.fixed(field.NoFlowControl, 1) == 1
	var p parameter
	for {
		if c.Class == 0 && d.atRDP() {
			c.RDP = d.rdp()
			break
		}
		if !d.nextParameter(&p) {
			break
		}
		d.connectParameter(&c, p)
	}
	c.Checksum = d.checksummed()
	c.Data = d.data(MaxConnectData)
	if d.err == nil {
		d.checkConnect(&c)
	}
	return c
}

// allowedInClass0 reports whether a CR or CC of class 0 may have a parameter: only the selectors and the sizes (8.2.2).
func allowedInClass0(code byte) bool {
	return code == codeCalling || code == codeCalled || code == codeSize || code == codePreferredSize
}

// connectParameter decodes one parameter of a CR or CC. Only a CR has the version, the alternative classes and the
// reassignment time (13.3.4).
func (d *decoder) connectParameter(c *Connect, p parameter) {
	request := d.kind == TypeCR
	if c.Class == 0 && !allowedInClass0(p.code) {
		d.report(Warning, finding.Class0Parameter, "8.2.2", p.start, CauseParameterCode)
	}
	switch {
	case p.code == codeCalling:
		c.Calling = d.octets(field.CallingSelector, p.length, "13.3.4 a")
	case p.code == codeCalled && request:
		c.Called = d.octets(field.CalledSelector, p.length, "13.3.4 a")
	case p.code == codeCalled:
		c.Called = d.octets(field.RespondingSelector, p.length, "13.3.4 a")
	case p.code == codeSize:
		d.size(c, p)
	case p.code == codePreferredSize:
		d.preferredSize(c, p)
	case p.code == codeVersion && request:
		decodeUint(d, p, &c.Version, 1, field.Version, "13.3.4 d")
		d.checkValue(p.length != 1 || c.Version.Value == 1, "13.3.4 d")
	case p.code == codeProtection:
		c.Protection = d.octets(field.Protection, p.length, "13.3.4 e")
	case p.code == codeOptions:
		decodeUint(d, p, &c.Options, 1, field.Options, "13.3.4 g")
	case p.code == codeAlternatives && request:
		d.alternatives(c, p)
	case p.code == codeAckTime:
		decodeUint(d, p, &c.AckTime, 2, field.AckTime, "13.3.4 i")
	case p.code == codeReassignment && request:
		decodeUint(d, p, &c.Reassignment, 2, field.ReassignmentTime, "13.3.4 n")
	case p.code == codeInactivity:
		decodeUint(d, p, &c.Inactivity, 4, field.InactivityTime, "13.3.4 o")
	default:
		d.quality(&c.Quality, p)
	}
}

// size decodes the TPDU size: a power of two from 128 to 8192 octets, and at most 2048 in class 0 (13.3.4 b).
func (d *decoder) size(c *Connect, p parameter) {
	if !d.checkLength(p, p.length == 1) {
		return
	}
	code := uint8(d.bits(field.Size, 8, "13.3.4 b"))
	if d.checkValue(7 <= code && code <= 13, "13.3.4 b") {
		c.SizeCode = Some(code)
		if c.Class == 0 && code > 11 {
			d.report(Note, finding.Class0Size, "13.3.4 b", p.start+2, CauseParameterValue)
		}
	}
}

// preferredSize decodes the preferred maximum TPDU size, which has up to four octets and is at least 1 (13.3.4 c).
func (d *decoder) preferredSize(c *Connect, p parameter) {
	if !d.checkLength(p, 1 <= p.length && p.length <= 4) {
		return
	}
	units := d.bits(field.PreferredSize, 8*p.length, "13.3.4 c")
	if d.checkValue(units > 0, "13.3.4 c") {
		c.PreferredSize = Some(units)
	}
}

// alternatives decodes the alternative classes, each in the upper four bits of an octet of its own (13.3.4 h).
func (d *decoder) alternatives(c *Connect, p parameter) {
	c.Alternatives = nil
	for range p.length {
		octet := d.bits(field.AlternativeClass, 8, "13.3.4 h")
		if octet>>4 > 4 || octet&0x0f != 0 {
			d.report(Invalid, finding.UnknownClass, "13.3.4 h", d.offset()-1, CauseParameterValue)
		}
		c.Alternatives = append(c.Alternatives, uint8(octet>>4))
	}
}

// checkConnect applies the rules of 13.3 and 13.4 that tie one field to another. An invalid value in the fixed part
// is a protocol error (13.2.2.1).
func (d *decoder) checkConnect(c *Connect) {
	fixed := d.kind.info().fixed
	if c.Class > 4 {
		d.report(Invalid, finding.UnknownClass, fixed, 6, CauseParameterValue)
	}
	// Classes 0 and 1 grant no credit, and class 0 has no user data here.
	if c.Class < 2 && c.Credit != 0 {
		d.report(Invalid, finding.CreditWithoutFlowControl, fixed, 1, CauseParameterValue)
	}
	if c.Class == 0 && len(c.Data) > 0 {
		d.report(Warning, finding.Class0ConnectData, d.kind.info().data, d.headerEnd, CauseUnspecified)
	}
	if c.Src == 0 {
		// Class 0 never uses the references again, and real peers leave them zero.
		severity := Invalid
		if c.Class == 0 {
			severity = Note
		}
		d.report(severity, finding.ZeroReference, "6.5.4 a", 5, CauseParameterValue)
	}
	if d.kind == TypeCC {
		return
	}
	// A CR has a DST-REF of zero and at most 128 octets. In class 4 it always has a checksum.
	if c.Dst != 0 {
		d.report(Invalid, finding.CRDestination, fixed, 3, CauseParameterValue)
	}
	if len(d.Octets) > MinSize && c.RDP == nil {
		d.report(Invalid, finding.CRTooLong, "13.3", 0, CauseUnspecified)
	}
	if c.Class == 4 && !c.Checksum {
		d.report(Invalid, finding.CRWithoutChecksum, "13.3.4 f", 6, CauseUnspecified)
	}
}
