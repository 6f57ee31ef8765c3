package tpdu

import (
	"fmt"

	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/message"
)

// Parsed is a TPDU as it was decoded.
type Parsed struct {
	// TPDU is nil if the octets could not be decoded.
	TPDU   TPDU
	Octets []byte
	// Dst is the DST-REF, or zero if the TPDU has none.
	Dst Reference
	// Format follows from LI: even means normal and odd extended (13.7.4, note).
	Format   Format
	Checksum Verdict
	// Fields cover the octets in order. Only Dissect fills them in.
	Fields     []Field
	Departures []Departure
}

// An Error says where and why octets could not be decoded.
type Error struct {
	// Offset counts octets from 0. The standard, and the error's text, count from 1.
	Offset  int
	Clause  string
	Problem message.Message
}

func (e *Error) Error() string { return e.In(message.Errors()) }

// In says the error in the language of c.
func (e *Error) In(c *message.Catalogue) string {
	return c.Text("wire.at", "octet", e.Offset+1, "problem", c.Say(e.Problem), "clause", e.Clause)
}

// Parse decodes the first TPDU of an NSDU. A TPDU that can carry data takes the rest of the NSDU (6.4.2).
func Parse(nsdu []byte) (Parsed, *Error) {
	d := decoder{}
	d.decode(nsdu)
	return d.Parsed, d.err
}

// Dissect is Parse that also gives the fields. On an error it gives those that came before it.
func Dissect(nsdu []byte) (Parsed, *Error) {
	d := decoder{dissect: true}
	d.decode(nsdu)
	return d.Parsed, d.err
}

// Separate appends each TPDU of an NSDU to into (6.4). On an error, whose offset counts from
// the start of the NSDU, the last one appended holds the octets that could not be decoded.
func Separate(into []Parsed, nsdu []byte) ([]Parsed, *Error) {
	offset := 0
	for {
		var d decoder
		d.decode(nsdu[offset:])
		into = append(into, d.Parsed)
		if d.err != nil {
			d.err.Offset += offset
			return into, d.err
		}
		offset += len(d.Octets)
		if offset == len(nsdu) {
			return into, nil
		}
	}
}

// decode decodes the TPDU at the start of an NSDU, and verifies its checksum if it has one.
func (d *decoder) decode(nsdu []byte) {
	d.Octets = nsdu
	d.lengthAndCode()
	if d.err != nil {
		return
	}
	var t TPDU
	switch d.kind {
	case TypeCR:
		t = CR{d.connect()}
	case TypeCC:
		t = CC{d.connect()}
	case TypeDR:
		t = d.dr()
	case TypeDC:
		t = d.dc()
	case TypeDT:
		t = d.dt()
	case TypeED:
		t = d.ed()
	case TypeAK:
		t = d.ak()
	case TypeEA:
		t = d.ea()
	case TypeRJ:
		t = d.rj()
	case TypeER:
		t = d.er()
	case TypeUD:
		t = d.ud()
		defer d.citeX234()
	default:
		t = d.management()
	}
	if d.err != nil {
		d.Octets = nsdu
		return
	}
	d.TPDU = t
	if d.Checksum != Absent && !Verify(d.Octets) {
		d.Checksum = Wrong
		d.report(Invalid, finding.WrongChecksum, "6.17.3", d.checksumOffset, CauseUnspecified)
	}
}

// lengthAndCode decodes LI and the code, and so finds where the header and the TPDU end. LI counts the octets of the
// header after itself. It must be below the length of the NSDU, and 255 is reserved (13.2.1).
func (d *decoder) lengthAndCode() {
	if len(d.Octets) == 0 {
		d.fail(0, "13.2", message.New("wire.empty"))
		return
	}
	d.headerEnd = 1
	length := int(d.bits(field.LI, 8, "13.2.1"))
	switch {
	case length == 255:
		d.fail(0, "13.2.1", message.New("wire.reserved-length"))
	case length == 0:
		d.fail(0, "13.2.1", message.New("wire.no-code"))
	case length >= len(d.Octets):
		d.fail(0, "13.2.1", message.New("wire.short-header", "length", length, "left", len(d.Octets)-1))
	}
	if d.err != nil {
		return
	}
	d.headerEnd = 1 + length
	d.kind = TypeOf(d.Octets)
	if d.kind == 0 {
		d.fail(1, "13.1", message.New("wire.unknown-code", "code", hexOctet(d.Octets[1])))
		return
	}
	info := d.kind.info()
	d.fixedClause = info.fixed
	// A TPDU without user data ends with its header, and another may follow it in the NSDU (6.4.2).
	if info.data == "" {
		d.Octets = d.Octets[:d.headerEnd]
	}
}

func hexOctet(b byte) string { return fmt.Sprintf("%02x", b) }
