package web

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
)

func TestEveryAbbreviationInTheTextsHasAMeaning(t *testing.T) {
	p := open("")
	c := assets.English()
	// These are words, or names of nodes, formats and keys.
	plain := strings.Fields("ISO YAML PNG SVG QR NEW MY YOURS CLOSED OPEN CODE SHARE L1 L2 L7 R1 R2 R3 R6")
	for _, key := range c.Keys() {
		if strings.HasPrefix(key, "cli.") || strings.HasPrefix(key, "server.") || strings.HasPrefix(key, "service.") || strings.HasPrefix(key, "label.") {
			continue
		}
		marked := p.Explained(Panel{"why", "<p>" + c.Text(key) + "</p>"})
		rest := regexp.MustCompile(`<abbr.*?</abbr>|\b[NT]-[A-Z-]+`).ReplaceAllString(marked, "")
		for _, word := range regexp.MustCompile(`\b[A-Z][A-Z0-9]+\b`).FindAllString(rest, -1) {
			if !slices.Contains(plain, word) {
				t.Errorf("%s: no meaning for %s", key, word)
			}
		}
	}
	if got := open("#tree-building").Meaning("CR"); !strings.Contains(got, "creation request") {
		t.Error(got)
	}
	named := open("#" + scenarioOf(t, "nodes: {DT: {}, B: {}}\nscript: []").Pack())
	if got := named.Explained(Panel{"why", `<p title="CR">DT sends CRs</p>`}); strings.Count(got, "data-term") != 1 || !strings.Contains(got, `data-term="CR" tabindex="0">CRs<`) {
		t.Error(got)
	}
}
