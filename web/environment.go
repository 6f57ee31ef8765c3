package web

import (
	"maps"
	"slices"

	"example.com/tpdu-explorer/core/message"
)

// An Environment is what the page is told of the browser.
type Environment struct {
	Catalogue *message.Catalogue
	// Language is the catalogue's code.
	Language string
	// Base is the page's address without its fragment.
	Base string
	// Storage outlasts the page. Without one, nothing is kept.
	Storage Storage
	// Visit tells this visit from every other, in letters and digits. Later visits sort after earlier ones.
	Visit string
	// Embedded is set for the compact view inside another page.
	Embedded bool
	// Pause, if set, is called often during long work. It may let the browser have its turn, and reports whether the reader has cancelled.
	Pause func() (cancel bool)
}

// A Storage keeps texts under keys.
type Storage interface {
	Keys() []string
	// Get gives an empty text if there is none.
	Get(key string) string
	// Set removes the key if the text is empty. It reports false if the text could not be kept.
	Set(key, text string) bool
}

// The keys of the storage start with these. What users have stored depends on them.
const (
	// The name of a lesson follows, and the text is "solved".
	progressKey = "tpdu-explorer/lesson/"
	// An ID follows, and the text is YAML as it was typed.
	draftKey = "tpdu-explorer/draft/"
)

type memory map[string]string

func (m memory) Keys() []string        { return slices.Collect(maps.Keys(m)) }
func (m memory) Get(key string) string { return m[key] }

func (m memory) Set(key, text string) bool {
	if m[key] = text; text == "" {
		delete(m, key)
	}
	return true
}

// An Effect is something that only the browser can do. Its Kind is one of these:
//
//	save       offer Content as a file called Name
//	png        the same, for an SVG document that is to become a PNG
//	pcapng     the same, for the capture of the run whose fragment is Content; send "export-news" when that is over
//	read       read Content, or else the last file, as a capture; send "read-news" and "read-done" until stop-reading
//	copy       put Content on the clipboard, and send "copied" if that works
//	pick       let the reader choose a file, and send "file"
//	settle     send "settle" once the reader has stopped typing
//	focus      give the focus to the element whose id is Name
//	caret      put the caret of the YAML at the offset Content, in UTF-16 units
//	language   load the page again in the language Name
//	fullscreen enter it if Name is not empty, and otherwise leave it
//	theme, print, reload
type Effect struct{ Kind, Name, Content string }

func (p *Page) want(e Effect) { p.effects = append(p.effects, e) }

// Effects gives those that have come up since it was last called. They are for after the panels have been shown.
func (p *Page) Effects() []Effect {
	effects := p.effects
	p.effects = nil
	return effects
}
