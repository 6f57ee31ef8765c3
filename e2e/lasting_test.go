package e2e

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

// testdata/lasting has what users may have stored, each with the trace that it gave. A trace may gain fields, and nothing else.

func TestStoredLinksAndFilesGiveTheSameRuns(t *testing.T) {
	t.Parallel()
	traces, _ := filepath.Glob("testdata/lasting/*.jsonl")
	stored, _ := filepath.Glob("testdata/lasting/*")
	if len(traces) < 10 || len(stored) != 2*len(traces) {
		t.Fatalf("%d files, %d of them traces", len(stored), len(traces))
	}
	for _, trace := range traces {
		source := strings.TrimSuffix(trace, ".jsonl")
		want, got := strings.Split(readFile(t, trace), "\n"), strings.Split(explorer(t, "", "run", source, "--format", "json"), "\n")
		if len(got) != len(want) {
			t.Errorf("%s: %d events, want %d", source, len(got)-1, len(want)-1)
		}
		for i := range min(len(got), len(want)) - 1 {
			var was, is map[string]any
			if json.Unmarshal([]byte(want[i]), &was) != nil || json.Unmarshal([]byte(got[i]), &is) != nil {
				t.Fatalf("%s, line %d is not JSON", source, i+1)
			}
			for key, value := range was {
				if !reflect.DeepEqual(is[key], value) {
					t.Fatalf("%s:\n got %s\nwant %s", source, got[i], want[i])
				}
			}
		}
	}
}

// A trace may be corrected if it was wrong. What it is the trace of never changes.
func TestTheStoredLinksAndFilesOnlyGrow(t *testing.T) {
	for _, command := range [][]string{{"log", "--format="}, {"diff", "HEAD"}} {
		changed, err := exec.Command("git", append(command, "--no-renames", "--name-only", "--diff-filter=MD", "--", "testdata/lasting", ":!*.jsonl")...).Output()
		if err != nil {
			t.Skipf("there is no history to look at: %v", err)
		}
		if len(changed) > 0 {
			t.Errorf("changed or removed: %s", changed)
		}
	}
}

func TestStoredLinksShowTheSameViews(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site)
	for name, shown := range map[string]map[string]string{
		"view.link":       {"#steps [aria-current]": "A sends DT 1 again", "#plot": "A's numbers", "#hide-type-CC[aria-pressed=false]": "CC", "#ghost[aria-pressed=true]": "Ghost", "#octets .meaning": "DST-REF"},
		"comparison.link": {"#comparison .network": "CONS", "#position": "step 4 of"},
		"lesson.link":     {"#lesson": "Solved."},
		"group.link":      {"#node": "R1 · leaf entity", "#narrow [selected]": "L1"},
	} {
		b.switchTo(fragmentOf(strings.TrimSpace(readFile(t, "testdata", "lasting", name))))
		for selector, text := range shown {
			b.wantText(selector, text)
		}
	}
}

func TestWhatANewerVersionWroteSaysSo(t *testing.T) {
	for _, input := range []string{"https://example.org/#at=3&s=2.AAAA", "version: 2\nparts: {}"} {
		if said, status := capped(input, "run", "-"); status != 2 || !strings.Contains(said, "version 2") || !strings.Contains(said, "use a newer one") {
			t.Errorf("%s: status %d, %s", input, status, said)
		}
	}
}
