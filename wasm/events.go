//go:build js && wasm

package main

import (
	"cmp"
	"math"
	"syscall/js"
	"time"

	"example.com/tpdu-explorer/web"
	"example.com/tpdu-explorer/web/action"
)

// listen delegates every event from the root, since the elements below it come and go.
func (a *app) listen() {
	on := func(target js.Value, name string, f func(js.Value)) {
		target.Call("addEventListener", name, a.callback(f))
	}
	on(document, "click", a.click)
	on(document, "input", a.input)
	on(document, "change", a.input)
	on(document, "pointerover", a.explain)
	on(document, "focusin", a.explain)
	on(document, "keydown", a.key)
	on(document, "pointerdown", func(js.Value) {
		a.pressed = true
		a.tabbing = false
	})
	for _, name := range []string{"pointerup", "pointercancel", "contextmenu", "blur"} {
		on(window, name, func(js.Value) { a.pressed = false })
	}
	task := func(f func()) func(js.Value) { return func(js.Value) { a.task(f) } }
	on(a.screen.timeline, "scroll", task(func() {
		a.screen.alignCards()
		// A step scrolls too, and has drawn what that shows.
		if v := a.screen.viewport(); math.Abs(v.Top-a.screen.top) >= 1 {
			a.page.SetViewport(v)
			a.show(a.page.Timeline())
			a.screen.top = v.Top
			a.offered = nil
			a.placeOffer()
		}
	}))
	on(window, "hashchange", func(js.Value) {
		fragment := location.Get("hash").String()
		a.task(func() {
			a.offered = nil
			a.page.Open(fragment)
			a.bar.arrive(a.page.Place(), fragment)
			a.render(true)
		})
	})
	on(element("file"), "change", func(js.Value) {
		a.openFile(element("file").Get("files"))
		element("file").Set("value", "")
	})
	on(document, "paste", func(event js.Value) {
		if !document.Get("activeElement").Call("matches", "input, textarea").Bool() {
			a.do(web.Action{Name: action.Paste, Value: event.Get("clipboardData").Call("getData", "text").String()})
		}
	})
	on(document, "dragover", a.drag)
	on(document, "drop", a.drag)
	on(element("dialog"), "close", func(js.Value) {
		if !element("dialog").Get("open").Bool() && a.screen.attributes["dialog"] != "" {
			a.do(web.Action{Name: action.Close})
		}
	})
	on(document, "fullscreenchange", func(js.Value) {
		if !document.Get("fullscreenElement").Truthy() {
			a.do(web.Action{Name: action.StopPresenting})
		}
	})
	on(window, "beforeprint", task(func() { a.show(a.page.Printed()) }))
	on(window, "afterprint", task(func() { a.show(web.Panel{ID: "print"}) }))
	on(window, "outdated", func(js.Value) { a.do(web.Action{Name: action.Outdated}) })
	a.typingStopped = a.callback(func(js.Value) { a.do(web.Action{Name: action.Settle}) })
	resized := window.Get("ResizeObserver").New(a.callback(task(func() {
		if a.screen.resized() {
			a.render(true)
		}
	})))
	for _, id := range []string{"timeline", "tree-room", "track"} {
		resized.Call("observe", element(id))
	}
	a.frame = a.callback(a.animate)
}

// drag takes a file that is dropped anywhere, and leaves dragged text to the browser.
func (a *app) drag(event js.Value) {
	if dragged := event.Get("dataTransfer"); dragged.Get("types").Call("includes", "Files").Bool() {
		event.Call("preventDefault")
		a.openFile(dragged.Get("files"))
	}
}

func (a *app) click(event js.Value) {
	target := event.Get("target")
	switch {
	case target.Equal(element("dialog")):
		a.do(web.Action{Name: action.Close})
	case target.Get("readOnly").Truthy():
		target.Call("select")
	case target.Equal(document.Get("body")) && a.screen.attributes["blank"] != "":
		a.do(web.Action{Name: action.Blank})
	}
	a.aimOffer(event)
	element := target.Call("closest", "[data-action]:not(input, select, textarea)")
	if !element.Truthy() {
		return
	}
	// A link that is to open in another tab or window is left to the browser.
	if element.Get("href").Truthy() && (event.Get("ctrlKey").Bool() || event.Get("metaKey").Bool() || event.Get("shiftKey").Bool()) {
		return
	}
	event.Call("preventDefault")
	if menu := element.Call("closest", "#menu:popover-open"); menu.Truthy() {
		menu.Call("hidePopover")
	}
	a.do(web.Action{Name: data(element, "action"), Value: data(element, "value")})
}

// data gives one of an element's data attributes, or an empty text.
func data(element js.Value, name string) string {
	if value := element.Get("dataset").Get(name); !value.IsUndefined() {
		return value.String()
	}
	return ""
}

func (a *app) input(event js.Value) {
	element := event.Get("target")
	name := data(element, "action")
	if name == "" || event.Get("type").String() != cmp.Or(data(element, "on"), "input") {
		return
	}
	// A list that was opened with the pointer gives the arrow keys back. It may have swallowed the pointerup.
	if element.Get("tagName").String() == "SELECT" && !a.tabbing {
		element.Call("blur")
		a.pressed = false
	}
	a.do(web.Action{Name: name, Value: element.Get("value").String(), Key: data(element, "key")})
	// A list that is a menu, or a name that was refused, goes back to what the page has.
	a.task(func() {
		if option := element.Call("querySelector", "[selected]"); option.Truthy() {
			option.Set("selected", true)
		} else if data(element, "on") != "" {
			element.Set("value", element.Get("defaultValue"))
		}
	})
}

func (a *app) key(event js.Value) {
	if event.Get("key").Type() != js.TypeString || event.Get("altKey").Truthy() {
		return
	}
	key := event.Get("key").String()
	target := event.Get("target")
	a.pressed = false
	if key == "Tab" {
		a.tabbing = true
	}
	is := func(selector string) bool {
		return target.Get("matches").Truthy() && target.Call("matches", selector).Bool()
	}
	switch {
	case key == "Escape" && a.paused:
		a.cancel()
		return
	case key == "Escape" && a.described.Truthy():
		event.Call("preventDefault")
		a.hideTip()
		return
	case key == "Escape" && document.Call("querySelector", "#menu:popover-open").Truthy():
		// The browser closes the menu.
		return
	case key == "Enter" && is("[data-enter]"):
		a.do(web.Action{Name: data(target, "enter")})
		return
	case key != "Escape" && is("select, textarea, input:not([type=range], [type=checkbox])"):
		// The key belongs to the field.
		return
	case key == " " && a.tabbing && is("button, [type=checkbox]"):
		// The key presses the button.
		return
	}
	command := event.Get("ctrlKey").Truthy() || event.Get("metaKey").Truthy()
	if keyAction, ok := a.page.KeyAction(key, command, event.Get("shiftKey").Truthy()); ok {
		event.Call("preventDefault")
		a.offered = nil
		a.do(keyAction)
	}
}

// longestFrame keeps a tab that was in the background from leaping ahead.
const longestFrame = 250

func (a *app) animate(now js.Value) {
	elapsed := min(max(now.Float()-a.lastFrame, 0), longestFrame)
	a.lastFrame = now.Float()
	a.animating = a.page.Playing()
	if !a.animating {
		return
	}
	window.Call("requestAnimationFrame", a.frame)
	if a.pressed || a.busy {
		return
	}
	a.task(func() {
		if a.page.Tick(time.Duration(elapsed * float64(time.Millisecond))) {
			a.render(true)
		} else {
			a.showMotion()
		}
	})
}
