// Package capturefile opens a capture on the page. A worker reads the file and sends an excerpt of what it has observed,
// from which the page infers each conversation.
package capturefile

import (
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/effect"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/worker"
)

// MaxMegabytes is the size of the largest file that the page reads.
const MaxMegabytes = 500

// A Model holds the capture that shows, the one that is being read, and the fields of the dialog.
type Model struct {
	// shown is nil while a scenario shows. conversation is the number of the one on the page, counting from 1.
	shown        *file
	conversation int
	// reading is nil unless the worker is at work.
	reading *progress
	// hex is what has been pasted into the dialog, and problem why it cannot be read.
	hex, problem string
}

type file struct {
	name, warning string
	excerpt       capture.Excerpt
}

type progress struct {
	name, warning string
	permille      int
}

// Close lets go of the capture that shows, since a scenario has taken its place.
func (m *Model) Close() { m.shown = nil }

// ResetDialog empties the dialog's fields.
func (m *Model) ResetDialog() {
	m.hex = ""
	m.problem = ""
}

// A Msg is a message about a capture.
type Msg interface{ msg() }

// The messages.
type (
	// TypeHex takes the text of the dialog.
	TypeHex struct{ Text string }
	// ReadHex reads the text of the dialog.
	ReadHex struct{}
	// Paste reads a text that has been pasted outside any field, if it is hex.
	Paste struct{ Text string }
	// ReadFile reads the file that the reader has just opened.
	ReadFile struct{ Name string }
	// StopReading gives up the file that is being read.
	StopReading struct{}
	// News is a message from the worker that reads the file.
	News struct{ Message worker.Message }
	// Choose shows another conversation, by its number.
	Choose struct{ Conversation int }
	// showing follows the request to show a conversation.
	showing struct {
		file         *file
		conversation int
	}
)

func (TypeHex) msg()     {}
func (ReadHex) msg()     {}
func (Paste) msg()       {}
func (ReadFile) msg()    {}
func (StopReading) msg() {}
func (News) msg()        {}
func (Choose) msg()      {}
func (showing) msg()     {}

// Update carries out a message.
func (m *Model) Update(msg Msg, c *message.Catalogue) request.List {
	switch msg := msg.(type) {
	case TypeHex:
		m.hex = msg.Text
		m.problem = ""
	case ReadHex:
		if capture.IsHex([]byte(m.hex)) {
			return m.read(c.Text("capture.pasted"), m.hex)
		}
		m.problem = c.Text("capture.about", "name", c.Text("capture.pasted"), "problem", c.Text("capture.not-one"))
	case Paste:
		if capture.IsHex([]byte(msg.Text)) {
			return m.read(c.Text("capture.pasted"), msg.Text)
		}
	case ReadFile:
		return m.read(msg.Name, "")
	case StopReading:
		m.reading = nil
		return request.List{effect.StopReading{}}
	case News:
		if m.reading != nil {
			return m.receive(msg.Message, c)
		}
	case Choose:
		if m.shown != nil {
			return show(m.shown, min(max(msg.Conversation, 1), len(m.shown.excerpt.Conversations)), false)
		}
	case showing:
		m.shown = msg.file
		m.conversation = msg.conversation
	}
	return nil
}

func (m *Model) read(name, text string) request.List {
	m.reading = &progress{name: name}
	return request.List{request.CloseDialog{}, request.Notify{}, request.Pause{}, effect.ReadCapture{Text: text}}
}

func (m *Model) receive(news worker.Message, c *message.Catalogue) request.List {
	reading := m.reading
	switch news := news.(type) {
	case worker.Reading:
		reading.permille = news.Permille
	case worker.Warning:
		reading.warning += news.Text + " "
	case worker.Failed:
		said := c.Text("capture.about", "name", reading.name, "problem", news.Problem+". "+reading.warning)
		return request.List{request.Notify{Text: said}, StopReading{}}
	case worker.Output:
		f := &file{name: reading.name, warning: reading.warning}
		readExcerpt(&f.excerpt, news.Octets)
		return append(show(f, firstWhole(&f.excerpt), true), StopReading{})
	}
	return nil
}

// firstWhole gives the number of the first conversation that has its CR, which is the best to start with. If none has, it gives 1.
func firstWhole(x *capture.Excerpt) int {
	for i := range x.Conversations {
		if x.Conversations[i].Whole {
			return i + 1
		}
	}
	return 1
}

func show(f *file, conversation int, newFile bool) request.List {
	s, events := f.excerpt.Run(f.name, conversation)
	return request.List{
		request.ShowCapture{Scenario: s, Events: events, NewFile: newFile},
		showing{file: f, conversation: conversation},
		request.Scroll{},
	}
}
