package tpdu

import (
	"strings"

	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/message"
)

// A Field is a span of bits with a meaning, in a TPDU or in a packet of ECTP.
type Field struct {
	Name string
	// Bit counts from 0 at the top bit of the PDU's first octet.
	Bit, Bits int
	// A field is a number with a Value, or else Opaque: a string of octets.
	Value  uint32
	Opaque bool
	Clause string
}

// LabelKey gives the catalogue key of the field's label.
func (f *Field) LabelKey() message.Key { return "field." + f.Name }

// MeaningKey gives the catalogue key of the sentences that explain the field.
func (f *Field) MeaningKey() message.Key { return f.LabelKey() + ".means" }

func (f *Field) is(name field.Name) bool { return field.Name(f.Name) == name }

// FramesParameter reports whether the field is the code or the length that comes before a parameter's value (13.2.3).
func (f *Field) FramesParameter() bool {
	return f.is(field.ParameterCode) || f.is(field.ParameterLength)
}

// Minor reports whether a summary of the PDU can leave the field out. That holds for a parameter's code and length,
// for ECTP's reserved bits, and for the version where an extension element repeats it.
func (f *Field) Minor() bool {
	repeatsVersion := f.is(field.PacketVersion) && f.Bit >= 8
	return f.FramesParameter() || f.is(field.Reserved) || repeatsVersion
}

// A Part is a region of a PDU.
type Part uint8

// The parts.
const (
	// PartFixed is the fixed part of the header, and whatever the decoder could not take for a parameter.
	PartFixed Part = iota
	// PartFraming is what delimits the rest: LI, a parameter's code and length, and ECTP's version.
	PartFraming
	// PartVariable is a parameter's value, or an extension element of ECTP.
	PartVariable
	// PartData is the user data.
	PartData
)

// Part gives the part of the PDU that the field belongs to.
func (f *Field) Part() Part {
	switch {
	case f.is(field.Data), f.is(field.PacketData):
		return PartData
	case f.is(field.LI), f.is(field.PacketVersion), f.FramesParameter():
		return PartFraming
	case f.is(field.Checksum), f.is(field.AfterED), definesVariablePart(f.Clause):
		return PartVariable
	default:
		return PartFixed
	}
}

// definesVariablePart reports whether a clause is on a parameter or an element. X.224 lists a type's parameters as the
// lettered items of its fourth subclause, X.234 has them in 7.2.4, and X.606 has its elements under 9.2.
func definesVariablePart(clause string) bool {
	return strings.Contains(clause, ".4 ") || strings.HasPrefix(clause, "7.2.4") || strings.HasPrefix(clause, "9.2.")
}

// principalFields are the fields that say most about a PDU, the best first.
var principalFields = [...]field.Name{
	field.TPDUNR, field.YrTUNR, field.EDTPDUNR, field.YrEDTUNR, field.Reason, field.RejectCause, field.SrcRef,
	field.NCRight, field.PRTID, field.Bitmap, field.TreeOption, field.ARN, field.SequenceNumber, field.PacketType,
}

// PrincipalField gives the index of the field that says most about the PDU, such as a DT's number or a DR's reason.
// Without such a field it gives the last one, and -1 if there is none.
func (p *Parsed) PrincipalField() int {
	for _, name := range &principalFields {
		for i := range p.Fields {
			f := &p.Fields[i]
			// ECTP leaves the sequence number 0 in the packets that do not use it.
			unused := name == field.SequenceNumber && f.Value == 0
			if f.is(name) && !unused {
				return i
			}
		}
	}
	return len(p.Fields) - 1
}
