// Package qr draws a link as a QR code.
package qr

import (
	"fmt"
	"image/color"
	"strings"

	"github.com/boombuler/barcode/qr"
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/tpdu-explorer/web/internal/markup"
)

// quietZone is the margin that a reader needs, in modules.
const quietZone = 4

// View gives nil if the link is too long for a code. The weakest error correction gives the largest modules, and a screen is not smudged.
func View(link, label string) g.Node {
	code, err := qr.Encode(link, qr.L, qr.Unicode)
	if err != nil {
		return nil
	}
	var dark strings.Builder
	size := code.Bounds().Dx()
	for y := range size {
		for x := range size {
			if code.At(x, y) == color.Black {
				fmt.Fprintf(&dark, "M%d %dh1v1h-1z", x+quietZone, y+quietZone)
			}
		}
	}
	size += 2 * quietZone
	return g.El("svg", h.Class("qr"), g.Attr("viewBox", fmt.Sprint("0 0 ", size, " ", size)), h.Role("img"), h.Aria("label", label),
		markup.Rect("light", 0, 0, float64(size), float64(size), 0), markup.Path("dark", dark.String()))
}
