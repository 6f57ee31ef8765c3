package tpdu

import "example.com/tpdu-explorer/core/vocab"

// A Severity is the weight of a departure from the standard.
type Severity uint8

// The severities. An entity treats an Invalid TPDU as a protocol error (6.22), and accepts the others.
const (
	Note Severity = iota
	Warning
	Invalid
)

// A Departure is a place where a decoded TPDU differs from what the standard asks.
type Departure struct {
	Severity Severity
	Name     string
	Clause   string
	// Offset is that of the octet at fault, from 0.
	Offset int
	// Cause is what an ER that rejects the TPDU would give.
	Cause RejectCause
}

// report adds a departure.
func (p *Parsed) report(s Severity, name vocab.Finding, clause string, offset int, cause RejectCause) {
	p.Departures = append(p.Departures, Departure{s, string(name), clause, offset, cause})
}

// Invalid returns the first departure that makes the TPDU a protocol error.
func (p *Parsed) Invalid() (Departure, bool) {
	for _, d := range p.Departures {
		if d.Severity == Invalid {
			return d, true
		}
	}
	return Departure{}, false
}
