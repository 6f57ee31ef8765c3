package focus

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/grid"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/member"
	"example.com/tpdu-explorer/web/internal/menu"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/tree"
	"example.com/tpdu-explorer/web/internal/words"
)

// Each of these views needs a run of ECTP.

// TreeHead renders the tree's heading, and the choice of a local group.
func (m *Model) TreeHead(at *run.Cursor) g.Node {
	w := at.Words
	x := at.ECTP
	narrowed := x.Place(m.owner)
	options := g.Group{nodeOption(multicast.Nobody, w.Text("tree.all"), narrowed)}
	for _, owner := range x.Owners() {
		options = append(options, nodeOption(owner, w.Text("tree.local", "node", words.ClipName(x.Name(owner), 16)), narrowed))
	}
	shown := w.Text("tree.shown", "count", len(at.Options.Lifelines), "total", len(x.Near))
	if len(at.Options.Lifelines) == len(x.Near) {
		shown = w.Text("tree.shown-all")
	}
	return g.Group{at.Heading("panel.tree"), h.Label(h.Class("quiet"), g.Text(shown), menu.Select(action.Narrow, w.Text("tree.narrow"), options))}
}

func nodeOption(node int, text string, chosen int) g.Node {
	return markup.Option(strconv.Itoa(node), text, node == chosen)
}

// Tree renders the control tree at the cursor.
func (m *Model) Tree(at *run.Cursor) g.Node {
	return m.tree.View(at.Words, tree.Props{End: at.Current().End, Selected: at.ECTP.Place(m.node), Narrowed: at.ECTP.Place(m.owner)})
}

// Packets renders those in flight on the tree, once playback has reached a Seq, which may lie between two events.
func (m *Model) Packets(at *run.Cursor, seq float64) g.Node {
	return m.tree.Packets(at.Words, tree.Motion{Step: at.Current(), At: seq, HideKeepAlive: at.Options.HideKeepAlive})
}

// stepNode gives the node at which the step happens, or else the top owner.
func stepNode(at *run.Cursor) int {
	if subject := at.Subject(); subject != nil && subject.Node != "" {
		return at.ECTP.Place(subject.Node)
	}
	return at.ECTP.Top
}

func memberProps(node int, at *run.Cursor) member.Props {
	return member.Props{Index: at.ECTP, Node: node, End: at.Current().End, Now: at.Now()}
}

// Node renders the details of the selected node, or else of the step's.
func (m *Model) Node(at *run.Cursor) g.Node {
	w := at.Words
	x := at.ECTP
	node := x.Place(m.node)
	var hint message.Key = "member.deselect"
	if node == multicast.Nobody {
		node = stepNode(at)
		hint = "member.select"
	}
	return g.Group{
		h.H2(h.Class("named"), g.Text(w.Text("panel.node", "node", x.Name(node), "role", w.Text("role."+x.Role(node))))),
		member.View(w, memberProps(node, at)),
		h.P(h.Class("quiet"), g.Text(w.Text(hint))),
		m.nodeChooser(at.Run),
	}
}

// nodeChooser does for the keyboard what a click on the tree does.
func (m *Model) nodeChooser(r *run.Run) g.Node {
	selected := r.ECTP.Place(m.node)
	options := g.Group{nodeOption(multicast.Nobody, r.Words.Text("member.of-step"), selected)}
	for node := range r.ECTP.Near {
		options = append(options, nodeOption(node, words.ClipName(r.ECTP.Name(node), 24), selected))
	}
	return h.Select(h.ID("choose-node"), markup.Action(action.Node, nil), h.Aria("label", r.Words.Text("tab.node")), options)
}

// Timers renders those of the step's node.
func Timers(at *run.Cursor) g.Node {
	node := stepNode(at)
	return g.Group{at.Heading("panel.timers-of", "node", words.ClipName(at.ECTP.Name(node), 16)), member.Timers(at.Words, memberProps(node, at))}
}

// Grid renders which receiver has which packet.
func (m *Model) Grid(at *run.Cursor) g.Node {
	if at.Subject() == nil {
		return nil
	}
	props := grid.Props{Index: at.ECTP, Step: at.Current(), Narrowed: at.ECTP.Place(m.owner), Turned: m.turned}
	return g.Group{at.Heading("panel.grid"), grid.View(at.Words, props)}
}

// Targets renders the choice of a receiver for a what-if on the step's multicast. It is nil for any other step, of any run.
func (m *Model) Targets(at *run.Cursor) g.Node {
	send := at.Send()
	if send == nil || !send.Multicast() {
		return nil
	}
	w := at.Words
	x := at.ECTP
	target := m.Target(at)
	options := g.Group{markup.Option(strconv.Itoa(multicast.Nobody), w.Text("what-if.everyone"), target == "")}
	for _, node := range at.Options.Lifelines {
		if name := x.Name(node); at.Reached(send, name) {
			options = append(options, markup.Option(strconv.Itoa(node), w.Text("what-if.only", "node", words.ClipName(name, 16)), name == target))
		}
	}
	return menu.Select(action.Target, w.Text("what-if.whom"), options)
}
