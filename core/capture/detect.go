package capture

import (
	"bytes"
	"slices"
	"strings"

	"example.com/tpdu-explorer/core/scenario"
)

// magicNumbers are those of pcap, in both byte orders and both precisions, of pcapng, and of gzip.
var magicNumbers = []string{"\xd4\xc3\xb2\xa1", "\xa1\xb2\xc3\xd4", "\x4d\x3c\xb2\xa1", "\xa1\xb2\x3c\x4d", "\x0a\x0d\x0d\x0a", "\x1f\x8b"}

// IsFile reports whether something starts like a capture file, which may be gzipped.
func IsFile(start []byte) bool {
	return slices.ContainsFunc(magicNumbers, func(magic string) bool { return bytes.HasPrefix(start, []byte(magic)) })
}

// IsHex reports whether a text is a dump or a log with octets in it, and no scenario.
func IsHex(text []byte) bool {
	lower := strings.ToLower(string(scenario.ToUTF8(text)))
	plain := strings.NewReplacer(`"`, "", " ", "").Replace(lower)
	isScenario := strings.Contains(plain, "nodes:") || strings.Contains(plain, "script:")
	return !isScenario && len(ReadHex(text)) > 0
}
