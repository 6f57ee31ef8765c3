package web

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// The dialogs from which a lesson, a scenario or a draft is opened.

func (p *Page) summary(name string) string {
	if p.words.Has("about." + name) {
		return p.words.Text("about." + name)
	}
	return p.words.Own(assets.Scenario(name).About)
}

func (p *Page) tile(name string, more ...g.Node) g.Node {
	return h.Li(h.Button(h.Type("button"), h.ID("open-"+name), markup.Action("scenario", name), g.If(name == p.run.builtIn, h.Aria("current", "true")),
		g.Group(more), h.Strong(g.Text(p.words.Title(assets.Title(name)))), h.Span(h.Class("quiet"), g.Text(p.summary(name)))))
}

func (p *Page) course() g.Node {
	w, lessons := p.words, assets.Lessons()
	open := slices.DeleteFunc(assets.Lessons(), func(b assets.BuiltIn) bool { return p.solved(b.Name) })
	return g.Group{
		h.P(g.Text(w.Text("lesson.progress", "count", len(lessons)-len(open), "total", len(lessons)))),
		grouped(lessons, func(group string, members []assets.BuiltIn) g.Node {
			return h.Section(h.H3(g.Text(w.Text("group."+group))), h.Ul(h.Class("tiles"), g.Map(members, func(b assets.BuiltIn) g.Node {
				place := g.Text(w.Text("lesson.place", "number", slices.Index(lessons, b)+1, "count", len(lessons)))
				if !slices.Contains(open, b) {
					return p.tile(b.Name, h.Span(h.Class("place good"), place, markup.Icon(markup.IconTick), g.Text(w.Text("lesson.done"))))
				}
				return p.tile(b.Name, g.If(b == open[0], h.AutoFocus()), h.Span(h.Class("place"), place))
			})))
		}),
	}
}

// found reports whether each word of the query is in one of the texts.
func (p *Page) found(texts ...string) bool {
	all := fold(strings.Join(texts, " "))
	return !slices.ContainsFunc(strings.Fields(fold(p.dialog.query)), func(word string) bool { return !strings.Contains(all, word) })
}

var unaccented = strings.NewReplacer("á", "a", "é", "e", "í", "i", "ó", "o", "ú", "u", "ü", "u", "ё", "е")

func fold(text string) string { return unaccented.Replace(strings.ToLower(text)) }

func (p *Page) gallery() g.Node {
	w := p.words
	scenarios := slices.DeleteFunc(assets.BuiltIns(), func(b assets.BuiltIn) bool {
		return !p.found(b.Name, w.Title(assets.Title(b.Name)), p.summary(b.Name), w.Text("group."+b.Group))
	})
	drafts := slices.DeleteFunc(p.drafts(), func(k kept) bool { return !p.found(w.Title(k.title)) })
	return g.Group{
		h.Div(h.Class("bar"),
			h.Input(h.ID("query"), h.Type("search"), markup.Action("query", nil), h.Value(p.dialog.query), h.AutoFocus(), h.AutoComplete("off"),
				h.Placeholder(w.Text("gallery.example")), h.Aria("label", w.Text("gallery.search"))),
			markup.Button("open-file", "gallery", g.Text(w.Text("editor.open"))), markup.Button("dialog", captureDialog, g.Text(w.Text("dialog.capture")))),
		h.P(h.Class("quiet"), h.Role("status"), g.Text(w.Text("gallery.count", "count", len(scenarios)+len(drafts)))),
		g.If(len(drafts) > 0, h.Section(h.H3(g.Text(w.Text("gallery.drafts"))), h.Ul(h.Class("tiles drafts"), g.Map(drafts, func(k kept) g.Node {
			title := words.Clip(w.Title(k.title), 80)
			return h.Li(markup.Button("open-draft", k.id, h.Strong(g.Text(title))), markup.Remover("remove-draft", k.id, w.Text("faults.remove", "fault", title)))
		})))),
		grouped(scenarios, func(group string, members []assets.BuiltIn) g.Node {
			return h.Section(h.H3(g.Text(w.Text("group."+group))), h.Ul(h.Class("tiles"), g.Map(members, func(b assets.BuiltIn) g.Node { return p.tile(b.Name) })))
		}),
	}
}
