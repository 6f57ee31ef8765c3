package tree

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/words"
)

// Props are what the view shows.
type Props struct {
	// End is the cursor. Selected is a node and Narrowed an owner, or multicast.Nobody.
	End, Selected, Narrowed int
}

func (l *Layout) svg(children ...g.Node) g.Node {
	return g.El("svg", h.Class("tree"), markup.At("width", l.Width), markup.At("height", l.Height), g.Group(children))
}

// View draws the subnets' links, the tree on them, and the nodes.
func (l *Layout) View(w words.Words, p Props) g.Node {
	x := l.index
	states := make([]multicast.Node, len(l.places))
	lines := lines{layout: l, drawn: map[line]bool{}}
	var nodes g.Group
	for node := range states {
		states[node] = x.Node(node, p.End)
		lines.addFrom(node, &states[node])
		nodes = append(nodes, l.cachedNode(w, node, &states[node], p))
	}
	var frames g.Group
	for _, owner := range x.Owners() {
		if b := l.blocks[owner]; b != nil {
			frames = append(frames, l.frame(w, owner, b, states, p))
		}
	}
	return l.svg(h.Role("img"), h.Aria("label", w.Text("panel.tree")), lines.links, lines.edges, lines.marks, frames, nodes)
}

// lines collects what is drawn between the nodes. The dots of a block have the same lines, and each is drawn once.
type lines struct {
	layout *Layout
	drawn  map[line]bool
	// The links of the network go below the edges of the tree, and the marks above both.
	links, edges, marks g.Group
}

type line struct {
	route
	class string
}

// add draws a line in a layer, unless it is there already. It reports whether it has drawn it.
func (all *lines) add(layer *g.Group, r route, class string) bool {
	if all.drawn[line{r, class}] {
		return false
	}
	all.drawn[line{r, class}] = true
	*layer = append(*layer, r.draw(class))
	return true
}

// addFrom draws a node's link, and its edges to its parent, to the node that it asks, and to those that have refused it.
func (all *lines) addFrom(node int, n *multicast.Node) {
	l := all.layout
	fine := markup.When(!l.roomy(), " fine")
	if node != l.index.Top {
		all.add(&all.links, l.route(node, l.index.Near[node]), "link"+fine)
	}
	if n.Parent != multicast.Nobody {
		r := l.route(node, n.Parent)
		added := all.add(&all.edges, r, "edge"+fine)
		if added && l.blockOf(node) == nil && l.roomy() {
			at := r.at(0.36)
			all.marks = append(all.marks, markup.Circle("badge", at.x, at.y, 7.5), markup.Text("child-id", at.x, at.y+3.5, fmt.Sprint(n.ID)))
		}
	}
	if n.Asking != multicast.Nobody {
		all.add(&all.edges, l.route(node, n.Asking), "asking")
	}
	for _, refuser := range n.Refusers {
		r := l.route(node, refuser)
		added := all.add(&all.edges, r, "refused")
		if added {
			all.marks = append(all.marks, cross(r.at(0.5), 4))
		}
	}
}

func cross(at point, size float64) g.Node {
	n := markup.Number
	return markup.Path("cross", "M"+n(at.x-size)+" "+n(at.y-size)+"l"+n(2*size)+" "+n(2*size)+"m0 "+n(-2*size)+"l"+n(-2*size)+" "+n(2*size))
}

// frame goes round a block, and counts the LEs in it that have a parent.
func (l *Layout) frame(w words.Words, owner int, b *block, states []multicast.Node, p Props) g.Node {
	joined := 0
	for _, leaf := range b.leaves {
		if states[leaf].Parent != multicast.Nobody {
			joined++
		}
	}
	count := fmt.Sprint(joined)
	if l.roomy() {
		count = w.Text("tree.joined", "count", joined, "total", len(b.leaves))
	}
	return g.El("g", markup.Classes("block", markup.When(owner == p.Narrowed, "selected")), markup.Action(action.Group, owner),
		markup.Tooltip(w.Text("tree.block", "node", l.index.Name(owner), "count", joined, "total", len(b.leaves))),
		markup.Rect("box", b.x-b.width/2, b.y, b.width, b.height, 3), markup.Text("caption middle", b.x, b.y+b.height+11, count))
}

// Legend explains the lines and the marks.
func Legend(w words.Words) g.Node {
	stroke := func(class string) g.Node { return route{point{0, 7}, point{10, 7}, point{20, 7}}.draw(class) }
	item := func(name string, sample ...g.Node) g.Node {
		return h.Li(g.El("svg", h.Class("tree"), g.Attr("viewBox", "0 0 20 14"), h.Aria("hidden", "true"), g.Group(sample)), g.Text(w.Text("tree.key."+name)))
	}
	return h.Ul(h.Class("legend"),
		item("link", stroke("link")),
		item("edge", stroke("edge"), markup.Circle("badge", 10, 7, 6), markup.Text("child-id", 10, 10.5, "1")),
		item("asking", stroke("asking")),
		item("refused", stroke("refused"), cross(point{10, 7}, 4)),
		item("data", g.El("g", h.Class("token data"), markup.Rect("box", 3, 1, 14, 12, 0))),
		item("control", g.El("g", h.Class("token"), markup.Rect("box", 1, 1, 18, 12, 6))),
		item("lacks", markup.Circle("alarm", 10, 7, 6), markup.Text("alarm-sign", 10, 10.5, "!")),
	)
}
