package web

import "example.com/tpdu-explorer/core/message"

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
	// Presenting is set for a page that starts laid out for a projector.
	Presenting bool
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
