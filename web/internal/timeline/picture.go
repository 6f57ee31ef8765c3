package timeline

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// For a file or for paper, the timeline has a title and no cursor.

const titleHeight = 30

// A Range is the events from First up to End.
type Range struct{ First, End int }

// Extent gives the heights between which a range is drawn.
func (l *Layout) Extent(r Range) (top, bottom float64) {
	top, bottom = 0, l.Height
	if r.First > 0 {
		top = max(l.ys[r.First]-topPadding, 0)
	}
	if r.End < len(l.ys) {
		bottom = l.ys[r.End-1] + topPadding
	}
	return top, bottom
}

// Picture draws a range as an SVG document that needs no other file.
func (l *Layout) Picture(r Range) g.Node {
	top, bottom := l.Extent(r)
	return l.Sheet(top, bottom, g.El("style", g.Text(assets.TimelineCSS())))
}

// Sheet draws what lies between two heights, below the title and the nodes' names.
func (l *Layout) Sheet(top, bottom float64, more ...g.Node) g.Node {
	title := l.words.Title(l.scenario.Title)
	if l.scenario.Lacking() != 0 {
		title = l.words.Text("safeguards.badge") + words.Separator + title
	}
	names := l.names()
	if l.isMulticast() {
		names = l.members(true)
	}
	atEnd := Cursor{end: len(l.trace.Events), subject: trace.None, y: l.Height}
	height := bottom - top
	box := func(top, height float64) g.Node {
		return g.Group{markup.At("width", l.Width), markup.At("height", height),
			g.Attr("viewBox", strings.Join([]string{"0", markup.Number(top), markup.Number(l.Width), markup.Number(height)}, " "))}
	}
	return g.El("svg", g.Attr("xmlns", "http://www.w3.org/2000/svg"), h.Class("timeline"), box(0, titleHeight+HeaderHeight+height), markup.Tooltip(title), g.Group(more),
		markup.Rect("paper", 0, 0, l.Width, titleHeight+HeaderHeight+height, 0),
		markup.Text("title", 16, 24, words.Clip(title, 90)),
		g.El("g", placed(0, titleHeight, 0), names),
		g.El("svg", markup.At("y", titleHeight+HeaderHeight), box(top, height), l.verticals(),
			g.Map(l.between(top, bottom), func(i int) g.Node { return l.shapes[i].draw(atEnd) })),
	)
}
