// Package timeline draws a run with time going down: lifelines, arrows, timers and what the users see.
package timeline

import (
	"slices"
	"time"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/group"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// Options choose how a run is laid out.
type Options struct {
	// Width is the room there is, in pixels. A layout takes more if its nodes need it.
	Width float64
	// Linear gives every millisecond the same height. Otherwise simultaneous events are spread and idle stretches folded.
	Linear bool
	// HideKeepAlive leaves keep-alive traffic out.
	HideKeepAlive bool
	Filter        connections.Filter
	// Group is set for a run of ECTP, of whose nodes only Lifelines are drawn. Selected may be one of them.
	Group     *group.Index
	Lifelines []int
	Selected  int
}

// Measures, in pixels.
const (
	axisWidth   = 64  // for the times
	marginWidth = 204 // beside an outer lifeline, for timers and notes
	minGap      = 260 // between lifelines
	stripWidth  = 16
	topPadding  = 30
	bandHeight  = 512
)

// A Layout has a place for everything in a run. It does not depend on the cursor.
type Layout struct {
	Width, Height float64

	words    words.Words
	scenario *scenario.Scenario
	trace    *trace.Trace
	options  Options

	lifelines []*lifeline
	byName    map[string]*lifeline
	gap       float64   // between the lifelines of a group
	ys        []float64 // for each event
	// proofs holds the events that prove an error, and the sends that they come of.
	proofs map[int]bool
	rails  map[railKey]*rail
	shapes []shape
	// bands list the shapes that reach into each stretch of bandHeight, so that drawing costs the same in any length of run.
	bands [][]int
}

type lifeline struct {
	name   string
	manual bool
	x      float64
	// out is the side on which timers and notes go: -1 for the first node, 1 for the others.
	out float64
	// lanes is the most connections that it has at once, up to maxLanes, and rails the most network connections on its out side.
	lanes, rails int

	lastSend, lastReceive, lastNote float64
}

// A shape is something drawn between two heights. Lower layers are drawn first.
type shape struct {
	layer       int
	top, bottom float64
	draw        func(Cursor) g.Node
	arrows      []segment
}

const (
	axisLayer = iota
	stripLayer
	noteLayer
	arrowLayer
	topLayer
)

// New lays a run out.
func New(w words.Words, s *scenario.Scenario, t *trace.Trace, o Options) *Layout {
	l := &Layout{words: w, scenario: s, trace: t, options: o, byName: map[string]*lifeline{}}
	l.findProofs()
	if o.Group != nil {
		l.layOutGroup()
		l.index()
		return l
	}
	gaps := float64(len(s.Nodes) - 1)
	margins := axisWidth + 2*(marginWidth+stripWidth*float64(min(max(t.Connections-1, 0), 1)))
	gap := max(minGap, min((o.Width-margins)/gaps, 620))
	l.Width = max(o.Width, margins+gaps*gap)
	left := (l.Width + axisWidth - gaps*gap) / 2
	for i, n := range s.Nodes {
		line := &lifeline{name: n.Name, manual: n.Manual, x: left + float64(i)*gap, out: 1, lanes: 1}
		l.lifelines, l.byName[n.Name] = append(l.lifelines, line), line
	}
	l.lifelines[0].out = -1

	notes := l.placeEvents()
	l.addStrips()
	l.addRails()
	var labels placer
	l.addBars(&labels)
	l.addNotes(notes, &labels)
	l.addFailures(&labels)
	l.addArrows(&labels)
	l.index()
	return l
}

func (l *Layout) findProofs() {
	l.proofs = map[int]bool{}
	for _, seq := range l.trace.Findings {
		for _, proof := range l.trace.Events[seq].Proof {
			if l.trace.Events[seq].Severity == trace.Error {
				l.proofs[proof], l.proofs[l.trace.Origin(proof)] = true, true
			}
		}
	}
}

// mark gives the class of what is drawn for an event that proves an error.
func (l *Layout) mark(seq int) string { return markup.When(l.proofs[seq], "proof") }

func (l *Layout) hidden(e *trace.Event) bool {
	return e.KeepAlive && l.options.HideKeepAlive || l.options.Filter.Hides(e) || e.Group && l.outside(e)
}

// HidesStep reports whether a step is left out. That of a multicast's arrival shows if any of its receivers does.
func (l *Layout) HidesStep(step trace.Step) bool {
	subject := &l.trace.Events[step.Subject]
	for seq := step.Subject; seq < step.End && l.trace.Events[seq].Kind == subject.Kind; seq++ {
		if !l.hidden(&l.trace.Events[seq]) {
			return false
		}
		if !subject.Group {
			break
		}
	}
	return true
}

func (l *Layout) add(layer int, top, bottom float64, draw func(Cursor) g.Node) {
	l.shapes = append(l.shapes, shape{layer: layer, top: top, bottom: bottom, draw: draw})
}

func (l *Layout) index() {
	slices.SortStableFunc(l.shapes, func(a, b shape) int { return a.layer - b.layer })
	l.bands = make([][]int, l.band(l.Height)+1)
	for i, s := range l.shapes {
		for band := l.band(s.top); band <= l.band(s.bottom); band++ {
			l.bands[band] = append(l.bands[band], i)
		}
	}
}

func (l *Layout) band(y float64) int { return int(min(max(y, 0), l.Height) / bandHeight) }

// between lists, in drawing order, the shapes that may show between two heights.
func (l *Layout) between(top, bottom float64) []int {
	var found []int
	for _, band := range l.bands[l.band(top) : l.band(bottom)+1] {
		found = append(found, band...)
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// Y gives the height of an event.
func (l *Layout) Y(seq int) float64 { return l.ys[seq] }

// usualDelay is the time that sets the slope of the arrows.
func (l *Layout) usualDelay() time.Duration {
	n := l.scenario.Network
	return max(n.Delay+n.Jitter/2, time.Millisecond)
}
