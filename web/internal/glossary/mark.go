package glossary

import (
	"slices"
	"strings"
)

// unmarked are the elements that can hold only text, or whose text is the user's own.
var unmarked = []string{"option", "textarea", "title", "code", "dt", "dd", "kbd"}

// A marker knows where in some markup Mark has got to.
type marker struct {
	Glossary
	// pictures and controls count the elements of each kind that are open.
	pictures, controls int
	// focusable holds the terms that have an element which takes the focus.
	focusable map[string]bool
}

// Mark wraps each term in the text of some markup in an element with data-term. The markup must escape its text and its attributes.
// The first of each term can take the focus, unless it is in a picture or in something that takes the focus itself.
func (gl Glossary) Mark(markup string) string {
	var out strings.Builder
	m := marker{Glossary: gl, focusable: map[string]bool{}}
	for {
		end := strings.IndexByte(markup, '>') + 1
		if end == 0 {
			return out.String() + markup
		}
		tag := markup[:end]
		text, _, _ := strings.Cut(markup[end:], "<")
		markup = markup[end+len(text):]

		name, closing := strings.CutPrefix(tag[1:strings.IndexAny(tag, " >")], "/")
		m.passTag(name, closing)
		if closing || !slices.Contains(unmarked, name) {
			text = m.markText(text)
		}
		out.WriteString(tag)
		out.WriteString(text)
	}
}

func (m *marker) passTag(name string, closing bool) {
	change := 1
	if closing {
		change = -1
	}
	switch name {
	case "svg":
		m.pictures += change
	case "a", "button", "label":
		m.controls += change
	}
}

// markText wraps each term in the text between two tags.
func (m *marker) markText(text string) string {
	var out strings.Builder
	done := 0
	for i := 0; i < len(text); i++ {
		if i < done || !startsWithCapital(text, i) {
			continue
		}
		if term, written := m.termAt(text, i); term != "" {
			out.WriteString(text[done:i] + m.wrap(term, written))
			done = i + len(written)
		}
	}
	switch {
	case done == 0:
		return text
	case m.pictures > 0:
		return out.String() + text[done:]
	default:
		// One element around the pieces keeps them one item of a flex or grid container.
		return "<bdi>" + out.String() + text[done:] + "</bdi>"
	}
}

func (m *marker) wrap(term, written string) string {
	switch {
	case m.pictures > 0:
		return `<tspan data-term="` + term + `">` + written + `</tspan>`
	case m.controls > 0 || m.focusable[term]:
		return `<abbr data-term="` + term + `">` + written + `</abbr>`
	default:
		m.focusable[term] = true
		return `<abbr data-term="` + term + `" tabindex="0">` + written + `</abbr>`
	}
}

// termAt finds the longest term that starts at a place in a text, and gives it also as it is written there.
// Of a hyphenated word that is no term, the first parts may be one.
func (m *marker) termAt(text string, start int) (term, written string) {
	end := start
	for end < len(text) && inWord(text, end) {
		end++
	}
	alone := end == start+1 && (start == 0 || text[start-1] != '-')
	for word := text[start:end]; word != ""; word = withoutLastPart(word) {
		// A single letter beside a hyphen, as in N-RESET, is no timer.
		if term := m.term(word); term != "" && (len(word) > 1 || alone) {
			return term, word
		}
	}
	return "", ""
}

func withoutLastPart(word string) string { return word[:max(strings.LastIndexByte(word, '-'), 0)] }

// startsWithCapital reports whether a word, or a part of a hyphenated one, starts with a capital letter at i.
func startsWithCapital(text string, i int) bool {
	if text[i] < 'A' || text[i] > 'Z' {
		return false
	}
	return i == 0 || text[i-1] == '-' || !inWord(text, i-1)
}

// inWord reports whether the byte at i is of a Latin word: a letter, perhaps accented, a digit or a hyphen.
func inWord(text string, i int) bool {
	switch c := text[i]; {
	case c == '-', '0' <= c && c <= '9', 'A' <= c && c <= 'Z', 'a' <= c && c <= 'z':
		return true
	case c == 0xc3:
		// In UTF-8 this byte starts the accented letters of Latin-1, and also the sign ×.
		return i+1 < len(text) && !strings.HasPrefix(text[i:], "×")
	default:
		return false
	}
}
