package assets

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestEveryScenarioFileIsListedAndDescribed(t *testing.T) {
	files, err := scenarios.ReadDir("scenarios")
	if err != nil || len(files) != len(BuiltIns()) {
		t.Errorf("%d files and %d built-in scenarios: %v", len(files), len(BuiltIns()), err)
	}
	for _, b := range BuiltIns() {
		if Scenario(b.Name).Title == "" || !English().Has("about."+b.Name) || !English().Has("group."+b.Group) {
			t.Errorf("%s lacks a title, a description or a group", b.Name)
		}
	}
}

// uses finds, for each prefix, the places where the code names a catalogue key in full.
var uses = map[string]*regexp.Regexp{
	"":         regexp.MustCompile(`(?:[a-z]\.Text|message\.New|heading|say|d\.fail)\((?:[\w.&()\[\]" {}]+, )??"([a-z-]+\.[\w.-]*\w)"[,)]`),
	"why.":     regexp.MustCompile(`(?:Why|reason)\{(?:Key: )?"([\w-]+)"`),
	"finding.": regexp.MustCompile(`(?:depart\([\w.()]+, |\.find\([\w.]+, |find\(trace\.Event\{Name: |name, \w+ (?::?)= |name = |name, clause = trace\.\w+, )"([\w-]+)"`),
	"field.":   regexp.MustCompile(`(?:r\.(?:bits|fixed|octets|number)\(|readUint\(.*, )"([a-z-]+)"`),
}

func TestEveryKeyInTheCodeHasItsText(t *testing.T) {
	found := map[string]int{}
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := os.ReadFile(path)
		for prefix, pattern := range uses {
			for _, match := range pattern.FindAllStringSubmatch(string(source), -1) {
				key := prefix + match[1]
				if found[prefix]++; !English().Has(key) || prefix == "field." && !English().Has(key+".means") {
					t.Errorf("%s: no text for %s", path, key)
				}
			}
		}
		return err
	})
	for prefix := range uses {
		if err != nil || found[prefix] < 30 {
			t.Errorf("found only %d uses of %q: %v", found[prefix], prefix, err)
		}
	}
}
