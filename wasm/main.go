//go:build js && wasm

// Command wasm is the browser's program. It passes DOM events to a web.Page, and the page's markup back.
package main

import (
	"syscall/js"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web"
)

// An app ties a page to the document.
type app struct {
	page     *web.Page
	screen   screen
	bar      addressBar
	searcher searcher

	// pressed is set while a pointer is down. Playback waits, so that what is being clicked stays in the document.
	pressed bool
	// tabbing is set while the reader moves about by keyboard, when space belongs to the focused button.
	tabbing bool

	frame     js.Func
	animating bool
	lastFrame float64
}

var (
	window   = js.Global()
	document = window.Get("document")
	location = window.Get("location")
)

func main() {
	if !document.Truthy() {
		work()
		return
	}
	a := &app{screen: newScreen()}
	a.page = web.New(assets.English(), baseAddress(), location.Get("hash").String(), a.screen.viewport())
	a.listen()
	a.render(true)
	window.Set("explorer", map[string]any{
		"trace": js.FuncOf(func(js.Value, []js.Value) any { return a.page.Trace() }),
	})
	select {}
}

// callback makes a function for the browser to call. A panic in it becomes a notice, and the page lives on.
func (a *app) callback(f func(argument js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		defer func() {
			if problem := recover(); problem != nil {
				a.page.Apologize(problem)
				a.screen.show(a.page.Notice())
			}
		}()
		f(append(args, js.Undefined())[0])
		return nil
	})
}

func (a *app) do(action web.Action) {
	a.render(a.page.Update(action))
	if action.Name == "share" {
		a.copyLink()
	}
}

// render brings the document up to date. With follow set, the timeline scrolls to the cursor.
func (a *app) render(follow bool) {
	v := a.screen.viewport()
	a.page.SetViewport(v)
	if follow {
		v.Top = a.page.ScrollTarget()
		a.page.SetViewport(v)
	}
	for _, panel := range a.page.Panels() {
		a.screen.show(panel)
	}
	// The tree may have come or gone, and left the timeline another height.
	if height := a.screen.viewport().Height; follow && height != v.Height {
		v.Height = height
		a.page.SetViewport(v)
		v.Top = a.page.ScrollTarget()
		a.page.SetViewport(v)
		a.screen.show(a.page.Timeline())
	}
	a.showMotion()
	if follow {
		a.screen.timeline.Set("scrollTop", v.Top)
	}
	a.screen.showPosition(a.page)
	a.syncSearcher()
	a.bar.set(a.page.Fragment())
	if a.page.Playing() && !a.animating {
		a.animating, a.lastFrame = true, window.Get("performance").Call("now").Float()
		window.Call("requestAnimationFrame", a.frame)
	}
}

func (a *app) showMotion() {
	for _, layer := range a.page.Motion(a.screen.still()) {
		a.screen.show(layer)
	}
}

// copyLink selects the link, which is all that can be done where the browser offers no clipboard, and tries to copy it.
func (a *app) copyLink() {
	document.Call("getElementById", "link").Call("select")
	clipboard := window.Get("navigator").Get("clipboard")
	if !clipboard.Truthy() {
		return
	}
	var copied, refused js.Func
	release := func() {
		copied.Release()
		refused.Release()
	}
	copied = a.callback(func(js.Value) {
		release()
		a.do(web.Action{Name: "copied"})
	})
	refused = a.callback(func(js.Value) { release() })
	clipboard.Call("writeText", a.page.Link()).Call("then", copied, refused)
}
