package web

import (
	"errors"
	"flag"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/action"
)

// This file has what the tests of the page share. They drive a whole page, as the browser does.

// TestMain fixes the properties' seed. -rapid.seed on the command line picks another.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "8073"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	m.Run()
}

var catalogues = sync.OnceValue(func() map[string]*message.Catalogue {
	all := map[string]*message.Catalogue{}
	for _, language := range assets.Languages() {
		all[language] = message.Parse(assets.Messages(language), message.Errors())
	}
	return all
})

func openIn(language string, kept Storage, fragment string) *Page {
	c := catalogues()[language]
	p := New(Environment{Catalogue: c, Language: language, Base: "https://example.org/", Storage: kept, Visit: "v"}, Viewport{Width: 780, Height: 800})
	p.Start(fragment)
	return p
}

func (p *Page) set(name action.Name, key, value string) *Page {
	p.Update(Action{name, value, key})
	return p
}

func open(fragment string) *Page { return openIn("en", nil, fragment) }

func scenarioOf(t testing.TB, source string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Parse("test", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func (p *Page) do(name action.Name, value any) *Page {
	a := Action{Name: name}
	switch v := value.(type) {
	case int:
		a.Value = strconv.Itoa(v)
	case string:
		a.Value = v
	}
	p.Update(a)
	return p
}

// says gives a panel's text, or every panel's.
func (p *Page) says(id string) string {
	var text strings.Builder
	for _, panel := range p.Panels() {
		if id == "" || panel.ID == id {
			for piece := range strings.SplitSeq(panel.HTML, "<") {
				_, after, _ := strings.Cut(piece, ">")
				text.WriteString(" " + after)
			}
		}
	}
	return html.UnescapeString(text.String())
}

// sends lists the sends of one type of TPDU or packet, or of every type if that is nil.
func (p *Page) sends(pdu fmt.Stringer) []int {
	var seqs []int
	for _, e := range p.at.Trace.Events {
		if e.Kind == trace.Send && !e.Enclosed() && (pdu == nil || e.TPDUType() == pdu || e.PacketType() == pdu) {
			seqs = append(seqs, e.Seq)
		}
	}
	return seqs
}

// sample gives the indexes up to a count that a sweep visits. For ECTP and other long runs it gives some that are spread evenly.
func (p *Page) sample(count int) []int {
	wanted := count
	if p.at.ECTP != nil || len(p.at.Trace.Events) > 1000 {
		wanted = min(count, max(2, 6000/len(p.at.Trace.Events)))
	}
	var indexes []int
	for i := range wanted {
		indexes = append(indexes, (2*i+1)*count/(2*wanted))
	}
	return sweep(indexes)
}

var gaps = regexp.MustCompile(`\{[\w.|-]*\}|NaN|Inf\b|%!`)

// unfilled finds a missing text or value. It spares most markup the pattern, which is slow.
func unfilled(text string) string {
	if !slices.ContainsFunc([]string{"{", "NaN", "Inf", "%!"}, func(sign string) bool { return strings.Contains(text, sign) }) {
		return ""
	}
	return gaps.FindString(text)
}

// all makes the timeline of an ECTP run show all its traffic, and not only its story.
func (p *Page) all() *Page {
	if p.at.Options.Story != nil {
		p.do(action.AllTraffic, nil)
	}
	return p
}

// goTo goes to the first step with a headline. It leaves the story of an ECTP run, which may not have that step.
func (p *Page) goTo(t *testing.T, headline string) *Page {
	t.Helper()
	p.all()
	for step := range p.at.Trace.Steps {
		p.do(action.Scrub, step)
		if strings.HasPrefix(p.at.Words.Headline(p.at.Subject()), headline) {
			return p
		}
	}
	t.Fatalf("no step says %q", headline)
	return nil
}

func (p *Page) wantSays(t *testing.T, id string, texts ...string) {
	t.Helper()
	said := strings.Join(strings.Fields(p.says(id)), " ")
	for _, text := range texts {
		if !strings.Contains(said, text) {
			t.Errorf("%s lacks %q: %s", id, text, said)
		}
	}
}

// finds joins the groups of each match of a pattern in a panel's markup.
func (p *Page) finds(id, pattern string) string {
	var found []string
	for _, panel := range append(p.Panels(), p.Movement(false)...) {
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(panel.HTML, -1) {
			if panel.ID == id {
				found = append(found, strings.Join(match[1:], ":"))
			}
		}
	}
	return strings.Join(found, " ")
}

func (p *Page) wantFinds(t *testing.T, id, pattern, want string) *Page {
	t.Helper()
	if got := p.finds(id, pattern); got != want {
		t.Errorf("%s has %q, want %q", id, got, want)
	}
	return p
}

const long = "nodes: {A: {}, B: {}}\nnetwork: {loss: 2%}\nscript: [{node: A, do: connect}, {node: A, do: send, bytes: 50, count: 3000}]"

func (p *Page) yaml() string { return p.editor.Source(p.at.Run) }

// sweep gives the items that a test visits: all of them, or with -short every eighth.
func sweep[T any](all []T) []T {
	if !testing.Short() {
		return all
	}
	var some []T
	for i := 0; i < len(all); i += 8 {
		some = append(some, all[i])
	}
	return some
}

// slow marks a test that needs a very long run, which -short leaves out.
func slow(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("-short leaves this test out")
	}
}
