package web

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/words"
)

// grouped draws each group of built-in scenarios or lessons, in their order.
func grouped(all []assets.BuiltIn, draw func(group string, members []assets.BuiltIn) g.Node) g.Group {
	var groups g.Group
	for len(all) > 0 {
		count := slices.IndexFunc(all, func(b assets.BuiltIn) bool { return b.Group != all[0].Group })
		if count < 0 {
			count = len(all)
		}
		groups, all = append(groups, draw(all[0].Group, all[:count])), all[count:]
	}
	return groups
}

func (p *Page) picker() g.Node {
	w := p.words
	options := func(label string, members []assets.BuiltIn) g.Node {
		return h.OptGroup(g.Attr("label", label), g.Map(members, func(b assets.BuiltIn) g.Node {
			return markup.Option(b.Name, w.Title(assets.Title(b.Name)), b.Name == p.run.builtIn)
		}))
	}
	return h.Select(h.ID("scenario"), markup.Action("scenario", nil), h.Aria("label", w.Text("page.scenario")),
		g.If(p.run.builtIn == "", h.OptGroup(g.Attr("label", w.Text("page.yours")), markup.Option("", words.Clip(w.Title(p.run.scenario.Title), 60), true))),
		grouped(assets.BuiltIns(), func(group string, members []assets.BuiltIn) g.Node { return options(w.Text("group."+group), members) }),
		options(w.Text("dialog.lessons"), assets.Lessons()),
	)
}

// languageNames are each in their own language, so they are not in the catalogues.
var languageNames = map[string]string{"en": "English", "es": "Español", "ru": "Русский"}

func (p *Page) navigation() g.Node {
	w := p.words
	opens := func(name string, more ...g.Node) g.Node {
		return markup.Button("dialog", name, h.Aria("haspopup", "dialog"), g.Group(more))
	}
	mode := func(name string) g.Node {
		return markup.Button("mode", name, markup.Pressed(p.mode == name), g.If(p.captured != nil && name != exploring, h.Disabled()), g.Text(w.Text("mode."+name)))
	}
	return g.Group{
		opens(lessonsDialog, h.Class("inviting"), g.Text(w.Text("dialog.lessons"))), opens(galleryDialog, g.Text(w.Text("dialog.gallery"))),
		h.Div(h.Class("toggles joined"), mode(exploring), mode(editing), mode(comparing)),
		markup.Button("present", nil, g.Text(w.Text("display.present"))),
		h.Select(h.ID("language"), markup.Action("language", nil), h.Aria("label", w.Text("page.language")), g.Map(assets.Languages(), func(code string) g.Node {
			return h.Option(h.Value(code), h.Lang(code), g.If(code == p.env.Language, h.Selected()), g.Text(languageNames[code]))
		})),
		p.themeButton("header"),
		opens(helpDialog, markup.Named(w.Text("dialog.help")), markup.Icon(markup.IconHelp)),
		markup.Button("share", nil, h.Class("primary"), h.Aria("haspopup", "dialog"), g.Text(w.Text("page.share"))),
	}
}

func (p *Page) themeButton(place string) g.Node {
	return markup.Button("theme", place, markup.Named(p.words.Text("display.theme")), markup.Icon(markup.IconTheme))
}

// exits stand in the footer where there is no header.
func (p *Page) exits() g.Node {
	switch w := p.words; {
	case p.env.Embedded:
		return h.A(h.Href(p.Link()), h.Target("_blank"), h.Rel("noopener"), g.Text(w.Text("page.in-full")))
	case p.display.presenting:
		return g.Group{p.themeButton("footer"), markup.Button("stop-presenting", nil, markup.Named(w.Text("display.stop-presenting")), markup.Icon(markup.IconCross))}
	default:
		return g.Group{}
	}
}

// Notice renders the message bar alone, which needs nothing of the run.
func (p *Page) Notice() Panel {
	if p.notice == "" {
		return Panel{ID: "notice"}
	}
	w := p.words
	news := p.outdated && p.notice == w.Text("page.outdated")
	return Panel{"notice", markup.String(h.Div(g.If(news, h.Class("news")), h.P(g.Text(p.notice)),
		g.If(news, markup.Button("reload", nil, h.Class("primary"), g.Text(w.Text("page.reload")))), markup.Button("dismiss", nil, g.Text(w.Text("page.dismiss")))))}
}
