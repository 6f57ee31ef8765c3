package finding_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/internal/finding"
)

func TestEachFindingHasOneSentenceAndEachSentenceAFinding(t *testing.T) {
	var declared, inCatalogue []string
	for _, name := range finding.All() {
		declared = append(declared, string(name))
	}
	slices.Sort(declared)
	for _, key := range assets.English().Keys() {
		if name, ok := strings.CutPrefix(key, "finding."); ok {
			inCatalogue = append(inCatalogue, name)
		}
	}
	if diff := cmp.Diff(declared, inCatalogue); diff != "" || len(declared) == 0 {
		t.Errorf("-declared +in the catalogue:\n%s", diff)
	}
}
