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
	case "W", "L", "AL":
		return 16
	case "I":
		return 23
	default:
		return 31
	}
}

// addBars draws how long each timer ran and how long a sender was blocked.
// W and I run all the time, so they are drawn only where they run out.
func (l *Layout) addBars(labels *placer) {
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
					l.addBar(span{seq, i}, labels)
					delete(running, bar{connectionOf(blocked), ""})
				}
			}
			continue
		case e.Kind != trace.Timer:
			continue
		}
		if from, ok := running[key]; ok {
			if !alwaysRuns(e.Name) || e.Action == trace.Expire && !l.hidden(e) {
				l.addBar(span{from, i}, labels)
			}
			delete(running, key)
		}
		if starts {
			running[key] = i
		}
	}
	for _, from := range slices.Sorted(maps.Values(running)) {
		if !alwaysRuns(l.trace.Events[from].Name) {
			l.addBar(span{from, trace.None}, labels)
		}
	}
}

func alwaysRuns(timer string) bool { return timer == "W" || timer == "I" }

func (l *Layout) addBar(s span, labels *placer) {
	top, bottom := l.heights(s)
	if bottom <= top {
		return
	}
	e := &l.trace.Events[s.from]
	nameX, nameY := l.byName[e.Node].beside(20), top+31
	name := segment{nameX - 4, nameY, nameX + 4, nameY}
	if e.Name == "T1" && bottom > nameY+9 && labels.free(name) {
		labels.reserve(name)
		l.add(noteLayer, top, bottom, func(c Cursor) g.Node { return markup.Text("timer-name "+c.tense(s.from), nameX, nameY+4, e.Name) })
	}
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
