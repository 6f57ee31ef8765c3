// Package why explains a step: what happened, the reason and its clause, and the chain of causes.
package why

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Props are what the view shows.
type Props struct {
	Trace *trace.Trace
	Step  trace.Step
	// Link gives the address of the step that holds an event.
	Link func(seq int) string
	// Targets chooses the receivers of a what-if on a multicast. It is nil for any other step.
	Targets g.Node
}

// View explains the step and offers the what-ifs for its TPDU.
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
		h.P(h.Class("reason"), g.Text(reason+" "), source(w, p.Trace, subject)),
		consequences(w, p, shared),
		causes(w, p, subject),
		g.If(p.Trace.SendOf(subject.Seq) != trace.None && !p.Trace.Captured(), whatIf(w, p.Targets)),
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
	return h.Span(h.Class("source quiet"), g.Text(text))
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

func whatIf(w words.Words, targets g.Node) g.Node {
	return h.Div(h.Class("what-if"), g.If(targets != nil, h.Div(h.Class("targets"), targets)), h.Span(g.Text(w.Text("what-if.ask"))),
		g.Map([]string{scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt}, func(do string) g.Node {
			return markup.Button(action.WhatIf, do, g.Text(w.Text("what-if."+do)))
		}))
}
