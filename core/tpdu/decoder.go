package tpdu

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/message"
)

// A decoder walks through one TPDU. After an error it gives zeros, so that callers need not check each step.
type decoder struct {
	Parsed
	dissect        bool
	kind           Type
	fixedClause    string // the clause on the fixed part of that type
	bit            int    // the next bit to decode
	headerEnd      int    // the offset of the first octet after the header
	checksumOffset int    // the offset of the checksum's value
	err            *Error
}

func (d *decoder) offset() int { return d.bit >> 3 }

// fail keeps the first error.
func (d *decoder) fail(offset int, clause string, problem message.Message) {
	if d.err == nil {
		d.err = &Error{offset, clause, problem}
	}
}

// bits decodes a field of up to 32 bits from the header.
func (d *decoder) bits(name field.Name, count int, clause string) uint32 {
	end := d.bit + count
	if d.err != nil || end > 8*d.headerEnd {
		d.failShort()
		return 0
	}
	var window uint64
	for _, b := range d.Octets[d.offset() : (end+7)>>3] {
		window = window<<8 | uint64(b)
	}
	bitsAfter := -end & 7
	mask := uint64(1)<<(count&63) - 1
	value := uint32(window >> bitsAfter & mask)
	if d.dissect {
		d.addField(name, count, value, false, clause)
	}
	d.bit = end
	return value
}

// failShort reports a header that is too short for its fixed part, which is a protocol error (13.2.2.1).
func (d *decoder) failShort() {
	if d.err == nil {
		d.fail(0, "13.2.2.1", message.New("wire.short-fixed-part", "length", d.headerEnd-1, "type", d.kind))
	}
}

// fixed decodes a field of the fixed part.
func (d *decoder) fixed(name field.Name, count int) uint32 {
	return d.bits(name, count, d.fixedClause)
}

// octets decodes a field of any length that is known to be there.
func (d *decoder) octets(name field.Name, count int, clause string) []byte {
	end := d.offset() + count
	value := d.Octets[d.offset():end:end]
	if count > 0 && d.dissect {
		d.addField(name, 8*count, 0, true, clause)
	}
	d.bit += 8 * count
	return value
}

// addField lists the field that starts at the next bit.
func (d *decoder) addField(name field.Name, bits int, value uint32, opaque bool, clause string) {
	d.Fields = append(d.Fields, Field{Name: string(name), Bit: d.bit, Bits: bits, Value: value, Opaque: opaque, Clause: clause})
}

func (d *decoder) dst() Reference {
	d.Dst = Reference(d.fixed(field.DstRef, 16))
	return d.Dst
}

func (d *decoder) src() Reference { return Reference(d.fixed(field.SrcRef, 16)) }

// format tells normal from extended by LI. Every parameter of a numbered TPDU has an even length,
// so the fixed part alone decides whether LI is odd (13.7.4, note).
func (d *decoder) format() Format {
	if (d.headerEnd-1)%2 == 1 {
		d.Format = Extended
	}
	return d.Format
}

// number decodes a TPDU number, whose top bit has been decoded already.
func (d *decoder) number(name field.Name) uint32 {
	if d.Format == Extended {
		return d.fixed(name, 31)
	}
	return d.fixed(name, 7)
}

// zeros decodes bits of the fixed part whose only valid value is zero (13.2.2.1).
func (d *decoder) zeros(count int) {
	at := d.offset()
	value := d.fixed(field.Unused, count)
	if value != 0 {
		d.report(Invalid, finding.ParameterValue, d.fixedClause, at, CauseParameterValue)
	}
}

// unused decodes bits that should be zero, and that a receiver ignores because the standard calls them not significant.
func (d *decoder) unused(count int) {
	at := d.offset()
	value := d.fixed(field.Unused, count)
	if value != 0 {
		d.report(Warning, finding.UnusedBitsSet, d.kind.info().fixed, at, CauseUnspecified)
	}
}

// data decodes what follows the header, of which the standard allows at most limit octets.
func (d *decoder) data(limit int) []byte {
	count := len(d.Octets) - d.headerEnd
	if d.err != nil || count == 0 {
		return nil
	}
	if count > limit {
		d.report(Invalid, finding.TooMuchData, d.kind.info().data, d.headerEnd+limit, CauseUnspecified)
	}
	return d.octets(field.Data, count, d.kind.info().data)
}
