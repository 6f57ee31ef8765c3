package web

import (
	"strconv"

	"example.com/tpdu-explorer/web/effect"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/worker"
)

// An Effect is an [effect.Effect] spelt as strings. Its Kind is one of these:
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
//
// Deprecated: Use [effect.Effect].
type Effect struct{ Kind, Name, Content string }

// Effects is TakeEffects with each effect spelt as strings.
//
// Deprecated: Use [Page.TakeEffects].
func (p *Page) Effects() []Effect {
	var all []Effect
	for _, e := range p.TakeEffects() {
		all = append(all, spell(e))
	}
	return all
}

func spell(e effect.Effect) Effect {
	switch e := e.(type) {
	case effect.Save:
		return Effect{Kind: "save", Name: e.Name, Content: e.Content}
	case effect.SavePNG:
		return Effect{Kind: "png", Name: e.Name, Content: e.SVG}
	case effect.SavePcapng:
		return Effect{Kind: "pcapng", Name: e.Name, Content: e.Fragment}
	case effect.PickFile:
		return Effect{Kind: "pick"}
	case effect.ReadCapture:
		return Effect{Kind: "read", Content: e.Text}
	case effect.StopReading:
		return Effect{Kind: "stop-reading"}
	case effect.Copy:
		return Effect{Kind: "copy", Content: e.Text}
	case effect.Debounce:
		return Effect{Kind: "settle"}
	case effect.Focus:
		return Effect{Kind: "focus", Name: e.ID}
	case effect.PlaceCaret:
		return Effect{Kind: "caret", Content: strconv.Itoa(e.Offset)}
	case effect.ToggleTheme:
		return Effect{Kind: "theme"}
	case effect.SetLanguage:
		return Effect{Kind: "language", Name: e.Code}
	case effect.Fullscreen:
		return Effect{Kind: "fullscreen", Name: markup.When(e.On, "on")}
	case effect.Print:
		return Effect{Kind: "print"}
	case effect.Reload:
		return Effect{Kind: "reload"}
	}
	return Effect{}
}

// Search is ServeSearch with each message encoded for [Page.Hear].
//
// Deprecated: Use [ServeSearch].
func Search(request string, due func() bool, post func(string)) {
	ServeSearch(request, due, func(m worker.Message) { post(worker.Encode(m)) })
}

// Hear is Receive for an encoded message from a search.
//
// Deprecated: Use [Page.Receive].
func (p *Page) Hear(request, message string) bool {
	return p.Receive(worker.SearchJob, request, worker.Decode(message))
}

// Apologize calls ReportPanic.
//
// Deprecated: Use [Page.ReportPanic].
func (p *Page) Apologize(problem any) { p.ReportPanic(problem) }

// Motion gives the layers that move between steps on the timeline and on the tree.
//
// Deprecated: Use [Page.Movement], which has the stage too.
func (p *Page) Motion(still bool) [2]Panel { return [2]Panel(p.Movement(still)) }
