package timeline

import (
	"maps"
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
)

// barDistance gives each kind of bar its own lane beside the lifeline.
func barDistance(name string) float64 {
	switch name {
	case "T1", "TTR", "TWR":
		return 8
	case "W", "L", "AL", "TS1", "TS2":
		return 16
	case "", entity.Blocked:
		return 31
	default:
		return 23
	}
}

// addBars draws how long each timer ran and how long a sender was blocked.
// W and I run all the time, so they are drawn only where they run out.
func (l *Layout) addBars(labels *placer) {
	type bar struct {
		trace.Machine
		name string
	}
	running := map[bar]int{}
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		key, starts := bar{e.Machine(), e.Name}, e.Action == trace.Start
		switch {
		case l.options.Filter.Hides(e) || l.filtered(e):
			continue
		case showsBlock(e):
			key.name, starts = "", e.Why != ""
		case e.Kind == trace.State && !strings.HasPrefix(e.Name, "OPEN"):
			key.name, starts = "", false
		case e.IsCrash():
			for _, seq := range slices.Sorted(maps.Values(running)) {
				if blocked := &l.trace.Events[seq]; showsBlock(blocked) && blocked.Node == e.Node {
					l.addBar(span{seq, i}, labels)
					delete(running, bar{blocked.Machine(), ""})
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
	nameX, nameY := l.byName[e.Node].beside(barDistance(e.Name)+5+3.5*float64(len(e.Name))), top+31
	name := segment{nameX - 4, nameY, nameX + 4, nameY}
	prompt := barDistance(e.Name) == barDistance("T1")
	if !l.narrow && (prompt || strings.HasPrefix(e.Name, "TS")) && bottom > nameY+9 && labels.free(name) {
		labels.reserve(name)
		l.add(noteLayer, top, bottom, func(c Cursor) g.Node { return markup.Text("timer-name "+c.tense(s.from), nameX, nameY+4, e.Name) })
	}
	l.add(stripLayer, top, bottom, func(c Cursor) g.Node {
		x := l.byName[e.Node].beside(barDistance(e.Name))
		if showsBlock(e) {
			return g.El("g", markup.Tooltip(l.words.Tag(e)), l.column(s, c, "blocked-bar", x, 5, 0))
		}
		class := "timer-bar"
		if !prompt {
			class += " slow"
		}
		return g.El("g", markup.Tooltip(l.words.Headline(e)), l.column(s, c, class, x, 4, 2))
	})
}
