package faults

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// Each fault is offered where the thing that it hits is: on a PDU, on a node, or on the network.

// hook marks the button that adds a kind of fault, for scripts.
func hook(do string) g.Node { return h.Data("fault", do) }

// undo takes the name of its place, which keeps the ids of several such buttons apart.
func undo(r *run.Run, place string, changed bool) g.Node {
	return markup.Button(action.Undo, place, h.Class("undo"), g.If(!changed, h.Disabled()), markup.Named(r.Words.Text("faults.undo")), markup.Icon(markup.IconUndo))
}

// Offer renders a bar of faults for one thing, which it names. Undo is among them, and works once something has changed.
func Offer(r *run.Run, name string, changed bool, buttons ...g.Node) g.Node {
	return h.Div(h.Class("offer"), h.Role("group"), h.Aria("label", r.Words.Text("panel.faults")),
		g.If(name != "", h.Span(h.Class("subject"), g.Text(name))), g.Group(buttons), undo(r, "offer", changed))
}

// OnPDU renders the what-ifs for the step's PDU, after the choice of a receiver, which may be nil. It is nil for a step without a PDU.
func OnPDU(at *run.Cursor, receivers g.Node, changed bool) g.Node {
	send := at.Send()
	if send == nil {
		return nil
	}
	w := at.Words
	name := w.Whose(send, w.Name(send))
	if at.Options.Detail == words.Plain {
		name = cmp.Or(w.Saying(send), name)
	}
	buttons := g.Map([]string{scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt}, func(do string) g.Node {
		return markup.Button(action.WhatIf, do, hook(do), h.Title(w.Text("what-if."+do+".means", "pdu", name)), g.Text(w.Text("what-if."+do)))
	})
	return Offer(at.Run, name, changed, receivers, buttons)
}

// OnCard renders the button on a node's own card that crashes it. A small card shows only its icon.
func OnCard(r *run.Run, node int) g.Node {
	name := r.Scenario.Nodes[node].Name
	return markup.Button(action.Crash, node, hook(scenario.Crash), h.Class("crash"), markup.Named(r.Words.Text("faults.add.crash", "node", name)),
		markup.Icon(markup.IconPower), h.Span(g.Text(r.Words.Text("faults.crash-it"))))
}

// OnNode renders a button that names a node and crashes it. The name of its place keeps the ids of two such buttons apart.
func OnNode(r *run.Run, node int, place string) g.Node {
	name := r.Scenario.Nodes[node].Name
	return h.Button(h.Type("button"), h.ID("crash-"+place), markup.Action(action.Crash, node), hook(scenario.Crash),
		h.Title(r.Words.Text("faults.add.crash.means", "node", name)), g.Text(r.Words.Text("faults.add.crash", "node", words.ClipName(name, 10))))
}

// OnNetwork renders the buttons that cut the network or fail its connections, then any more, and then Undo.
func OnNetwork(r *run.Run, changed bool, more ...g.Node) g.Node {
	w := r.Words
	var buttons g.Group
	for _, do := range []string{scenario.Partition, scenario.Reset, scenario.Break} {
		if do == scenario.Partition || r.OverCONS() {
			means := w.Text("faults.add."+do+".means", "time", w.Time(partitionTime(r.Scenario)))
			buttons = append(buttons, markup.Button(action.Strike, do, hook(do), h.Title(means), g.Text(w.Text("faults.add."+do))))
		}
	}
	return h.Div(h.Class("strikes"), buttons, g.Group(more), undo(r, "network", changed))
}

// Change renders what the reader's last change has done, with Undo. Only a what-if has a consequence to tell.
func Change(r *run.Run, consequence string) g.Node {
	w := r.Words
	return h.Div(
		h.P(h.Class("kicker"), g.Text(w.Text("change.heading"))),
		h.P(g.Text(cmp.Or(consequence, w.Text("change.other"))+" "), markup.Button(action.Undo, "change", h.Class("link"), g.Text(w.Text("faults.undo")))))
}
