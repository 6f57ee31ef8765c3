package timeline

import (
	"slices"
	"sort"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/words"
)

// The layout of one story of ECTP, which stands beside the tree in little room.

// Measures, in pixels.
const (
	// Below timedWidth a story has no room for the times.
	timedWidth    = 480
	storyMargin   = 28
	leastStoryGap = 50
	// storyRow is between two sends, so that each has room for a label along its arrow.
	storyRow = 26
)

// storyMargins gives the room before the first lifeline and after the last. It gives up the axis if it has to.
func (l *Layout) storyMargins() (before, after float64) {
	if l.options.Width < timedWidth {
		l.axis = 0
	}
	return l.axis + storyMargin, storyMargin
}

// placeStoryEvents gives every event its height, and returns the notes. Each send has a row to itself, below every note so far.
func (l *Layout) placeStoryEvents() []note {
	var notes []note
	a := l.newAxis()
	blocks := blockWatch{}
	var lastSend, lastNote float64
	for e, newInstant := range l.descend(a) {
		line := l.lifelineOf(e)
		text := l.multicastNoteText(e, blocks)
		switch {
		case l.options.Linear:
		case e.Kind == trace.Send:
			a.y = max(a.y, lastSend+storyRow, lastNote+noteHeight)
			lastSend = a.y
		case e.Kind == trace.Receive:
			a.y = max(a.y, line.lastReceive+headSpacing, l.ys[e.Cause]+storyRow)
			line.lastReceive = a.y
		}
		if text != "" && !l.options.Linear {
			a.y = max(a.y, lastNote+noteHeight)
			lastNote = a.y
		}
		l.ys[e.Seq] = a.y
		if text != "" {
			notes = append(notes, note{e.Seq, []string{text}, a.y})
		}
		if newInstant {
			l.addTick(a)
		}
		l.Height = max(l.Height, a.y)
	}
	l.Height += bottomMargin
	return notes
}

// labelStory writes each packet's label along one of its arrows, and then each note on the side of its lifeline that has room.
func (l *Layout) labelStory(fans []*flight, notes []note) {
	l.reserveWires(fans)
	for i, f := range fans {
		l.labelAlong(f, appendPaths(nil, near(fans, i)))
	}
	for _, n := range notes {
		e := &l.trace.Events[n.seq]
		line := l.lifelineOf(e)
		width := textWidth(n.lines[0])
		var sides []segment
		for _, left := range []float64{line.x + labelIndent, line.x - labelIndent - width} {
			if left >= l.axis && left+width <= l.Width {
				sides = append(sides, segment{left + 6, n.y, left + width - 6, n.y})
			}
		}
		if sides == nil {
			sides = []segment{{l.Width - width, n.y, l.Width - 12, n.y}}
		}
		l.addMulticastNote(e, line, label{n.lines[0], l.settle(1, sides...)})
	}
}

// labelAlong takes the longest arrow of a packet that has room for its label. If none has, the label stands level above its start.
func (l *Layout) labelAlong(f *flight, others []segment) {
	name := l.words.Name(f.send)
	texts := []string{l.words.Label(f.send), name}
	if lacks := l.words.Lacks(f.send); lacks != "" && l.options.Detail != words.Everything {
		texts = []string{name + words.Separator + lacks, lacks, name}
	}
	paths := slices.Clone(f.paths)
	sort.SliceStable(paths, func(i, j int) bool { return paths[i].length() > paths[j].length() })
	for _, p := range paths {
		f.paths[0].label = l.labels.place(p.segment, others, texts...)
		if f.paths[0].label.text != "" {
			return
		}
	}
	start := paths[0]
	half := textWidth(name) / 2
	x := min(max(start.x1, l.axis+half), l.Width-half)
	f.paths[0].label = label{name, l.settle(1, segment{x - half + 4, start.y1 - labelLift, x + half - 4, start.y1 - labelLift})}
}
