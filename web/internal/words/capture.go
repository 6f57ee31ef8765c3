package words

import (
	"strings"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// Between names a conversation's nodes.
func (w Words) Between(c *capture.Conversation) string {
	if len(c.Nodes) == 2 {
		return c.Nodes[0] + " ↔ " + c.Nodes[1]
	}
	return w.List(c.Nodes)
}

// Extent says what a conversation travels in, and how much of it there is.
func (w Words) Extent(c *capture.Conversation) string {
	return w.Text("capture.extent", "carrier", w.Text("carrier."+c.Carrier.String()), "count", c.NSDUs, "number", c.FirstFrame, "time", w.Time(Round(c.End-c.Start)))
}

// Selectors says those of a CR, CC or UD, as text where they are text. It is empty if there are none.
func (w Words) Selectors(e *trace.Event) string {
	var from, to []byte
	switch p, _ := tpdu.Parse(e.Octets); t := p.TPDU.(type) {
	case tpdu.CR:
		from, to = t.Calling, t.Called
	case tpdu.CC:
		from, to = t.Called, t.Calling
	case tpdu.UD:
		from, to = t.Source, t.Destination
	}
	if e.Group || (from == nil && to == nil) {
		return ""
	}
	return selectorPair(from, to)
}

func selectorPair(from, to []byte) string { return "TSAP " + selector(from) + " → " + selector(to) }

func selector(octets []byte) string {
	switch {
	case len(octets) == 0:
		return "–"
	case isText(string(octets)):
		return "“" + Clip(string(octets), 40) + "”"
	default:
		return strings.ReplaceAll(Hex(octets, 20), " ", "")
	}
}

// Repeated says the first of a capture's findings of one kind, and how many there are.
func (w Words) Repeated(first *trace.Event, count int) string {
	if count == 1 {
		return w.Text("capture.once", "finding", w.Finding(first), "number", first.Frame)
	}
	return w.Text("capture.often", "finding", w.Finding(first), "number", first.Frame, "count", count)
}

// capturedTSDU says that a TSDU is all on the wire. A capture does not show when its user gets it.
func (w Words) capturedTSDU(e *trace.Event) string {
	size := w.Octets(len(e.Octets))
	if segments := e.AsPrimitive().Segments(); segments > 1 {
		size = w.Text("capture.segments", "size", size, "count", segments)
	}
	return w.Text("event.tsdu", "data", size)
}

// CheckedPDUs counts the PDUs of a capture by how far each was held to the rules.
type CheckedPDUs [trace.CheckedSequence + 1]int

// Checked says what was checked in a capture, and what cannot be.
func (w Words) Checked(counts *CheckedPDUs) string {
	var sentences []string
	if count := counts[trace.CheckedSequence]; count > 0 {
		sentences = append(sentences, w.Text("capture.checked-sequence", "count", count))
	}
	if count := counts[trace.CheckedTerms]; count > 0 {
		sentences = append(sentences, w.Text("capture.checked-terms", "count", count))
	}
	if count := counts[trace.CheckedFormat]; count > 0 {
		sentences = append(sentences, w.Text("capture.checked-format", "count", count))
	}
	return strings.Join(append(sentences, w.Text("capture.unchecked")), " ")
}
