package grid

import (
	"fmt"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func propsAt(r *testrun.Run, step trace.Step) Props {
	return Props{Index: multicast.New(r.Scenario, r.Trace), Step: step, Narrowed: multicast.Nobody}
}

// In local-repair R1 loses DTs 15 and 18, which are packets 0 and 3.
func TestACellSaysWhoRepairedAPacketAndWhichIsStillLacking(t *testing.T) {
	r := testrun.BuiltIn(t, "local-repair")
	got := testrun.Text(View(r.Words, propsAt(r, r.Step("R1 receives RD 15 from L1"))))
	testrun.Contains(t, got, "L1 repaired 15 for R1", "R1 has 17", "R1 lacks 18", "22 is on its way to R1", "R2 has 15")
	testrun.Complete(t, got)
}

func TestAnACKWithAGapPutsTheFocusOnItsLSN(t *testing.T) {
	r := testrun.BuiltIn(t, "local-repair")
	if n, own := multicast.New(r.Scenario, r.Trace).PacketOf(r.Step("R1 sends ACK 18 to L1")); n != 3 || !own {
		t.Errorf("the focus is on packet %d, and own is %t", n, own)
	}
}

func TestAPacketIsStableOnceEveryChildOfTheParentHasAcknowledgedIt(t *testing.T) {
	r := testrun.BuiltIn(t, "local-repair")
	// R2 has acknowledged all eight packets by then, and R1 only three.
	p := propsAt(r, r.Step("L1 receives ACK 23 from R2"))
	if got := (row{multicast.Nobody, []int{p.Index.Place("R2")}}).firstUnstable(p); got != 3 {
		t.Errorf("the first packet that L1 keeps is %d", got)
	}
}

func TestManyReceiversShareARowForEachSubnet(t *testing.T) {
	for leaves, want := range map[int]int{7: 2 + 2*7, 8: 2} {
		r := testrun.Of(t, fmt.Sprintf("{protocol: ectp, nodes: {S: {role: TO}, L: {role: LO, count: 2, leaves: %d}}, script: [{node: S, do: create}]}", leaves))
		if got := len(rows(propsAt(r, trace.Step{}))); got != want {
			t.Errorf("two owners with %d leaves each have %d rows, want %d", leaves, got, want)
		}
	}
}

func TestALocalGroupWithoutReceiversHasNoRows(t *testing.T) {
	r := testrun.BuiltIn(t, "local-repair")
	p := propsAt(r, r.Step("R1 receives RD 15 from L1"))
	// A link can narrow the view to any node, and a leaf has no children.
	p.Narrowed = p.Index.Place("R1")
	got := testrun.Text(View(r.Words, p))
	if strings.Contains(got, "R1") {
		t.Errorf("the grid has a row: %s", got)
	}
	testrun.Complete(t, got)
}
