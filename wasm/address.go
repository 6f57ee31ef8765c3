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

// An addressBar keeps the current link in the browser's address bar, and gives each place an entry in its history.
type addressBar struct {
	wanted, shown string
	place         int
	// busyUntil is when the changes so far would have ended, had they been evenly spaced.
	busyUntil time.Time
	waiting   bool
}

// welcomePlace is the place of the welcome, whose address has no fragment.
const welcomePlace = 0

func baseAddress() string {
	base, _, _ := strings.Cut(location.Get("href").String(), "#")
	return base
}

// arrive takes note of an address that the browser has gone to by itself, which has its entry already.
func (b *addressBar) arrive(place int, fragment string) {
	b.place = place
	b.shown = fragment
	b.wanted = fragment
}

// set shows the link of a place. If that is another place, Back then returns to the present one as it was left.
func (b *addressBar) set(place int, fragment string) {
	if place == b.place {
		b.replace(fragment)
		return
	}
	if b.place == welcomePlace {
		b.wanted = ""
	}
	if b.wanted != b.shown {
		b.write("replaceState", b.wanted)
	}
	b.place = place
	b.wanted = fragment
	if fragment != b.shown {
		b.write("pushState", fragment)
	}
}

func (b *addressBar) replace(fragment string) {
	b.wanted = fragment
	if b.waiting || b.wanted == b.shown {
		return
	}
	if wait := b.backlog() - burst*spacing; wait > 0 {
		b.waiting = true
		time.AfterFunc(wait, func() {
			b.waiting = false
			b.replace(b.wanted)
		})
		return
	}
	b.write("replaceState", fragment)
}

func (b *addressBar) backlog() time.Duration { return max(time.Until(b.busyUntil), 0) }

func (b *addressBar) write(method, fragment string) {
	b.shown = fragment
	b.busyUntil = time.Now().Add(b.backlog() + spacing)
	window.Get("history").Call(method, js.Null(), "", baseAddress()+fragment)
}
