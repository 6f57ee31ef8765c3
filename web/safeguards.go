package web

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/cost"
	"example.com/tpdu-explorer/web/internal/markup"
)

// usable gives the safeguards that the run's protocol and classes have.
func (p *Page) usable() (set entity.Safeguards) {
	if p.run.scenario.Protocol == scenario.ECTP {
		return entity.OfECTP
	}
	if p.classes().Has(4) {
		set |= entity.OfClass4
	}
	if p.classes().Has(1) || p.classes().Has(3) {
		set |= entity.Resynchronization | entity.FrozenReferences
	}
	return set
}

// switchSafeguard switches one off at every node, or back on. The cursor stays at its time, since the past may change.
func (p *Page) switchSafeguard(name string, on bool) {
	var restored, removed entity.Safeguards
	if removed = entity.SafeguardsNamed(name); on {
		restored, removed = removed, 0
	}
	subject := p.subject()
	if restored == 0 && !p.usable().Has(removed) || subject == nil {
		return
	}
	at := subject.T
	p.change(p.run.scenario.WithSafeguards(restored, removed), 0)
	p.goToTime(at)
	p.stayOnShown()
}

func (p *Page) nonconforming() g.Node {
	if lacking := p.run.scenario.Lacking(); lacking != 0 {
		return h.Strong(h.Title(p.words.Nonconforming(lacking)), g.Text(p.words.Text("safeguards.badge")))
	}
	return g.Group{}
}

// safeguards lists those that are off, with what that has cost, and offers the rest.
func (p *Page) safeguards() g.Node {
	w, lacking := p.words, p.run.scenario.Lacking()
	offered := (p.usable() &^ lacking).Names()
	if lacking == 0 && len(offered) == 0 {
		return g.Group{}
	}
	return g.Group{
		p.heading("panel.safeguards"),
		g.If(lacking != 0, h.Ul(h.Class("faults"), g.Map(lacking.Names(), func(name string) g.Node {
			label := w.Text("safeguards.restore", "name", w.Text("safeguard."+name))
			return h.Li(h.Span(h.Strong(h.Class("bad"), g.Text(w.Text("safeguards.off", "name", w.Text("safeguard."+name)))), g.Text(" "+w.Text("safeguard."+name+".means"))),
				markup.Remover("restore", name, label))
		}))),
		g.If(len(offered) > 0, h.Select(h.ID("without"), markup.Action("without", nil), h.Aria("label", w.Text("safeguards.choose")),
			h.Option(h.Value(""), h.Selected(), g.Text(w.Text("safeguards.choose"))),
			g.Map(offered, func(name string) g.Node { return h.Option(h.Value(name), g.Text(w.Text("safeguard."+name))) }))),
		g.Iff(lacking != 0, p.costs),
	}
}

func (p *Page) costs() g.Node {
	if p.run.costs == nil {
		var tally cost.Tally
		for i := range p.run.trace.Events {
			tally.Add(&p.run.trace.Events[i])
		}
		p.run.costs = cost.Compare(p.words, p.run.scenario, tally, p.limits())
	}
	head := p.run.costs[0]
	return h.Table(h.Class("costs"), h.THead(h.Tr(h.Td(), h.Th(g.Text(head[1])), h.Th(g.Text(head[2])))),
		h.TBody(g.Map(p.run.costs[1:], func(row [3]string) g.Node {
			return h.Tr(g.If(row[1] != row[2], h.Class("differs")), h.Th(g.Text(row[0])), h.Td(g.Text(row[1])), h.Td(g.Text(row[2])))
		})))
}
