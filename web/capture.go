package web

import (
	"io"
	"iter"
	"net/url"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// A capture on the page. A worker reads the file, and sends what it has sighted; the page works out the rest.

// MaxCapture is the largest file that the page reads, in megabytes.
const MaxCapture = 500

// captureFragment stands in the address bar for a capture, which no link can carry.
const captureFragment = "#capture"

type captured struct {
	name, warning string
	excerpt       capture.Excerpt
	// chosen is the number of the conversation that shows.
	chosen int
}

// A reading is a job that the worker has for a file.
type reading struct {
	name, warning string
	permille      int
}

// WriteExcerpt is the worker's side. It writes as many of a capture's sightings as the page keeps, and reports whether it has left any out.
func WriteExcerpt(out io.Writer, sightings iter.Seq[*capture.Sighting]) (cut bool, err error) {
	var x capture.Excerpt
	for s := range sightings {
		if x.Add(s) && err == nil {
			_, err = out.Write(s.Append(nil))
		}
	}
	return x.Cut, err
}

func (p *Page) read(name, text string) {
	p.reading, p.dialog, p.notice, p.playback.playing = &reading{name: name}, dialog{}, "", false
	p.want(Effect{Kind: "read", Content: text})
}

func (p *Page) updateCapture(a Action) (known, follow bool) {
	switch {
	case a.Name == "hex":
		p.dialog.query, p.dialog.problem = a.Value, ""
	case a.Name == "read-hex" && !capture.IsHex([]byte(p.dialog.query)):
		p.dialog.problem = p.words.Text("capture.about", "name", p.words.Text("capture.pasted"), "problem", p.words.Text("capture.not-one"))
	case a.Name == "read-hex":
		p.read(p.words.Text("capture.pasted"), p.dialog.query)
	case a.Name == "paste":
		if capture.IsHex([]byte(a.Value)) {
			p.read(p.words.Text("capture.pasted"), a.Value)
		}
	case a.Name == "stop-reading":
		p.reading = nil
		p.want(Effect{Kind: "stop-reading"})
	case a.Name == "read-news" && p.reading != nil:
		p.hearReader(a.Value)
	case a.Name == "read-done" && p.reading != nil:
		p.openCapture([]byte(a.Value))
		return true, true
	case a.Name == "conversation" && p.captured != nil:
		p.showConversation(p.captured, min(max(a.number(), 1), len(p.captured.excerpt.Conversations)))
		return true, true
	default:
		// A capture cannot be run again.
		return p.captured != nil && slices.Contains(ofScenarios, a.Name), false
	}
	return true, false
}

var ofScenarios = []string{"what-if", "strike", "crash", "without", "search", "mode", "add-note", "play-as", "save-file"}

func (p *Page) hearReader(message string) {
	news, _ := url.ParseQuery(message)
	switch r := p.reading; {
	case news.Has("failed"):
		p.reading, p.notice = nil, p.words.Text("capture.about", "name", r.name, "problem", news.Get("failed")+". "+r.warning)
		p.want(Effect{Kind: "stop-reading"})
	case news.Has("warning"):
		r.warning += news.Get("warning") + " "
	default:
		r.permille, _ = strconv.Atoi(news.Get("progress"))
	}
}

func (p *Page) openCapture(sightings []byte) {
	c := &captured{name: p.reading.name, warning: p.reading.warning}
	for len(sightings) > 0 {
		var s capture.Sighting
		sightings = s.Cut(sightings)
		c.excerpt.Add(&s)
	}
	p.remember(p.version())
	p.reading, p.mode, p.tab, p.editor, p.study, p.hunt = nil, exploring, 0, editor{}, study{}, hunt{}
	p.want(Effect{Kind: "stop-reading"})
	// One that has its CR is the best to start with.
	p.showConversation(c, max(slices.IndexFunc(c.excerpt.Conversations, func(c capture.Conversation) bool { return c.Whole }), 0)+1)
}

func (p *Page) showConversation(c *captured, number int) {
	s, events := c.excerpt.Run(c.name, number)
	p.view.Filter, p.view.HiddenTypes, p.view.OnlyNode, p.view.HideKeepAlive = connections.Filter{}, nil, "", false
	p.captured, c.chosen = c, number
	p.show(run{scenario: s, trace: trace.Collect(events)}, 0)
}

// readingBar is what shows while a file is being read.
func (p *Page) readingBar() g.Node {
	if p.reading == nil {
		return g.Group{}
	}
	said := p.words.Text("capture.reading", "name", words.Clip(p.reading.name, 60))
	return g.Group{h.P(g.Text(said)), h.Progress(g.If(p.reading.permille > 0, h.Value(strconv.Itoa(p.reading.permille))), h.Max("1000"), h.Aria("label", said)),
		markup.Button("stop-reading", nil, g.Text(p.words.Text("page.cancel")))}
}
