package web

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/grid"
	"example.com/tpdu-explorer/web/internal/load"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/member"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/tree"
	"example.com/tpdu-explorer/web/internal/words"
)

// The panels that only a run of ECTP has.

// A focus is the part of a group that the reader has chosen. It holds names, which outlast a change to the scenario.
type focus struct {
	// node is selected, and owner's local group is all that the timeline shows.
	node, owner string
	// target is the receiver for whom a what-if on a multicast is meant, and turned counts the grid's pages. Both last one step.
	target *string
	turned int
}

func (p *Page) inGroup() bool { return p.run.group != nil }

// ofGroup renders a panel if the run is of ECTP.
func (p *Page) ofGroup(render func() g.Node) g.Node {
	if !p.inGroup() {
		return g.Group{}
	}
	return render()
}

func (p *Page) treeHead() g.Node {
	w, x := p.words, p.run.group
	narrowed := x.Place(p.focus.owner)
	option := func(owner int, text string) g.Node {
		return h.Option(h.Value(fmt.Sprint(owner)), g.If(owner == narrowed, h.Selected()), g.Text(text))
	}
	shown := w.Text("tree.shown", "count", len(p.view.Lifelines), "total", len(x.Near))
	if len(p.view.Lifelines) == len(x.Near) {
		shown = w.Text("tree.shown-all")
	}
	return g.Group{
		p.heading("panel.tree"),
		h.Label(h.Class("quiet"), g.Text(shown), h.Select(h.ID("narrow"), markup.Action("narrow", nil), h.Aria("label", w.Text("tree.narrow")),
			option(multicast.Nobody, w.Text("tree.all")),
			g.Map(x.Owners(), func(owner int) g.Node {
				return option(owner, w.Text("tree.local", "node", words.ClipName(x.Name(owner), 16)))
			}))),
	}
}

func (p *Page) tree() g.Node {
	x := p.run.group
	return p.run.tree.View(p.words, tree.Props{End: p.current().End, Selected: x.Place(p.focus.node), Narrowed: x.Place(p.focus.owner)})
}

// stepNode gives the node at which the step happens, or the TO.
func (p *Page) stepNode() int {
	x := p.run.group
	if subject := p.subject(); subject != nil && subject.Node != "" {
		return x.Place(subject.Node)
	}
	return x.Top
}

func (p *Page) memberProps(node int) member.Props {
	props := member.Props{Index: p.run.group, Node: node, End: p.current().End}
	if subject := p.subject(); subject != nil {
		props.Now = subject.T
	}
	return props
}

// member shows the selected node, or else the step's.
func (p *Page) member(trace.Snapshot) g.Node {
	x := p.run.group
	node := x.Place(p.focus.node)
	hint := "member.deselect"
	if node == multicast.Nobody {
		node, hint = p.stepNode(), "member.select"
	}
	return g.Group{
		h.H2(h.Class("named"), g.Text(p.words.Text("panel.node", "node", x.Name(node), "role", p.words.Text("role."+x.Role(node))))),
		member.View(p.words, p.memberProps(node)), h.P(h.Class("quiet"), g.Text(p.words.Text(hint))), p.nodeChooser(),
	}
}

// nodeChooser does for the keyboard what a click on the tree does.
func (p *Page) nodeChooser() g.Node {
	x := p.run.group
	options := g.Group{markup.Option(fmt.Sprint(multicast.Nobody), p.words.Text("member.of-step"), p.focus.node == "")}
	for node := range x.Near {
		options = append(options, markup.Option(fmt.Sprint(node), words.ClipName(x.Name(node), 24), x.Name(node) == p.focus.node))
	}
	return h.Select(h.ID("choose-node"), markup.Action("node", nil), h.Aria("label", p.words.Text("tab.node")), options)
}

func (p *Page) memberTimers() g.Node {
	node := p.stepNode()
	return g.Group{p.heading("panel.timers-of", "node", words.ClipName(p.run.group.Name(node), 16)), member.Timers(p.words, p.memberProps(node))}
}

func (p *Page) grid(trace.Snapshot) g.Node {
	x := p.run.group
	if !p.inGroup() || p.subject() == nil {
		return g.Group{}
	}
	return g.Group{p.heading("panel.grid"), grid.View(p.words, grid.Props{Index: x, Step: p.current(), Narrowed: x.Place(p.focus.owner), Turned: p.focus.turned})}
}

// ackLoad makes its three runs when it is first looked at.
func (p *Page) ackLoad(trace.Snapshot) g.Node {
	s, events := p.run.scenario, p.run.trace.Events
	if len(events) == 0 {
		return p.remark("panel.load", "page.empty")
	}
	if p.run.loads == nil {
		p.run.loads = load.Measure(s, events[len(events)-1].T, p.limits())
	}
	return g.Group{p.heading("panel.load"), load.View(p.words, p.run.loads, s.TopNode().Member.Top.Tree)}
}

// targets offers the receivers for whom a what-if on the step's multicast can be meant. It is nil for any other step.
func (p *Page) targets() g.Node {
	t, x := p.run.trace, p.run.group
	send := t.SendOf(p.subject().Seq)
	if send == trace.None || !t.Events[send].Multicast() {
		return nil
	}
	target := p.target(&t.Events[send])
	option := func(node int, text string) g.Node {
		return h.Option(h.Value(fmt.Sprint(node)), g.If(x.Name(node) == target, h.Selected()), g.Text(text))
	}
	options := g.Group{option(multicast.Nobody, p.words.Text("what-if.everyone"))}
	for _, node := range p.view.Lifelines {
		if p.reached(&t.Events[send], x.Name(node)) {
			options = append(options, option(node, p.words.Text("what-if.only", "node", words.ClipName(x.Name(node), 16))))
		}
	}
	return h.Select(h.ID("target"), markup.Action("target", nil), h.Aria("label", p.words.Text("what-if.whom")), options)
}
