package tpdu

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/message"
)

// A reader walks through one TPDU. After an error it reads zeros, so that callers need not check each step.
type reader struct {
	Parsed
	dissect     bool
	kind        Type
	fixedClause string // the clause on the fixed part of that type
	bit         int    // the next bit to read
	headerEnd   int    // the offset of the first octet after the header
	checksumAt  int
	err         *Error
}

func (r *reader) offset() int { return r.bit >> 3 }

func (r *reader) fail(offset int, clause string, problem message.Message) bool {
	if r.err == nil {
		r.err = &Error{offset, clause, problem}
	}
	return false
}

// bits reads a field of up to 32 bits from the header.
func (r *reader) bits(name field.Name, count int, clause string) uint32 {
	end := r.bit + count
	if r.err != nil || end > 8*r.headerEnd {
		r.failShort()
		return 0
	}
	var window uint64
	for _, b := range r.Octets[r.offset() : (end+7)>>3] {
		window = window<<8 | uint64(b)
	}
	value := uint32(window >> (-end & 7) & (1<<(count&63) - 1))
	if r.dissect {
		r.note(name, count, value, false, clause)
	}
	r.bit = end
	return value
}

func (r *reader) failShort() {
	if r.err == nil {
		r.fail(0, "13.2.2.1", message.New("wire.short-fixed-part", "length", r.headerEnd-1, "type", r.kind))
	}
}

// fixed reads a field of the fixed part.
func (r *reader) fixed(name field.Name, count int) uint32 {
	return r.bits(name, count, r.fixedClause)
}

// octets reads a field of any length that is known to be there.
func (r *reader) octets(name field.Name, count int, clause string) []byte {
	value := r.Octets[r.offset() : r.offset()+count : r.offset()+count]
	if count > 0 && r.dissect {
		r.note(name, 8*count, 0, true, clause)
	}
	r.bit += 8 * count
	return value
}

// note lists the field that starts at the next bit.
func (r *reader) note(name field.Name, bits int, value uint32, opaque bool, clause string) {
	r.Fields = append(r.Fields, Field{Name: string(name), Bit: r.bit, Bits: bits, Value: value, Opaque: opaque, Clause: clause})
}

func (r *reader) dst() Reference {
	r.Dst = Reference(r.fixed(field.DstRef, 16))
	return r.Dst
}

func (r *reader) src() Reference { return Reference(r.fixed(field.SrcRef, 16)) }

// format tells normal from extended by LI. Every parameter of a numbered TPDU has an even length,
// so the fixed part alone decides whether LI is odd (13.7.4, note).
func (r *reader) format() Format {
	if (r.headerEnd-1)%2 == 1 {
		r.Format = Extended
	}
	return r.Format
}

// number reads a TPDU number, whose top bit has been read already.
func (r *reader) number(name field.Name) uint32 {
	if r.Format == Extended {
		return r.fixed(name, 31)
	}
	return r.fixed(name, 7)
}

// unused reads bits that should be zero and that a receiver ignores.
func (r *reader) unused(count int) {
	if at := r.offset(); r.fixed(field.Unused, count) != 0 {
		r.depart(Warning, finding.UnusedBitsSet, r.kind.info().fixed, at, CauseUnspecified)
	}
}

// data reads what follows the header, of which the standard allows at most limit octets.
func (r *reader) data(limit int) []byte {
	count := len(r.Octets) - r.headerEnd
	if r.err != nil || count == 0 {
		return nil
	}
	if count > limit {
		r.depart(Invalid, finding.TooMuchData, r.kind.info().data, r.headerEnd+limit, CauseUnspecified)
	}
	return r.octets(field.Data, count, r.kind.info().data)
}
