package tpdu

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/message"
)

// Parameter codes (13.3.4, 13.5.4, 13.7.4, 13.9.4, 13.12.4).
const (
	codeAckTime       = 0x85
	codeErrorRate     = 0x86
	codePriority      = 0x87
	codeTransitDelay  = 0x88
	codeThroughput    = 0x89
	codeSubsequence   = 0x8a
	codeReassignment  = 0x8b
	codeConfirmation  = 0x8c
	codeSelectiveAck  = 0x8f
	codeAfterED       = 0x90
	codeSize          = 0xc0
	codeCalling       = 0xc1
	codeInvalidTPDU   = 0xc1
	codeCalled        = 0xc2
	codeChecksum      = 0xc3
	codeVersion       = 0xc4
	codeProtection    = 0xc5
	codeOptions       = 0xc6
	codeAlternatives  = 0xc7
	codeInformation   = 0xe0
	codePreferredSize = 0xf0
	codeInactivity    = 0xf2
)

// A parameter is one whose code and length have been read, and whose value is next.
type parameter struct {
	code   byte
	length int
	start  int
}

// parameter moves to the next parameter of the variable part (13.2.3), and reports whether there is one.
// It deals with the checksum itself, since every type but RJ may have one.
func (r *reader) parameter(p *parameter) bool {
	for r.err == nil && r.offset() < r.headerEnd {
		p.start = r.offset()
		p.code = byte(r.bits(field.ParameterCode, 8, "13.2.3"))
		if r.offset() == r.headerEnd {
			return r.fail(p.start, "13.2.3", message.New("wire.no-parameter-length", "code", hexOctet(p.code)))
		}
		p.length = int(r.bits(field.ParameterLength, 8, "13.2.3"))
		if left := r.headerEnd - r.offset(); p.length > left {
			return r.fail(p.start+1, "13.2.3", message.New("wire.long-parameter",
				"code", hexOctet(p.code), "start", p.start+1, "length", p.length, "left", left))
		}
		if p.code != codeChecksum || r.kind == TypeRJ {
			return true
		}
		if r.sized(*p, p.length == 2) {
			r.Checksum, r.checksumAt = Correct, r.offset()
			r.bits(field.Checksum, 16, "13.2.3.1")
		}
	}
	return false
}

// noParameters reads a variable part that may hold only the checksum.
func (r *reader) noParameters() {
	for p := (parameter{}); r.parameter(&p); {
		r.unknown(p)
	}
}

func (r *reader) checksummed() bool { return r.Checksum != Absent }

// sized passes over a parameter whose length is not ok, and reports whether its value is still to be read.
func (r *reader) sized(p parameter, ok bool) bool {
	if !ok {
		r.depart(r.strictness(), finding.ParameterLength, r.kind.info().variable, p.start+1, CauseParameterValue)
		r.octets(field.Unread, p.length, "13.2.3")
	}
	return ok
}

func (r *reader) unknown(p parameter) {
	r.depart(r.strictness(), finding.UnknownParameter, "13.2.3", p.start, CauseParameterCode)
	r.octets(field.Unread, p.length, "13.2.3")
}

// valid notes the value just read unless it is ok, and returns ok.
func (r *reader) valid(ok bool, clause string) bool {
	if !ok {
		r.depart(r.strictness(), finding.ParameterValue, clause, r.offset()-1, CauseParameterValue)
	}
	return ok
}

// strictness is the weight of a bad parameter: a CR is read without it, any other TPDU is invalid (13.2.3).
func (r *reader) strictness() Severity {
	if r.kind == TypeCR {
		return Warning
	}
	return Invalid
}

// readUint reads a parameter that is one number of so many octets. A repeated parameter replaces the earlier one.
func readUint[T ~uint8 | ~uint16 | ~uint32](r *reader, p parameter, into *Optional[T], octets int, name field.Name, clause string) {
	if r.sized(p, p.length == octets) {
		*into = Some(T(r.bits(name, 8*octets, clause)))
	}
}
