//go:build js && wasm

package main

import (
	"strings"
	"syscall/js"
	"time"
)

// Browsers refuse more than about 100 changes of address in 10 seconds. A burst is let through at once;
// past it changes are spaced out, and the last one always gets there.
const (
	burst   = 55
	spacing = 250 * time.Millisecond
)

// An addressBar keeps the current link in the browser's address bar.
type addressBar struct {
	wanted, shown string
	// busyUntil is when the changes so far would have ended, had they been evenly spaced.
	busyUntil time.Time
	waiting   bool
}

func baseAddress() string {
	base, _, _ := strings.Cut(location.Get("href").String(), "#")
	return base
}

func (b *addressBar) set(fragment string) {
	b.wanted = fragment
	if b.waiting || b.wanted == b.shown {
		return
	}
	backlog := max(time.Until(b.busyUntil), 0)
	if wait := backlog - burst*spacing; wait > 0 {
		b.waiting = true
		time.AfterFunc(wait, func() {
			b.waiting = false
			b.set(b.wanted)
		})
		return
	}
	b.shown = b.wanted
	b.busyUntil = time.Now().Add(backlog + spacing)
	window.Get("history").Call("replaceState", js.Null(), "", b.wanted)
}
