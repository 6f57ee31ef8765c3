//go:build js && wasm

package main

import (
	"syscall/js"
	"time"

	"example.com/tpdu-explorer/web"
	"example.com/tpdu-explorer/web/action"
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
	a.queue = append(a.queue, f)
	if a.busy {
		return
	}
	a.busy = true
	// A function that the browser has called may not wait, but a goroutine may. It starts before that call returns.
	go func() {
		a.since = time.Now()
		for len(a.queue) > 0 {
			next := a.queue[0]
			a.queue = a.queue[1:]
			a.attempt(next)
		}
		a.busy = false
		if a.paused {
			a.paused = false
			element("busy").Set("innerHTML", "")
			root.Call("removeAttribute", "aria-busy")
		}
	}()
}

// attempt runs one task. If the reader cancels it, the tasks that have queued up behind it are dropped.
func (a *app) attempt(f func()) {
	defer a.reportPanic()
	if !a.page.Attempt(f) {
		a.queue = nil
		a.cancelled = false
		a.render(false)
	}
}

// yield lets the browser have its turn if it is due one, and reports whether the reader has cancelled in that turn.
func (a *app) yield() (cancel bool) {
	if time.Since(a.since) < longestTurn {
		return false
	}
	if !a.paused {
		a.paused = true
		element("busy").Set("innerHTML", a.env.Busy().HTML)
		root.Call("setAttribute", "aria-busy", "true")
	}
	// A message comes back without the delay of a timer, even in a tab that is in the background.
	turn := make(chan bool, 1)
	channel := window.Get("MessageChannel").New()
	wake := js.FuncOf(func(js.Value, []js.Value) any {
		turn <- true
		return nil
	})
	defer wake.Release()
	channel.Get("port1").Set("onmessage", wake)
	channel.Get("port2").Call("postMessage", nil)
	<-turn
	channel.Get("port1").Call("close")
	a.since = time.Now()
	cancel = a.cancelled
	a.cancelled = false
	return cancel
}

// cancel gives up the task in hand. It can do so only while that task has paused.
func (a *app) cancel() { a.cancelled = a.paused }

// reportPanic turns a panic into a notice, and the page lives on. It must be deferred.
func (a *app) reportPanic() {
	if problem := recover(); problem != nil {
		a.page.ReportPanic(problem)
		a.show(a.page.Notice())
	}
}

// do hands an action of the reader's to the page.
func (a *app) do(what web.Action) {
	if what.Name == action.GiveUp {
		a.cancel()
		return
	}
	a.update(func() bool { return a.page.Update(what) })
}

// update queues a change to the page, which reports whether to scroll to the cursor. It then shows the result, and carries out its effects.
func (a *app) update(change func() (follow bool)) {
	a.task(func() {
		a.hideTip()
		a.render(change())
		for _, effect := range a.page.TakeEffects() {
			a.carryOut(effect)
		}
	})
}
