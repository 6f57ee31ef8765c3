// Package assets holds the files that the explorer ships: message catalogues, built-in scenarios, styles and the boot script.
package assets

import (
	"embed"
	"strings"
)

// Static holds what the site serves as it is, under static/.
//
//go:embed static
var Static embed.FS

var (
	//go:embed static/palette.css
	paletteCSS string
	//go:embed static/timeline.css
	timelineCSS string
)

// TimelineCSS gives the styles of an exported picture. The colours are spelt out, for programs that know no CSS variables.
func TimelineCSS() string {
	var pairs []string
	for line := range strings.Lines(paletteCSS) {
		if name, colour, ok := strings.Cut(strings.TrimSpace(line), ": #"); ok {
			pairs = append(pairs, "var("+name+")", "#"+strings.TrimSuffix(colour, ";"))
		}
	}
	return strings.NewReplacer(pairs...).Replace(timelineCSS)
}
