package why

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

const maxConsequences = 6

// consequences lists what else the step holds. Where several receivers share the step, it keeps to the first.
func consequences(w words.Words, p Props, shared bool) g.Node {
	var items g.Group
	subject := &p.Trace.Events[p.Step.Subject]
	for seq := p.Step.First + 1; seq < p.Step.End; seq++ {
		e := &p.Trace.Events[seq]
		ofAnotherReceiver := shared && e.Node != subject.Node && e.Kind != trace.Finding
		if e == subject || routine(e) || ofAnotherReceiver {
			continue
		}
		var text string
		switch {
		case e.Group && e.Kind == trace.Fault && e.AsFault().Name() != scenario.Crash:
			receivers := alike(p, seq)
			text = w.FaultOnWay(receivers, e)
			seq += len(receivers) - 1
		case e.Kind == trace.Window || e.Kind == trace.Flow:
			text = w.Reason(e)
		case e.Kind == trace.Finding:
			text = w.Finding(e)
		default:
			text = w.Headline(e)
		}
		items = append(items, h.Li(g.If(isBad(e), h.Class("bad")), g.Text(text)))
	}
	if more := len(items) - maxConsequences; more > 1 {
		items = append(items[:maxConsequences], h.Li(g.Text(w.Text("checker.more", "count", more))))
	}
	return g.If(len(items) > 0, h.Ul(h.Class("consequences"), items))
}

// routine reports whether an event is one that nearly every packet brings with it.
func routine(e *trace.Event) bool {
	switch e.Kind {
	case trace.Window, trace.Flow:
		return e.Because() == ""
	case trace.Timer:
		return routineTimer(e)
	default:
		return false
	}
}

func routineTimer(e *trace.Event) bool {
	switch timer := e.AsTimer().Name(); {
	case !e.Group:
		return classify.AlwaysRuns(timer)
	case timer == vocab.TimerRXT:
		return e.Action == trace.Stop
	default:
		return !classify.RunsAtTimes(timer)
	}
}

// isBad reports whether an event is a fault or an error. A capture has no errors, so there a warning counts too.
func isBad(e *trace.Event) bool {
	return e.Kind == trace.Fault || classify.Error(e) || (classify.Problem(e) && e.Frame != 0)
}

// alike lists the receivers at which the same becomes of a multicast, in the events of the step from one on.
func alike(p Props, from int) []string {
	var nodes []string
	first := &p.Trace.Events[from]
	for seq := from; seq < p.Step.End; seq++ {
		e := &p.Trace.Events[seq]
		if !e.Group || !classify.SameOutcome(e, first) {
			break
		}
		nodes = append(nodes, classify.Receiver(e))
	}
	return nodes
}
