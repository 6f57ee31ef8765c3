package tpdu

import (
	"encoding/hex"
	"strings"
	"unicode"

	"example.com/tpdu-explorer/core/message"
)

// ParseHex decodes octets as people paste them: in either case, run together or separated by white space,
// colons, commas or dashes, each group with or without 0x.
func ParseHex(text string) ([]byte, error) {
	var octets []byte
	for _, group := range strings.FieldsFunc(text, separatesHex) {
		digits := strings.TrimPrefix(strings.ToLower(group), "0x")
		if digits == "" || strings.Trim(digits, "0123456789abcdef") != "" {
			return nil, message.New("hex.digit", "text", group)
		}
		var err error
		octets, err = hex.AppendDecode(octets, []byte(digits))
		if err != nil {
			return nil, message.New("hex.odd", "text", group)
		}
	}
	if len(octets) == 0 {
		return nil, message.New("hex.empty")
	}
	return octets, nil
}

func separatesHex(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(":,-", r) }
