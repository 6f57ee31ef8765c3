package message

import (
	"maps"
	"slices"
	"strings"
)

// A Catalogue holds the sentences of one language.
type Catalogue struct {
	entries  map[string]string
	fallback *Catalogue
}

// Parse reads lines of the form "key = text". Lines that start with # are comments.
// In a text, {name} stands for a value and {name|one|other} or {name|one|few|many} for the word that agrees with it.
// Keys that the source lacks are looked up in fallback, which may be nil.
func Parse(source string, fallback *Catalogue) *Catalogue {
	c := &Catalogue{entries: map[string]string{}, fallback: fallback}
	for line := range strings.Lines(source) {
		if key, text, ok := strings.Cut(line, " = "); ok && !strings.HasPrefix(key, "#") {
			c.entries[strings.TrimSpace(key)] = strings.TrimSpace(text)
		}
	}
	return c
}

// Keys lists the catalogue's own keys, sorted.
func (c *Catalogue) Keys() []string { return slices.Sorted(maps.Keys(c.entries)) }

// Has reports whether the catalogue or its fallback has a text for key.
func (c *Catalogue) Has(key string) bool {
	_, ok := c.lookup(key)
	return ok
}

func (c *Catalogue) lookup(key string) (string, bool) {
	for ; c != nil; c = c.fallback {
		if text, ok := c.entries[key]; ok {
			return text, true
		}
	}
	return "", false
}

// Text says the message made of key and args.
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

func (m Message) fill(placeholder string) string {
	name, forms, agrees := strings.Cut(placeholder, "|")
	for i := 0; i+1 < len(m.Args); i += 2 {
		if m.Args[i] != name {
			continue
		}
		if !agrees {
			return Printable(m.Args[i+1])
		}
		return agreeing(m.Args[i+1], strings.Split(forms, "|"))
	}
	return "{" + placeholder + "}"
}

// agreeing picks the form of a word that goes with a number. Three forms follow the rule of Russian, by the last two digits.
func agreeing(number string, forms []string) string {
	digits := "00" + number
	tens, units := digits[len(digits)-2], digits[len(digits)-1]
	// The numbers from 11 to 19 take the last form, whatever their units.
	byUnits := len(forms) == 3 && tens != '1'
	switch {
	case number == "1" || byUnits && units == '1':
		return forms[0]
	case byUnits && '2' <= units && units <= '4':
		return forms[1]
	default:
		return forms[len(forms)-1]
	}
}
