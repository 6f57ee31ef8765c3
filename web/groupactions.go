package web

import (
	"slices"
	"strconv"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/multicast"
)

// updateGroup carries out the actions that only a run of ECTP has. It reports whether the action was one, and whether to scroll to the cursor.
func (p *Page) updateGroup(a Action) (known, follow bool) {
	if !p.inGroup() {
		return false, false
	}
	x, action, number, node := p.run.group, a.Name, a.number(), a.number()
	if node < 0 || node >= len(x.Near) {
		node = multicast.Nobody
	}
	switch name := x.Name(node); {
	case action == "turn":
		p.focus.turned = number
		return true, false
	case action == "target":
		p.focus.target = &name
		return true, false
	case action == "go":
		return p.reveal(number), true
	case action == "branch":
		p.pickBranch(number)
		return true, false
	case action == "node":
		return true, p.selectNode(name)
	case action == "narrow" || action == "group":
		if node != multicast.Nobody && x.Role(node) == scenario.LE || action == "group" && name == p.focus.owner {
			name = ""
		}
		p.focus.owner = name
		p.layOut()
		p.stayOnShown()
	case node == multicast.Nobody:
		return false, false
	case action == "member-crash":
		p.focus.node = name
		p.strike(scenario.Fault{Do: scenario.Crash, Node: name})
	case action == "member-leave":
		p.act(nil, name, scenario.Leave)
	case action == "member-join":
		p.act(nil, name, scenario.Join)
	case action == "member-add":
		joiner := scenario.Node{Member: scenario.Member{Role: scenario.LE, Near: x.Name(x.Owner(node)), Late: true}}
		for i := 1; joiner.Name == "" || x.Place(joiner.Name) != multicast.Nobody; i++ {
			joiner.Name = "J" + strconv.Itoa(i)
		}
		joiner.Member.Line = joiner.Name
		p.act([]scenario.Node{joiner}, joiner.Name, scenario.Join)
	default:
		return false, false
	}
	return true, true
}

// selectNode selects a node, or lets it go if it is selected already. It reports whether that has changed the lifelines.
func (p *Page) selectNode(name string) bool {
	if name == p.focus.node {
		name = ""
	} else {
		p.tab = slices.Index(groupTabs, "node")
	}
	before := p.view.Lifelines
	p.focus.node = name
	p.layOut()
	p.stayOnShown()
	return !slices.Equal(before, p.view.Lifelines)
}

// reveal goes to a step that is left out, and gives its node a lifeline. It reports whether the step was left out.
func (p *Page) reveal(seq int) bool {
	t, x := p.run.trace, p.run.group
	if seq < 0 || seq >= len(t.Events) || !p.run.layout.HidesStep(t.Steps[t.StepOf(seq)]) {
		return false
	}
	e := &t.Events[t.Steps[t.StepOf(seq)].Subject]
	p.view.HideKeepAlive = p.view.HideKeepAlive && !e.KeepAlive
	// The lower of two nodes brings its parents with it.
	deepest := -1
	for _, node := range []int{x.Place(e.Node), x.Place(e.Peer)} {
		if node != multicast.Nobody && !slices.Contains(p.view.Lifelines, node) && x.Depth[node] > deepest {
			p.focus.node, deepest = x.Name(node), x.Depth[node]
		}
	}
	p.layOut()
	p.playback.playing = false
	p.setStep(t.StepOf(seq))
	return true
}

// pickBranch goes to the send of a multicast, and aims any what-if at the receiver of the branch that was clicked.
func (p *Page) pickBranch(outcome int) {
	t, x := p.run.trace, p.run.group
	if outcome < 0 || outcome >= len(t.Events) || t.SendOf(outcome) == trace.None {
		return
	}
	p.playback.playing = false
	if p.move("pick", t.SendOf(outcome)); t.Events[outcome].Kind != trace.Send {
		p.focus.target = new(x.Name(x.Receiver(&t.Events[outcome])))
	}
}

// target names the receiver for whom a what-if on a multicast is meant: the one chosen, or the step's. It is empty for everyone.
func (p *Page) target(send *trace.Event) string {
	if chosen := p.focus.target; chosen != nil && (*chosen == "" || p.reached(send, *chosen)) {
		return *chosen
	}
	if subject := p.subject(); subject != send {
		return p.run.group.Name(p.run.group.Receiver(subject))
	}
	return ""
}

// reached reports whether a packet was addressed to a node.
func (p *Page) reached(send *trace.Event, name string) bool {
	t, x := p.run.trace, p.run.group
	return send.Peer == name || slices.ContainsFunc(t.Outcomes(send.Seq), func(seq int) bool { return x.Name(x.Receiver(&t.Events[seq])) == name })
}

// act adds a line to the script just after the current step, with any nodes that it needs, and moves the cursor to it.
func (p *Page) act(nodes []scenario.Node, name, do string) {
	at, ok := p.justAfter()
	if !ok {
		return
	}
	s := p.run.scenario.WithFaults(p.run.scenario.Faults)
	s.Nodes = slices.Concat(s.Nodes, nodes)
	s.Script = append(slices.Clone(s.Script), scenario.Action{At: at, Node: name, Do: do, Count: 1, Class: -1})
	if s = p.checked(s); s == nil {
		return
	}
	p.focus.node = name
	p.change(s, 0)
	p.goToTime(at)
}
