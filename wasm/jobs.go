//go:build js && wasm

package main

import (
	"net/url"
	"syscall/js"

	"example.com/tpdu-explorer/web"
)

// A job is a Web Worker that runs the second program. Its zero value is none.
type job struct {
	worker    js.Value
	callbacks [2]js.Func
}

// start takes the place of whatever the job was doing. The worker's texts go to hear, and its octets to done.
func (a *app) start(j *job, kind string, input any, hear func(news string), done func(octets js.Value)) {
	j.stop()
	j.callbacks = [2]js.Func{
		a.callback(func(event js.Value) {
			if message := event.Get("data"); message.Type() == js.TypeString {
				hear(message.String())
			} else {
				done(message)
			}
		}),
		a.callback(func(js.Value) { hear(url.Values{"failed": {"the worker did not start"}}.Encode()) }),
	}
	j.worker = window.Call("startWorker", kind, input)
	j.worker.Set("onmessage", j.callbacks[0])
	j.worker.Set("onerror", j.callbacks[1])
}

func (j *job) stop() {
	if j.worker.Truthy() {
		j.worker.Call("terminate")
		j.worker.Set("onmessage", nil)
		j.worker.Set("onerror", nil)
		j.callbacks[0].Release()
		j.callbacks[1].Release()
	}
	*j = job{}
}

// syncSearch starts or stops the search, to match what the page wants.
func (a *app) syncSearch() {
	request := a.page.SearchRequest()
	if request == a.searchRequest {
		return
	}
	if a.searchRequest = request; request == "" {
		a.search.stop()
		return
	}
	a.start(&a.search, "search", request, func(news string) {
		a.task(func() {
			if follow := a.page.Hear(request, news); a.page.SearchRequest() == request {
				a.show(a.page.SearchStatus())
			} else {
				a.render(follow)
			}
		})
	}, nil)
}

// readCapture has the worker read some text, or else the file that was last opened.
func (a *app) readCapture(text string) {
	if text != "" {
		a.file = blob(text, "text/plain")
	}
	a.start(&a.reading, "read", a.file, func(news string) { a.do(web.Action{Name: "read-news", Value: news}) }, func(octets js.Value) {
		a.do(web.Action{Name: "read-done", Value: string(bytesOf(octets))})
	})
}

func (a *app) savePcapng(name, fragment string) {
	a.start(&a.writing, "write", fragment, func(news string) {
		a.writing.stop()
		a.do(web.Action{Name: "export-news", Value: news})
	}, func(octets js.Value) {
		a.writing.stop()
		download(name, window.Get("Blob").New([]any{octets}))
		a.do(web.Action{Name: "export-news"})
	})
}
