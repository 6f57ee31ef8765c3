package web

import (
	"bytes"
	"errors"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/connections"
	"example.com/tpdu-explorer/web/internal/octets"
)

// ReadLink reads a link or its fragment. Besides a packed scenario, the fragment may be
// the name of a built-in one, or empty for the first of them.
func ReadLink(link string) (scenario.Link, error) {
	_, fragment, _ := strings.Cut(link, "#")
	if fragment == "" {
		fragment = assets.BuiltIns()[0].Name
	}
	if s := assets.Scenario(fragment); s != nil {
		return scenario.Link{Scenario: s}, nil
	}
	if !strings.ContainsAny(fragment, "=%") {
		return scenario.Link{}, message.New("link.unknown-name")
	}
	return scenario.ParseLink(link)
}

// Explain says an error in the language of c.
func Explain(c *message.Catalogue, err error) string {
	if e, ok := errors.AsType[interface {
		error
		In(*message.Catalogue) string
	}](err); ok {
		return e.In(c)
	}
	if m, ok := errors.AsType[message.Message](err); ok {
		return c.Say(m)
	}
	return message.Printable(err.Error())
}

// Open goes to a fragment, which starts with #. If it cannot be read, the page says why and keeps working.
func (p *Page) Open(fragment string) {
	link, err := ReadLink(fragment)
	if err != nil {
		if p.run.scenario == nil {
			p.Open("")
		}
		p.badLink = fragment
		p.notice = p.words.Text("page.bad-link", "problem", Explain(p.words.Catalogue, err), "title", p.words.Title(p.run.scenario.Title))
		return
	}
	number := func(key string, byDefault int) int {
		if n, err := strconv.Atoi(link.View.Get(key)); err == nil {
			return n
		}
		return byDefault
	}
	p.badLink, p.notice = "", ""
	keepAlive := link.View.Get("keep-alive")
	p.view.Linear, p.view.HideKeepAlive = link.View.Get("axis") == "linear", keepAlive == "hide" || keepAlive != "show" && chatty(link.Scenario)
	p.focus = focus{node: link.View.Get("node"), owner: link.View.Get("group")}
	p.view.Filter = connections.Filter{Connection: within(number("connection", 0), maxEvents), NC: within(number("nc", 0), maxEvents)}
	p.change(link.Scenario, number("at", 0))
	p.field, p.tab = number("field", octets.NoField), max(slices.Index(p.tabNames(), link.View.Get("tab")), 0)
}

// chatty reports whether a scenario has so much keep-alive traffic that it is hidden unless asked for.
func chatty(s *scenario.Scenario) bool { return s.Protocol == scenario.ECTP }

// Fragment gives what follows the page's address in its current link.
func (p *Page) Fragment() string {
	if p.badLink != "" {
		return p.badLink
	}
	return p.fragmentAt(p.Cursor(), p.field)
}

// Link gives the link that opens this run at this step.
func (p *Page) Link() string { return p.base + p.fragmentAt(p.Cursor(), p.field) }

func (p *Page) fragmentAt(seq, field int) string {
	fragment := "#at=" + strconv.Itoa(seq)
	if field != octets.NoField {
		fragment += "&field=" + strconv.Itoa(field)
	}
	if p.view.Linear {
		fragment += "&axis=linear"
	}
	switch byDefault := chatty(p.run.scenario); {
	case p.view.HideKeepAlive && !byDefault:
		fragment += "&keep-alive=hide"
	case !p.view.HideKeepAlive && byDefault:
		fragment += "&keep-alive=show"
	}
	if p.focus.node != "" {
		fragment += "&node=" + url.QueryEscape(p.focus.node)
	}
	if p.focus.owner != "" {
		fragment += "&group=" + url.QueryEscape(p.focus.owner)
	}
	if f := p.view.Filter; f.Connection != 0 {
		fragment += "&connection=" + strconv.Itoa(int(f.Connection))
	} else if f.NC != 0 {
		fragment += "&nc=" + strconv.Itoa(int(f.NC))
	}
	if p.tab != 0 {
		fragment += "&tab=" + p.tabNames()[p.tab]
	}
	return fragment + "&" + p.run.packed
}

// builtInLike names the built-in scenario that differs from s in no more than the page can change: faults,
// safeguards, expectations, and for ECTP added nodes and lines of the script.
func builtInLike(s *scenario.Scenario) string {
	bare := func(s *scenario.Scenario) []byte { return s.WithFaults(nil).WithSafeguards(s.Lacking(), 0).Encode() }
	for _, b := range assets.BuiltIns() {
		other, plain := assets.Scenario(b.Name), s.WithFaults(nil)
		if other.Title != s.Title {
			continue
		}
		if s.Protocol == scenario.ECTP && len(s.Nodes) >= len(other.Nodes) && len(s.Script) >= len(other.Script) && s.Node(s.TopNode().Name) < len(other.Nodes) {
			plain.Nodes, plain.Script = s.Nodes[:len(other.Nodes)], s.Script[:len(other.Script)]
		}
		if bytes.Equal(bare(other), bare(plain)) {
			return b.Name
		}
	}
	return ""
}
