package verdict

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/run/runtest"
)

func TestFindingsAreListedWorstFirstAndOtherwiseInOrder(t *testing.T) {
	events := []trace.Event{{Severity: trace.Warning}, {Severity: trace.Error}, {Severity: trace.Warning}, {Severity: trace.Error}}
	v := view{Run: &run.Run{Trace: &trace.Trace{Events: events}}}
	if got := v.worstFirst([]int{0, 1, 2, 3}); !slices.Equal(got, []int{1, 3, 0, 2}) {
		t.Errorf("the order is %v", got)
	}
}

func TestAClassThatTrustsItsNetworkIsExcusedASilentFault(t *testing.T) {
	for name, want := range map[string]bool{"class-0": true, "handshake": false} {
		at := runtest.Open(t, name)
		r := runtest.Run(t, at.WithFault(&scenario.Fault{Do: scenario.Duplicate, PDU: "DT"})).Run
		said := runtest.Text(View(r, strconv.Itoa))
		if strings.Contains(said, r.Words.Text("checker.unsignalled")) != want || strings.Contains(said, "no broken rule") == want {
			t.Errorf("%s: %s", name, said)
		}
	}
}
