// Package timeline draws a run with time going down: lifelines, arrows, timers and what the users see.
package timeline

import (
	"cmp"
	"math"
	"slices"
	"time"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/multicast"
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
	// HiddenTypes are the types of PDU that are left out. With OnlyNode set, so is all that does not concern that node.
	HiddenTypes []string
	OnlyNode    string
	// Ghost is an earlier run, whose PDUs are drawn faintly where they differ.
	Ghost *trace.Trace
	// Noted are the events that have a note.
	Noted []int
	// Group is set for a run of ECTP, of whose nodes only Lifelines are drawn. Selected may be one of them.
	Group     *multicast.Index
	Lifelines []int
	Selected  int
	// Watch, if set, is called every so often while a layout is made.
	Watch func()
}

// Measures, in pixels.
const (
	axisWidth   = 64  // for the times
	marginWidth = 204 // beside an outer lifeline, for timers and notes
	minGap      = 260 // between lifelines
	stripWidth  = 16
	topPadding  = 30
	bandHeight  = 512
	// Below narrowWidth there is no room for margins, so timers and notes go between the lifelines.
	narrowWidth  = 720
	narrowMargin = 14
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
	narrow    bool
	gap       float64   // between the lifelines of a group
	ys        []float64 // for each event
	// proofs holds the events that prove an error, and the sends that they come of.
	proofs map[int]bool
	rails  map[railKey]*rail
	labels placer
	shapes []shape
	// bands list the shapes that reach into each stretch of bandHeight, so that drawing costs the same in any length of run.
	// Those that reach into many are in tall instead.
	bands [][]int
	tall  []int
	// drawn has the shapes that Body drew last.
	drawn map[int]drawing
}

type lifeline struct {
	name    string
	manual  bool
	lacking entity.Safeguards
	x       float64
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
		l.finish()
		return l
	}
	gaps := float64(len(s.Nodes) - 1)
	margins := axisWidth + 2*(marginWidth+stripWidth*float64(min(max(t.Connections-1, 0), 1)))
	if l.narrow = o.Width < narrowWidth; l.narrow {
		margins = axisWidth + 2*narrowMargin
	}
	gap := max(minGap, min((o.Width-margins)/gaps, 620))
	l.Width = max(o.Width, margins+gaps*gap)
	left := (l.Width + axisWidth - gaps*gap) / 2
	for i, n := range s.Nodes {
		line := &lifeline{name: n.Name, manual: n.Manual, lacking: s.Without(i), x: left + float64(i)*gap, out: 1, lanes: 1}
		l.lifelines, l.byName[n.Name] = append(l.lifelines, line), line
	}
	if l.narrow {
		l.lifelines[len(l.lifelines)-1].out = -1
	} else {
		l.lifelines[0].out = -1
	}

	notes := l.placeEvents()
	l.addStrips()
	l.addRails()
	var labels placer
	l.addBars(&labels)
	l.addNotes(notes, &labels)
	l.addFailures(&labels)
	l.addArrows(&labels)
	l.labels = labels
	l.finish()
	return l
}

func (l *Layout) finish() {
	l.addGhost()
	l.addNoteMarks()
	l.index()
	l.labels = placer{}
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

func (l *Layout) add(layer int, top, bottom float64, draw func(Cursor) g.Node) {
	l.addShape(shape{layer: layer, top: top, bottom: bottom, draw: draw})
}

func (l *Layout) addShape(s shape) {
	if l.shapes = append(l.shapes, s); len(l.shapes)%64 == 0 && l.options.Watch != nil {
		l.options.Watch()
	}
}

func (l *Layout) index() {
	sorted := make([]shape, 0, len(l.shapes))
	for layer := range topLayer + 1 {
		for _, s := range l.shapes {
			if s.layer == layer {
				sorted = append(sorted, s)
			}
		}
	}
	l.shapes = sorted
	l.bands = make([][]int, l.band(l.Height)+1)
	for i, s := range l.shapes {
		if s.bottom-s.top > 8*bandHeight {
			l.tall = append(l.tall, i)
			continue
		}
		for band := l.band(s.top); band <= l.band(s.bottom); band++ {
			l.bands[band] = append(l.bands[band], i)
		}
	}
}

func (l *Layout) band(y float64) int { return int(min(max(y, 0), l.Height) / bandHeight) }

// between lists, in drawing order, the shapes that may show between two heights.
func (l *Layout) between(top, bottom float64) []int {
	var found []int
	for _, band := range append([][]int{l.tall}, l.bands[l.band(top):l.band(bottom)+1]...) {
		for _, i := range band {
			if s := &l.shapes[i]; s.top <= bottom && top <= s.bottom {
				found = append(found, i)
			}
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// maxShown is far more shapes than a screen can tell apart.
const maxShown = 3000

// onScreen is between with a limit. Of too many, as when thousands of PDUs are in flight at once, it keeps those that start nearest to a height.
func (l *Layout) onScreen(top, bottom, near float64) []int {
	found := l.between(top, bottom)
	if len(found) > maxShown {
		slices.SortStableFunc(found, func(a, b int) int { return cmp.Compare(math.Abs(l.shapes[a].top-near), math.Abs(l.shapes[b].top-near)) })
		found = found[:maxShown]
		slices.Sort(found)
	}
	return found
}

// Y gives the height of an event.
func (l *Layout) Y(seq int) float64 { return l.ys[seq] }

// usualDelay is the time that sets the slope of the arrows.
func (l *Layout) usualDelay() time.Duration {
	n := l.scenario.Network
	return max(n.Delay+n.Jitter/2, time.Millisecond)
}
