package safeguards

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/menu"
	"example.com/tpdu-explorer/web/internal/run"
)

// Badge renders the header's warning that the entities do not conform. It is nil if they do.
func Badge(r *run.Run) g.Node {
	lacking := r.Scenario.Lacking()
	if lacking == 0 {
		return nil
	}
	return h.Strong(h.Title(r.Words.Nonconforming(lacking)), g.Text(r.Words.Text("safeguards.badge")))
}

// View lists the safeguards that are off, with what that has cost, and offers the rest.
func (m *Model) View(r *run.Run) g.Node {
	w := r.Words
	lacking := r.Scenario.Lacking()
	var off, offered g.Group
	for _, name := range lacking.Names() {
		title := w.Text("safeguard." + name)
		off = append(off, h.Li(
			h.Span(h.Strong(h.Class("bad"), g.Text(w.Text("safeguards.off", "name", title))), g.Text(" "+w.Text("safeguard."+name+".means"))),
			markup.Remover(action.Restore, name, w.Text("safeguards.restore", "name", title))))
	}
	for _, name := range (Usable(r) &^ lacking).Names() {
		offered = append(offered, markup.Option(name, w.Text("safeguard."+name), false))
	}
	if off == nil && offered == nil {
		return nil
	}
	choose := w.Text("safeguards.choose")
	return g.Group{
		r.Heading("panel.safeguards"),
		g.If(off != nil, h.Ul(h.Class("faults"), off)),
		g.If(offered != nil, menu.Select(action.Without, choose, markup.Option("", choose, true), offered)),
		m.costTable(),
	}
}

func (m *Model) costTable() g.Node {
	if m.costs == nil {
		return nil
	}
	var rows g.Group
	for _, row := range m.costs[1:] {
		rows = append(rows, h.Tr(g.If(row[1] != row[2], h.Class("differs")), h.Th(g.Text(row[0])), h.Td(g.Text(row[1])), h.Td(g.Text(row[2]))))
	}
	head := m.costs[0]
	return h.Table(h.Class("costs"), h.THead(h.Tr(h.Td(), h.Th(g.Text(head[1])), h.Th(g.Text(head[2])))), h.TBody(rows))
}
