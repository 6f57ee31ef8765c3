// Package timers shows how far each running timer has got.
package timers

import (
	"cmp"
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// View lists the timers that are running at a time. Their order does not change as they are restarted.
func View(w words.Words, state trace.Snapshot, now time.Duration) g.Node {
	if len(state.Timers) == 0 {
		return h.P(h.Class("quiet"), g.Text(w.Text("timers.none")))
	}
	var starts []*trace.Event
	for _, seq := range state.Timers {
		starts = append(starts, w.Event(seq))
	}
	slices.SortFunc(starts, func(a, b *trace.Event) int {
		return cmp.Or(cmp.Compare(a.Node, b.Node), cmp.Compare(a.Ref, b.Ref), cmp.Compare(a.Name, b.Name))
	})
	return h.Ul(h.Class("timers"), g.Map(starts, func(e *trace.Event) g.Node {
		elapsed := now - e.T
		share := float64(elapsed) / float64(max(e.Duration, 1))
		return h.Li(h.Data("timer", e.Name),
			h.Span(h.Strong(g.Text(words.Clip(e.Node, 10)+" "+w.Whose(e, e.Name))), g.Text(" "+w.Text("timer."+e.Name))),
			h.Span(h.Class("quiet"), g.Text(w.Text("timers.progress", "elapsed", w.Time(words.Round(elapsed)), "total", w.Time(words.Round(e.Duration))))),
			g.El("svg", g.Attr("viewBox", "0 0 100 2"), g.Attr("preserveAspectRatio", "none"), h.Aria("hidden", "true"),
				markup.Rect("elapsed", 0, 0, 100*share, 2, 0)),
		)
	}))
}
