// Package link reads and writes the page's links: a scenario, and what the page shows of it. Stored links depend on this format.
package link

import (
	"strings"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
)

// CaptureFragment stands in the address bar for a capture, which no link can carry.
const CaptureFragment = "#capture"

// First gives the link to the first built-in scenario, which an empty fragment opens.
func First() scenario.Link {
	return scenario.Link{Scenario: assets.Scenario(assets.BuiltIns()[0].Name)}
}

// Read reads a link or its fragment. Besides a packed scenario, the fragment may be
// the name of a built-in one, or empty for the first of them.
func Read(link string) (scenario.Link, error) {
	_, fragment, _ := strings.Cut(link, "#")
	if fragment == "" {
		return First(), nil
	}
	if s := assets.Scenario(fragment); s != nil {
		return scenario.Link{Scenario: s}, nil
	}
	if "#"+fragment == CaptureFragment {
		return scenario.Link{}, message.New("capture.gone")
	}
	if !strings.ContainsAny(fragment, "=%") {
		return scenario.Link{}, message.New("link.unknown-name")
	}
	parsed, err := scenario.ParseLink(link)
	if err != nil {
		return parsed, err
	}
	if lesson := assets.Scenario(parsed.View.Get("lesson")); lesson != nil {
		parsed.View.Del("lesson")
		parsed.Scenario = withLesson(parsed.Scenario, lesson)
	}
	return parsed, nil
}

// withLesson gives a scenario the words of a built-in lesson. If the lesson has changed too much to fit, the scenario stays as it is.
func withLesson(s, lesson *scenario.Scenario) *scenario.Scenario {
	whole := *s
	whole.About = lesson.About
	whole.Notes = lesson.Notes
	whole.Challenge = lesson.Challenge
	checked, err := scenario.Parse("", whole.Encode())
	if err != nil {
		return s
	}
	return checked
}

// Pack gives the end of a fragment. A built-in lesson's words travel by its name, and all that decides the run is spelt out.
func Pack(s *scenario.Scenario, builtIn string) string {
	if strings.HasPrefix(builtIn, assets.LessonPrefix) {
		return "lesson=" + builtIn + "&" + s.WithoutLesson().Pack()
	}
	return s.Pack()
}
