package web

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/octets"
	"example.com/tpdu-explorer/web/internal/words"
)

// The most that the sidebar lists of each.
const (
	maxFaults   = 50
	maxFindings = 8
)

// introduction says what the scenario is about. A built-in one's text is about the safeguards that it comes with.
func (p *Page) introduction() string {
	if name := p.run.builtIn; name != "" && assets.Scenario(name).Lacking()&^p.run.scenario.Lacking() == 0 {
		return p.summary(name)
	}
	return p.words.Own(p.run.scenario.About)
}

func (p *Page) about() g.Node {
	w, about := p.words, p.introduction()
	return g.Group{
		p.heading("panel.about"),
		h.P(h.Strong(g.Text(words.Clip(w.Title(p.run.scenario.Title), 200)))),
		g.If(about != "", h.P(h.Class("prose"), g.Text(about))),
		h.P(h.Class("hint"), g.Text(w.Text(w.Specific("page.hint", p.run.scenario.Protocol)))),
		p.playButtons(),
	}
}

func (p *Page) faults() g.Node {
	w, s := p.words, p.run.scenario
	var items g.Group
	for i, f := range s.Faults[:min(len(s.Faults), maxFaults)] {
		text := describeFault(w, f)
		items = append(items, h.Li(h.Span(g.Text(text)), markup.Remover("remove-fault", i, w.Text("faults.remove", "fault", text))))
	}
	percent := func(c scenario.Chance) string { return w.Decimal(int64(c), 4) + "%" }
	n := s.Network.Odds()
	return g.Group{
		p.heading("panel.faults"),
		g.If(n.Loss+n.Duplicate+n.Corrupt > 0,
			h.P(g.Text(w.Text("faults.chance", "loss", percent(n.Loss), "duplicate", percent(n.Duplicate), "corrupt", percent(n.Corrupt))))),
		g.If(n.Resets+n.Breaks > 0, h.P(g.Text(w.Text("faults.failures", "resets", percent(n.Resets), "breaks", percent(n.Breaks))))),
		g.If(len(items) == 0, h.P(h.Class("quiet"), g.Text(w.Text("faults.none")))),
		g.If(len(items) > 0, h.Ul(h.Class("faults"), items, p.more(len(s.Faults)-maxFaults))),
		p.strikeButtons(),
		h.Div(h.Class("row"),
			markup.Button("undo", nil, g.If(len(p.history.done) == 0, h.Disabled()), g.Text(w.Text("faults.undo"))),
			markup.Button("redo", nil, g.If(len(p.history.undone) == 0, h.Disabled()), g.Text(w.Text("faults.redo")))),
	}
}

func (p *Page) more(count int) g.Node {
	return g.If(count > 0, h.Li(h.Class("quiet"), g.Text(p.words.Text("checker.more", "count", count))))
}

// checker gives the verdict on the whole run, and its findings, the worst first.
func (p *Page) checker() g.Node {
	w, t := p.words, p.run.trace
	findings := slices.Clone(t.Findings)
	slices.SortStableFunc(findings, func(a, b int) int { return int(t.Events[b].Severity) - int(t.Events[a].Severity) })
	broken := len(findings) > 0 && t.Events[findings[0]].Severity == trace.Error
	icon, class := markup.IconTick, "verdict good"
	if broken {
		icon, class = markup.IconCross, "verdict bad"
	}
	return g.Group{
		h.P(h.Class(class), markup.Icon(icon), g.Text(w.Verdict(broken))),
		g.If(broken && p.classes()&^tpdu.ClassesOf(4) != 0 && slices.ContainsFunc(t.Events, unsignalled), h.P(g.Text(w.Text("checker.unsignalled")))),
		g.If(len(findings) > 0, h.Ul(h.Class("findings"),
			g.Map(findings[:min(len(findings), maxFindings)], func(seq int) g.Node {
				// The first error is the one to understand. The others often follow from it.
				e := &t.Events[seq]
				return h.Li(p.linkTo(seq, w.Finding(e)), g.If(broken && seq == findings[0] && len(e.Proof) > 0,
					h.Ol(h.Class("proof"), h.Aria("label", w.Text("checker.proof")), g.Map(e.Proof, func(seq int) g.Node {
						return h.Li(h.Span(h.Class("quiet"), g.Text(w.Time(words.Round(t.Events[seq].T))+" ")), p.linkTo(seq, w.Headline(&t.Events[seq])))
					}))))
			}),
			p.more(len(findings)-maxFindings))),
	}
}

func (p *Page) linkTo(seq int, text string) g.Node {
	return h.A(h.Href(p.fragmentAt(seq, octets.NoField)), markup.Action("go", seq), g.Text(text))
}

// unsignalled reports whether an event is a fault that the network keeps to itself.
func unsignalled(e trace.Event) bool {
	return e.Kind == trace.Fault && (e.Name == scenario.Drop || e.Name == scenario.Duplicate || e.Name == scenario.Corrupt)
}

func (p *Page) viewOptions() g.Node {
	option := func(action, key string, on bool) g.Node {
		return h.Label(h.Input(h.Type("checkbox"), h.ID(action), markup.Action(action, nil), g.If(on, h.Checked())), g.Text(p.words.Text(key)))
	}
	return g.Group{
		g.If(p.captured == nil, option("hide-keep-alive", p.words.Specific("view.fold", p.run.scenario.Protocol), p.view.HideKeepAlive)),
		option("linear", "view.linear", p.view.Linear),
		h.P(h.Class("quiet"), g.Text(p.words.Text("control.keys"))),
	}
}
