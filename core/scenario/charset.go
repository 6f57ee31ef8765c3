package scenario

import (
	"bytes"
	"encoding/binary"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// ToUTF8 takes off a byte-order mark, and converts UTF-16 with or without one, and Windows' code pages for
// Western Europe and for Cyrillic. Text whose encoding it cannot tell is left as it is.
func ToUTF8(source []byte) []byte {
	if order := utf16Order(source); order != nil {
		units := make([]uint16, len(source)/2)
		for i := range units {
			units[i] = order.Uint16(source[2*i:])
		}
		source = []byte(string(utf16.Decode(units)))
	}
	source = bytes.TrimPrefix(source, []byte("\ufeff"))
	if !utf8.Valid(source) && !bytes.Contains(source, []byte{0}) {
		return fromCodePage(source)
	}
	return source
}

// utf16Order tells the byte order from a byte-order mark, or from a first character that is one octet wide.
// It is nil if the text is not UTF-16.
func utf16Order(source []byte) binary.ByteOrder {
	if len(source) < 2 || len(source)%2 != 0 {
		return nil
	}
	first, second := source[0], source[1]
	switch {
	case first == 0xff && second == 0xfe, first != 0 && second == 0:
		return binary.LittleEndian
	case first == 0xfe && second == 0xff, first == 0 && second != 0:
		return binary.BigEndian
	default:
		return nil
	}
}

// A codePage gives the characters from 0x80 up to 0xbf. From there on each has one run of letters.
type codePage struct {
	signs       string
	firstLetter rune
}

var (
	windows1252 = codePage{"€\x00‚ƒ„…†‡ˆ‰Š‹Œ\x00Ž\x00\x00‘’“”•–—˜™š›œ\x00žŸ\u00a0¡¢£¤¥¦§¨©ª«¬\u00ad®¯°±²³´µ¶·¸¹º»¼½¾¿", 'À'}
	windows1251 = codePage{"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\x00™љ›њќћџ\u00a0ЎўЈ¤Ґ¦§Ё©Є«¬\u00ad®Ї°±Ііґµ¶·ё№є»јЅѕї", 'А'}
)

func fromCodePage(source []byte) []byte {
	page, sure := guessCodePage(source)
	if !sure {
		return source
	}
	signs := []rune(page.signs)
	text := make([]byte, 0, 2*len(source))
	for _, octet := range source {
		r := rune(octet)
		if octet >= 0xc0 {
			r += page.firstLetter - 0xc0
		} else if octet >= 0x80 {
			r = signs[octet-0x80]
		}
		if r == 0 {
			return source
		}
		text = utf8.AppendRune(text, r)
	}
	return text
}

// guessCodePage goes by the words: an accent stands among Latin letters, while a Cyrillic word has none of those.
// A letter that stands alone could be either. UTF-8 with a stray octet in it is neither.
func guessCodePage(source []byte) (page codePage, sure bool) {
	var western, cyrillic, alone, inUTF8 int
	for rest := source; len(rest) > 0; {
		length, high := firstWord(rest)
		// In UTF-8, what looks like the word's last letter is the first octet of a longer character.
		_, size := utf8.DecodeRune(rest[max(length-1, 0):])
		switch {
		case size > 1:
			inUTF8++
		case high == 0:
		case high < length:
			western++
		case high > 1:
			cyrillic++
		default:
			alone++
		}
		rest = rest[max(length, 1):]
	}
	if cyrillic > 2*(western+inUTF8) {
		return windows1251, true
	}
	onlySigns := western+cyrillic+alone+inUTF8 == 0
	return windows1252, western > 2*(cyrillic+inUTF8) || onlySigns
}

// firstWord counts the letters that a text starts with, and how many of them are beyond ASCII.
func firstWord(text []byte) (length, high int) {
	for _, octet := range text {
		if octet >= 0xc0 {
			high++
		} else if octet >= 0x80 || !unicode.IsLetter(rune(octet)) {
			break
		}
		length++
	}
	return length, high
}
