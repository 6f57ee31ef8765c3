package tree

import (
	"math"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/web/internal/markup"
)

// anchor gives the point at which lines meet a node. A block's dots share one.
func (l *Layout) anchor(node int) point {
	if b := l.blockOf(node); b != nil {
		return b.point
	}
	return l.places[node]
}

// A route is the way between two points. It bows where it would otherwise run along a row, or through the rows between.
type route struct{ from, via, to point }

func (l *Layout) route(a, b int) route {
	from, to := l.anchor(a), l.anchor(b)
	via := point{(from.x + to.x) / 2, (from.y + to.y) / 2}
	switch x := l.index; {
	case x.Near[a] == b || x.Near[b] == a:
		// A link is straight.
	case math.Abs(from.y-to.y) < l.gap/2:
		via.y -= 0.8 * l.gap
	case math.Abs(from.y-to.y) > 1.2*l.gap:
		upper, lower := from, to
		lowerNode := b
		if from.y > to.y {
			upper, lower = to, from
			lowerNode = a
		}
		// It passes the lower node's owner on the side that the lower node is on.
		owner := l.places[x.Near[lowerNode]]
		side := math.Copysign(1, lower.x-owner.x)
		if lower.x == owner.x {
			side = math.Copysign(1, upper.x-owner.x)
		}
		if beside := owner.x + side*min(l.slot/2, 46); side*(via.x-beside) < 0 {
			via.x = 2*beside - via.x
		}
	}
	return route{from, via, to}
}

// at gives the point that lies a share of the way along. A route is a quadratic Bézier curve.
func (r route) at(share float64) point {
	a, b, c := (1-share)*(1-share), 2*share*(1-share), share*share
	return point{a*r.from.x + b*r.via.x + c*r.to.x, a*r.from.y + b*r.via.y + c*r.to.y}
}

// inset shortens a route at both ends, so that it stops at the nodes' edges.
func (r route) inset(by float64) route {
	share := min(by/max(math.Abs(r.to.y-r.from.y), math.Abs(r.to.x-r.from.x)/1.5, 1), 0.3)
	a, c := share*(1-share), share*share+(1-share)*(1-share)
	return route{r.at(share), point{a*(r.from.x+r.to.x) + c*r.via.x, a*(r.from.y+r.to.y) + c*r.via.y}, r.at(1 - share)}
}

func (r route) draw(class string) g.Node {
	n := markup.Number
	return markup.Path(class, "M"+n(r.from.x)+" "+n(r.from.y)+"Q"+n(r.via.x)+" "+n(r.via.y)+" "+n(r.to.x)+" "+n(r.to.y))
}
