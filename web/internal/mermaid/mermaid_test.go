package mermaid

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestAnArrowSaysWhenItLeavesAndArrives(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	testrun.Contains(t, Diagram(r.Words, r.Scenario, r.Trace, []string{"A", "B"}, func(int) bool { return true }),
		"participant n1 as A\n", "n1->>n2: 200 ms - 250 ms · DT 0\n", "n1-xn2: 200 ms · DT 1 · lost\n", "Note over n1: 450 ms · T1 expires at A\n")
}

func TestAMulticastHasAnArrowToEachNodeThatIsShown(t *testing.T) {
	r := testrun.BuiltIn(t, "local-repair")
	send := r.Event("S sends DT 15 to everyone")
	got := Diagram(r.Words, r.Scenario, r.Trace, []string{"S", "R1", "R2"}, func(seq int) bool { return seq == send.Seq })
	if !strings.HasSuffix(got, "group\n    n1-xn2: 400 ms · DT 15 · lost\n    n1->>n3: 400 ms - 440 ms · DT 15\n") {
		t.Error(got)
	}
}

func TestWhatMermaidCouldTakeForSyntaxIsEscaped(t *testing.T) {
	// In ASCII the three signs are 59, 60 and 35.
	if got, want := escape("é; <b #"), "é#59; #60;b #35;"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
