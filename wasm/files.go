//go:build js && wasm

package main

import (
	"math"
	"syscall/js"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web"
	"example.com/tpdu-explorer/web/action"
)

func blob(content, kind string) js.Value {
	bytes := window.Get("Uint8Array").New(len(content))
	js.CopyBytesToJS(bytes, []byte(content))
	return window.Get("Blob").New([]any{bytes}, map[string]any{"type": kind})
}

func bytesOf(array js.Value) []byte {
	content := make([]byte, array.Length())
	js.CopyBytesToGo(content, array)
	return content
}

// addressOf gives a blob an address that lasts for a minute.
func addressOf(blob js.Value) js.Value {
	url := window.Get("URL")
	address := url.Call("createObjectURL", blob)
	window.Call("setTimeout", url.Get("revokeObjectURL").Call("bind", url, address), 60_000)
	return address
}

func download(name string, blob js.Value) {
	link := document.Call("createElement", "a")
	link.Set("href", addressOf(blob))
	link.Set("download", name)
	link.Call("click")
}

// What the smallest canvas among today's browsers can hold, in pixels.
const longestSide, largestArea = 16_384, 16_000_000

// savePNG has the browser draw an SVG document, at twice its size if there is room.
func (a *app) savePNG(name, svg string) {
	image := window.Get("Image").New()
	image.Set("src", addressOf(blob(svg, "image/svg+xml")))
	failed := func(problem js.Value) { panic(problem.Call("toString").String()) }
	a.then(image.Call("decode"), func(js.Value) {
		width, height := image.Get("width").Float(), image.Get("height").Float()
		scale := min(2, longestSide/max(width, height), math.Sqrt(largestArea/width/height))
		canvas := window.Get("OffscreenCanvas").New(int(scale*width), int(scale*height))
		canvas.Call("getContext", "2d").Call("drawImage", image, 0, 0, canvas.Get("width"), canvas.Get("height"))
		a.then(canvas.Call("convertToBlob"), func(png js.Value) { download(name, png) }, failed)
	}, failed)
}

// openFile reads the first of a list of files, as far as it takes to tell that it is too large.
func (a *app) openFile(files js.Value) {
	if files.Length() == 0 {
		return
	}
	file := files.Index(0)
	name := file.Get("name").String()
	a.then(file.Call("slice", 0, scenario.MaxSize+1).Call("arrayBuffer"), func(buffer js.Value) {
		a.file = file
		a.do(web.Action{Name: action.File, Key: name, Value: string(bytesOf(window.Get("Uint8Array").New(buffer)))})
	}, func(js.Value) { a.do(web.Action{Name: action.UnreadableFile, Key: name}) })
}
