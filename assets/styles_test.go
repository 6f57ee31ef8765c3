package assets

import (
	"strings"
	"testing"
)

func TestAnExportedPicturesStylesNameNoColourOfThePalette(t *testing.T) {
	exported := TimelineCSS()
	spelt := 0
	for line := range strings.Lines(paletteCSS) {
		name, colour, ok := strings.Cut(strings.TrimSpace(line), ": #")
		variable := "var(" + name + ")"
		if !ok || !strings.Contains(timelineCSS, variable) {
			continue
		}
		spelt++
		if strings.Contains(exported, variable) || !strings.Contains(exported, "#"+strings.TrimSuffix(colour, ";")) {
			t.Errorf("%s is not spelt out", name)
		}
	}
	if spelt == 0 {
		t.Error("the timeline uses no colour of the palette")
	}
}
