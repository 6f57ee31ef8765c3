package faults

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/run"
)

// maxListed is the most faults that the panel lists.
const maxListed = 50

// View renders the scenario's faults, and Undo and Redo.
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
		h.Div(h.Class("row"),
			markup.Button(action.Undo, nil, g.If(!canUndo, h.Disabled()), g.Text(w.Text("faults.undo"))),
			markup.Button(action.Redo, nil, g.If(!canRedo, h.Disabled()), g.Text(w.Text("faults.redo")))),
	}
}
