package tpdu

import (
	"bytes"

	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
)

// rdp reads the rest of a class 0 CR or CC header if it is Remote Desktop's: a line of text (a cookie
// or routing token), a negotiation block, or both. Neither is made of parameters, though LI counts them.
func (r *reader) rdp(c *Connect) bool {
	if r.err != nil || c.Class != 0 {
		return false
	}
	rest := r.Octets[r.offset():r.headerEnd]
	line := rdpLine(rest)
	if line == 0 && !isRDPNegotiation(rest) {
		return false
	}
	c.RDP = rest
	r.depart(Note, finding.RDPData, "13.2.3", r.offset(), CauseUnspecified)
	r.octets(field.RDPCookie, line, "13.2.3")
	r.octets(field.RDPNegotiation, len(rest)-line, "13.2.3")
	return true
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
	return len(b) >= 8 && 1 <= b[0] && b[0] <= 3 && b[2] == 8 && b[3] == 0
}
