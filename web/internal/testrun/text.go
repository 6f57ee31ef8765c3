package testrun

import (
	"html"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/web/internal/markup"
)

// Text gives what a reader sees of some markup, with one space between the texts of two elements.
func Text(n g.Node) string {
	var pieces []string
	for piece := range strings.SplitSeq(markup.String(n), "<") {
		_, text, _ := strings.Cut(piece, ">")
		pieces = append(pieces, strings.Fields(text)...)
	}
	return html.UnescapeString(strings.Join(pieces, " "))
}

// Contains checks that a text has each of some parts, in their order.
func Contains(t testing.TB, text string, parts ...string) {
	t.Helper()
	rest := text
	for _, part := range parts {
		_, after, found := strings.Cut(rest, part)
		if !found {
			t.Errorf("%q is missing or out of order in:\n%s", part, text)
			return
		}
		rest = after
	}
}

// Lacks checks that a text has none of some parts.
func Lacks(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(text, part) {
			t.Errorf("%q should not be in:\n%s", part, text)
		}
	}
}

// Complete checks that a text lacks no entry of the catalogue and no value, and has no number that is undefined.
func Complete(t testing.TB, text string) {
	t.Helper()
	Lacks(t, text, "{", "NaN", "%!")
}
