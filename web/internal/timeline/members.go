package timeline

import (
	"maps"
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// The lifelines of ECTP's nodes: their names, states and timers.

// Members draws the names of a group's lifelines, each above its role and its state at the cursor.
func (l *Layout) Members(end int) g.Node {
	return g.El("svg", markup.Classes("timeline"), markup.At("width", l.Width), markup.At("height", HeaderHeight), l.members(end))
}

func (l *Layout) members(end int) g.Node {
	x := l.options.Group
	return g.Map(l.options.Lifelines, func(node int) g.Node {
		line, status := l.byName[x.Name(node)], x.Role(node)
		if end != trace.None {
			status = markup.When(l.gap >= roomyGap, status+" ") + x.Status(l.words, node, end)
		}
		name := words.ClipName(line.name, int((min(l.gap, 150)-18)/8.3))
		lacking := l.scenario.Without(node)
		width := max(44, 1.2*textWidth(name)+10)
		return g.El("g", markup.Classes("node", markup.When(lacking != 0, "nonconforming"), markup.When(node == l.options.Selected, "selected")), markup.Action("node", node),
			markup.Tooltip(strings.TrimSpace(line.name+" "+l.words.Nonconforming(lacking))),
			markup.Rect("plate", line.x-width/2, 4, width, 21, 10.5), markup.Text("name", line.x, 19, name), markup.Text("status", line.x, 36.5, status))
	})
}

// addGroupColumns draws each node's states on its lifeline, and to their left the timers that do not run all the time.
func (l *Layout) addGroupColumns() {
	type key struct {
		node, timer string
		packet      uint32
	}
	running := map[key]int{}
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		k, starts := key{node: e.Node}, e.Kind == trace.State && e.Name != "CLOSED"
		switch {
		case l.outside(e):
			continue
		case e.Kind == trace.Fault && e.Name == scenario.Partition && e.Cause == trace.None:
			l.addPartition(e)
			continue
		case e.Kind == trace.Timer && slices.Contains([]string{"CCT", "TCT", "RXT", "RBT"}, e.Name):
			k, starts = key{e.Node, e.Name, e.Packet}, e.Action == trace.Start
		case e.Kind != trace.State && !e.IsCrash():
			continue
		}
		if from, ok := running[k]; ok {
			l.addGroupColumn(span{from, i})
		}
		if delete(running, k); starts {
			running[k] = i
		}
	}
	for _, from := range slices.Sorted(maps.Values(running)) {
		l.addGroupColumn(span{from, trace.None})
	}
}

func (l *Layout) addGroupColumn(s span) {
	e := &l.trace.Events[s.from]
	x := l.byName[e.Node].x
	top, bottom := l.heights(s)
	l.add(stripLayer, top, bottom, func(c Cursor) g.Node {
		if e.Kind == trace.Timer {
			return g.El("g", markup.Tooltip(l.words.Headline(e)), l.column(s, c, "timer-bar", x-thinStrip, 3, 1.5))
		}
		return g.El("g", markup.Tooltip(e.Name), markup.Rect("paper", x-thinStrip/2.0, top, thinStrip, bottom-top, 0),
			l.column(s, c, "strip "+strings.ToLower(e.Name), x, thinStrip, 0))
	})
}
