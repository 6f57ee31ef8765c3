package web

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/compare"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/octets"
)

// The keys of a link that say what the page shows. Stored links depend on them.

// Fragment gives what follows the page's address in the address bar: its link, and the ID of any draft, which a reload needs.
func (p *Page) Fragment() string {
	if p.badLink != "" {
		return p.badLink
	}
	fragment := p.fragmentAt(p.Cursor(), p.field)
	if p.editor.id != "" {
		fragment = strings.TrimSuffix(fragment, p.run.packed) + "draft=" + p.editor.id + "&" + p.run.packed
	}
	return fragment
}

// Link gives the link that opens this run at this step.
func (p *Page) Link() string { return p.env.Base + p.fragmentAt(p.Cursor(), p.field) }

// Text in a link has ~ in place of %, since readers undo the percent-encoding that mail programs add.
func escape(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(url.QueryEscape(text), "~", "%7E"), "%", "~")
}

func unescape(text string) string {
	if plain, err := url.PathUnescape(strings.ReplaceAll(text, "~", "%")); err == nil {
		return plain
	}
	return text
}

func (p *Page) fragmentAt(seq, field int) string {
	if p.captured != nil {
		return captureFragment
	}
	fragment := "#at=" + strconv.Itoa(seq)
	add := func(wanted bool, key, value string) {
		if wanted {
			fragment += "&" + key + "=" + escape(value)
		}
	}
	v, d := &p.view, p.display
	add(field != octets.NoField, "field", strconv.Itoa(field))
	add(v.Linear, "axis", "linear")
	add(v.HideKeepAlive && !chatty(p.run.scenario), "keep-alive", "hide")
	add(!v.HideKeepAlive && chatty(p.run.scenario), "keep-alive", "show")
	add(p.focus.node != "", "node", p.focus.node)
	add(p.focus.owner != "", "group", p.focus.owner)
	add(v.Filter.Connection != 0, "connection", strconv.Itoa(int(v.Filter.Connection)))
	add(v.Filter.NC != 0, "nc", strconv.Itoa(int(v.Filter.NC)))
	add(p.tab != 0, "tab", p.tabNames()[p.tab])
	for _, pdu := range v.HiddenTypes {
		add(true, "hide", pdu)
	}
	add(v.OnlyNode != "", "only", v.OnlyNode)
	shown := strings.Fields(markup.When(d.tabular, "table ") + markup.When(d.plot, "plot ") + markup.When(d.ghost, "ghost ") + markup.When(p.study.challenging, "challenge"))
	add(len(shown) > 0, "show", strings.Join(shown, "."))
	add(p.mode != exploring, "view", p.mode)
	if p.mode == comparing {
		for _, settings := range p.settings() {
			add(true, "with", settings)
		}
		add(p.comparison.instant > 0, "instant", strconv.Itoa(p.comparison.instant))
	}
	return fragment + "&" + p.run.packed
}

// restore shows what a link says.
func (p *Page) restore(link scenario.Link) {
	text := func(key string) string { return unescape(link.View.Get(key)) }
	texts := func(key string, most int) (all []string) {
		for _, value := range link.View[key][:min(len(link.View[key]), most)] {
			all = append(all, unescape(value))
		}
		return all
	}
	number := func(key string, byDefault int) int {
		if n, err := strconv.Atoi(text(key)); err == nil {
			return n
		}
		return byDefault
	}
	shows := func(what string) bool { return slices.Contains(strings.Split(text("show"), "."), what) }
	v, d := &p.view, &p.display
	v.Linear, v.HideKeepAlive = text("axis") == "linear", text("keep-alive") == "hide" || text("keep-alive") != "show" && chatty(link.Scenario)
	v.Filter = connections.Filter{Connection: within(number("connection", 0), maxEvents), NC: within(number("nc", 0), maxEvents)}
	v.HiddenTypes, v.OnlyNode = texts("hide", maxTypes), text("only")
	d.tabular, d.plot, d.ghost, d.filters = shows("table"), shows("plot"), shows("ghost"), false
	p.focus, p.study = focus{node: text("node"), owner: text("group")}, study{challenging: shows("challenge")}
	p.mode, p.comparison = exploring, comparison{settings: texts("with", compare.MaxVariants)}
	p.replace(link.Scenario, number("at", 0))
	p.resumeDraft(text("draft"))
	p.field, p.tab = number("field", octets.NoField), max(slices.Index(p.tabNames(), text("tab")), 0)
	if mode := text("view"); (mode == editing || mode == comparing) && !p.env.Embedded {
		p.mode = mode
	}
	if p.mode == comparing {
		p.move("scrub", number("instant", 0))
	}
}
