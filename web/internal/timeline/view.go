package timeline

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Cursor parts the past from the future.
type Cursor struct {
	end, subject int
	// y is the subject's height, and the step's events lie between top and bottom.
	y, top, bottom float64
}

// CursorAt gives the cursor that stands at the end of a step.
func (l *Layout) CursorAt(step trace.Step) Cursor {
	if step.End == 0 {
		return Cursor{subject: trace.None}
	}
	ys := l.ys[step.First:step.End]
	return Cursor{step.End, step.Subject, l.ys[step.Subject], slices.Min(ys), slices.Max(ys)}
}

// Y gives the cursor's height.
func (c Cursor) Y() float64 { return c.y }

func (c Cursor) tense(seq int) string { return markup.When(seq >= c.end, "future") }

// HeaderHeight is the height of the row of node names.
const HeaderHeight = 44

// Header draws the nodes' names, each with the state of its newest connection.
func (l *Layout) Header(state trace.Snapshot) g.Node {
	return g.El("svg", h.Class("timeline"), l.size(HeaderHeight), l.names(&state))
}

func (l *Layout) names(state *trace.Snapshot) g.Node {
	return g.Map(l.lifelines, func(line *lifeline) g.Node {
		text := words.ClipName(line.name, 22)
		if status := l.status(line, state); status != "" && (!l.narrow || len(text) < 8) {
			text += words.Separator + status
		}
		lacking := line.lacking
		if lacking != 0 && !l.narrow {
			text += words.Separator + l.words.Text("label.nonconforming")
		}
		width := max(96, 1.2*textWidth(text)+24)
		x := min(max(line.x, width/2+2), l.Width-width/2-2)
		return g.El("g", markup.Classes("node", markup.When(lacking != 0, "nonconforming")), g.If(lacking != 0, markup.Tooltip(l.words.Nonconforming(lacking))),
			markup.Rect("plate", x-width/2, 9, width, 28, 14), markup.Text("name", x, 27.5, text))
	})
}

func (l *Layout) status(line *lifeline, state *trace.Snapshot) string {
	if state == nil {
		return ""
	}
	if slices.Contains(state.Crashed, line.name) {
		return l.words.Text("label.crashed")
	}
	if line.name == l.scenario.Play {
		return l.words.Text("player.you")
	}
	if line.manual {
		return l.words.Text("label.manual")
	}
	if l.scenario.Protocol != scenario.X224 {
		return ""
	}
	for _, end := range slices.Backward(state.Ends) {
		if only := l.options.Filter.Connection; end.Node == line.name && (only == 0 || end.Connection == only) {
			return end.State
		}
	}
	return "CLOSED"
}

// Body draws what shows between two heights. The rest of the picture is left empty.
// Each element in it has a line of its own, so that the browser can keep those that have not changed.
func (l *Layout) Body(c Cursor, top, bottom float64) g.Node {
	kept := make(map[int]drawing, len(l.drawn))
	shapes := g.Map(l.onScreen(top, bottom, (top+bottom)/2), func(i int) g.Node {
		d, side := l.drawn[i], c.side(&l.shapes[i])
		if d.side != side || side == 0 {
			d = drawing{side, onALine(l.shapes[i].draw(c))}
		}
		kept[i] = d
		return d.markup
	})
	l.drawn = kept
	return g.El("svg", h.Class("timeline"), l.size(l.Height), h.Role("img"), h.Aria("label", l.words.Text("panel.timeline")), onALine(l.verticals()), shapes, g.Raw("\n"))
}

func onALine(n g.Node) g.Node {
	return g.Raw("\n<g>" + strings.ReplaceAll(markup.String(n), "\n", " ") + "</g>")
}

// A drawing is a shape's markup, which holds for as long as the cursor stays well to one side of it.
type drawing struct {
	side   int
	markup g.Node
}

// side gives -1 for a shape that is all in the past, 1 for one that is all in the future, and otherwise 0.
func (c Cursor) side(s *shape) int {
	// An event may be drawn level with an earlier one.
	const slack = 4 * rowHeight
	switch {
	case s.bottom < c.top-slack:
		return -1
	case s.top > c.bottom+slack:
		return 1
	default:
		return 0
	}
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
	if l.options.Group != nil {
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
		markup.Line("now", axisWidth, y, l.Width-8, y), dots)
}
