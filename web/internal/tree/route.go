package tree

import (
	"math"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/web/internal/markup"
)

// A route is a quadratic Bézier curve from the edge of one node to the edge of another.
type route struct{ from, via, to point }

func straight(from, to point) route {
	return route{from, point{(from.x + to.x) / 2, (from.y + to.y) / 2}, to}
}

// port gives the point at which a line towards another point leaves a node. A block's dots share one.
func (l *Layout) port(node int, towards point) point {
	if b := l.blockOf(node); b != nil {
		return b.anchor
	}
	at := l.places[node]
	width, height := l.extent(node)
	if l.radial {
		distance := max(math.Hypot(towards.x-at.x, towards.y-at.y), 1)
		share := min(max(width, height)/2/distance, 0.4)
		return point{at.x + share*(towards.x-at.x), at.y + share*(towards.y-at.y)}
	}
	// The lines below a card fan out from its lower edge.
	aside := min(max((towards.x-at.x)/4, -width/3), width/3)
	if towards.y > at.y+height {
		return point{at.x + aside, at.y + height/2}
	}
	return point{at.x + aside/3, at.y - height/2}
}

// middle gives the point at which lines aim for a node.
func (l *Layout) middle(node int) point {
	if b := l.blockOf(node); b != nil {
		return b.anchor
	}
	return l.places[node]
}

// link gives the network's link from the owner that a node is near, down to the node.
func (l *Layout) link(node int) route {
	owner := l.index.Near[node]
	return straight(l.port(owner, l.middle(node)), l.port(node, l.middle(owner)))
}

// edge gives the way from a parent, or a node that is asked to be one, to a child. Between two nodes that have no link
// it bows, so that it is not taken for one and does not pass behind the child's own owner.
func (l *Layout) edge(parent, child int) route {
	x := l.index
	if x.Near[child] == parent {
		return l.link(child)
	}
	r := straight(l.middle(parent), l.middle(child))
	switch {
	case l.radial:
		r.via = point{r.via.x + (r.to.y-r.from.y)/4, r.via.y - (r.to.x-r.from.x)/4}
	case math.Abs(r.from.y-r.to.y) < l.pitch/2:
		r.via.y -= 0.9 * l.pitch
	case r.to.y-r.from.y > 1.2*l.pitch:
		owner := l.places[x.Near[child]]
		side := math.Copysign(1, r.to.x-owner.x)
		if r.to.x == owner.x {
			side = math.Copysign(1, r.from.x-owner.x)
		}
		if beside := owner.x + side*(l.width/2+14); side*(r.via.x-beside) < 0 {
			r.via.x = 2*beside - r.via.x
		}
	}
	return route{l.port(parent, r.via), r.via, l.port(child, r.via)}
}

// at gives the point that lies a share of the way along.
func (r route) at(share float64) point {
	a, b, c := (1-share)*(1-share), 2*share*(1-share), share*share
	return point{a*r.from.x + b*r.via.x + c*r.to.x, a*r.from.y + b*r.via.y + c*r.to.y}
}

func (r route) draw(class string) g.Node {
	n := markup.Number
	return markup.Path(class, "M"+n(r.from.x)+" "+n(r.from.y)+"Q"+n(r.via.x)+" "+n(r.via.y)+" "+n(r.to.x)+" "+n(r.to.y))
}
