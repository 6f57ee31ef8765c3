package timeline

import (
	"math"
	"slices"
	"sort"

	g "maragu.dev/gomponents"
)

// A shape is something drawn between two heights. Lower layers are drawn first.
type shape struct {
	layer       int
	top, bottom float64
	draw        func(Cursor) g.Node
	// arrows are the paths along which playback moves a dot, and send is the event that they come of.
	arrows []segment
	send   int
}

const (
	axisLayer = iota
	stripLayer
	noteLayer
	arrowLayer
	topLayer
)

func (l *Layout) add(layer int, top, bottom float64, draw func(Cursor) g.Node) {
	l.addShape(shape{layer: layer, top: top, bottom: bottom, draw: draw})
}

func (l *Layout) addShape(s shape) {
	l.shapes = append(l.shapes, s)
	if len(l.shapes)%64 == 0 && l.options.Cancel != nil && l.options.Cancel() {
		l.cancelled = true
	}
}

// bandHeight is the height, in pixels, of the stretches by which shapes are looked up.
const bandHeight = 512

// index puts the shapes in drawing order, and lists each in the bands that it reaches into.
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
		distance := func(i int) float64 { return math.Abs(l.shapes[found[i]].top - near) }
		sort.SliceStable(found, func(i, j int) bool { return distance(i) < distance(j) })
		found = found[:maxShown]
		slices.Sort(found)
	}
	return found
}
