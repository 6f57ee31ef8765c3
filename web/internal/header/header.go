// Package header renders the navigation at the top of the page, and the controls that stand in for it where it is hidden.
package header

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/menu"
	"example.com/tpdu-explorer/web/internal/run"
)

// languageNames are each in their own language, so they are not in the catalogues.
var languageNames = map[string]string{"en": "English", "es": "Español", "ru": "Русский"}

// Navigation renders the header's controls. The language is the code of the reader's.
func Navigation(at *run.Cursor, language string) g.Node {
	w := at.Words
	opens := func(name action.DialogName, more ...g.Node) g.Node {
		return markup.Button(action.Dialog, name, h.Aria("haspopup", "dialog"), g.Group(more))
	}
	// A capture has no scenario to edit or to compare.
	mode := func(mode run.Mode, key message.Key) g.Node {
		return markup.Button(action.Mode, mode, markup.Pressed(at.Mode == mode), g.If(at.Captured && mode != run.Exploring, h.Disabled()), g.Text(w.Text(key)))
	}
	var languages g.Group
	for _, code := range assets.Languages() {
		languages = append(languages, h.Option(h.Value(code), h.Lang(code), g.If(code == language, h.Selected()), g.Text(languageNames[code])))
	}
	return g.Group{
		opens(action.LessonsDialog, h.Class("inviting"), g.Text(w.Text("dialog.lessons"))),
		opens(action.GalleryDialog, g.Text(w.Text("dialog.gallery"))),
		h.Div(h.Class("toggles joined"), mode(run.Exploring, "mode.run"), mode(run.Editing, "mode.edit"), mode(run.Comparing, "mode.compare")),
		markup.Button(action.Present, nil, g.Text(w.Text("display.present"))),
		menu.Select(action.Language, w.Text("page.language"), languages),
		themeButton(w.Catalogue, "header"),
		opens(action.HelpDialog, markup.Named(w.Text("dialog.help")), markup.Icon(markup.IconHelp)),
		markup.Button(action.Share, nil, h.Class("primary"), h.Aria("haspopup", "dialog"), g.Text(w.Text("page.share"))),
	}
}

// themeButton takes the name of its place, which keeps the ids of two such buttons apart.
func themeButton(c *message.Catalogue, place string) g.Node {
	return markup.Button(action.Theme, place, markup.Named(c.Text("display.theme")), markup.Icon(markup.IconTheme))
}

// EmbeddedExit renders the link from an embedded page to the whole one.
func EmbeddedExit(c *message.Catalogue, link string) g.Node {
	return h.A(h.Href(link), h.Target("_blank"), h.Rel("noopener"), g.Text(c.Text("page.in-full")))
}

// PresenterExit renders the controls that a presentation has in its footer.
func PresenterExit(c *message.Catalogue) g.Node {
	return g.Group{
		themeButton(c, "footer"),
		markup.Button(action.StopPresenting, nil, markup.Named(c.Text("display.stop-presenting")), markup.Icon(markup.IconCross)),
	}
}
