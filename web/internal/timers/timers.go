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

// A Running timer has the event that started it, and the time that it counts from.
type Running struct {
	Start *trace.Event
	Since time.Duration
}

// In lists the timers of a snapshot.
func In(w words.Words, state trace.Snapshot) []Running {
	var running []Running
	for _, seq := range state.Timers {
		running = append(running, Running{w.Event(seq), w.Event(seq).T})
	}
	return running
}

// View lists the timers that are running at a time. Their order does not change as they are restarted.
func View(w words.Words, running []Running, now time.Duration) g.Node {
	if len(running) == 0 {
		return h.P(h.Class("quiet"), g.Text(w.Text("timers.none")))
	}
	slices.SortStableFunc(running, func(x, y Running) int {
		a, b := x.Start, y.Start
		return cmp.Or(cmp.Compare(a.Node, b.Node), cmp.Compare(a.Ref, b.Ref), cmp.Compare(a.Name, b.Name))
	})
	return h.Ul(h.Class("timers"), g.Map(running, func(t Running) g.Node {
		e, elapsed := t.Start, min(now-t.Since, t.Start.Duration)
		name, purpose := words.Clip(e.Node, 10)+" "+w.Whose(e, e.Name), w.Text("timer."+e.Name, "peer", e.Peer, "packet", e.Packet)
		if e.Group {
			name = w.ShortTimerName(e)
		}
		share := float64(elapsed) / float64(max(e.Duration, 1))
		return h.Li(h.Data("timer", e.Name),
			h.Span(h.Strong(g.Text(name)), g.Text(" "+purpose)),
			h.Span(h.Class("quiet"), g.Text(w.Text("timers.progress", "elapsed", w.Time(words.Round(elapsed)), "total", w.Time(words.Round(e.Duration))))),
			g.El("svg", g.Attr("viewBox", "0 0 100 2"), g.Attr("preserveAspectRatio", "none"), h.Aria("hidden", "true"),
				markup.Rect("elapsed", 0, 0, 100*share, 2, 0)),
		)
	}))
}
