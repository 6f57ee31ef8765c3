//go:build js && wasm

// Command wasm is the browser's program. It passes DOM events to a web.Page, and the page's markup back.
package main

import (
	"strconv"
	"syscall/js"
	"time"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web"
)

// An app ties a page to the document.
type app struct {
	tasks
	env    web.Environment
	page   *web.Page
	screen screen
	bar    addressBar

	search, reading, writing job
	searchRequest            string
	// file is the one that was last opened.
	file js.Value

	// pressed is set while a pointer is down. Playback waits, so that what is being clicked stays in the document.
	pressed bool
	// tabbing is set while the reader moves about by keyboard, when space belongs to the focused button.
	tabbing bool

	// offered is where the faults of what has been clicked come up. It is nil while they are docked below the timeline.
	offered *box

	// described is the element whose abbreviation is being explained.
	described js.Value

	// debounceTimer calls typingStopped.
	debounceTimer js.Value
	typingStopped js.Func

	// frame is called for each frame of playback, while animating is set. lastFrame is the time of the latest, in milliseconds.
	frame     js.Func
	animating bool
	lastFrame float64
}

var (
	window   = js.Global()
	document = window.Get("document")
	location = window.Get("location")
	root     = document.Get("documentElement")
)

func main() {
	a := &app{screen: newScreen()}
	a.env = web.Environment{
		Catalogue:  message.Parse(window.Get("messages").String(), message.Errors()),
		Language:   root.Get("lang").String(),
		Base:       baseAddress(),
		Storage:    storage{},
		Visit:      strconv.FormatInt(time.Now().UnixMilli(), 36),
		Embedded:   root.Call("hasAttribute", "data-embed").Bool(),
		Presenting: root.Call("hasAttribute", "data-present").Bool(),
		Pause:      a.yield,
	}
	translateLabels(a.env.Catalogue)
	a.page = web.New(a.env, a.screen.viewport())
	window.Set("explorer", map[string]any{
		"trace": js.FuncOf(func(js.Value, []js.Value) any { return a.page.Trace() }),
	})
	a.task(func() {
		a.listen()
		a.page.Start(location.Get("hash").String())
		a.bar.arrive(a.page.Place(), location.Get("hash").String())
		a.render(true)
	})
	select {}
}

// callback makes a function for the browser to call. What it does to the page must go through a task.
func (a *app) callback(f func(argument js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		defer a.reportPanic()
		f(append(args, js.Undefined())[0])
		return nil
	})
}

// render brings the document up to date. With follow set, the timeline scrolls to the cursor.
func (a *app) render(follow bool) {
	a.screen.showAttributes(a.page)
	v := a.measure(follow)
	a.showChanges()
	// The panels may have left the timeline or the tree another size.
	if a.screen.resized() {
		v = a.measure(follow)
		a.showChanges()
	}
	a.screen.top = v.Top
	if follow {
		a.screen.timeline.Set("scrollTop", v.Top)
		a.screen.timeline.Set("scrollLeft", a.page.ScrollLeft())
		a.screen.alignCards()
	}
	a.placeOffer()
	a.screen.showRest(a.page, follow, len(a.queue) > 0 && a.paused)
	a.syncSearch()
	a.bar.set(a.page.Place(), a.page.Fragment())
	if a.page.Playing() && !a.animating {
		a.animating = true
		a.lastFrame = window.Get("performance").Call("now").Float()
		window.Call("requestAnimationFrame", a.frame)
	}
}

// showChanges makes all the writes of a step together, since each measurement between two costs the browser a layout.
func (a *app) showChanges() {
	for _, panel := range a.page.Changes() {
		a.show(panel)
	}
	a.showMotion()
	a.screen.showPosition(a.page)
}

// measure tells the page the sizes of its parts, and gives the viewport of the timeline. With follow set, that has the cursor in it.
func (a *app) measure(follow bool) web.Viewport {
	a.screen.measured = a.screen.room()
	a.page.SetRoom(a.screen.measured)
	v := a.screen.viewport()
	a.screen.drawnFor = v
	a.page.SetViewport(v)
	if follow {
		v.Top = a.page.ScrollTarget()
		a.page.SetViewport(v)
	}
	return v
}

func (a *app) showMotion() {
	for _, layer := range a.page.Movement(a.screen.still()) {
		a.show(layer)
	}
}
