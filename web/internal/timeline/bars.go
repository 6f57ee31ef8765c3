package timeline

import (
	"maps"
	"slices"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
)

// barDistance gives each kind of bar its own lane beside the lifeline.
func barDistance(name string) float64 {
	switch name {
	case "T1":
		return 8
	case "W":
		return 24
	case "I":
		return 31
	default:
		return 16
	}
}

// addBars draws how long each timer ran and how long a sender was blocked.
// W and I run all the time, so they are drawn only where they run out.
func (l *Layout) addBars() {
	type bar struct {
		connection
		name string
	}
	running := map[bar]int{}
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		key, starts := bar{connectionOf(e), e.Name}, e.Action == trace.Start
		switch {
		case e.Kind == trace.Window && e.Side == trace.Sending:
			starts = e.Why != ""
		case e.Kind == trace.State:
			key.name, starts = "", false
		case e.IsCrash():
			for _, seq := range slices.Sorted(maps.Values(running)) {
				if blocked := &l.trace.Events[seq]; blocked.Kind == trace.Window && blocked.Node == e.Node {
					l.addBar(span{seq, i})
					delete(running, bar{connectionOf(blocked), ""})
				}
			}
			continue
		case e.Kind != trace.Timer:
			continue
		}
		if from, ok := running[key]; ok {
			if !alwaysRuns(e.Name) || e.Action == trace.Expire && !l.hidden(e) {
				l.addBar(span{from, i})
			}
			delete(running, key)
		}
		if starts {
			running[key] = i
		}
	}
	for _, from := range slices.Sorted(maps.Values(running)) {
		if !alwaysRuns(l.trace.Events[from].Name) {
			l.addBar(span{from, trace.None})
		}
	}
}

func alwaysRuns(timer string) bool { return timer == "W" || timer == "I" }

func (l *Layout) addBar(s span) {
	top, bottom := l.heights(s)
	if bottom <= top {
		return
	}
	e := &l.trace.Events[s.from]
	l.add(stripLayer, top, bottom, func(c Cursor) g.Node {
		x := l.byName[e.Node].beside(barDistance(e.Name))
		if e.Kind == trace.Window {
			return g.El("g", markup.Tooltip(l.words.Tag(e)), l.column(s, c, "blocked-bar", x, 5, 0))
		}
		class := "timer-bar"
		if e.Name != "T1" {
			class += " slow"
		}
		return g.El("g", markup.Tooltip(l.words.Headline(e)), l.column(s, c, class, x, 4, 2))
	})
}
