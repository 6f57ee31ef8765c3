package timeline

import (
	"slices"

	"example.com/tpdu-explorer/core/trace"
)

// What a layout leaves out.

func (l *Layout) hidden(e *trace.Event) bool {
	return e.KeepAlive && l.options.HideKeepAlive || l.options.Filter.Hides(e) || l.options.Group != nil && l.outside(e) || l.filtered(e)
}

// Hides reports whether an event is left out.
func (l *Layout) Hides(seq int) bool { return l.hidden(&l.trace.Events[seq]) }

// filtered applies the filters by type and by node. A PDU concerns its sender and its receivers.
func (l *Layout) filtered(e *trace.Event) bool {
	o, t := &l.options, l.trace
	if len(o.HiddenTypes) == 0 && o.OnlyNode == "" {
		return false
	}
	origin := t.Origin(e.Seq)
	if origin == trace.None {
		return o.OnlyNode != "" && e.Node != "" && e.Node != o.OnlyNode
	}
	concerns := func(seq int) bool { return t.Events[seq].Node == o.OnlyNode || t.Events[seq].Peer == o.OnlyNode }
	return slices.Contains(o.HiddenTypes, t.Events[origin].Name) ||
		o.OnlyNode != "" && !concerns(e.Seq) && !slices.ContainsFunc(t.Outcomes(e.Seq), concerns)
}

// HidesStep reports whether a step is left out. That of a multicast's arrival shows if any of its receivers does.
func (l *Layout) HidesStep(step trace.Step) bool {
	subject := &l.trace.Events[step.Subject]
	for seq := step.Subject; seq < step.End && l.trace.Events[seq].Kind == subject.Kind; seq++ {
		if !l.Hides(seq) {
			return false
		}
		if !subject.Group {
			break
		}
	}
	return true
}
