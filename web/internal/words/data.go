package words

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// The users' own data, as the page quotes them.

// Payload gives the user data in the octets of a send or an arrival: those of a DT, ED or UD, or of ECTP's DT or RD.
func Payload(e *trace.Event) []byte {
	if e.Kind != trace.Send && e.Kind != trace.Receive {
		return nil
	}
	if e.Group {
		return Packet(e).Data
	}
	switch p, _ := tpdu.Parse(e.Octets); t := p.TPDU.(type) {
	case tpdu.DT:
		return t.Data
	case tpdu.ED:
		return t.Data
	case tpdu.UD:
		return t.Data
	default:
		return nil
	}
}

// writtenLengths collects the lengths of the texts in a script, those in a player's moves included.
func writtenLengths(s *scenario.Scenario, t *trace.Trace) map[int]bool {
	if t.Captured() {
		return nil
	}
	lengths := map[int]bool{}
	for i := range s.Script {
		a := &s.Script[i]
		if a.Do == scenario.Inject {
			lengths[len(Payload(&trace.Event{Kind: trace.Send, Octets: a.Hex}))] = true
		} else {
			lengths[len(a.Text)] = true
		}
	}
	return lengths
}

// Quote puts data in quotes, cut to so many characters. It is empty unless they are a text that someone wrote.
// The filler of a script's "bytes" is letters too, so a text is known by its length, which damage does not change.
func (w Words) Quote(data []byte, most int) string {
	if len(data) == 0 || w.written != nil && !w.written[len(data)] {
		return ""
	}
	text := strings.TrimRight(string(data), "\r\n")
	if text == "" || !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) {
		return ""
	}
	return w.Text("data.quoted", "text", Clip(text, most))
}

// Amount says data as a quotation if they are a text, and otherwise by their length.
func (w Words) Amount(data []byte, most int) string {
	if quote := w.Quote(data, most); quote != "" {
		return quote
	}
	return w.Octets(len(data))
}
