package e2e

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestTheConformancePageNamesOnlyTestsAndScenariosThatExist(t *testing.T) {
	var tests strings.Builder
	err := filepath.WalkDir("../core", func(path string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(path, "_test.go") {
			var source []byte
			source, err = os.ReadFile(path)
			tests.Write(source)
		}
		return err
	})
	page, readErr := os.ReadFile("../docs/conformance.md")
	if err != nil || readErr != nil {
		t.Fatal(err, readErr)
	}
	for _, name := range regexp.MustCompile(`Test[A-Z]\w+`).FindAllString(string(page), -1) {
		if !strings.Contains(tests.String(), "func "+name+"(") {
			t.Errorf("there is no %s", name)
		}
	}
	scenarios, known := regexp.MustCompile("(?m)` \\| `([a-z0-9-]+)` \\|$").FindAllStringSubmatch(string(page), -1), builtIns(t)
	for _, match := range scenarios {
		if !slices.Contains(known, match[1]) {
			t.Errorf("there is no scenario %s", match[1])
		}
	}
	if len(scenarios) < 30 {
		t.Errorf("found only %d scenarios", len(scenarios))
	}
	for line := range strings.Lines(string(page)) {
		if strings.Contains(line, "| Yes") && !strings.Contains(line, "`Test") {
			t.Errorf("a yes without its test: %s", line)
		}
	}
}
