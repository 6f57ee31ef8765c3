package octets

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/testrun"
	"example.com/tpdu-explorer/web/internal/words"
)

var english = words.Words{Catalogue: assets.English(), Standard: words.X224}

// dt is DT 5 for the reference 12ab, with EOT and twelve octets of data (X.224 13.7.1).
var dt = []byte("\x04\xf0\x12\xab\x85abcdefghijkl")

func TestADTShowsItsNumberFirstAndCutsItsDataShort(t *testing.T) {
	got := testrun.Text(View(english, Props{Octets: dt, Field: NoField}))
	testrun.Contains(t, got, "04 f0 12 ab 85 61 62 63 64 65 66 67 68 … TPDU-NR: 5", "X.224 13.7.3", "octet 5, bits 7–1")
}

func TestDamageIsNeverCutAway(t *testing.T) {
	damaged := slices.Clone(dt)
	damaged[15] ^= 1
	got := markup.String(View(english, Props{Octets: damaged, Sent: dt, Field: NoField}))
	testrun.Contains(t, got, `68 … <mark title="flipped by the network">6a</mark> … `)
}

func TestWhatCannotBeDecodedKeepsAllItsOctets(t *testing.T) {
	got := testrun.Text(View(english, Props{Octets: []byte{0x02, 0x90, 0xee}, Field: 99}))
	testrun.Contains(t, got, "02 90 ee", "Not a whole TPDU")
}

func TestAUDIsCitedFromItsOwnStandard(t *testing.T) {
	if got := standardOf(english, tpdu.UD{}.Append(nil)); got != words.X234 {
		t.Error(got)
	}
}
