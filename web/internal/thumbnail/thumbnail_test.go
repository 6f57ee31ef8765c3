package thumbnail

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web/internal/markup"
)

func TestAPictureShowsTheFaultOfItsScenario(t *testing.T) {
	for name, want := range map[string]string{"lost-dt": "cross", "damaged-dt": "bolt", "network-reset": "jag", "subnet-loss": "cross", "handshake": ""} {
		drawn := markup.String(Draw(assets.English(), assets.Scenario(name)))
		for _, sign := range []string{"cross", "bolt", "jag"} {
			if wanted := sign == want || sign == "cross" && want == "jag"; strings.Contains(drawn, `class="`+sign+`"`) != wanted {
				t.Errorf("%s: the sign %s is there: %v", name, sign, !wanted)
			}
		}
	}
}

func TestEveryBuiltInScenarioHasAPicture(t *testing.T) {
	for _, b := range assets.BuiltIns() {
		drawn := markup.String(Draw(assets.English(), assets.Scenario(b.Name)))
		if strings.Count(drawn, "<line") < 2 || strings.Contains(drawn, "NaN") || strings.Contains(drawn, "Inf") {
			t.Errorf("%s: %s", b.Name, drawn)
		}
	}
}
