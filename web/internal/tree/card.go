package tree

import (
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/words"
)

// A look is all that a node's picture depends on.
type look struct {
	state                    vocab.State
	parent, arn              int
	crashed, lacks, selected bool
}

type drawing struct {
	look
	markup string
}

// cachedNode draws a node. Few nodes of a large group change in one step, so the markup of the others is kept.
func (l *Layout) cachedNode(w words.Words, node int, n *multicast.Node, p Props) g.Node {
	now := look{state: n.State, parent: n.Parent, arn: n.ARN, crashed: n.Crashed, lacks: n.Lacks, selected: node == p.Selected}
	kept := &l.drawn[node]
	if kept.markup == "" || kept.look != now {
		*kept = drawing{now, markup.String(l.node(w, node, n, p))}
	}
	return g.Raw(kept.markup)
}

func (l *Layout) node(w words.Words, node int, n *multicast.Node, p Props) g.Node {
	x := l.index
	role := x.Role(node)
	tooltip := x.Name(node) + words.Separator + role + words.Separator + x.Status(w, node, p.End)
	if n.Connected {
		tooltip += words.Separator + w.Text("label.arn", "count", n.ARN)
	}
	var shape g.Node
	if b := l.blockOf(node); b != nil {
		shape = dot(l.places[node], b.pitch, n)
	} else {
		shape = l.box(w, node, n)
	}
	return g.El("g",
		markup.Classes("member", strings.ToLower(role), standing(n, node == x.Top), markup.When(n.Lacks, "lacks"), markup.When(node == p.Selected, "selected")),
		h.Data("node", x.Name(node)), h.Data("parent", x.Name(n.Parent)), markup.Action(action.Node, node), markup.Tooltip(tooltip), shape)
}

// standing gives the class that says whether a node is in the tree.
func standing(n *multicast.Node, top bool) string {
	switch {
	case n.Crashed:
		return "crashed"
	case !n.Connected:
		return "outside"
	case top || n.Parent != multicast.Nobody:
		return "joined"
	default:
		return "searching"
	}
}

// dot draws an LE in a block. Shape says as much as colour does: one that lacks a packet is square, and one that has crashed a dash.
func dot(at point, pitch float64, n *multicast.Node) g.Node {
	width, height := pitch-1.5, pitch-1.5
	radius := pitch
	if n.Lacks {
		radius = 0
	} else if n.Crashed {
		radius = 0
		height = 2
	}
	return markup.Rect("dot", at.x-width/2, at.y-height/2, width, height, radius)
}

// box draws a node with its name. An LE has round ends.
func (l *Layout) box(w words.Words, node int, n *multicast.Node) g.Node {
	at := l.places[node]
	name, class, width := l.name(node)
	radius := 4.0
	if l.index.Role(node) == scenario.LE {
		radius = nodeHeight / 2
	}
	left, top := at.x-width/2, at.y-nodeHeight/2
	return g.Group{
		markup.Rect("box", left, top, width, nodeHeight, radius),
		markup.Text(class, at.x, at.y+4, name),
		l.caption(w, node, n, width),
		g.If(n.Crashed, cross(point{at.x + width/2 - 2, top + 1}, 4)),
		g.If(n.Lacks, g.Group{markup.Circle("alarm", left+1, top+1, 6), markup.Text("alarm-sign", left+1, top+4.5, "!")}),
	}
}

// name gives as much of a node's name as there is room for, the class of its text, and the width of its box.
func (l *Layout) name(node int) (text, class string, width float64) {
	name := l.index.Name(node)
	switch {
	case l.roomy() || node == l.index.Top:
		text = words.ClipName(name, int(max(min(l.slot, 110)-14, 30)/7.5))
		return text, "name", max(34, 7.5*float64(utf8.RuneCountInString(text))+12)
	case l.slot >= 26:
		return words.ClipName(name, int(l.slot/6.5)), "name small", l.slot - 3
	default:
		whole := []rune(words.Clip(name, 99))
		return string(whole[max(0, len(whole)-2):]), "name small", l.slot - 3
	}
}

// caption gives a node's role, and an owner's ARN, if there is room for them.
func (l *Layout) caption(w words.Words, node int, n *multicast.Node, width float64) g.Node {
	x := l.index
	at := l.places[node]
	role := x.Role(node)
	top := node == x.Top
	if !l.roomy() && !top {
		return nil
	}
	if role == scenario.LE {
		return markup.Text("caption middle", at.x, at.y+nodeHeight/2+11, role)
	}
	spansSlots := len(x.Below[node]) > 1 && l.blocks == nil
	if !top && !spansSlots && l.slot < width+44 {
		return nil
	}
	// An owner's caption is on the side away from its link, and above the links below it.
	class, beside := "caption", at.x+width/2+5
	if !top && at.x < l.places[x.Near[node]].x && at.x-width/2 > 48 {
		class, beside = "caption end", at.x-width/2-7
	}
	return g.Group{
		markup.Text(class, beside, at.y-8, role),
		g.If(n.Connected, markup.Text(class, beside, at.y+3, w.Text("label.arn", "count", n.ARN))),
	}
}
