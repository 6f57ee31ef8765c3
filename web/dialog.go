package web

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/internal/glossary"
	"example.com/tpdu-explorer/web/internal/markup"
)

// A dialog is the one that is open, if it has a name.
type dialog struct {
	name string
	// query is what is searched for in the gallery, or the hex that is pasted.
	query string
	// from and to are the steps to export, as typed. With copied set, the link is on the clipboard, and with busy a file is being made.
	from, to     string
	copied, busy bool
	problem      string
}

const (
	lessonsDialog = "lessons"
	galleryDialog = "gallery"
	captureDialog = "capture"
	helpDialog    = "help"
	shareDialog   = "share"
)

func (p *Page) updateDialog(a Action) (known, follow bool) {
	switch d := &p.dialog; a.Name {
	case "dialog":
		if slices.Contains([]string{lessonsDialog, galleryDialog, captureDialog, helpDialog}, a.Value) {
			*d, p.playback.playing = dialog{name: a.Value}, false
		}
	case "close":
		*d = dialog{}
	case "query":
		d.query = a.Value
	default:
		return p.updateSharing(a), false
	}
	return true, false
}

func (p *Page) dialogBody() g.Node {
	body := map[string]func() g.Node{lessonsDialog: p.course, galleryDialog: p.gallery, captureDialog: p.opening, helpDialog: p.help, shareDialog: p.sharing}[p.dialog.name]
	if body == nil {
		return g.Group{}
	}
	return h.Div(h.Class(p.dialog.name),
		h.Div(h.Class("bar"), h.H2(h.ID("dialog-title"), g.Text(p.words.Text("dialog."+p.dialog.name))), markup.Remover("close", nil, p.words.Text("dialog.close"))), body())
}

func (p *Page) help() g.Node {
	w := p.words
	keys := func(heading string, rows ...string) g.Node {
		return h.Section(h.H3(g.Text(w.Text("help."+heading))), h.Dl(g.Map(rows, func(row string) g.Node {
			return g.Group{h.Dt(g.Map(strings.Split(w.Text("key."+row), ", "), func(key string) g.Node { return h.Kbd(g.Text(key)) })), h.Dd(g.Text(w.Text("help." + row)))}
		})))
	}
	return g.Group{
		h.Div(h.Class("halves"), keys("keys", "step", "play", "jump", "undo", "tab", "help", "escape"), keys("presenting", "remote", "blank", "leave")),
		h.Section(h.H3(g.Text(w.Text("help.terms"))), h.Dl(h.Class("glossary"), h.TabIndex("0"), g.Map(glossary.Terms(w.Keys()), func(term string) g.Node {
			return g.Group{h.Dt(g.Text(term)), h.Dd(g.Text(p.glossary().Meaning(term)))}
		}))),
	}
}
