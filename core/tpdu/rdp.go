package tpdu

import (
	"bytes"

	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
)

// atRDP reports whether the rest of a CR's or CC's header is Remote Desktop's: a line of text (a cookie
// or routing token), a negotiation block, or both. Neither is made of parameters, though LI counts them.
func (d *decoder) atRDP() bool {
	if d.err != nil {
		return false
	}
	rest := d.Octets[d.offset():d.headerEnd]
	return rdpLine(rest) > 0 || isRDPNegotiation(rest)
}

// rdp decodes the rest of the header as Remote Desktop's, and returns it.
func (d *decoder) rdp() []byte {
	rest := d.Octets[d.offset():d.headerEnd]
	line := rdpLine(rest)
	d.report(Note, finding.RDPData, "13.2.3", d.offset(), CauseUnspecified)
	d.octets(field.RDPCookie, line, "13.2.3")
	d.octets(field.RDPNegotiation, len(rest)-line, "13.2.3")
	return rest
}

// rdpLine gives the length of the line of printable ASCII that b starts with, or 0.
// Every parameter code is above 0x7f, so no parameter looks like one.
func rdpLine(b []byte) int {
	end := bytes.Index(b, []byte("\r\n"))
	if end <= 0 || bytes.ContainsFunc(b[:end], func(r rune) bool { return r < ' ' || r > '~' }) {
		return 0
	}
	return end + 2
}

// isRDPNegotiation looks for a request (1), response (2) or failure (3): type, flags, and a little-endian length of 8.
func isRDPNegotiation(b []byte) bool {
	if len(b) < 8 {
		return false
	}
	knownType := 1 <= b[0] && b[0] <= 3
	return knownType && b[2] == 8 && b[3] == 0
}
