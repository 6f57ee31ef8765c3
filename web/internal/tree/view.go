package tree

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/words"
)

// Props are what the view shows.
type Props struct {
	// End is the cursor. Selected is a node and Narrowed an owner, or multicast.Nobody.
	End, Selected, Narrowed int
}

// A look is all that a node's picture depends on.
type look struct {
	state                    string
	parent, arn              int
	crashed, lacks, selected bool
}

type drawing struct {
	look
	markup string
}

func (r route) draw(class string) g.Node {
	n := markup.Number
	return markup.Path(class, "M"+n(r.from.x)+" "+n(r.from.y)+"Q"+n(r.via.x)+" "+n(r.via.y)+" "+n(r.to.x)+" "+n(r.to.y))
}

func (l *Layout) svg(children ...g.Node) g.Node {
	return g.El("svg", h.Class("tree"), markup.At("width", l.Width), markup.At("height", l.Height), g.Group(children))
}

// View draws the subnets' links, the tree on them, and the nodes.
func (l *Layout) View(w words.Words, p Props) g.Node {
	x := l.index
	states := make([]multicast.Node, len(l.places))
	var links, edges, marks, nodes g.Group
	type edge struct {
		route
		class string
	}
	drawn, fine := map[edge]bool{}, markup.When(l.slot < leafSlot, " fine")
	join := func(to *g.Group, node, other int, class string) bool {
		e := edge{l.route(node, other), class}
		if drawn[e] {
			return false
		}
		drawn[e], *to = true, append(*to, e.draw(class))
		return true
	}
	for node := range states {
		n := x.Node(node, p.End)
		if states[node] = n; node != x.Top {
			join(&links, node, x.Near[node], "link"+fine)
		}
		if n.Parent != multicast.Nobody && join(&edges, node, n.Parent, "edge"+fine) && l.blockOf(node) == nil && l.slot >= leafSlot {
			at := l.route(node, n.Parent).at(0.36)
			marks = append(marks, markup.Circle("badge", at.x, at.y, 7.5), markup.Text("child-id", at.x, at.y+3.5, fmt.Sprint(n.ID)))
		}
		if n.Asking != multicast.Nobody {
			join(&edges, node, n.Asking, "asking")
		}
		for _, refuser := range n.Refusers {
			if join(&edges, node, refuser, "refused") {
				marks = append(marks, cross(l.route(node, refuser).at(0.5), 4))
			}
		}
	}
	for _, owner := range x.Owners() {
		if b := l.blocks[owner]; b != nil {
			marks = append(marks, l.frame(w, owner, b, states, p))
		}
	}
	for node, n := range states {
		// Few nodes of a large group change in one step, so the markup of the others is kept.
		now, kept := look{n.State, n.Parent, n.ARN, n.Crashed, n.Lacks, node == p.Selected}, &l.drawn[node]
		if kept.markup == "" || kept.look != now {
			kept.look, kept.markup = now, markup.String(l.node(w, node, n, p))
		}
		nodes = append(nodes, g.Raw(kept.markup))
	}
	return l.svg(h.Role("img"), h.Aria("label", w.Text("panel.tree")), links, edges, marks, nodes)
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
	if l.slot >= leafSlot {
		count = w.Text("tree.joined", "count", joined, "total", len(b.leaves))
	}
	return g.El("g", markup.Classes("block", markup.When(owner == p.Narrowed, "selected")), markup.Action("group", owner),
		markup.Tooltip(w.Text("tree.block", "node", l.index.Name(owner), "count", joined, "total", len(b.leaves))),
		markup.Rect("box", b.x-b.width/2, b.y, b.width, b.height, 3), markup.Text("caption middle", b.x, b.y+b.height+11, count))
}

