// Package timers shows how far each running timer has got.
package timers

import (
	"slices"
	"sort"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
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
	sort.SliceStable(running, func(i, j int) bool { return listedBefore(running[i].Start, running[j].Start) })
	return h.Ul(h.Class("timers"), g.Map(running, func(t Running) g.Node {
		e := t.Start
		timer := e.AsTimer().Name()
		elapsed := min(now-t.Since, e.Duration)
		purpose := w.Text("timer."+string(timer), "peer", e.Peer, "packet", e.Packet)
		name := words.Clip(e.Node, 10) + " " + w.Whose(e, string(timer))
		if e.Group {
			name = words.ShortTimerName(timer)
		}
		share := float64(elapsed) / float64(max(e.Duration, 1))
		return h.Li(h.Data("timer", string(timer)),
			h.Span(h.Strong(g.Text(name)), g.Text(" "+purpose)),
			h.Span(h.Class("quiet"), g.Text(w.Text("timers.progress", "elapsed", w.Time(words.Round(elapsed)), "total", w.Time(words.Round(e.Duration))))),
			g.El("svg", g.Attr("viewBox", "0 0 100 2"), g.Attr("preserveAspectRatio", "none"), h.Aria("hidden", "true"),
				markup.Rect("elapsed", 0, 0, 100*share, 2, 0)),
		)
	}))
}

// listedBefore orders timers by node, then by connection, and then as the vocabulary lists them, which starts with T1.
func listedBefore(a, b *trace.Event) bool {
	switch {
	case a.Node != b.Node:
		return a.Node < b.Node
	case a.Ref != b.Ref:
		return a.Ref < b.Ref
	default:
		return slices.Index(vocab.Timers(), a.AsTimer().Name()) < slices.Index(vocab.Timers(), b.AsTimer().Name())
	}
}
