package tpdu

import (
	"fmt"

	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/message"
)

// Parsed is a TPDU as it was read.
type Parsed struct {
	// TPDU is nil if the octets could not be read.
	TPDU   TPDU
	Octets []byte
	// Dst is the DST-REF, or zero if the TPDU has none.
	Dst Reference
	// Format is read from LI: even means normal and odd extended (13.7.4, note).
	Format   Format
	Checksum Verdict
	// Fields cover the octets in order. Only Dissect fills them in.
	Fields     []Field
	Departures []Departure
}

// An Error says where and why octets could not be read.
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

// Parse reads the first TPDU of an NSDU. A TPDU that can carry data takes the rest of the NSDU (6.4.2).
func Parse(nsdu []byte) (Parsed, *Error) {
	r := reader{}
	r.read(nsdu)
	return r.Parsed, r.err
}

// Dissect is Parse that also gives the fields. On an error it gives those that came before it.
func Dissect(nsdu []byte) (Parsed, *Error) {
	r := reader{dissect: true}
	r.read(nsdu)
	return r.Parsed, r.err
}

// Separate appends each TPDU of an NSDU to into (6.4). On an error, whose offset counts from
// the start of the NSDU, the last one appended holds the octets that could not be read.
func Separate(into []Parsed, nsdu []byte) ([]Parsed, *Error) {
	for offset := 0; ; {
		var r reader
		r.read(nsdu[offset:])
		into = append(into, r.Parsed)
		if r.err != nil {
			r.err.Offset += offset
			return into, r.err
		}
		if offset += len(r.Octets); offset == len(nsdu) {
			return into, nil
		}
	}
}

func (r *reader) read(nsdu []byte) {
	r.Octets = nsdu
	if !r.open() {
		return
	}
	var t TPDU
	switch r.kind {
	case TypeCR:
		t = CR{r.connect()}
	case TypeCC:
		t = CC{r.connect()}
	case TypeDR:
		t = r.dr()
	case TypeDC:
		t = r.dc()
	case TypeDT:
		t = r.dt()
	case TypeED:
		t = r.ed()
	case TypeAK:
		t = r.ak()
	case TypeEA:
		t = r.ea()
	case TypeRJ:
		t = r.rj()
	case TypeER:
		t = r.er()
	case TypeUD:
		t = r.ud()
		defer r.citeX234()
	default:
		t = r.management()
	}
	if r.err != nil {
		r.Octets = nsdu
		return
	}
	r.TPDU = t
	if r.Checksum != Absent && !Verify(r.Octets) {
		r.Checksum = Wrong
		r.depart(Invalid, finding.WrongChecksum, "6.17.3", r.checksumAt, CauseUnspecified)
	}
}

// open reads LI and the code, and so finds where the header and the TPDU end (13.2.1, 13.2.2.2).
func (r *reader) open() bool {
	if len(r.Octets) == 0 {
		return r.fail(0, "13.2", message.New("wire.empty"))
	}
	r.headerEnd = 1
	length := int(r.bits(field.LI, 8, "13.2.1"))
	switch {
	case length == 255:
		return r.fail(0, "13.2.1", message.New("wire.reserved-length"))
	case length == 0:
		return r.fail(0, "13.2.1", message.New("wire.no-code"))
	case length >= len(r.Octets):
		return r.fail(0, "13.2.1", message.New("wire.short-header", "length", length, "left", len(r.Octets)-1))
	}
	r.headerEnd = 1 + length
	if r.kind = TypeOf(r.Octets); r.kind == 0 {
		return r.fail(1, "13.1", message.New("wire.unknown-code", "code", hexOctet(r.Octets[1])))
	}
	if r.fixedClause = r.kind.info().fixed; r.kind.info().data == "" {
		r.Octets = r.Octets[:r.headerEnd]
	}
	return true
}

func hexOctet(b byte) string { return fmt.Sprintf("%02x", b) }
