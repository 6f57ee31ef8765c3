package timeline

import (
	"math"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/web/internal/markup"
)

type segment struct{ x1, y1, x2, y2 float64 }

func (s segment) length() float64 { return math.Hypot(s.x2-s.x1, s.y2-s.y1) }

// at gives the point that lies a share of the way along.
func (s segment) at(share float64) (x, y float64) {
	return s.x1 + share*(s.x2-s.x1), s.y1 + share*(s.y2-s.y1)
}

func (s segment) lowered(by float64) segment { return segment{s.x1, s.y1 + by, s.x2, s.y2 + by} }

func (s segment) degrees() float64 { return math.Atan2(s.y2-s.y1, s.x2-s.x1) * 180 / math.Pi }

func (s segment) draw(class string) g.Node { return markup.Line(class, s.x1, s.y1, s.x2, s.y2) }

// within reports whether two segments come closer than a distance.
func (s segment) within(distance float64, o segment) bool {
	if min(s.y1, s.y2)-max(o.y1, o.y2) > distance || min(o.y1, o.y2)-max(s.y1, s.y2) > distance {
		return false
	}
	if s.separates(o) && o.separates(s) {
		return true
	}
	return min(s.squaredDistance(o.x1, o.y1), s.squaredDistance(o.x2, o.y2), o.squaredDistance(s.x1, s.y1), o.squaredDistance(s.x2, s.y2)) < distance*distance
}

// separates reports whether the ends of another segment lie on opposite sides of the line through this one.
func (s segment) separates(o segment) bool { return s.side(o.x1, o.y1)*s.side(o.x2, o.y2) < 0 }

// side is positive for a point on one side of the line through the segment, and negative for one on the other.
func (s segment) side(x, y float64) float64 { return (s.x2-s.x1)*(y-s.y1) - (s.y2-s.y1)*(x-s.x1) }

// squaredDistance gives the square of the distance to a point.
func (s segment) squaredDistance(x, y float64) float64 {
	dx, dy := s.x2-s.x1, s.y2-s.y1
	nx, ny := s.at(min(max(((x-s.x1)*dx+(y-s.y1)*dy)/max(dx*dx+dy*dy, 1e-9), 0), 1))
	return (x-nx)*(x-nx) + (y-ny)*(y-ny)
}

// placed gives the transform that puts the origin at a point and turns the x axis.
func placed(x, y, degrees float64) g.Node {
	return g.Attr("transform", "translate("+markup.Number(x)+" "+markup.Number(y)+") rotate("+markup.Number(degrees)+")")
}

// arrow draws a segment with a head of the given length.
func arrow(s segment, head float64) g.Node {
	shaft := s
	shaft.x2, shaft.y2 = s.at(1 - head/2/max(s.length(), head))
	back, half := markup.Number(-head), markup.Number(0.45*head)
	return g.Group{
		shaft.draw("shaft"),
		markup.Path("head", "M0 0L"+back+" -"+half+"V"+half+"z", placed(s.x2, s.y2, s.degrees())),
	}
}

// textWidth guesses the width of a label. It needs less of a margin than a text in a box.
func textWidth(text string) float64 { return 0.97 * markup.TextWidth(text) }
