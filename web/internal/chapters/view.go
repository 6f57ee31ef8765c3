package chapters

import (
	"math"
	"slices"
	"sort"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
)

// Props are what the view shows.
type Props struct {
	Chapters []Chapter
	// Share says how far along the scrubber a step is, from 0 to 1.
	Share func(step int) float64
	// Current is the step at the cursor, and Width that of the scrubber in pixels.
	Current int
	Width   float64
}

var kindClasses = [...]string{Course: "course", Detection: "detection", Recovery: "recovery", Fault: "fault", Breach: "fault"}

// A name is a chapter's name with its place, in pixels. It may stand aside from its mark to make room for a neighbour.
type name struct {
	Chapter
	mark, middle, width float64
}

// Measures, in pixels.
const (
	// overhang is how far a name may reach beyond either end of the scrubber.
	overhang = 8
	// mostAside is how far the edge of a name may be from its mark.
	mostAside = 14
	markTop   = 18
)

// View draws a mark for each chapter, and as many of their names as fit. A click on either goes to the chapter.
func View(p Props) g.Node {
	all := make([]name, len(p.Chapters))
	for i, c := range p.Chapters {
		mark := p.Width * p.Share(c.Step)
		all[i] = name{Chapter: c, mark: mark, middle: mark, width: 0.92*markup.TextWidth(c.Name) + 6}
	}
	named := fit(all, p)
	var nodes g.Group
	for _, n := range all {
		var text g.Node
		if i := slices.IndexFunc(named, func(other name) bool { return other.Step == n.Step }); i >= 0 {
			text = named[i].draw(p.Width)
		}
		x := 100 * n.mark / p.Width
		nodes = append(nodes, g.El("g", markup.Classes("chapter", kindClasses[n.Kind], markup.When(n.Step == p.Current, "current")),
			markup.Action(action.Go, n.Seq), markup.Tooltip(n.Name), text,
			g.El("line", markup.Percent("x1", x), markup.Percent("x2", x), markup.At("y1", markTop), markup.At("y2", 33))))
	}
	return g.El("svg", h.Aria("hidden", "true"), nodes)
}

// draw writes a name, with a line from below it to the top of its mark.
func (n name) draw(scrubber float64) g.Node {
	percent := func(attribute string, x float64) g.Node { return markup.Percent(attribute, 100*x/scrubber) }
	foot := min(max(n.mark, n.middle-n.width/4), n.middle+n.width/4)
	return g.Group{
		g.El("text", percent("x", n.middle), markup.At("y", 10), g.Text(n.Name)),
		g.El("line", h.Class("leader"), percent("x1", foot), percent("x2", n.mark), markup.At("y1", 13), markup.At("y2", markTop+0.5)),
	}
}

// fit chooses the names that show. It takes them in order of weight, for as long as each leaves room for those before it.
func fit(all []name, p Props) []name {
	byWeight := slices.Clone(all)
	sort.SliceStable(byWeight, func(i, j int) bool { return byWeight[i].Kind > byWeight[j].Kind })
	var named []name
	for _, candidate := range byWeight {
		tried := append(slices.Clone(named), candidate)
		if spread(tried, p.Width) {
			named = tried
		}
	}
	return named
}

// spread pushes names apart until none overlaps another. It reports false if that takes one too far from its mark.
func spread(names []name, width float64) bool {
	sort.SliceStable(names, func(i, j int) bool { return names[i].Step < names[j].Step })
	reach := func(n *name) float64 { return n.width/2 + mostAside }
	// The first pass finds the leftmost place that each name could have.
	leftmost := make([]float64, len(names))
	edge := float64(-overhang)
	for i := range names {
		n := &names[i]
		leftmost[i] = max(edge+n.width/2, n.mark-reach(n))
		edge = leftmost[i] + n.width/2
	}
	edge = width + overhang
	for i := len(names) - 1; i >= 0; i-- {
		n := &names[i]
		n.middle = min(max(n.mark, leftmost[i]), edge-n.width/2)
		if n.middle < leftmost[i] || math.Abs(n.middle-n.mark) > reach(n) {
			return false
		}
		edge = n.middle - n.width/2
	}
	return true
}