func (l *Layout) node(w words.Words, node int, n multicast.Node, p Props) g.Node {
	x, at := l.index, l.places[node]
	role, standing := x.Role(node), "outside"
	switch {
	case n.Crashed:
		standing = "crashed"
	case n.Parent != multicast.Nobody || n.Connected && node == x.Top:
		standing = "joined"
	case n.Connected:
		standing = "searching"
	}
	arn := w.Text("label.arn", "count", n.ARN)
	common := g.Group{
		markup.Classes("member", strings.ToLower(role), standing, markup.When(n.Lacks, "lacks"), markup.When(node == p.Selected, "selected")),
		h.Data("node", x.Name(node)), h.Data("parent", x.Name(n.Parent)), markup.Action("node", node),
		markup.Tooltip(x.Name(node) + words.Separator + role + words.Separator + x.Status(w, node, p.End) + markup.When(n.Connected, words.Separator+arn)),
	}
	if b := l.blockOf(node); b != nil {
		// Shape says as much as colour does: a dot that lacks a packet is square, and one that has crashed a dash.
		width, height, radius := b.pitch-1.5, b.pitch-1.5, b.pitch
		if n.Lacks {
			radius = 0
		} else if n.Crashed {
			height, radius = 2, 0
		}
		return g.El("g", common, markup.Rect("dot", at.x-width/2, at.y-height/2, width, height, radius))
	}
	roomy := l.slot >= leafSlot || node == x.Top
	name, class, radius := words.ClipName(x.Name(node), int(max(min(l.slot, 110)-14, 30)/7.5)), "name", 4.0
	width := max(34, 7.5*float64(len([]rune(name)))+12)
	if !roomy {
		name, class, width = words.ClipName(x.Name(node), int(l.slot/6.5)), "name small", l.slot-3
	}
	if whole := []rune(words.Clip(x.Name(node), 99)); !roomy && l.slot < 26 {
		name = string(whole[max(0, len(whole)-2):])
	}
	// An owner's caption is on the side away from its link, and above the links below it.
	side, beside := "caption", at.x+width/2+5
	if node != x.Top && at.x < l.places[x.Near[node]].x && at.x-width/2 > 48 {
		side, beside = "caption end", at.x-width/2-7
	}
	caption := g.Group{markup.Text(side, beside, at.y-8, role), g.If(n.Connected, markup.Text(side, beside, at.y+3, arn))}
	if role == scenario.LE {
		radius, caption = nodeHeight/2, g.Group{markup.Text("caption middle", at.x, at.y+nodeHeight/2+11, role)}
	}
	return g.El("g", common, markup.Rect("box", at.x-width/2, at.y-nodeHeight/2, width, nodeHeight, radius),
		markup.Text(class, at.x, at.y+4, name), g.If(roomy && (role == scenario.LE || l.slot >= width+44 || node == x.Top || len(x.Below[node]) > 1 && l.blocks == nil), caption),
		g.If(n.Crashed, cross(point{at.x + width/2 - 2, at.y - nodeHeight/2 + 1}, 4)),
		g.If(n.Lacks, g.Group{markup.Circle("alarm", at.x-width/2+1, at.y-nodeHeight/2+1, 6), markup.Text("alarm-sign", at.x-width/2+1, at.y-nodeHeight/2+4.5, "!")}))
}

// Legend explains the lines and the marks.
func Legend(w words.Words) g.Node {
	line := func(class string) g.Node { return route{point{0, 7}, point{10, 7}, point{20, 7}}.draw(class) }
	item := func(key string, sample ...g.Node) g.Node {
		return h.Li(g.El("svg", h.Class("tree"), g.Attr("viewBox", "0 0 20 14"), h.Aria("hidden", "true"), g.Group(sample)), g.Text(w.Text("tree.key."+key)))
	}
	return h.Ul(h.Class("legend"),
		item("link", line("link")),
		item("edge", line("edge"), markup.Circle("badge", 10, 7, 6), markup.Text("child-id", 10, 10.5, "1")),
		item("asking", line("asking")),
		item("refused", line("refused"), cross(point{10, 7}, 4)),
		item("data", g.El("g", h.Class("token data"), markup.Rect("box", 3, 1, 14, 12, 0))),
		item("control", g.El("g", h.Class("token"), markup.Rect("box", 1, 1, 18, 12, 6))),
		item("lacks", markup.Circle("alarm", 10, 7, 6), markup.Text("alarm-sign", 10, 10.5, "!")),
	)
}
