//go:build js && wasm

package main

import (
	"syscall/js"
	"time"

	"example.com/tpdu-explorer/web"
)

// listen delegates every event from the root, since the elements below it come and go.
func (a *app) listen() {
	on := func(target js.Value, name string, f func(js.Value)) {
		target.Call("addEventListener", name, a.callback(f))
	}
	on(document, "click", a.click)
	on(document, "input", a.input)
	on(document, "keydown", a.key)
	on(document, "pointerdown", func(js.Value) { a.pressed, a.tabbing = true, false })
	for _, name := range []string{"pointerup", "pointercancel", "contextmenu", "blur"} {
		on(window, name, func(js.Value) { a.pressed = false })
	}
	on(a.screen.timeline, "scroll", func(js.Value) {
		a.page.SetViewport(a.screen.viewport())
		a.screen.show(a.page.Timeline())
	})
	on(window, "hashchange", func(js.Value) {
		a.bar.shown = location.Get("hash").String()
		a.page.Open(a.bar.shown)
		a.render(true)
	})
	window.Get("ResizeObserver").New(a.callback(func(js.Value) { a.render(false) })).Call("observe", a.screen.timeline)
	a.frame = a.callback(a.animate)
}

func (a *app) click(event js.Value) {
	element := event.Get("target").Call("closest", "[data-action]:not(input, select)")
	if !element.Truthy() {
		return
	}
	// A link that is to open in another tab or window is left to the browser.
	if element.Get("href").Truthy() && (event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool() || event.Get("shiftKey").Bool()) {
		return
	}
	event.Call("preventDefault")
	data := element.Get("dataset")
	action := web.Action{Name: data.Get("action").String()}
	if value := data.Get("value"); !value.IsUndefined() {
		action.Value = value.String()
	}
	a.do(action)
}

func (a *app) input(event js.Value) {
	element := event.Get("target")
	name := element.Get("dataset").Get("action")
	if name.IsUndefined() {
		return
	}
	// A list that was opened with the pointer gives the arrow keys back. It may have swallowed the pointerup.
	if element.Get("tagName").String() == "SELECT" && !a.tabbing {
		element.Call("blur")
		a.pressed = false
	}
	a.do(web.Action{Name: name.String(), Value: element.Get("value").String()})
}

func (a *app) key(event js.Value) {
	if event.Get("key").Type() != js.TypeString || event.Get("altKey").Truthy() {
		return
	}
	key, target := event.Get("key").String(), event.Get("target")
	a.tabbing, a.pressed = a.tabbing || key == "Tab", false
	is := func(selector string) bool {
		return target.Get("matches").Truthy() && target.Call("matches", selector).Bool()
	}
	if key != "Escape" && is("select, #link") || key == " " && a.tabbing && is("button, [type=checkbox]") {
		return
	}
	if action, ok := web.KeyAction(key, event.Get("ctrlKey").Truthy() || event.Get("metaKey").Truthy(), event.Get("shiftKey").Truthy()); ok {
		event.Call("preventDefault")
		a.do(action)
	}
}

// longestFrame keeps a tab that was in the background from leaping ahead.
const longestFrame = 250

func (a *app) animate(now js.Value) {
	elapsed := min(max(now.Float()-a.lastFrame, 0), longestFrame)
	a.lastFrame = now.Float()
	if a.animating = a.page.Playing(); !a.animating {
		return
	}
	window.Call("requestAnimationFrame", a.frame)
	switch {
	case a.pressed:
	case a.page.Tick(time.Duration(elapsed * float64(time.Millisecond))):
		a.render(true)
	default:
		a.showMotion()
	}
}
