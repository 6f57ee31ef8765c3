package web

import (
	"bytes"
	"errors"
	"strings"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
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
	if "#"+fragment == captureFragment {
		return scenario.Link{}, message.New("capture.gone")
	}
	if !strings.ContainsAny(fragment, "=%") {
		return scenario.Link{}, message.New("link.unknown-name")
	}
	parsed, err := scenario.ParseLink(link)
	if course := assets.Scenario(parsed.View.Get("lesson")); err == nil && course != nil {
		parsed.View.Del("lesson")
		// If the lesson has changed too much to fit, the run is opened without it.
		if whole, err := scenario.Parse("", withLessonOf(parsed.Scenario, course).Encode()); err == nil {
			parsed.Scenario = whole
		}
	}
	return parsed, err
}

func withLessonOf(s, course *scenario.Scenario) *scenario.Scenario {
	whole := *s
	whole.About, whole.Notes, whole.Challenge = course.About, course.Notes, course.Challenge
	return &whole
}

// pack gives the end of a fragment. A built-in lesson's words travel by its name; all that decides the run is spelt out.
func pack(s *scenario.Scenario, builtIn string) string {
	if strings.HasPrefix(builtIn, assets.LessonPrefix) {
		return "lesson=" + builtIn + "&" + s.WithoutLesson().Pack()
	}
	return s.Pack()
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
	if p.fresh = false; err != nil {
		p.badLink = fragment
		p.notice = p.words.Text("page.bad-link", "problem", Explain(p.words.Catalogue, err), "title", p.words.Title(p.run.scenario.Title))
		return
	}
	p.badLink = ""
	p.restore(link)
}

// chatty reports whether a scenario has so much keep-alive traffic that it is hidden unless asked for.
func chatty(s *scenario.Scenario) bool { return s.Protocol == scenario.ECTP }

// builtInLike names the built-in scenario that differs from s in no more than the page can change: faults,
// safeguards, expectations, a player's moves, and for ECTP added nodes and lines of the script.
func builtInLike(s *scenario.Scenario) string {
	bare := func(s *scenario.Scenario) []byte { return s.WithFaults(nil).WithSafeguards(s.Lacking(), 0).Encode() }
	for _, b := range append(assets.BuiltIns(), assets.Lessons()...) {
		if assets.Title(b.Name) != s.Title {
			continue
		}
		other, plain := assets.Scenario(b.Name), s.WithFaults(nil)
		if s.Protocol == scenario.ECTP && len(s.Nodes) >= len(other.Nodes) && len(s.Script) >= len(other.Script) && s.Node(s.TopNode().Name) < len(other.Nodes) {
			plain.Nodes, plain.Script = s.Nodes[:len(other.Nodes)], s.Script[:len(other.Script)]
		}
		if s.Play != "" {
			plain.Script = withoutMoves(s, 0)
		}
		if bytes.Equal(bare(other), bare(plain)) {
			return b.Name
		}
	}
	return ""
}
