package timeline

import (
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
)

// The ghost is an earlier run, such as the one before a what-if. Its arrows are drawn faintly where this run lacks them.

// A delivery is one PDU's way from a node to another, by which two runs are compared.
type delivery struct {
	from, to, octets string
	sent, arrived    time.Duration
}

func deliveryOf(t *trace.Trace, arrival *trace.Event) delivery {
	send := &t.Events[arrival.Cause]
	return delivery{send.Node, arrival.Node, string(arrival.Octets), send.T, arrival.T}
}

// addGhost draws the arrivals of the earlier run that this one lacks, at this run's heights for their times.
func (l *Layout) addGhost() {
	ghost := l.options.Ghost
	if ghost == nil {
		return
	}
	inThisRun := map[delivery]bool{}
	for i := range l.trace.Events {
		if e := &l.trace.Events[i]; e.Kind == trace.Receive {
			inThisRun[deliveryOf(l.trace, e)] = true
		}
	}
	w := l.words
	w.Event = func(seq int) *trace.Event { return &ghost.Events[seq] }
	for i := range ghost.Events {
		e := &ghost.Events[i]
		if e.Kind != trace.Receive || l.hidesGhost(e) {
			continue
		}
		if d := deliveryOf(ghost, e); !inThisRun[d] && l.showsBetween(d.from, d.to) {
			l.addGhostArrow(d, w.Name(e))
		}
	}
}

// hidesGhost reports whether an arrival of the earlier run is left out. Its keep-alive traffic always is.
func (l *Layout) hidesGhost(arrival *trace.Event) bool {
	filtered := l.options.Filter.Hides(arrival) || slices.Contains(l.options.HiddenTypes, arrival.Name)
	return filtered || arrival.Enclosed() || arrival.KeepAlive
}

// showsBetween reports whether the traffic between two nodes is drawn.
func (l *Layout) showsBetween(from, to string) bool {
	if l.byName[from] == nil || l.byName[to] == nil {
		return false
	}
	only := l.options.OnlyNode
	return only == "" || only == from || only == to
}

func (l *Layout) addGhostArrow(d delivery, name string) {
	top := l.heightAt(d.sent)
	s := segment{l.byName[d.from].x, top, l.byName[d.to].x, max(l.heightAt(d.arrived), top+leastDescent)}
	var text label
	if !l.isMulticast() {
		text = l.labels.place(s, nil, name)
	}
	l.Height = max(l.Height, s.y2+bottomMargin/2)
	l.add(axisLayer, s.y1-20, s.y2+10, func(Cursor) g.Node {
		return g.El("g", h.Class("ghost"), markup.Tooltip(l.words.Text("ghost.arrow", "pdu", name)), arrow(s, 8), text.drawAlong())
	})
}
