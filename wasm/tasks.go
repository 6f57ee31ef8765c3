//go:build js && wasm

package main

import (
	"syscall/js"
	"time"

	"example.com/tpdu-explorer/web"
)

// Everything that touches the page is a task, and one runs at a time. Most end before the browser's call returns.
// One that does not lets the browser have its turn every so often, with a bar from which it can be cancelled.
type tasks struct {
	queue []func()
	busy  bool
	// since is when the browser last had its turn. With cancelled set, the task in hand is to be given up.
	since             time.Time
	paused, cancelled bool
}

// longestTurn is how long a task keeps the browser waiting.
const longestTurn = 50 * time.Millisecond

func (a *app) task(f func()) {
	if a.queue = append(a.queue, f); a.busy {
		return
	}
	a.busy = true
	// A function that the browser has called may not wait, but a goroutine may. It starts before that call returns.
	go func() {
		for a.since = time.Now(); len(a.queue) > 0; {
			next := a.queue[0]
			a.queue = a.queue[1:]
			a.attempt(next)
		}
		if a.busy = false; a.paused {
			a.paused = false
			element("busy").Set("innerHTML", "")
			root.Call("removeAttribute", "aria-busy")
		}
	}()
}

func (a *app) attempt(f func()) {
	defer a.apologize()
	if !a.page.Attempt(f) {
		a.queue, a.cancelled = nil, false
		a.render(false)
	}
}

// pause is web.Environment's.
func (a *app) pause() (cancel bool) {
	if time.Since(a.since) < longestTurn {
		return false
	}
	if !a.paused {
		a.paused = true
		element("busy").Set("innerHTML", a.env.Busy().HTML)
		root.Call("setAttribute", "aria-busy", "true")
	}
	// A message comes back without the delay of a timer, even in a tab that is in the background.
	turn, channel := make(chan bool, 1), window.Get("MessageChannel").New()
	wake := js.FuncOf(func(js.Value, []js.Value) any { turn <- true; return nil })
	defer wake.Release()
	channel.Get("port1").Set("onmessage", wake)
	channel.Get("port2").Call("postMessage", nil)
	<-turn
	channel.Get("port1").Call("close")
	cancel, a.cancelled, a.since = a.cancelled, false, time.Now()
	return cancel
}

// apologize turns a panic into a notice, and the page lives on. It must be deferred.
func (a *app) apologize() {
	if problem := recover(); problem != nil {
		a.page.Apologize(problem)
		a.show(a.page.Notice())
	}
}

func (a *app) do(action web.Action) {
	if action.Name == "give-up" {
		a.cancelled = a.paused
		return
	}
	a.task(func() {
		a.hideTip()
		a.render(a.page.Update(action))
		for _, effect := range a.page.Effects() {
			a.carryOut(effect)
		}
	})
}
