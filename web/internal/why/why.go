// Package why explains a step: what happened, the reason and its clause, and the chain of causes.
package why

import (
	"bytes"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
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
	// Targets chooses the receivers of a what-if on a multicast. It is nil for any other step.
	Targets g.Node
}

const (
	maxCauses       = 4
	maxConsequences = 6
	// lookBack bounds the search for an earlier transmission.
	lookBack = 2000
)

// View explains the step and offers the what-ifs for its TPDU.
func View(w words.Words, p Props) g.Node {
	subject := &p.Trace.Events[p.Step.Subject]
	headline, reason, others := w.Headline(subject), w.Reason(subject), 0
	if nodes := alike(p, subject.Seq); len(nodes) > 1 && subject.Kind == trace.Receive {
		headline, reason, others = w.Arrival(nodes, subject), reason+" "+w.Text("event.same-for", "nodes", w.List(nodes[1:])), len(nodes)-1
	}
	return g.Group{
		h.P(h.Class("headline"), h.Strong(g.Text(strings.TrimSuffix(headline, ".")+"."))),
		h.P(h.Class("reason"), g.Text(reason+" "), source(w, p.Trace, subject)),
		consequences(w, p, others),
		causes(w, p, subject),
		g.If(p.Trace.SendOf(subject.Seq) != trace.None && !p.Trace.Captured(), whatIf(w, p.Targets)),
	}
}

// source names the clause, and the cell that fired for the subject or for the input that caused it.
func source(w words.Words, t *trace.Trace, e *trace.Event) g.Node {
	text, cell := "", e.Cell
	if e.Clause != "" {
		text = w.Text("event.clause", "standard", w.Standard, "clause", e.Clause)
	}
	for seq := e.Seq; e.Departs() && e.Cause != trace.None && cell == "" && seq >= e.Cause; seq-- {
		if fired := &t.Events[seq]; fired.Node == e.Node && (e.Ref == 0 || fired.Ref == e.Ref) {
			cell = fired.Cell
		}
	}
	if cell != "" {
		text += words.Separator + w.Cell(cell)
	}
	return h.Span(h.Class("source quiet"), g.Text(text))
}

// alike lists the receivers at which the same becomes of a multicast, in the events of the step from one on.
func alike(p Props, seq int) []string {
	var nodes []string
	first := &p.Trace.Events[seq]
	for _, e := range p.Trace.Events[seq:p.Step.End] {
		if !e.Group || e.Kind != first.Kind || e.Name != first.Name || e.Cause != first.Cause || e.Number != first.Number || e.Duration != first.Duration {
			break
		}
		if e.Kind == trace.Fault {
			e.Node = e.Peer
		}
		nodes = append(nodes, e.Node)
	}
	return nodes
}

// routine reports whether an event is one that nearly every packet brings with it.
func routine(e *trace.Event) bool {
	return e.Kind == trace.Timer && (e.Name == "W" || e.Name == "I" ||
		e.Group && e.Name != "CCT" && e.Name != "TCT" && e.Name != "RBT" && (e.Name != "RXT" || e.Action == trace.Stop))
}

// consequences lists what else the step holds. Where other receivers share the step, it keeps to the first.
func consequences(w words.Words, p Props, others int) g.Node {
	var items g.Group
	for seq := p.Step.First; seq < p.Step.End; seq++ {
		e := &p.Trace.Events[seq]
		if seq == p.Step.Subject || seq == p.Step.First || routine(e) || others > 0 && e.Node != p.Trace.Events[p.Step.Subject].Node && e.Kind != trace.Finding {
			continue
		}
		text := w.Headline(e)
		switch {
		case e.Group && e.Kind == trace.Fault && e.Name != scenario.Crash:
			nodes := alike(p, seq)
			text, seq = w.Mishap(nodes, e), seq+len(nodes)-1
		case (e.Kind == trace.Window || e.Kind == trace.Flow) && e.Why == "":
			continue
		case e.Kind == trace.Window || e.Kind == trace.Flow:
			text = w.Reason(e)
		case e.Kind == trace.Finding:
			text = w.Finding(e)
		}
		bad := e.Kind == trace.Fault || e.Kind == trace.Finding && (e.Severity == trace.Error || e.Severity == trace.Warning && e.Frame != 0)
		items = append(items, h.Li(g.If(bad, h.Class("bad")), g.Text(text)))
	}
	if more := len(items) - maxConsequences; more > 1 {
		items = append(items[:maxConsequences], h.Li(g.Text(w.Text("checker.more", "count", more))))
	}
	return g.If(len(items) > 0, h.Ul(h.Class("consequences"), items))
}

func causes(w words.Words, p Props, e *trace.Event) g.Node {
	link := func(e *trace.Event, children ...g.Node) g.Node {
		return h.A(h.ID("cause-"+strconv.Itoa(e.Seq)), h.Href(p.Link(e.Seq)), markup.Action("go", e.Seq), g.Group(children), g.Text(w.Headline(e)))
	}
	var chain, mishap g.Group
	for cause := e.Cause; cause != trace.None && len(chain) < maxCauses; cause = p.Trace.Events[cause].Cause {
		// One DT after another waits for the pace, which says nothing of why any is sent.
		if earlier := &p.Trace.Events[cause]; earlier.Kind == trace.Timer && earlier.Name == "pace" {
			continue
		}
		chain = append(chain, h.Li(link(&p.Trace.Events[cause], g.If(len(chain) > 0, markup.Icon(markup.IconCause)))))
	}
	if fault := earlierMishap(p.Trace, e); fault != nil {
		mishap = g.Group{h.P(h.Span(h.Class("quiet"), g.Text(w.Text("event.earlier-copy")+" ")), link(fault))}
	}
	return g.If(len(chain) > 0, h.Div(h.Class("causes"), h.Span(h.Class("quiet"), g.Text(w.Text("event.causes"))), h.Ol(chain), mishap))
}

// earlierMishap finds what the network did to the previous transmission of a TPDU that is sent again.
// No entity knows this, so it is not among the causes in the trace.
func earlierMishap(t *trace.Trace, e *trace.Event) *trace.Event {
	if e.Kind != trace.Send || !words.Repeats(e) {
		return nil
	}
	for seq := e.Seq - 1; seq >= max(0, e.Seq-lookBack); seq-- {
		if earlier := &t.Events[seq]; earlier.Kind != trace.Send || earlier.Node != e.Node || !bytes.Equal(earlier.Octets, e.Octets) {
			continue
		}
		for _, outcome := range t.Outcomes(seq) {
			if fault := &t.Events[outcome]; fault.Kind == trace.Fault && fault.Name != scenario.Duplicate && outcome < e.Seq {
				return fault
			}
		}
		break
	}
	return nil
}

func whatIf(w words.Words, targets g.Node) g.Node {
	return h.Div(h.Class("what-if"), g.If(targets != nil, h.Div(h.Class("targets"), targets)), h.Span(g.Text(w.Text("what-if.ask"))),
		g.Map([]string{scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt}, func(do string) g.Node {
			return markup.Button("what-if", do, g.Text(w.Text("what-if."+do)))
		}))
}
