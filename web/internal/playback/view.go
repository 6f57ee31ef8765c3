package playback

import (
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/menu"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// Buttons renders the controls that move the cursor, and the choice of speed.
func (m *Model) Buttons(r *run.Run) g.Node {
	w := r.Words
	button := func(name action.Name, key message.Key, icon string, more ...g.Node) g.Node {
		return markup.Button(name, nil, g.Group(more), markup.Icon(icon), h.Span(g.Text(w.Text(key))))
	}
	play := button(action.Play, "control.play", markup.IconPlay, h.Class("primary"))
	if m.playing {
		play = button(action.Play, "control.pause", markup.IconPause, h.Class("primary"))
	}
	var options g.Group
	for _, speed := range speeds {
		options = append(options, markup.Option(strconv.Itoa(speed), w.Text("control.times", "value", w.Decimal(int64(speed), 2)), speed == m.speed))
	}
	return g.Group{
		button(action.Start, "control.start", markup.IconStart),
		button(action.Back, "control.back", markup.IconBack),
		play,
		button(action.Step, "control.step", markup.IconStep),
		button(action.End, "control.end", markup.IconEnd),
		menu.Select(action.Speed, w.Text("control.speed"), options),
	}
}

// Marks renders the faults' marks along the scrubber.
func (m *Model) Marks() g.Node {
	var lines g.Group
	for _, place := range m.marks {
		lines = append(lines, markup.Line("mark", float64(place), 0, float64(place), 6))
	}
	return g.El("svg", g.Attr("viewBox", "0 0 "+strconv.Itoa(markPlaces)+" 6"), g.Attr("preserveAspectRatio", "none"), h.Aria("hidden", "true"), lines)
}

// Position says the time and the number of a step, given by its index. It is empty if there are no steps.
func Position(r *run.Run, now time.Duration, step, steps int) string {
	if steps == 0 {
		return ""
	}
	return r.Words.Text("control.position", "time", r.Words.Time(words.Round(now)), "step", step+1, "steps", steps)
}
