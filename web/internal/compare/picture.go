package compare

import (
	"math"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// canvas has no viewBox: across it places are in per cent, so that it fits any column, and down it they are in pixels.
func (c *Comparison) canvas(instant int, children ...g.Node) g.Node {
	return g.El("svg", h.Class("timeline"), h.Width("100%"), markup.At("height", c.height), g.Group(children),
		g.Iff(instant < len(c.tops), func() g.Node { return across("now", 0, c.tops[instant], 100, c.tops[instant]) }))
}

func across(class string, x1, y1, x2, y2 float64) g.Node {
	return g.El("line", h.Class(class), markup.Percent("x1", x1), markup.At("y1", y1), markup.Percent("x2", x2), markup.At("y2", y2))
}

func textAt(class string, x, y float64, anchor, text string) g.Node {
	return g.El("text", h.Class(class), markup.Percent("x", x), markup.At("y", y), g.Attr("text-anchor", anchor), g.Text(text))
}

// signAt draws a small path whose origin is a point of the canvas.
func signAt(class, d string, x, y float64) g.Node {
	return g.El("svg", markup.Percent("x", x), markup.At("y", y), g.Attr("overflow", "visible"), markup.Path(class, d))
}

func (c *Comparison) axis(w words.Words, instant int) g.Node {
	ticks := g.Group{h.Role("img"), h.Aria("label", w.Text("steps.time"))}
	for i, t := range c.Instants {
		ticks = append(ticks, g.El("g", markup.Action(action.Scrub, i), g.If(i == instant, h.Aria("current", "true")), textAt("tick", 96, c.tops[i]+4, "end", w.Time(words.Round(t)))))
	}
	return c.canvas(math.MaxInt, ticks)
}

// The lifelines leave room on either side for the labels.
const leftmost, rightmost = 32.0, 68.0

// x gives the place of a node's lifeline, and reports whether the node has one.
func (c *Comparison) x(node string) (x float64, shown bool) {
	i := slices.Index(c.nodes, node)
	left, right := leftmost, rightmost
	if len(c.nodes) > 2 {
		left, right = 16, 84
	}
	return left + (right-left)*float64(max(i, 0))/float64(len(c.nodes)-1), i >= 0
}

func (c *Comparison) picture(w words.Words, variant, instant int) g.Node {
	nodes := g.Group{h.Role("img"), h.Aria("label", w.Text("panel.timeline"))}
	for _, top := range c.tops {
		nodes = append(nodes, across("grid", 0, top, 100, top))
	}
	for _, name := range c.nodes {
		x, _ := c.x(name)
		nodes = append(nodes, across("lifeline", x, 18, x, c.height), textAt("whose", x, 13, "middle", words.ClipName(name, 24/len(c.nodes))))
	}
	for _, r := range c.rows[variant] {
		y := c.tops[r.instant] + float64(r.line)*lineHeight
		tense := markup.When(r.instant > instant, "future")
		switch {
		case r.Kind == trace.Fault:
			nodes = append(nodes, g.El("g", markup.Classes("failure", tense), across("jag", 4, y, 16, y), across("jag", 84, y, 96, y),
				textAt("label", 50, y+4, "middle", words.Clip(w.Headline(r.Event), 40))))
		case r.Departs():
			nodes = append(nodes, c.flight(w, c.Variants[variant].trace, r, y, tense))
		default:
			nodes = append(nodes, g.El("g", markup.Classes("note primitive", tense), markup.Tooltip(w.Headline(r.Event)), c.label(r.Node, y, w.Text("compare."+r.Name, "count", len(r.Octets)))))
		}
	}
	return c.canvas(instant, nodes)
}

// label writes beside a lifeline, on the side that is further from the middle.
func (c *Comparison) label(node string, y float64, text string) g.Node {
	x, _ := c.x(node)
	if x < 50 {
		return textAt("label before", x-2, y+4, "end", text)
	}
	return textAt("label after", x+2, y+4, "start", text)
}

func (c *Comparison) flight(w words.Words, t *trace.Trace, r row, y float64, tense string) g.Node {
	name := w.Name(r.Event)
	class := strings.ToLower(strings.Trim(r.Name, "?"))
	if r.OfNetwork() {
		name = w.ShortService(r.Event)
		class = "signal"
	}
	nodes := g.Group{markup.Classes("arrow", class, tense, markup.When(r.AsSend().Repeats(), "again")), markup.Tooltip(w.Label(r.Event))}
	from, _ := c.x(r.Node)
	for _, seq := range t.Outcomes(r.Seq) {
		e := &t.Events[seq]
		to, shown := c.x(classify.Receiver(e))
		instant := c.instantAt(e.T)
		switch {
		case !shown || instant == len(c.tops):
		case e.Kind != trace.Fault:
			end := max(c.tops[instant], y+lineHeight/2)
			nodes = append(nodes, across("shaft", from, y, to, end), signAt("head", "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0", to, end))
		case classify.Damage(e):
			nodes = append(nodes, signAt("bolt", markup.Bolt, (2*from+to)/3, y+lineHeight/2))
		case classify.Loss(e):
			x := from + 0.6*(to-from)
			nodes = append(nodes, across("shaft", from, y, x, y+lineHeight), signAt("cross", markup.Cross, x, y+lineHeight))
		}
	}
	return g.El("g", nodes, c.label(r.Node, y, name))
}
