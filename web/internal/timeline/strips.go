package timeline

import (
	"slices"
	"sort"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
)

// maxLanes is how many connections of one node get a strip side by side. Any more share the last.
const maxLanes = 3

// A span runs from one event to another, or to the end of the run.
type span struct{ from, to int }

func (l *Layout) heights(s span) (top, bottom float64) {
	if s.to == trace.None {
		return l.ys[s.from], l.Height - bottomMargin/2
	}
	return l.ys[s.from], l.ys[s.to]
}

// column draws a span as a rectangle that is solid down to the cursor and faint below it.
func (l *Layout) column(s span, c Cursor, class string, x, width, radius float64) g.Node {
	top, bottom := l.heights(s)
	split := min(max(c.y, top), bottom)
	if s.from >= c.end {
		split = top
	}
	return g.Group{
		g.If(split < bottom, markup.Rect(class+" future", x-width/2, top, width, bottom-top, radius)),
		g.If(split > top, markup.Rect(class, x-width/2, top, width, split-top, radius)),
	}
}

// addStrips draws each connection's states on its node's lifeline, and shades a partition.
func (l *Layout) addStrips() {
	type open struct{ seq, lane int }
	current := map[trace.Machine]open{}
	lanes := map[string][]trace.Machine{}
	crashes := map[string]int{}
	var order []trace.Machine
	for i := range l.trace.Events {
		e := &l.trace.Events[i]
		switch {
		case e.IsCrash():
			crashes[e.Node] = i
		case e.Kind == trace.Fault && e.Name == "partition" && e.Cause == trace.None:
			l.addPartition(e)
		}
		if e.Kind != trace.State || e.Ref == 0 && !e.Inferred || l.hidden(e) {
			continue
		}
		key := e.Machine()
		before, known := current[key]
		if known {
			l.addStrip(span{before.seq, i}, before.lane)
		} else {
			if before.lane = slices.Index(lanes[e.Node], trace.Machine{}); before.lane < 0 {
				before.lane, lanes[e.Node] = len(lanes[e.Node]), append(lanes[e.Node], key)
			}
			lanes[e.Node][before.lane], order = key, append(order, key)
			l.byName[e.Node].lanes = min(len(lanes[e.Node]), maxLanes)
		}
		if current[key] = (open{i, before.lane}); e.Name == "CLOSED" {
			lanes[e.Node][before.lane] = trace.Machine{}
			delete(current, key)
		}
	}
	for _, key := range order {
		if last, ok := current[key]; ok {
			end, crashed := crashes[key.Node]
			if !crashed {
				end = trace.None
			}
			l.addStrip(span{last.seq, end}, last.lane)
			delete(current, key)
		}
	}
}

func (l *Layout) addStrip(s span, lane int) {
	e := &l.trace.Events[s.from]
	line := l.byName[e.Node]
	x := line.x + line.out*stripWidth*float64(min(lane, maxLanes-1))
	top, bottom := l.heights(s)
	l.add(stripLayer, top, bottom, func(c Cursor) g.Node {
		name, tint := l.words.Whose(e, e.Name), strings.ToLower(strings.Fields(e.Name)[0])
		if strings.HasSuffix(e.Name, "-R") || strings.HasSuffix(e.Name, "-WR") {
			tint = "mending"
		}
		if e.Inferred {
			tint += " inferred"
		}
		fits := bottom-top >= 7*float64(len(name))+6 && lane < maxLanes
		return g.El("g", markup.Tooltip(l.words.Marked(e, name)), markup.Rect("paper", x-stripWidth/2, top, stripWidth, bottom-top, 0),
			l.column(s, c, "strip "+tint, x, stripWidth-1, 0),
			g.If(fits, g.El("text", markup.Classes("state", c.tense(s.from)), g.Text(name),
				g.Attr("transform", "translate("+markup.Number(x-3.5)+" "+markup.Number(top+5)+") rotate(90)"))),
		)
	})
}

func (l *Layout) addPartition(e *trace.Event) {
	s := span{e.Seq, trace.None}
	top, bottom := l.heights(s)
	events := l.trace.Events
	if end := e.T + e.Duration; e.Duration > 0 && end <= events[len(events)-1].T {
		after := sort.Search(len(events), func(i int) bool { return events[i].T >= end })
		before := after - 1
		share := float64(end-events[before].T) / float64(events[after].T-events[before].T)
		bottom = l.ys[before] + share*(l.ys[after]-l.ys[before])
	}
	left, right := l.lifelines[0].x, l.lifelines[len(l.lifelines)-1].x
	l.add(axisLayer, top, bottom, func(c Cursor) g.Node {
		return g.El("g", h.Class(c.tense(e.Seq)), markup.Rect("partition", left, top, right-left, bottom-top, 0))
	})
}
