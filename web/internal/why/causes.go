package why

import (
	"bytes"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

const (
	maxCauses = 4
	// lookBack bounds the search for an earlier transmission, in events.
	lookBack = 2000
)

// causes links to the events that led to one, the nearest first.
func causes(w words.Words, p Props, e *trace.Event) g.Node {
	link := func(e *trace.Event, icon g.Node) g.Node {
		return h.A(h.ID("cause-"+strconv.Itoa(e.Seq)), h.Href(p.Link(e.Seq)), markup.Action(action.Go, e.Seq), icon, g.Text(w.Headline(e)))
	}
	var chain g.Group
	for seq := e.Cause; seq != trace.None && len(chain) < maxCauses; seq = p.Trace.Events[seq].Cause {
		if cause := &p.Trace.Events[seq]; !classify.Pacing(cause) {
			chain = append(chain, h.Li(link(cause, g.If(len(chain) > 0, markup.Icon(markup.IconCause)))))
		}
	}
	if len(chain) == 0 {
		return nil
	}
	var earlier g.Node
	if fault := earlierFault(p.Trace, e); fault != nil {
		earlier = g.Group{h.P(h.Span(h.Class("quiet"), g.Text(w.Text("event.earlier-copy")+" ")), link(fault, nil))}
	}
	return h.Div(h.Class("causes"), h.Span(h.Class("quiet"), g.Text(w.Text("event.causes"))), h.Ol(chain), earlier)
}

// earlierFault finds what the network did to the previous transmission of a PDU that is sent again, or gives nil.
// No entity knows this, so it is not among the causes in the trace.
func earlierFault(t *trace.Trace, e *trace.Event) *trace.Event {
	if !e.AsSend().Repeats() {
		return nil
	}
	for _, seq := range t.Outcomes(previousTransmission(t, e)) {
		outcome := &t.Events[seq]
		if outcome.Kind == trace.Fault && outcome.AsFault().Name() != scenario.Duplicate && seq < e.Seq {
			return outcome
		}
	}
	return nil
}

// previousTransmission gives the node's last send of the same octets, or trace.None.
func previousTransmission(t *trace.Trace, send *trace.Event) int {
	for seq := send.Seq - 1; seq >= max(0, send.Seq-lookBack); seq-- {
		e := &t.Events[seq]
		if e.Kind == trace.Send && e.Node == send.Node && bytes.Equal(e.Octets, send.Octets) {
			return seq
		}
	}
	return trace.None
}
