package timeline

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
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
// A connection takes the first lane of its node that is free, and keeps it until it is CLOSED.
func (l *Layout) addStrips() {
	type strip struct{ from, lane int }
	current := map[trace.Machine]strip{}
	lanes := map[string][]trace.Machine{}
	crashes := map[string]int{}
	var machines []trace.Machine
	for i := range l.trace.Events {
		if l.cancelled {
			return
		}
		e := &l.trace.Events[i]
		if e.IsCrash() {
			crashes[e.Node] = i
		} else if classify.Partition(e) {
			l.addPartition(e)
		}
		if !classify.ConnectionState(e) || l.hidden(e) {
			continue
		}
		machine := e.Machine()
		before, known := current[machine]
		lane := before.lane
		if known {
			l.addStrip(span{before.from, i}, lane)
		} else {
			lane = slices.Index(lanes[e.Node], trace.Machine{})
			if lane < 0 {
				lane = len(lanes[e.Node])
				lanes[e.Node] = append(lanes[e.Node], machine)
			}
			lanes[e.Node][lane] = machine
			machines = append(machines, machine)
			l.byName[e.Node].lanes = min(len(lanes[e.Node]), maxLanes)
		}
		if e.AsState().Name() == vocab.StateClosed {
			lanes[e.Node][lane] = trace.Machine{}
			delete(current, machine)
		} else {
			current[machine] = strip{i, lane}
		}
	}
	// A connection that never closes lasts until its node crashes or the run ends.
	for _, machine := range machines {
		if last, ok := current[machine]; ok {
			end, crashed := crashes[machine.Node]
			if !crashed {
				end = trace.None
			}
			l.addStrip(span{last.from, end}, last.lane)
			delete(current, machine)
		}
	}
}

func (l *Layout) addStrip(s span, lane int) {
	e := &l.trace.Events[s.from]
	line := l.byName[e.Node]
	x := line.x + line.out*l.strip*float64(min(lane, maxLanes-1))
	top, bottom := l.heights(s)
	l.add(stripLayer, top, bottom, func(c Cursor) g.Node {
		name := l.words.Whose(e, e.Name)
		tint := classify.Phase(e.AsState().Name())
		if e.Inferred {
			tint += " inferred"
		}
		fits := l.strip == wideStrip && bottom-top >= 7*float64(len(name))+6 && lane < maxLanes
		return g.El("g", markup.Tooltip(l.words.Marked(e, name)), markup.Rect("paper", x-l.strip/2, top, l.strip, bottom-top, 0),
			l.column(s, c, "strip "+tint, x, l.strip-1, 0),
			g.If(fits, g.El("text", markup.Classes("state", c.futureClass(s.from)), g.Text(name),
				g.Attr("transform", "translate("+markup.Number(x-3.5)+" "+markup.Number(top+5)+") rotate(90)"))),
		)
	})
}

// addPartition shades the time for which the network is cut.
func (l *Layout) addPartition(e *trace.Event) {
	s := span{e.Seq, trace.None}
	top, bottom := l.heights(s)
	events := l.trace.Events
	end := e.T + e.Duration
	if e.Duration > 0 && end <= events[len(events)-1].T {
		bottom = l.heightAt(end)
	}
	left, right := l.lifelines[0].x, l.lifelines[len(l.lifelines)-1].x
	l.add(axisLayer, top, bottom, func(c Cursor) g.Node {
		return g.El("g", h.Class(c.futureClass(e.Seq)), markup.Rect("partition", left, top, right-left, bottom-top, 0))
	})
}
