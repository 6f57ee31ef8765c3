//go:build js && wasm

package main

import (
	"runtime/debug"
	"syscall/js"
	"time"

	"example.com/tpdu-explorer/web"
)

// A searcher is the Web Worker that runs a search. It runs this same program, which the browser has in its cache.
type searcher struct {
	request   string
	worker    js.Value
	callbacks []js.Func
}

// work is the program's whole life in a worker.
func work() {
	debug.SetGCPercent(400)
	var last time.Time
	due := func() bool {
		if time.Since(last) < 100*time.Millisecond {
			return false
		}
		last = time.Now()
		return true
	}
	web.Search(window.Get("request").String(), due, func(message string) { window.Call("postMessage", message) })
}

// syncSearcher starts or stops the worker, to match what the page wants.
func (a *app) syncSearcher() {
	s, request := &a.searcher, a.page.SearchRequest()
	if request == s.request {
		return
	}
	if s.request != "" {
		s.worker.Call("terminate")
		s.worker.Set("onmessage", nil)
		s.worker.Set("onerror", nil)
		for _, f := range s.callbacks {
			f.Release()
		}
	}
	if *s = (searcher{request: request}); request == "" {
		return
	}
	hear := func(message string) {
		if follow := a.page.Hear(request, message); a.page.SearchRequest() == request {
			a.show(a.page.SearchStatus())
		} else {
			a.render(follow)
		}
	}
	s.callbacks = []js.Func{
		a.callback(func(event js.Value) { hear(event.Get("data").String()) }),
		a.callback(func(js.Value) { hear("failed=the+worker+did+not+start") }),
	}
	s.worker = window.Call("startWorker", request)
	s.worker.Set("onmessage", s.callbacks[0])
	s.worker.Set("onerror", s.callbacks[1])
}
