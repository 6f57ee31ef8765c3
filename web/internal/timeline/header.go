package timeline

import (
	"strings"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// HeaderHeight is the height of the row of node names in a file or on paper. On the page only ECTP has one, of MembersHeight.
const (
	HeaderHeight  = 44
	MembersHeight = 28
)

// names draws the nodes' names for a picture that has no stage above it.
func (l *Layout) names() g.Node {
	return g.Map(l.lifelines, func(line *lifeline) g.Node {
		text := words.ClipName(line.name, 22)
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

// Members draws the names of ECTP's lifelines. Their roles and states are on the tree.
func (l *Layout) Members() g.Node {
	return g.El("svg", markup.Classes("timeline"), markup.At("width", l.Width), markup.At("height", MembersHeight), l.members(false))
}

func (l *Layout) members(withRoles bool) g.Node {
	x := l.options.ECTP
	return g.Map(l.options.Lifelines, func(node int) g.Node {
		line := l.byName[x.Name(node)]
		name := words.ClipName(line.name, max(int((min(l.gap, 150)-18)/8.3), 4))
		lacking := l.scenario.Without(node)
		width := max(36, 1.2*textWidth(name)+10)
		return g.El("g", markup.Classes("node", markup.When(lacking != 0, "nonconforming"), markup.When(node == l.options.Selected, "selected")), markup.Action(action.Node, node),
			markup.Tooltip(strings.TrimSpace(line.name+" "+l.words.Nonconforming(lacking))),
			markup.Rect("plate", line.x-width/2, 4, width, 21, 10.5), markup.Text("name", line.x, 19, name), g.If(withRoles, markup.Text("status", line.x, 36.5, x.Role(node))))
	})
}
