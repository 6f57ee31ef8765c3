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

// Type implements TPDU.
func (UD) Type() Type { return TypeUD }

// Append implements TPDU.
func (t UD) Append(b []byte) []byte {
	w := begin(b, TypeUD, 0)
	w.octetsParameter(codeCalling, t.Source)
	w.octetsParameter(codeCalled, t.Destination)
	return w.finish(t.Checksum, t.Data)
}

func (r *reader) ud() UD {
	var t UD
	r.fixed(field.Code, 8)
	for p := (parameter{}); r.parameter(&p); {
		switch p.code {
		case codeCalling:
			t.Source = r.octets(field.SourceSelector, p.length, "7.2.4.1")
		case codeCalled:
			t.Destination = r.octets(field.DestinationSelector, p.length, "7.2.4.1")
		default:
			r.unknown(p)
		}
	}
	t.Checksum = r.checksummed()
	t.Data = r.data(len(r.Octets))
	// Real relays leave the selectors out.
	if r.err == nil && (t.Source == nil || t.Destination == nil) {
		r.depart(Warning, finding.UDWithoutSelectors, "7.2.4.1", 1, CauseUnspecified)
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

// citeX234 corrects the clauses of a UD that has been read.
func (r *reader) citeX234() {
	for i := range r.Fields {
		r.Fields[i].Clause = x234Clause(r.Fields[i].Clause)
	}
	for i := range r.Departures {
		r.Departures[i].Clause = x234Clause(r.Departures[i].Clause)
	}
	if r.err != nil {
		r.err.Clause = x234Clause(r.err.Clause)
	}
}
