package faults

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// maxListed is the most faults that the panel lists.
const maxListed = 50

// View renders the scenario's faults, the buttons that add one at the cursor, and Undo and Redo.
func View(at *run.Cursor, canUndo, canRedo bool) g.Node {
	w := at.Words
	s := at.Scenario
	var items g.Group
	for i := range min(len(s.Faults), maxListed) {
		text := describe(at.Run, &s.Faults[i])
		items = append(items, h.Li(h.Span(g.Text(text)), markup.Remover(action.RemoveFault, i, w.Text("faults.remove", "fault", text))))
	}
	percent := func(c scenario.Chance) string { return w.Decimal(int64(c), 4) + "%" }
	odds := s.Network.Odds()
	return g.Group{
		at.Heading("panel.faults"),
		g.If(odds.Loss+odds.Duplicate+odds.Corrupt > 0,
			h.P(g.Text(w.Text("faults.chance", "loss", percent(odds.Loss), "duplicate", percent(odds.Duplicate), "corrupt", percent(odds.Corrupt))))),
		g.If(odds.Resets+odds.Breaks > 0, h.P(g.Text(w.Text("faults.failures", "resets", percent(odds.Resets), "breaks", percent(odds.Breaks))))),
		g.If(len(items) == 0, h.P(h.Class("quiet"), g.Text(w.Text("faults.none")))),
		g.If(len(items) > 0, h.Ul(h.Class("faults"), items, at.More(len(s.Faults)-maxListed))),
		strikeButtons(at),
		h.Div(h.Class("row"),
			markup.Button(action.Undo, nil, g.If(!canUndo, h.Disabled()), g.Text(w.Text("faults.undo"))),
			markup.Button(action.Redo, nil, g.If(!canRedo, h.Disabled()), g.Text(w.Text("faults.redo")))),
	}
}

// maxCrashButtons is how many nodes get a button each. If there are more, only the step's own node has one.
const maxCrashButtons = 3

func strikeButtons(at *run.Cursor) g.Node {
	w := at.Words
	s := at.Scenario
	subject := at.Subject()
	if subject == nil {
		return nil
	}
	button := func(name action.Name, value any, key message.Key, node string) g.Node {
		means := w.Text(key+".means", "node", node, "time", w.Time(partitionTime(s)))
		return markup.Button(name, value, h.Title(means), g.Text(w.Text(key, "node", words.Clip(node, 8))))
	}
	var buttons g.Group
	for _, do := range []string{scenario.Reset, scenario.Break, scenario.Partition} {
		if do == scenario.Partition || at.OverCONS() {
			buttons = append(buttons, button(action.Strike, do, "faults.add."+do, ""))
		}
	}
	for i := range s.Nodes {
		if name := s.Nodes[i].Name; len(s.Nodes) <= maxCrashButtons || name == subject.Node {
			buttons = append(buttons, button(action.Crash, i, "faults.add.crash", name))
		}
	}
	return h.Div(h.Class("strikes"), h.Span(h.Class("quiet"), g.Text(w.Text("faults.now"))), buttons)
}
