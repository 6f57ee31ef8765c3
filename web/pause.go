package web

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/web/internal/markup"
)

// Work that takes long lets the browser have its turn, and can be given up.

// cancelled unwinds the work that the reader has given up.
type cancelled struct{}

// breathe is called often during any work whose length a scenario decides.
func (p *Page) breathe() {
	if p.env.Pause != nil && p.env.Pause() {
		panic(cancelled{})
	}
}

func (p *Page) limits() sim.Options { return sim.Options{MaxEvents: maxEvents, Watch: p.breathe} }

// Attempt does some work on the page. If Environment.Pause cancels it, the page is put back as it was, and the result is false.
func (p *Page) Attempt(work func()) (done bool) {
	before := *p
	defer func() {
		if done {
			return
		}
		if problem := recover(); problem != (cancelled{}) {
			panic(problem)
		}
		*p = before
		p.notice, p.fresh, p.playback.playing = p.words.Text("page.cancelled"), false, false
	}()
	work()
	return true
}

// Busy renders the bar that shows during a pause. It needs nothing of the page's state, which is then half changed.
func (env *Environment) Busy() Panel {
	said := env.Catalogue.Text("page.busy")
	return Panel{"busy", markup.String(g.Group{h.P(g.Text(said)), h.Progress(h.Aria("label", said)), markup.Button("give-up", nil, g.Text(env.Catalogue.Text("page.cancel")))})}
}
