//go:build js && wasm

package main

import (
	"strconv"
	"syscall/js"
	"time"

	"example.com/tpdu-explorer/web"
)

// The reader's choices that boot.js needs before this program runs.
const (
	themeKey    = "tpdu-explorer/theme"
	languageKey = "tpdu-explorer/language"
)

// typingPause is how long after the last key the text is run.
const typingPause = 200 * time.Millisecond

func (a *app) carryOut(e web.Effect) {
	switch e.Kind {
	case "save":
		download(e.Name, blob(e.Content, "application/octet-stream"))
	case "png":
		a.savePNG(e.Name, e.Content)
	case "pcapng":
		a.savePcapng(e.Name, e.Content)
	case "read":
		a.readCapture(e.Content)
	case "stop-reading":
		a.reading.stop()
	case "copy":
		a.copy(e.Content)
	case "pick":
		element("file").Call("click")
	case "settle":
		window.Call("clearTimeout", a.settling)
		a.settling = window.Call("setTimeout", a.settle, typingPause.Milliseconds())
	case "focus":
		a.focus(e.Name)
	case "caret":
		offset, _ := strconv.Atoi(e.Content)
		element("source").Call("setSelectionRange", offset, offset)
		element("source").Call("focus")
		document.Call("querySelector", "#source-lines .wrong").Call("scrollIntoView", map[string]any{"block": "center"})
	case "language":
		storage{}.Set(languageKey, e.Name)
		address := window.Get("URL").New(baseAddress() + a.page.Fragment())
		address.Get("searchParams").Call("set", "lang", e.Name)
		location.Call("replace", address)
	case "theme":
		theme := "dark"
		if root.Get("dataset").Get("theme").String() == theme {
			theme = "light"
		}
		root.Get("dataset").Set("theme", theme)
		storage{}.Set(themeKey, theme)
	case "fullscreen":
		a.fullscreen(e.Name != "")
	case "print":
		// Printing fires events of its own, which cannot be handled while this one is.
		window.Call("setTimeout", window.Get("print").Call("bind", window))
	case "reload":
		location.Call("reload")
	}
}

// focus moves it to an element, or for a panel to the button that goes on.
func (a *app) focus(id string) {
	target := element(id)
	if !target.Truthy() || id == "lesson" && target.Call("contains", document.Get("activeElement")).Bool() {
		return
	}
	if button := target.Call("querySelector", ".telling button"); button.Truthy() {
		target = button
	}
	target.Call("focus")
}

// then calls done once a promise is kept, or failed, which may be nil, if it is not.
func (a *app) then(promise js.Value, done, failed func(js.Value)) {
	var handlers [2]js.Func
	for i, f := range []func(js.Value){done, failed} {
		handlers[i] = a.callback(func(result js.Value) {
			handlers[0].Release()
			handlers[1].Release()
			if f != nil {
				f(result)
			}
		})
	}
	promise.Call("then", handlers[0], handlers[1])
}

// copy selects the link, which is all that can be done where the browser offers no clipboard, and tries to copy it.
func (a *app) copy(text string) {
	element("link").Call("select")
	if clipboard := window.Get("navigator").Get("clipboard"); clipboard.Truthy() {
		a.then(clipboard.Call("writeText", text), func(js.Value) { a.do(web.Action{Name: "copied"}) }, nil)
	}
}

// fullscreen asks for it or gives it up. Where it is refused, the page presents within its window.
func (a *app) fullscreen(on bool) {
	switch full := document.Get("fullscreenElement").Truthy(); {
	case on && !full && document.Get("fullscreenEnabled").Truthy():
		a.then(root.Call("requestFullscreen"), nil, nil)
	case !on && full:
		a.then(document.Call("exitFullscreen"), nil, nil)
	}
}
