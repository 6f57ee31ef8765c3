package faultsearch

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/menu"
	"example.com/tpdu-explorer/web/internal/run"
)

// Controls renders the buttons. They are apart from Status, so that progress does not replace a button while it is being clicked.
func (m *Model) Controls(r *run.Run) g.Node {
	w := r.Words
	if m.request != "" {
		// Cancel has the id of the button that it replaces, and so keeps the focus.
		return h.Div(h.Class("row"), h.Button(h.Type("button"), h.ID(action.Search), markup.Action(action.CancelSearch, nil), g.Text(w.Text("search.cancel"))))
	}
	var options g.Group
	for faults := 1; faults <= maxFaults; faults++ {
		options = append(options, markup.Option(strconv.Itoa(faults), w.Text("search.up-to", "faults", faults), faults == m.faults))
	}
	return h.Div(h.Class("row"),
		markup.Button(action.Search, nil, h.Class("danger"), h.Title(w.Text("search.means")), g.Text(w.Text("search.start"))),
		menu.Select(action.SearchFaults, w.Text("search.most"), options))
}

// Invitation renders the link in the outcome that starts a search, or stops the one that runs.
func (m *Model) Invitation(r *run.Run) g.Node {
	name, text := action.Search, r.Words.Text("search.start")
	if m.request != "" {
		name, text = action.CancelSearch, r.Words.Text("search.cancel")
	}
	return h.Button(h.Type("button"), h.ID("break"), h.Class("link"), markup.Action(name, nil), h.Title(r.Words.Text("search.means")), g.Text(text))
}

// Status renders the search's progress or its outcome.
func (m *Model) Status(r *run.Run) g.Node {
	switch {
	case m.request == "":
		return g.If(m.outcome != "", h.P(h.Role("status"), g.Text(m.outcome)))
	case m.progress.Faults == 0:
		return g.Group{h.Progress(), h.P(h.Class("quiet"), g.Text(r.Words.Text("search.starting")))}
	default:
		return g.Group{h.Progress(h.Value(markup.Number(100*m.progress.Share)), h.Max("100")), h.P(h.Class("quiet"), g.Text(r.Words.Searching(m.progress)))}
	}
}
