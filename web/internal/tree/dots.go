package tree

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/words"
)

// In a large group a node has no room for a row of packets, and shows how the step's one packet stands with it.

// A look is all that the picture of such a node depends on.
type look struct {
	state                    vocab.State
	parent, arn              int
	kind                     string
	crashed, lacks, selected bool
}

type drawing struct {
	look
	markup string
}

// small draws a dot, a spot or a badge. Few nodes of a large group change in one step, so the markup of the others is kept.
func (v *view) small(node int) g.Node {
	n := &v.nodes[node]
	now := look{state: n.State, parent: n.Parent, arn: n.ARN, crashed: n.Crashed, lacks: n.Lacks, selected: node == v.Selected}
	if v.packet >= 0 {
		now.kind = v.cellKind(node, v.packet)
	}
	kept := &v.drawn[node]
	if kept.markup == "" || kept.look != now {
		*kept = drawing{now, markup.String(v.member(node, "small "+now.kind, v.smallShape(node)))}
	}
	return g.Raw(kept.markup)
}

// smallShape says as much by its shape as by its colour: a node that lacks a packet is square, and a dot that has crashed a dash.
func (v *view) smallShape(node int) g.Node {
	at := v.places[node]
	n := &v.nodes[node]
	width, height := v.extent(node)
	named := v.form == badge || node == v.index.Top
	if b := v.blockOf(node); b != nil {
		width, height = 0.8*b.pitch, 0.8*b.pitch
		named = false
	}
	radius := height / 2
	if n.Lacks || n.Crashed {
		radius = 0
	}
	if n.Crashed && !named {
		height = 2
	}
	name := []rune(words.Clip(v.index.Name(node), 99))
	// Such names differ at their ends.
	name = name[max(0, len(name)-int(width/7)):]
	return g.Group{markup.Rect("box", at.x-width/2, at.y-height/2, width, height, radius), g.If(named, markup.Text("name", at.x, at.y+3.8, string(name)))}
}

// frame goes round a block. In rows it has the number of its LEs below it.
func (v *view) frame(owner int, b *block) g.Node {
	joined := 0
	for _, leaf := range b.leaves {
		if v.nodes[leaf].Parent != multicast.Nobody {
			joined++
		}
	}
	count := v.Text("tree.receivers", "count", len(b.leaves))
	if 0.84*markup.TextWidth(count) > max(v.slot, b.width) {
		count = v.Count(int64(len(b.leaves)))
	}
	return g.El("g", markup.Classes("block", markup.When(owner == v.Narrowed, "selected")), markup.Action(action.Group, owner),
		markup.Tooltip(v.Text("tree.block", "node", v.index.Name(owner), "count", joined, "total", len(b.leaves))),
		g.Attr("transform", "translate("+markup.Number(b.anchor.x)+" "+markup.Number(b.anchor.y)+") rotate("+markup.Number(b.turn*180/math.Pi)+")"),
		markup.Rect("box", -b.width/2, 0, b.width, b.height, min(b.pitch, 8)),
		g.If(!v.radial, markup.Text("caption middle", 0, b.height+14, count)))
}

// tally says how the packet that the dots show stands in the whole group. It is nil before the first is sent.
func (v *view) tally() g.Node {
	if v.packet < 0 {
		return nil
	}
	counts := map[string]int{}
	for node := range v.nodes {
		if node != v.index.Top {
			counts[v.cellKind(node, v.packet)]++
		}
	}
	counts["done"] += counts["repaired"]
	lines := g.Group{markup.Text("name", margin, 20, v.Text("tree.packet", "number", v.index.Number(v.packet)))}
	y := 20.0
	for _, kind := range []string{"done", "free", "missing", "given-up"} {
		if counts[kind] == 0 {
			continue
		}
		y += 16
		radius := 4.0
		if kind == "missing" {
			radius = 0
		}
		lines = append(lines, g.El("g", h.Class("small "+kind), markup.Rect("box", margin, y-8, 8, 8, radius)),
			markup.Text("caption", margin+13, y, v.Text("tree.tally."+kind, "count", v.Count(int64(counts[kind])))))
	}
	return g.El("g", h.Class("tally"), lines)
}
