package web

import (
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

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
					g.Text(w.Text("control.times", "value", w.Decimal(int64(speed), 2))))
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

func (p *Page) position() string {
	step, steps := p.Position()
	if steps == 0 {
		return ""
	}
	var now time.Duration
	if p.mode == comparing {
		now = p.compared().Instants[step]
	} else {
		now = p.subject().T
	}
	return p.words.Text("control.position", "time", p.words.Time(words.Round(now)), "step", step+1, "steps", steps)
}

// announcement is what a screen reader says of a step.
func (p *Page) announcement() g.Node {
	said := []string{p.position()}
	if subject := p.subject(); subject != nil && p.mode != comparing {
		said = slices.Concat(said, []string{p.words.Headline(subject), p.words.Reason(subject)}, p.notesOn(p.step))
	}
	if question := p.question(); question != nil && p.asking() {
		said = append(said, p.words.Own(question.Ask))
	}
	return g.Map(said, func(text string) g.Node { return h.P(g.Text(text)) })
}
