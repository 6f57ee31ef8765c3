package qr

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/testrun"
)

// The smallest code has 21 modules a side, and a dark one in its first corner. The largest holds 2953 octets.
func TestACodeHasItsQuietZoneAndItsLimit(t *testing.T) {
	testrun.Contains(t, markup.String(View("https://a.b/#c", "link")), `viewBox="0 0 29 29"`, `d="M4 4h1v1h-1z`)
	if View(strings.Repeat("x", 2953), "link") == nil || View(strings.Repeat("x", 2954), "link") != nil {
		t.Error("the longest link is not 2953 octets")
	}
}
