//go:build js && wasm

package main

import (
	"syscall/js"

	"example.com/tpdu-explorer/web"
)

// A screen writes markup into the document, and only what has changed.
type screen struct {
	shown                             map[string]string
	root, timeline, scrubber, reduced js.Value
}

func newScreen() screen {
	return screen{
		shown:    map[string]string{},
		root:     document.Get("documentElement"),
		timeline: document.Call("getElementById", "timeline"),
		scrubber: document.Call("getElementById", "scrubber"),
		reduced:  window.Call("matchMedia", "(prefers-reduced-motion: reduce)"),
	}
}

// still reports whether the reader has asked for less motion.
func (s *screen) still() bool { return s.reduced.Get("matches").Bool() }

func (s *screen) viewport() web.Viewport {
	return web.Viewport{
		Top:    s.timeline.Get("scrollTop").Float(),
		Width:  s.timeline.Get("clientWidth").Float(),
		Height: s.timeline.Get("clientHeight").Float(),
	}
}

// show replaces a panel. If the focus was inside it, it goes to the new element with the same id.
func (s *screen) show(p web.Panel) {
	if s.shown[p.ID] == p.HTML {
		return
	}
	s.shown[p.ID] = p.HTML
	element, focused := document.Call("getElementById", p.ID), document.Get("activeElement")
	hadFocus := focused.Truthy() && element.Call("contains", focused).Bool()
	element.Set("innerHTML", p.HTML)
	if !hadFocus {
		return
	}
	if again := document.Call("getElementById", focused.Get("id")); again.Truthy() {
		again.Call("focus", map[string]any{"preventScroll": true})
		if again.Get("readOnly").Truthy() {
			again.Call("select")
		}
	}
}

// showPosition sets what is not markup. The scrubber is never replaced, since that would end a drag.
func (s *screen) showPosition(p *web.Page) {
	step, steps := p.Position()
	s.scrubber.Set("max", max(steps-1, 0))
	s.scrubber.Set("value", step)
	document.Set("title", p.Title())
	data := s.root.Get("dataset")
	data.Set("cursor", p.Cursor())
	data.Set("state", p.State())
	data.Set("running", "")
}
