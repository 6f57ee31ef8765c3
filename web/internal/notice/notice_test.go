package notice

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web/internal/markup"
)

func TestOnlyTheNewsOfAReleaseOffersToReload(t *testing.T) {
	c := assets.English()
	var m Model
	offersReload := func() bool { return strings.Contains(markup.String(m.View(c)), `data-action="reload"`) }
	m.Update(Outdated{}, c)
	if !offersReload() {
		t.Error("the news has no button")
	}
	m.Set("<b>")
	if offersReload() || strings.Contains(markup.String(m.View(c)), "<b>") {
		t.Error(markup.String(m.View(c)))
	}
	m.Update(Dismiss{}, c)
	if m.View(c) != nil {
		t.Error("the bar still shows")
	}
}
