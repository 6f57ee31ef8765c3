// Package web is the page: its state, the actions that change it, and the markup for it.
// It is plain Go, and knows nothing of the browser.
package web

import (
	"strconv"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Page is one reader's explorer.
type Page struct {
	env   Environment
	words words.Words

	history history
	run     run
	step    int
	field   int
	tab     int
	focus   focus

	// mode is one of the modes, and display how the run is shown in it.
	mode     string
	display  display
	view     timeline.Options
	viewport Viewport
	playback playback

	study      study
	player     player
	editor     editor
	comparison comparison
	dialog     dialog

	// captured is set while a capture shows in place of a scenario, and reading while one is being read.
	captured *captured
	reading  *reading

	hunt         hunt
	searchFaults int

	// notice is a message that stays until it is dismissed. With outdated set, it offers to load a newer release.
	notice   string
	outdated bool
	// badLink holds a fragment that could not be opened. It stays in the address bar until the reader moves on.
	badLink string
	effects []Effect
	// fresh is set while only the cursor has moved since Changes was called.
	fresh bool
}

// The modes: what the page is being used for.
const (
	exploring = "run"
	editing   = "edit"
	comparing = "compare"
)

// A Viewport is the part of the timeline that shows, in pixels.
type Viewport struct{ Top, Width, Height float64 }

// New makes a page that shows the first built-in scenario.
func New(env Environment, v Viewport) *Page {
	if env.Storage == nil {
		env.Storage = memory{}
	}
	p := &Page{words: words.Words{Catalogue: env.Catalogue}, mode: exploring, viewport: v, playback: playback{speed: 100}, searchFaults: defaultSearchFaults}
	p.view.Width, p.run.trace, p.env.Storage = v.Width, &trace.Trace{}, env.Storage
	p.Open("")
	p.env = env
	return p
}

// Start opens the fragment that a visit begins with, which cannot be undone.
func (p *Page) Start(fragment string) {
	if fragment != "" {
		p.Open(fragment)
		p.history = history{}
	}
}

// current gives the step at the cursor. In a run without events it is empty.
func (p *Page) current() trace.Step {
	if len(p.run.trace.Steps) == 0 {
		return trace.Step{}
	}
	return p.run.trace.Steps[p.step]
}

// subject gives the event that the current step is about, or nil.
func (p *Page) subject() *trace.Event {
	if len(p.run.trace.Steps) == 0 {
		return nil
	}
	return &p.run.trace.Events[p.current().Subject]
}

// Cursor gives the Seq of the first event of the current step.
func (p *Page) Cursor() int { return p.current().First }

// Position gives the index of the current step, and how many steps there are. A comparison steps from instant to instant.
func (p *Page) Position() (step, steps int) {
	if p.mode == comparing {
		return p.comparison.instant, len(p.compared().Instants)
	}
	return p.step, len(p.run.trace.Steps)
}

// Title gives the document's title.
func (p *Page) Title() string {
	return p.words.Title(p.run.scenario.Title) + words.Separator + p.words.Text("page.name")
}

// Attributes gives the root element's data attributes, as names and values. One without a value is not there.
func (p *Page) Attributes() [][2]string {
	state := "ready"
	if p.badLink != "" {
		state = "error"
	}
	d := p.display
	return [][2]string{
		{"state", state}, {"cursor", strconv.Itoa(p.Cursor())}, {"view", p.mode}, {"dialog", p.dialog.name},
		{"tabular", markup.When(d.tabular, "on")}, {"present", markup.When(d.presenting, "on")}, {"blank", markup.When(d.blank, "on")},
		{"group", markup.When(p.inGroup(), "on")}, {"wide", markup.When(!p.inGroup() && len(p.run.scenario.Nodes) > 2, "on")},
		{"veiled", markup.When(p.veiled(), "on")}, {"capture", markup.When(p.captured != nil, "on")},
	}
}

// Trace gives the run as "explorer run --format json" prints it.
func (p *Page) Trace() string {
	var lines []byte
	for i := range p.run.trace.Events {
		lines = p.run.trace.Events[i].AppendJSON(lines)
	}
	return string(lines)
}

// SetViewport tells the page what part of the timeline shows.
func (p *Page) SetViewport(v Viewport) {
	// A timeline that is hidden has no size.
	if v.Width == 0 {
		return
	}
	if p.viewport = v; v.Width != p.view.Width {
		p.view.Width = v.Width
		p.layOut()
	}
}

// ScrollTarget gives the scroll position that keeps the cursor, and some of what follows it, in sight.
func (p *Page) ScrollTarget() float64 {
	y, v := p.run.layout.CursorAt(p.current()).Y(), p.viewport
	height := v.Height - timeline.HeaderHeight
	if y < v.Top+height/10 || y > v.Top+height*3/4 {
		return max(0, y-height*2/5)
	}
	return v.Top
}
