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

// A parameter is one whose code and length have been decoded, and whose value is next.
type parameter struct {
	code   byte
	length int
	start  int
}

// nextParameter moves to the next parameter of the variable part, and reports whether there is one. A parameter is a
// code, a length and a value of that length (13.2.3). It decodes the checksum itself, since every type but RJ may have one.
func (d *decoder) nextParameter(p *parameter) bool {
	for d.err == nil && d.offset() < d.headerEnd {
		p.start = d.offset()
		p.code = byte(d.bits(field.ParameterCode, 8, "13.2.3"))
		if d.offset() == d.headerEnd {
			d.fail(p.start, "13.2.3", message.New("wire.no-parameter-length", "code", hexOctet(p.code)))
			return false
		}
		p.length = int(d.bits(field.ParameterLength, 8, "13.2.3"))
		left := d.headerEnd - d.offset()
		if p.length > left {
			d.fail(p.start+1, "13.2.3", message.New("wire.long-parameter",
				"code", hexOctet(p.code), "start", p.start+1, "length", p.length, "left", left))
			return false
		}
		if p.code != codeChecksum || d.kind == TypeRJ {
			return true
		}
		if d.checkLength(*p, p.length == 2) {
			// The checksum counts as correct until the whole TPDU has been decoded and can be verified.
			d.Checksum = Correct
			d.checksumOffset = d.offset()
			d.bits(field.Checksum, 16, "13.2.3.1")
		}
	}
	return false
}

// noParameters decodes a variable part that may hold only the checksum.
func (d *decoder) noParameters() {
	var p parameter
	for d.nextParameter(&p) {
		d.skipUnknown(p)
	}
}

func (d *decoder) checksummed() bool { return d.Checksum != Absent }

// checkLength reports and skips a parameter whose length is not ok. It returns ok: whether the value is still to be decoded.
func (d *decoder) checkLength(p parameter, ok bool) bool {
	if !ok {
		d.report(d.parameterSeverity(), finding.ParameterLength, d.kind.info().variable, p.start+1, CauseParameterValue)
		d.octets(field.Unread, p.length, "13.2.3")
	}
	return ok
}

// skipUnknown reports and skips a parameter that the type of TPDU does not have.
func (d *decoder) skipUnknown(p parameter) {
	d.report(d.parameterSeverity(), finding.UnknownParameter, "13.2.3", p.start, CauseParameterCode)
	d.octets(field.Unread, p.length, "13.2.3")
}

// checkValue reports the value just decoded unless it is ok, and returns ok.
func (d *decoder) checkValue(ok bool, clause string) bool {
	if !ok {
		d.report(d.parameterSeverity(), finding.ParameterValue, clause, d.offset()-1, CauseParameterValue)
	}
	return ok
}

// parameterSeverity is that of a bad parameter. A CR is accepted without it, and any other TPDU is invalid (13.2.3).
func (d *decoder) parameterSeverity() Severity {
	if d.kind == TypeCR {
		return Warning
	}
	return Invalid
}

// decodeUint decodes a parameter that is one number of so many octets. If it is repeated, the last value counts (13.2.3).
func decodeUint[T ~uint8 | ~uint16 | ~uint32](d *decoder, p parameter, into *Optional[T], octets int, name field.Name, clause string) {
	if d.checkLength(p, p.length == octets) {
		*into = Some(T(d.bits(name, 8*octets, clause)))
	}
}
