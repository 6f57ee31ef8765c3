package assets

import (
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
