package timeline

import (
	"slices"
	"sort"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
)

// A journey is one PDU's way from a node to another, by which two runs are compared.
type journey struct {
	from, to, octets string
	left, came       time.Duration
}

func journeyOf(t *trace.Trace, arrival *trace.Event) journey {
	send := &t.Events[arrival.Cause]
	return journey{send.Node, arrival.Node, string(arrival.Octets), send.T, arrival.T}
}

// addGhost draws the arrivals of the earlier run that this one lacks, at this run's heights for their times.
func (l *Layout) addGhost() {
	ghost := l.options.Ghost
	if ghost == nil {
		return
	}
	shared := map[journey]bool{}
	for i := range l.trace.Events {
		if e := &l.trace.Events[i]; e.Kind == trace.Receive {
			shared[journeyOf(l.trace, e)] = true
		}
	}
	w := l.words
	w.Event = func(seq int) *trace.Event { return &ghost.Events[seq] }
	for i := range ghost.Events {
		e := &ghost.Events[i]
		if e.Kind != trace.Receive || e.Enclosed() || e.KeepAlive || l.options.Filter.Hides(e) || slices.Contains(l.options.HiddenTypes, e.Name) {
			continue
		}
		j, only := journeyOf(ghost, e), l.options.OnlyNode
		from, to := l.byName[j.from], l.byName[j.to]
		if shared[j] || from == nil || to == nil || only != "" && only != j.from && only != j.to {
			continue
		}
		s := segment{from.x, l.heightAt(j.left), to.x, 0}
		s.y2 = max(l.heightAt(j.came), s.y1+leastDrop)
		var text label
		if l.options.Group == nil {
			text = l.labels.place(s, nil, w.Name(e))
		}
		l.Height = max(l.Height, s.y2+bottomMargin/2)
		l.add(axisLayer, s.y1-20, s.y2+10, func(Cursor) g.Node {
			x, y := text.at(0.5)
			return g.El("g", h.Class("ghost"), markup.Tooltip(w.Text("ghost.arrow", "pdu", w.Name(e))), arrow(s, 8),
				g.If(text.text != "", g.El("text", h.Class("label"), g.Attr("dy", "4"), placed(x, y, text.degrees()), g.Text(text.text))))
		})
	}
}

// heightAt gives the height of a time, which need not be that of any event.
func (l *Layout) heightAt(t time.Duration) float64 {
	events := l.trace.Events
	after := sort.Search(len(events), func(i int) bool { return events[i].T >= t })
	switch {
	case after == 0:
		return topPadding
	case after == len(events):
		beyond := (t - events[after-1].T).Seconds() * l.scale()
		return l.ys[after-1] + min(beyond, foldAbove) + min(beyond/100, foldAbove)
	default:
		share := float64(t-events[after-1].T) / float64(events[after].T-events[after-1].T)
		return l.ys[after-1] + share*(l.ys[after]-l.ys[after-1])
	}
}
