// Package effect declares the things that only the browser can do. The page collects them, and the browser's program
// carries them out once it has shown the panels.
package effect

// An Effect is one of the types of this package.
type Effect interface{ effect() }

// The effects on files.
type (
	// Save offers a text as a file.
	Save struct{ Name, Content string }
	// SavePNG draws an SVG document, and offers the picture as a file.
	SavePNG struct{ Name, SVG string }
	// SavePcapng has the worker write the capture of the run that a fragment opens, and offers that as a file.
	SavePcapng struct{ Name, Fragment string }
	// PickFile lets the reader choose a file.
	PickFile struct{}
	// ReadCapture has the worker read a text as a capture. If the text is empty, it reads the file that was last opened.
	ReadCapture struct{ Text string }
	// StopReading ends the worker that reads a capture.
	StopReading struct{}
)

func (Save) effect()        {}
func (SavePNG) effect()     {}
func (SavePcapng) effect()  {}
func (PickFile) effect()    {}
func (ReadCapture) effect() {}
func (StopReading) effect() {}

// The effects on the document.
type (
	// Copy puts a text on the clipboard.
	Copy struct{ Text string }
	// Debounce asks to be told once the reader has stopped typing.
	Debounce struct{}
	// Focus gives the focus to an element.
	Focus struct{ ID string }
	// PlaceCaret puts the caret of the YAML at an offset in UTF-16 code units.
	PlaceCaret struct{ Offset int }
	// ToggleTheme switches between light and dark.
	ToggleTheme struct{}
)

func (Copy) effect()        {}
func (Debounce) effect()    {}
func (Focus) effect()       {}
func (PlaceCaret) effect()  {}
func (ToggleTheme) effect() {}

// The effects on the window.
type (
	// SetLanguage loads the page again in another language.
	SetLanguage struct{ Code string }
	// Fullscreen enters or leaves full screen.
	Fullscreen struct{ On bool }
	// Print opens the browser's dialog for printing.
	Print struct{}
	// Reload loads the page again.
	Reload struct{}
)

func (SetLanguage) effect() {}
func (Fullscreen) effect()  {}
func (Print) effect()       {}
func (Reload) effect()      {}
