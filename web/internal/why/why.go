// Package why explains a step: what happened, the reason and its clause, and the chain of causes.
package why

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Props are what the view shows.
type Props struct {
	Trace *trace.Trace
	Step  trace.Step
	// Link gives the address of the step that holds an event.
	Link func(seq int) string
	// Damaged is set for a run in which a PDU is damaged. Each PDU's checksum then matters.
	Damaged bool
}

// View explains the step.
func View(w words.Words, p Props) g.Node {
	subject := &p.Trace.Events[p.Step.Subject]
	headline := w.Headline(subject)
	reason := w.Reason(subject)
	receivers := alike(p, subject.Seq)
	shared := subject.Kind == trace.Receive && len(receivers) > 1
	if shared {
		headline = w.Arrival(receivers, subject)
		reason += " " + w.Text("event.same-for", "nodes", w.List(receivers[1:]))
	}
	return g.Group{
		h.P(h.Class("headline"), h.Strong(g.Text(strings.TrimSuffix(headline, ".")+"."))),
		h.P(h.Class("reason"), g.Text(reason)),
		g.Iff(p.Damaged, func() g.Node { return checksum(w, subject) }),
		consequences(w, p, shared),
		causes(w, p, subject),
		source(w, p.Trace, subject),
	}
}

// source names the clause and the cell of a state table that are behind an event.
func source(w words.Words, t *trace.Trace, e *trace.Event) g.Node {
	text := ""
	if e.Clause != "" {
		text = w.Text("event.clause", "standard", w.Standard, "clause", e.Clause)
	}
	if cell := cellOf(t, e); cell != "" {
		text += words.Separator + w.Cell(cell)
	}
	return h.P(h.Class("source quiet"), g.Text(text))
}

// cellOf gives the cell that fired for an event, or for the input that caused something to leave the node. It may be empty.
func cellOf(t *trace.Trace, e *trace.Event) string {
	if !e.Departs() || e.Cause == trace.None {
		return e.Cell
	}
	for seq := e.Seq; seq >= e.Cause; seq-- {
		fired := &t.Events[seq]
		sameMachine := fired.Node == e.Node && (e.Ref == 0 || fired.Ref == e.Ref)
		if sameMachine && fired.Cell != "" {
			return fired.Cell
		}
	}
	return ""
}

// checksum gives that of a PDU as it leaves or arrives, with its data if they are a text. It is nil if there is no checksum.
func checksum(w words.Words, e *trace.Event) g.Node {
	if e.Kind != trace.Send && e.Kind != trace.Receive {
		return nil
	}
	parsed, _ := w.Dissect(e.Octets)
	field := words.ChecksumField(&parsed)
	if field == nil {
		return nil
	}
	text := w.Text("event.checksum", "value", w.Value(&parsed, *field, 0))
	if quote := w.Quote(words.Payload(e), 24); quote != "" {
		text = quote + words.Separator + text
	}
	return h.P(markup.Classes("evidence", markup.When(parsed.Checksum == tpdu.Wrong, "bad")), g.Text(text))
}
