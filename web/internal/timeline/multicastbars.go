package timeline

import (
	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/markup"
)

// A columnKey names one timer of a node of ECTP. Without a timer, it stands for the node's state.
type columnKey struct {
	node   string
	timer  vocab.Timer
	packet uint32
}

// addMulticastColumns draws each node's states on its lifeline, and to their left the timers that do not run all the time.
// A story leaves the timers to the tree beside it.
func (l *Layout) addMulticastColumns() {
	running := map[columnKey]int{}
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		key := columnKey{node: e.Node}
		starts := false
		switch {
		case l.lacksLifeline(e):
			continue
		case classify.Partition(e):
			l.addPartition(e)
			continue
		case classify.RunsAtTimes(e.AsTimer().Name()) && l.options.Story == nil:
			key = columnKey{e.Node, e.AsTimer().Name(), e.Packet}
			starts = e.AsTimer().Started()
		case e.Kind == trace.State:
			starts = e.AsState().Name() != vocab.StateClosed
		case e.IsCrash():
			// A crash ends the node's state, and starts none.
		default:
			continue
		}
		if from, ok := running[key]; ok {
			l.addMulticastColumn(span{from, i})
			delete(running, key)
		}
		if starts {
			running[key] = i
		}
	}
	for _, from := range inOrder(running) {
		l.addMulticastColumn(span{from, trace.None})
	}
}

func (l *Layout) addMulticastColumn(s span) {
	e := &l.trace.Events[s.from]
	x := l.byName[e.Node].x
	top, bottom := l.heights(s)
	l.add(stripLayer, top, bottom, func(c Cursor) g.Node {
		if e.Kind == trace.Timer {
			return g.El("g", markup.Tooltip(l.words.Headline(e)), l.column(s, c, "timer-bar", x-thinStrip, 3, 1.5))
		}
		return g.El("g", markup.Tooltip(e.Name), markup.Rect("paper", x-thinStrip/2.0, top, thinStrip, bottom-top, 0),
			l.column(s, c, "strip "+classify.Phase(e.AsState().Name()), x, thinStrip, 0))
	})
}
