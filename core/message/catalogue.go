package message

import (
	"maps"
	"slices"
	"strings"
)

// A Catalogue holds the sentences of one language.
type Catalogue struct {
	entries  map[Key]string
	fallback *Catalogue
}

// Parse decodes lines of the form "key = text". Lines that start with # are comments.
// In a text, {name} stands for a value and {name|one|other} or {name|one|few|many} for the word that agrees with it.
// Keys that the source lacks are looked up in fallback, which may be nil.
func Parse(source string, fallback *Catalogue) *Catalogue {
	c := &Catalogue{entries: map[Key]string{}, fallback: fallback}
	for line := range strings.Lines(source) {
		if key, text, ok := strings.Cut(line, " = "); ok && !strings.HasPrefix(key, "#") {
			c.entries[strings.TrimSpace(key)] = strings.TrimSpace(text)
		}
	}
	return c
}

// Keys lists the catalogue's own keys, sorted.
func (c *Catalogue) Keys() []Key { return slices.Sorted(maps.Keys(c.entries)) }

// Has reports whether the catalogue or its fallback has a text for key.
func (c *Catalogue) Has(key Key) bool {
	_, ok := c.lookup(key)
	return ok
}

func (c *Catalogue) lookup(key Key) (string, bool) {
	for ; c != nil; c = c.fallback {
		if text, ok := c.entries[key]; ok {
			return text, true
		}
	}
	return "", false
}

// Text gives the sentence for the message that New makes of key and args.
func (c *Catalogue) Text(key Key, args ...any) string { return c.Say(New(key, args...)) }

// Say fills in the text for m. Values pass through Printable and are not searched for placeholders.
// A missing text or value shows in braces.
func (c *Catalogue) Say(m Message) string {
	text, ok := c.lookup(m.Key)
	if !ok {
		return "{" + Printable(m.Key) + "}"
	}
	var b strings.Builder
	for {
		before, rest, opened := strings.Cut(text, "{")
		placeholder, after, closed := strings.Cut(rest, "}")
		if !opened || !closed {
			return b.String() + text
		}
		b.WriteString(before)
		b.WriteString(m.fill(placeholder))
		text = after
	}
}

// fill gives what stands in place of {name} or {name|one|other}.
func (m Message) fill(placeholder string) string {
	name, forms, hasForms := strings.Cut(placeholder, "|")
	for i := 0; i+1 < len(m.Args); i += 2 {
		if m.Args[i] != name {
			continue
		}
		if !hasForms {
			return Printable(m.Args[i+1])
		}
		return pluralForm(m.Args[i+1], strings.Split(forms, "|"))
	}
	return "{" + placeholder + "}"
}
