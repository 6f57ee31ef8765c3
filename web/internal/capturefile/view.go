package capturefile

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// Dialog renders the ways to open a capture.
func (m *Model) Dialog(c *message.Catalogue) g.Node {
	return g.Group{
		h.Div(h.Class("bar"), markup.Button(action.OpenFile, "capture", h.Class("primary"), h.AutoFocus(), g.Text(c.Text("editor.open")))),
		h.P(g.Text(c.Text("capture.offer", "most", MaxMegabytes))),
		h.Section(
			h.H3(g.Text(c.Text("capture.paste"))),
			h.Textarea(h.ID("hex"), markup.Action(action.Hex, nil), h.Rows("8"), h.Aria("label", c.Text("capture.paste")), g.Attr("spellcheck", "false"),
				h.Placeholder("03 00 00 0b 06 e0 00 00 00 01 00")),
			h.Div(h.Class("bar"),
				markup.Button(action.ReadHex, nil, g.Text(c.Text("capture.read"))),
				h.P(h.Class("bad"), h.Role("status"), g.Text(m.problem)))),
	}
}

// Progress renders the bar that shows while a file is being read. It is nil at other times.
func (m *Model) Progress(c *message.Catalogue) g.Node {
	if m.reading == nil {
		return nil
	}
	said := c.Text("capture.reading", "name", words.Clip(m.reading.name, 60))
	return g.Group{
		h.P(g.Text(said)),
		h.Progress(g.If(m.reading.permille > 0, h.Value(strconv.Itoa(m.reading.permille))), h.Max("1000"), h.Aria("label", said)),
		markup.Button(action.StopReading, nil, g.Text(c.Text("page.cancel"))),
	}
}

// About renders the name of the capture that shows, and its conversations.
func (m *Model) About(r *run.Run) g.Node {
	w := r.Words
	f := m.shown
	var items g.Group
	for i := range f.excerpt.Conversations {
		conversation := &f.excerpt.Conversations[i]
		number := i + 1
		items = append(items, h.Li(markup.Button(action.Conversation, number, markup.Pressed(number == m.conversation),
			h.Span(h.Class("number"), g.Text(strconv.Itoa(number))),
			h.Strong(g.Text(w.Between(conversation))),
			h.Span(h.Class("quiet"), g.Text(w.Extent(conversation))))))
	}
	return g.Group{
		r.Heading("panel.capture"),
		h.P(h.Strong(g.Text(words.Clip(f.name, 200)))),
		g.If(f.warning != "", h.P(h.Class("bad"), g.Text(f.warning))),
		h.P(g.Text(w.Text("capture.means"))),
		r.Heading("capture.conversations", "count", len(items)),
		h.Ul(h.Class("connections conversations"), items),
	}
}
