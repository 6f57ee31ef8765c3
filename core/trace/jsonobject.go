package trace

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"strconv"
	"unicode/utf8"

	"example.com/tpdu-explorer/core/message"
)

// An object is JSON text that has its first member and lacks its closing brace.
type object []byte

// with gives the text so far and the name of one more member.
func (o *object) with(name string) []byte {
	return append(append(append(*o, `,"`...), name...), `":`...)
}

func (o *object) number(name string, value int64) {
	*o = strconv.AppendInt(o.with(name), value, 10)
}

// numbers leaves an empty list out.
func (o *object) numbers(name string, values []int) {
	if len(values) == 0 {
		return
	}
	*o = o.with(name)
	separator := byte('[')
	for _, value := range values {
		*o = strconv.AppendInt(append(*o, separator), int64(value), 10)
		separator = ','
	}
	*o = append(*o, ']')
}

func (o *object) flag(name string, set bool) {
	if set {
		*o = append(o.with(name), "true"...)
	}
}

// hexPairs has the two digits of each octet.
var hexPairs = func() (pairs [256]uint16) {
	for i := range pairs {
		pairs[i] = binary.BigEndian.Uint16(hex.AppendEncode(make([]byte, 0, 2), []byte{byte(i)}))
	}
	return pairs
}()

func (o *object) hex(octets []byte) {
	b := append(o.with("hex"), '"')
	for ; len(octets) >= 4; octets = octets[4:] {
		b = binary.BigEndian.AppendUint64(b, uint64(hexPairs[octets[0]])<<48|uint64(hexPairs[octets[1]])<<32|
			uint64(hexPairs[octets[2]])<<16|uint64(hexPairs[octets[3]]))
	}
	*o = append(hex.AppendEncode(b, octets), '"')
}

// word is text for the names of this package's constants, which need no escapes.
func (o *object) word(name, value string) {
	*o = append(append(append(o.with(name), '"'), value...), '"')
}

func (o *object) textIfSet(name, value string) {
	if value != "" {
		o.text(name, value)
	}
}

// plain marks the octets that stand for themselves in a string.
var plain = func() (is [256]bool) {
	for c := ' '; c <= '~'; c++ {
		is[c] = c != '"' && c != '\\'
	}
	return is
}()

func (o *object) text(name, value string) {
	b := append(o.with(name), '"')
	for i := range len(value) {
		if !plain[value[i]] {
			*o = append(appendEscaped(b, value), '"')
			return
		}
	}
	*o = append(append(b, value...), '"')
}

// appendEscaped escapes more than JSON asks, so that a trace is safe to print on a terminal.
func appendEscaped(b []byte, text string) []byte {
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case message.Unprintable(r):
			b = fmt.Appendf(b, `\u%04x`, r)
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return b
}
