package gallery

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/draft"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/menu"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/storage"
	"example.com/tpdu-explorer/web/internal/words"
)

// Picker renders the header's list of every built-in scenario and lesson.
func Picker(r *run.Run) g.Node {
	w := r.Words
	var groups g.Group
	add := func(label string, members []assets.BuiltIn) {
		var options g.Group
		for _, b := range members {
			options = append(options, markup.Option(b.Name, w.Title(assets.Title(b.Name)), b.Name == r.BuiltIn))
		}
		groups = append(groups, h.OptGroup(g.Attr("label", label), options))
	}
	if r.BuiltIn == "" {
		groups = append(groups, h.OptGroup(g.Attr("label", w.Text("page.yours")), markup.Option("", words.Clip(w.Title(r.Scenario.Title), 60), true)))
	}
	for _, members := range sections(assets.BuiltIns()) {
		add(w.Text("group."+members[0].Group), members)
	}
	add(w.Text("dialog.lessons"), assets.Lessons())
	return menu.Select(action.Scenario, w.Text("page.scenario"), groups)
}

// tiles renders a section for each group of a list. The function gives what comes first on a tile.
func tiles(r *run.Run, all []assets.BuiltIn, lead func(name string) g.Node) g.Node {
	w := r.Words
	var nodes g.Group
	for _, members := range sections(all) {
		var items g.Group
		for _, b := range members {
			items = append(items, h.Li(h.Button(h.Type("button"), h.ID("open-"+b.Name), markup.Action(action.Scenario, b.Name),
				g.If(b.Name == r.BuiltIn, h.Aria("current", "true")),
				lead(b.Name),
				h.Strong(g.Text(w.Title(assets.Title(b.Name)))),
				h.Span(h.Class("quiet"), g.Text(run.Summary(w, b.Name))))))
		}
		nodes = append(nodes, h.Section(h.H3(g.Text(w.Text("group."+members[0].Group))), h.Ul(h.Class("tiles"), items)))
	}
	return nodes
}

// Course renders the dialog of lessons. The first one that is not yet done has the focus.
func Course(r *run.Run, store *storage.Store) g.Node {
	w := r.Words
	lessons := assets.Lessons()
	leads := map[string]g.Node{}
	done := 0
	for i, b := range lessons {
		place := g.Text(w.Text("lesson.place", "number", i+1, "count", len(lessons)))
		if store.Solved(b.Name) {
			leads[b.Name] = h.Span(h.Class("place good"), place, markup.Icon(markup.IconTick), g.Text(w.Text("lesson.done")))
			done++
		} else {
			leads[b.Name] = g.Group{g.If(done == i, h.AutoFocus()), h.Span(h.Class("place"), place)}
		}
	}
	return g.Group{
		h.P(g.Text(w.Text("lesson.progress", "count", done, "total", len(lessons)))),
		tiles(r, lessons, func(name string) g.Node { return leads[name] }),
	}
}

// View renders the dialog of drafts and built-in scenarios, as far as they match the query.
func (m *Model) View(r *run.Run, store *storage.Store) g.Node {
	w := r.Words
	var scenarios []assets.BuiltIn
	for _, b := range assets.BuiltIns() {
		if m.matches(b.Name, w.Title(assets.Title(b.Name)), run.Summary(w, b.Name), w.Text("group."+b.Group)) {
			scenarios = append(scenarios, b)
		}
	}
	drafts := m.drafts(r, store)
	return g.Group{
		h.Div(h.Class("bar"),
			h.Input(h.ID("query"), h.Type("search"), markup.Action(action.Query, nil), h.Value(m.query), h.AutoFocus(), h.AutoComplete("off"),
				h.Placeholder(w.Text("gallery.example")), h.Aria("label", w.Text("gallery.search"))),
			markup.Button(action.OpenFile, "gallery", g.Text(w.Text("editor.open"))),
			markup.Button(action.Dialog, action.CaptureDialog, g.Text(w.Text("dialog.capture")))),
		h.P(h.Class("quiet"), h.Role("status"), g.Text(w.Text("gallery.count", "count", len(scenarios)+len(drafts)))),
		g.If(len(drafts) > 0, h.Section(h.H3(g.Text(w.Text("gallery.drafts"))), h.Ul(h.Class("tiles drafts"), drafts))),
		tiles(r, scenarios, func(string) g.Node { return nil }),
	}
}

// drafts renders an item for each draft whose title matches the query.
func (m *Model) drafts(r *run.Run, store *storage.Store) g.Group {
	w := r.Words
	var items g.Group
	for _, id := range store.DraftIDs() {
		title := w.Title("")
		if d := draft.Read(store.Draft(id)); d != nil {
			title = w.Title(d.Value("title"))
		}
		if m.matches(title) {
			title = words.Clip(title, 80)
			items = append(items, h.Li(
				markup.Button(action.OpenDraft, id, h.Strong(g.Text(title))),
				markup.Remover(action.RemoveDraft, id, w.Text("faults.remove", "fault", title))))
		}
	}
	return items
}
