package web

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

func (p *Page) picker() g.Node {
	w := p.words
	var groups []string
	options := map[string]g.Group{}
	for _, b := range assets.BuiltIns() {
		if !slices.Contains(groups, b.Group) {
			groups = append(groups, b.Group)
		}
		options[b.Group] = append(options[b.Group],
			h.Option(h.Value(b.Name), g.If(b.Name == p.run.builtIn, h.Selected()), g.Text(assets.Scenario(b.Name).Title)))
	}
	return h.Select(h.ID("scenario"), markup.Action("scenario", nil), h.Aria("label", w.Text("page.scenario")),
		g.If(p.run.builtIn == "", h.OptGroup(g.Attr("label", w.Text("page.yours")),
			h.Option(h.Value(""), h.Selected(), g.Text(words.Clip(w.Title(p.run.scenario.Title), 60))))),
		g.Map(groups, func(group string) g.Node { return h.OptGroup(g.Attr("label", w.Text("group."+group)), options[group]) }),
	)
}

func (p *Page) sharing() g.Node {
	w := p.words
	button := markup.Button("share", nil, h.Class("primary"), g.Text(w.Text("page.share")))
	if p.shared == "" {
		return button
	}
	return g.Group{button, h.Div(h.Class("popover"), h.Role("status"),
		h.P(g.Text(w.Text(p.shared))),
		h.Input(h.ID("link"), h.ReadOnly(), h.Value(p.Link()), h.Aria("label", w.Text("page.share.link"))))}
}

// Notice renders the message bar alone, which needs nothing of the run.
func (p *Page) Notice() Panel {
	if p.notice == "" {
		return Panel{ID: "notice"}
	}
	return Panel{"notice", markup.String(h.Div(h.P(g.Text(p.notice)), markup.Button("dismiss", nil, g.Text(p.words.Text("page.dismiss")))))}
}

func (p *Page) buttons() g.Node {
	w := p.words
	button := func(action, key, icon string, extra ...g.Node) g.Node {
		return markup.Button(action, nil, g.Group(extra), markup.Icon(icon), h.Span(g.Text(w.Text("control."+key))))
	}
	key, icon := "play", markup.IconPlay
	if p.playback.playing {
		key, icon = "pause", markup.IconPause
	}
	return g.Group{
		button("start", "start", markup.IconStart),
		button("back", "back", markup.IconBack),
		button("play", key, icon, h.Class("primary")),
		button("step", "step", markup.IconStep),
		button("end", "end", markup.IconEnd),
		h.Select(h.ID("speed"), markup.Action("speed", nil), h.Aria("label", w.Text("control.speed")),
			g.Map(speeds, func(speed int) g.Node {
				return h.Option(h.Value(strconv.Itoa(speed)), g.If(speed == p.playback.speed, h.Selected()),
					g.Text(w.Text("control.times", "value", words.Decimal(int64(speed), 2))))
			})),
	}
}

// markPlaces is how many places along the scrubber can have a mark.
const markPlaces = 400

// faultMarks gives the places along the scrubber at which a step has a fault.
func faultMarks(t *trace.Trace) []int {
	var places []int
	for i, step := range t.Steps {
		if slices.ContainsFunc(t.Events[step.First:step.End], func(e trace.Event) bool { return e.Kind == trace.Fault && e.Why != trace.Signalled }) {
			places = append(places, i*markPlaces/max(len(t.Steps)-1, 1))
		}
	}
	return slices.Compact(places)
}

func (p *Page) marks() g.Node {
	return g.El("svg", g.Attr("viewBox", "0 0 "+strconv.Itoa(markPlaces)+" 6"), g.Attr("preserveAspectRatio", "none"), h.Aria("hidden", "true"),
		g.Map(p.run.marks, func(place int) g.Node { return markup.Line("mark", float64(place), 0, float64(place), 6) }))
}

func (p *Page) position() g.Node {
	subject := p.subject()
	if subject == nil {
		return g.Group{}
	}
	return g.Text(p.words.Text("control.position", "time", p.words.Time(words.Round(subject.T)), "step", p.step+1, "steps", len(p.run.trace.Steps)))
}
