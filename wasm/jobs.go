//go:build js && wasm

package main

import (
	"syscall/js"

	"example.com/tpdu-explorer/web/worker"
)

// A job is a Web Worker that runs the second program. Its zero value is none.
type job struct {
	worker             js.Value
	onMessage, onError js.Func
}

// start takes the place of whatever the job was doing, and passes whatever the worker posts to receive.
func (a *app) start(j *job, kind worker.Job, input any, receive func(data js.Value)) {
	j.stop()
	j.onMessage = a.callback(func(event js.Value) { receive(event.Get("data")) })
	j.onError = a.callback(func(js.Value) {
		receive(js.ValueOf(worker.Encode(worker.Failed{Problem: "the worker did not start"})))
	})
	j.worker = window.Call("startWorker", string(kind), input)
	j.worker.Set("onmessage", j.onMessage)
	j.worker.Set("onerror", j.onError)
}

// decode reads what a worker has posted, which is a text or an array of octets.
func decode(data js.Value) worker.Message {
	if data.Type() == js.TypeString {
		return worker.Decode(data.String())
	}
	return worker.Output{Octets: bytesOf(data)}
}

func (j *job) stop() {
	if j.worker.Truthy() {
		j.worker.Call("terminate")
		j.worker.Set("onmessage", nil)
		j.worker.Set("onerror", nil)
		j.onMessage.Release()
		j.onError.Release()
	}
	*j = job{}
}

// syncSearch starts or stops the search, to match what the page wants.
func (a *app) syncSearch() {
	request := a.page.SearchRequest()
	if request == a.searchRequest {
		return
	}
	a.searchRequest = request
	if request == "" {
		a.search.stop()
		return
	}
	a.start(&a.search, worker.SearchJob, request, func(data js.Value) {
		a.task(func() {
			follow := a.page.Receive(worker.SearchJob, request, decode(data))
			if a.page.SearchRequest() == request {
				a.show(a.page.SearchStatus())
			} else {
				a.render(follow)
			}
		})
	})
}

// readCapture has the worker read some text, or else the file that was last opened.
func (a *app) readCapture(text string) {
	if text != "" {
		a.file = blob(text, "text/plain")
	}
	a.start(&a.reading, worker.ReadJob, a.file, func(data js.Value) {
		a.update(func() bool { return a.page.Receive(worker.ReadJob, "", decode(data)) })
	})
}

// savePcapng has the worker write the capture of a run. Its first message is also its last.
func (a *app) savePcapng(name, fragment string) {
	a.start(&a.writing, worker.WriteJob, fragment, func(data js.Value) {
		a.writing.stop()
		var m worker.Message = worker.Output{}
		if data.Type() == js.TypeString {
			m = decode(data)
		} else {
			// The file may be large, and this program's memory never shrinks, so the octets stay with the browser.
			download(name, window.Get("Blob").New([]any{data}))
		}
		a.update(func() bool { return a.page.Receive(worker.WriteJob, "", m) })
	})
}
