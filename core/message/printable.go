package message

import (
	"strconv"
	"strings"
	"unicode"
)

// Printable spells out, as Go escapes, the characters of s that a terminal would obey,
// that XML forbids, or that reorder the text around them. Invalid UTF-8 becomes U+FFFD.
func Printable(s string) string {
	var b strings.Builder
	for _, r := range s {
		if Unprintable(r) {
			quoted := strconv.QuoteRuneToASCII(r)
			b.WriteString(quoted[1 : len(quoted)-1])
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// Unprintable reports whether Printable spells r out.
func Unprintable(r rune) bool {
	separatorOrOverride := 0x2028 <= r && r <= 0x202e
	isolate := 0x2066 <= r && r <= 0x2069
	return unicode.IsControl(r) || separatorOrOverride || isolate || r == 0xfffe || r == 0xffff
}
