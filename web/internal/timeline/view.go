package timeline

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/internal/markup"
)

// Body draws what shows between two heights. The rest of the picture is left empty.
// Each element in it has a line of its own, so that the browser can keep those that have not changed.
func (l *Layout) Body(c Cursor, top, bottom float64) g.Node {
	kept := make(map[int]drawing, len(l.drawn))
	shapes := g.Map(l.onScreen(top, bottom, (top+bottom)/2), func(i int) g.Node {
		d := l.drawn[i]
		side := c.side(&l.shapes[i])
		if d.side != side || side == 0 {
			d = drawing{side, onItsOwnLine(l.shapes[i].draw(c))}
		}
		kept[i] = d
		return d.markup
	})
	l.drawn = kept
	return g.El("svg", h.Class("timeline"), l.size(l.Height), h.Role("img"), h.Aria("label", l.words.Text("panel.timeline")), onItsOwnLine(l.verticals()), shapes, g.Raw("\n"))
}

func onItsOwnLine(n g.Node) g.Node {
	return g.Raw("\n<g>" + strings.ReplaceAll(markup.String(n), "\n", " ") + "</g>")
}

// A drawing is a shape's markup, which holds for as long as the cursor stays well to one side of it.
type drawing struct {
	side   int
	markup g.Node
}

// size lets the picture be scaled, which the page does only until its program runs.
func (l *Layout) size(height float64) g.Node {
	return g.Group{markup.At("width", l.Width), markup.At("height", height), g.Attr("viewBox", "0 0 "+markup.Number(l.Width)+" "+markup.Number(height))}
}

func (l *Layout) verticals() g.Node {
	return g.Map(l.lifelines, func(line *lifeline) g.Node { return markup.Line("lifeline", line.x, 0, line.x, l.Height) })
}

// Motion draws the small layer that playback moves: the line of the present, and a dot for each PDU in flight.
func (l *Layout) Motion(y float64) g.Node {
	var dots g.Group
	radius := 5.0
	if l.isMulticast() {
		radius = 2.5
	}
	for _, i := range l.onScreen(y, y, y) {
		for _, s := range l.shapes[i].arrows {
			if s.y1 <= y && y < s.y2 {
				x, _ := s.at((y - s.y1) / (s.y2 - s.y1))
				dots = append(dots, markup.Circle("packet", x, y, radius))
			}
		}
	}
	return g.El("svg", h.Class("timeline"), markup.At("width", l.Width), markup.At("height", l.Height), h.Aria("hidden", "true"),
		markup.Line("now", max(l.axis, 8), y, l.Width-8, y), dots)
}
