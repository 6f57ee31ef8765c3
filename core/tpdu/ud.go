package tpdu

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/finding"
)

// A UD carries one TSDU of the connectionless protocol (X.234 7.2).
type UD struct {
	// Source and Destination are transport selectors. Nil is absent.
	Source, Destination []byte
	Checksum            bool
	Data                []byte
}

// Selectors are the transport selectors of the sending and the receiving user. Nil is absent.
type Selectors struct{ Source, Destination []byte }

// Type implements TPDU.
func (UD) Type() Type { return TypeUD }

// Append implements TPDU.
func (t UD) Append(b []byte) []byte {
	e := begin(b, TypeUD, 0)
	e.octetsParameter(codeCalling, t.Source)
	e.octetsParameter(codeCalled, t.Destination)
	return e.finish(t.Checksum, t.Data)
}

func (d *decoder) ud() UD {
	var t UD
	d.fixed(field.Code, 8)
	var p parameter
	for d.nextParameter(&p) {
		switch p.code {
		case codeCalling:
			t.Source = d.octets(field.SourceSelector, p.length, "7.2.4.1")
		case codeCalled:
			t.Destination = d.octets(field.DestinationSelector, p.length, "7.2.4.1")
		default:
			d.skipUnknown(p)
		}
	}
	t.Checksum = d.checksummed()
	t.Data = d.data(len(d.Octets))
	// Every UD must have both selectors (7.2.4.1), but real relays leave them out.
	if d.err == nil && (t.Source == nil || t.Destination == nil) {
		d.report(Warning, finding.UDWithoutSelectors, "7.2.4.1", 1, CauseUnspecified)
	}
	return t
}

// x234Clause gives the clause of X.234 that says for a UD what a general clause of X.224 says for the other types.
func x234Clause(clause string) string {
	switch clause {
	case "13.2.1":
		return "7.1.1"
	case "13.2.3":
		return "7.1.3"
	case "13.2.3.1":
		return "7.2.4.2"
	case "6.17.3":
		return "6.4.3"
	default:
		return clause
	}
}

// citeX234 corrects the clauses of a UD that has been decoded.
func (d *decoder) citeX234() {
	for i := range d.Fields {
		d.Fields[i].Clause = x234Clause(d.Fields[i].Clause)
	}
	for i := range d.Departures {
		d.Departures[i].Clause = x234Clause(d.Departures[i].Clause)
	}
	if d.err != nil {
		d.err.Clause = x234Clause(d.err.Clause)
	}
}
