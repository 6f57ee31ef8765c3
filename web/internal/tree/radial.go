package tree

import (
	"math"
	"slices"
)

// layOutRadially puts the sender in the middle, each level of owners on a ring round it, and the blocks outermost.
// Each of the branches' ends has the same angle to itself.
func (l *Layout) layOutRadially(ends int) {
	x := l.index
	l.radial = true
	levels := 0
	for _, owner := range x.Owners() {
		levels = max(levels, x.Depth[owner])
	}
	radius := min(l.Width, l.Height)/2 - 4
	// The owners take the inner part of the circle. The blocks start where they have some width.
	outerRing := 0.52 * radius
	if len(l.blocks) == 0 {
		outerRing = 0.9 * radius
	}
	r := rings{layout: l, angle: 2 * math.Pi / float64(ends), step: outerRing / float64(levels), blocksFrom: outerRing + 0.11*radius, radius: radius}
	l.form = spot
	l.width = float64(spot)
	if room := min(outerRing*r.angle, r.step); room >= 30 {
		l.form = badge
		l.width = min(room-4, 44)
	}
	r.place(x.Top, math.Pi)
}

// rings are the measures of a radial layout.
type rings struct {
	layout *Layout
	// angle is that of each end, and step is from one ring of owners to the next.
	angle, step        float64
	blocksFrom, radius float64
}

// at gives the point at a distance from the middle. An angle of zero is straight down.
func (r rings) at(angle, distance float64) point {
	sin, cos := math.Sincos(angle)
	return point{r.layout.Width/2 - distance*sin, r.layout.Height/2 + distance*cos}
}

// place puts an owner at the middle angle of what is beyond it, which starts at from. It returns the angle at which that ends.
func (r rings) place(owner int, from float64) float64 {
	l := r.layout
	x := l.index
	to := from
	b := l.blocks[owner]
	others := slices.DeleteFunc(slices.Clone(x.Below[owner]), func(node int) bool { return l.blockOf(node) != nil })
	if b != nil {
		b.turn = from + r.angle/2
		b.anchor = r.at(b.turn, r.blocksFrom)
		l.fill(b, min(2*r.blocksFrom*math.Tan(min(r.angle, 1)/2)-2, 90), r.radius-r.blocksFrom)
	}
	if b != nil || len(others) == 0 {
		to += r.angle
	}
	for _, other := range others {
		to = r.place(other, to)
	}
	l.places[owner] = r.at((from+to)/2, r.step*float64(x.Depth[owner]))
	return to
}
