package markup_test

import (
	"testing"

	"example.com/tpdu-explorer/web/internal/markup"
)

func TestCoordinatesHaveATenthOfAPixelAndNoNegativeZero(t *testing.T) {
	for x, want := range map[float64]string{1.26: "1.3", 20: "20", -0.01: "0"} {
		if got := markup.Number(x); got != want {
			t.Errorf("%g is written %s, want %s", x, got, want)
		}
	}
}
