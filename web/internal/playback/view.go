package playback

import (
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/chapters"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/menu"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// Buttons renders the controls that move the cursor. Those that go on are disabled while a question is open.
func (m *Model) Buttons(r *run.Run, ahead Ahead) g.Node {
	w := r.Words
	waits := g.If(ahead == Question, g.Group{h.Disabled(), h.Title(w.Text("control.answer-first"))})
	button := func(name action.Name, key message.Key, icon string, more ...g.Node) g.Node {
		return markup.Button(name, nil, g.Group(more), markup.Icon(icon), h.Span(g.Text(w.Text(key))))
	}
	play := button(action.Play, "control.play", markup.IconPlay, h.Class("primary"), waits)
	if m.playing {
		play = button(action.Play, "control.pause", markup.IconPause, h.Class("primary"))
	}
	return g.Group{button(action.Back, "control.back", markup.IconBack), play, button(action.Step, "control.step", markup.IconStep, waits)}
}

// Jump renders the button that goes to the next chapter. It does not name one that the reader is not to know of yet.
func Jump(at *run.Cursor, ahead Ahead, hideFuture bool) g.Node {
	w := at.Words
	text := w.Text("control.next-chapter")
	next, ok := at.NextChapter()
	if !hideFuture && ok {
		text = w.Text("control.to-chapter", "name", next.Name)
	} else if !hideFuture {
		text = w.Text("control.to-end")
	}
	return markup.Button(action.NextChapter, nil, g.If(ahead != Step, h.Disabled()), h.Title(w.Text("control.next-chapter.means")),
		markup.Icon(markup.IconSkip), h.Span(g.Text(text)))
}

// Chapters renders the chapters along a scrubber of some width. With hideFuture set, they end at the cursor.
func Chapters(at *run.Cursor, width float64, hideFuture bool) g.Node {
	shown := slices.DeleteFunc(at.ShownChapters(), func(c chapters.Chapter) bool { return hideFuture && c.Step > at.Step })
	share := func(step int) float64 {
		notch, notches := at.Notch(step)
		return float64(notch) / float64(max(notches-1, 1))
	}
	return chapters.View(chapters.Props{Chapters: shown, Share: share, Current: at.Step, Width: width})
}

// Options renders the controls that are seldom needed: the moves to either end and to the last chapter, and the speed.
func (m *Model) Options(r *run.Run) g.Node {
	w := r.Words
	var speedList g.Group
	for _, speed := range speeds {
		speedList = append(speedList, markup.Option(strconv.Itoa(speed), w.Text("control.times", "value", w.Decimal(int64(speed), 2)), speed == m.speed))
	}
	return g.Group{
		r.Heading("panel.playback"),
		h.Div(h.Class("bar"),
			markup.Button(action.Start, nil, markup.Icon(markup.IconStart), g.Text(w.Text("control.start"))),
			markup.Button(action.PreviousChapter, nil, g.Text(w.Text("control.previous-chapter"))),
			markup.Button(action.End, nil, markup.Icon(markup.IconEnd), g.Text(w.Text("control.end"))),
			menu.Select(action.Speed, w.Text("control.speed"), speedList)),
		h.P(h.Class("quiet"), g.Text(w.Text("control.keys"))),
	}
}

// Position says the time and the number of a step, given by its index. It is empty if there are no steps.
func Position(r *run.Run, now time.Duration, step, steps int) string {
	if steps == 0 {
		return ""
	}
	return r.Words.Text("control.position", "time", r.Words.Time(words.Round(now)), "step", step+1, "steps", steps)
}
