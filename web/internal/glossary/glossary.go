// Package glossary finds the abbreviations in markup, and marks them so that they can explain themselves.
package glossary

import (
	"slices"
	"strings"

	"example.com/tpdu-explorer/web/internal/words"
)

const prefix = "term."

// A Glossary knows what the abbreviations mean in one run.
type Glossary struct {
	Words words.Words
	// IsName reports whether a word is the name of a node, and so no abbreviation.
	IsName func(string) bool
}

// Meaning explains a term, as ECTP uses it if the run is of that.
func (gl Glossary) Meaning(term string) string {
	if gl.Words.Standard == words.X606 {
		return gl.Words.Text(gl.Words.Specific(prefix+term, "ectp"))
	}
	return gl.Words.Text(prefix + term)
}

// Terms lists the terms among a catalogue's keys.
func Terms(keys []string) []string {
	var terms []string
	for _, key := range keys {
		if term, ok := strings.CutPrefix(key, prefix); ok && !strings.HasSuffix(term, ".ectp") {
			terms = append(terms, term)
		}
	}
	return terms
}

// unmarked are the elements that can hold only text, or whose text is the user's own.
var unmarked = []string{"option", "textarea", "title", "code", "dt", "dd", "kbd"}

// Mark wraps each term in the text of some markup in an element with data-term. The markup must escape its text and its attributes.
// The first of each term can take the focus, unless it is in a picture or in something that takes the focus itself.
func (gl Glossary) Mark(markup string) string {
	var out strings.Builder
	focusable, pictures, controls := map[string]bool{}, 0, 0
	for {
		end := strings.IndexByte(markup, '>') + 1
		if end == 0 {
			return out.String() + markup
		}
		tag := markup[:end]
		name, closing := strings.CutPrefix(tag[1:strings.IndexAny(tag, " >")], "/")
		depth := 1
		if closing {
			depth = -1
		}
		switch name {
		case "svg":
			pictures += depth
		case "a", "button", "label":
			controls += depth
		}
		text, _, _ := strings.Cut(markup[end:], "<")
		markup = markup[end+len(text):]
		out.WriteString(tag)
		if !closing && slices.Contains(unmarked, name) {
			out.WriteString(text)
			continue
		}
		marked := gl.replace(text, func(term, written string) string {
			if pictures > 0 {
				return `<tspan data-term="` + term + `">` + written + `</tspan>`
			}
			if controls > 0 || focusable[term] {
				return `<abbr data-term="` + term + `">` + written + `</abbr>`
			}
			focusable[term] = true
			return `<abbr data-term="` + term + `" tabindex="0">` + written + `</abbr>`
		})
		// One element around the pieces keeps them one item of a flex or grid container.
		if marked != text && pictures == 0 {
			marked = "<bdi>" + marked + "</bdi>"
		}
		out.WriteString(marked)
	}
}

// inWord reports whether the byte at i is of a Latin word: a letter, perhaps accented, a digit or a hyphen.
func inWord(text string, i int) bool {
	c := text[i]
	return c == '-' || '0' <= c && c <= '9' || 'A' <= c && c <= 'Z' || 'a' <= c && c <= 'z' || c == 0xc3 && i+1 < len(text) && text[i+1] != 0x97
}

// replace calls wrap for each term in a text. A plural counts, and so do the parts of a hyphenated word that is no term itself.
func (gl Glossary) replace(text string, wrap func(term, written string) string) string {
	var out strings.Builder
	done := 0
	for i := 0; i < len(text); i++ {
		if text[i] < 'A' || text[i] > 'Z' || i > 0 && text[i-1] != '-' && inWord(text, i-1) {
			continue
		}
		end := i
		for end < len(text) && inWord(text, end) {
			end++
		}
		for word := text[i:end]; word != ""; word = word[:max(strings.LastIndexByte(word, '-'), 0)] {
			// A single letter before a hyphen, as in N-RESET, is no timer.
			if term := gl.term(word); term != "" && (len(word) > 1 || end == i+1 && (i == 0 || text[i-1] != '-')) {
				out.WriteString(text[done:i] + wrap(term, word))
				done, i = i+len(word), i+len(word)-1
				break
			}
		}
	}
	if done == 0 {
		return text
	}
	return out.String() + text[done:]
}

func (gl Glossary) term(word string) string {
	for _, term := range []string{word, strings.TrimSuffix(word, "s")} {
		if gl.Words.Has(prefix+term) && (term == word || len(term) > 1) && !gl.IsName(word) {
			return term
		}
	}
	return ""
}
