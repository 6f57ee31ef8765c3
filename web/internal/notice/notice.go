// Package notice is the bar that shows one message until the reader dismisses it.
package notice

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/effect"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/request"
)

// A Model is the message that shows. Its zero value shows none.
type Model struct {
	text string
	// offersReload is set for the news of a newer release.
	offersReload bool
}

// A Msg is a message for the bar.
type Msg interface{ msg() }

// The messages.
type (
	// Dismiss clears the bar.
	Dismiss struct{}
	// Outdated tells the reader that there is a newer release.
	Outdated struct{}
	// Reload loads the newer release.
	Reload struct{}
)

func (Dismiss) msg()  {}
func (Outdated) msg() {}
func (Reload) msg()   {}

// Update carries out a message.
func (m *Model) Update(msg Msg, c *message.Catalogue) request.List {
	switch msg.(type) {
	case Dismiss:
		m.Set("")
	case Outdated:
		*m = Model{text: c.Text("page.outdated"), offersReload: true}
	case Reload:
		return request.List{effect.Reload{}}
	}
	return nil
}

// Set shows a text in place of any other. An empty one clears the bar.
func (m *Model) Set(text string) { *m = Model{text: text} }

// Text gives what shows.
func (m *Model) Text() string { return m.text }

// View renders the bar, which is nil while it is clear.
func (m *Model) View(c *message.Catalogue) g.Node {
	if m.text == "" {
		return nil
	}
	return h.Div(
		g.If(m.offersReload, h.Class("news")),
		h.P(g.Text(m.text)),
		g.If(m.offersReload, markup.Button(action.Reload, nil, h.Class("primary"), g.Text(c.Text("page.reload")))),
		markup.Button(action.Dismiss, nil, g.Text(c.Text("page.dismiss"))))
}
