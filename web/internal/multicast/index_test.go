package multicast

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/testrun"
)

// In local-repair the ISN is 15, so DT 15 is packet 0. R1 loses DTs 15 and 18, and its parent L1 repairs both.
func index(t *testing.T, name string) (*Index, *testrun.Run) {
	t.Helper()
	r := testrun.BuiltIn(t, name)
	return New(r.Scenario, r.Trace), r
}

func (x *Index) names(nodes []int) string {
	var names []string
	for _, node := range nodes {
		names = append(names, x.Name(node))
	}
	return strings.Join(names, " ")
}

func TestAReceptionFollowsAPacketFromItsLossToItsRepair(t *testing.T) {
	x, r := index(t, "local-repair")
	for _, c := range []struct {
		after  string
		r1, r2 Reception
	}{
		{"CCT expires at S", Absent, Absent},
		{"S sends DT 15 to everyone", Missing, Coming},
		{"R2 receives DT 15 from S", Missing, Received},
		// The repair reaches R2 too, which has the packet already.
		{"R2 receives RD 15 from L1", Repaired, Received},
	} {
		end := r.Step(c.after).End
		r1, _ := x.Reception(x.Place("R1"), 0, end)
		r2, _ := x.Reception(x.Place("R2"), 0, end)
		if r1 != c.r1 || r2 != c.r2 {
			t.Errorf("after %q: R1 %s and R2 %s, want %s and %s", c.after, r1, r2, c.r1, c.r2)
		}
	}
}

func TestABitmapStartsAtTheLowestPacketThatIsLacking(t *testing.T) {
	x, r := index(t, "local-repair")
	for after, want := range map[string]string{
		"R1 receives DT 17 from S":  "15 011",
		"R1 receives DT 19 from S":  "15 01101",
		"R1 receives RD 15 from L1": "18 0111",
		"R1 receives RD 18 from L1": "23 ",
	} {
		lsn, bits, ok := x.Bitmap(x.Place("R1"), r.Step(after).End)
		if got := fmt.Sprint(lsn, " ", bits); got != want || !ok {
			t.Errorf("after %q: got %q, want %q", after, got, want)
		}
	}
}

func TestANodeAsksAndThenHasItsPlace(t *testing.T) {
	x, r := index(t, "local-repair")
	r2, l1 := x.Place("R2"), x.Place("L1")
	if n := x.Node(r2, 0); n.State != vocab.StateClosed || n.Connected {
		t.Errorf("at first R2 is %+v", n)
	}
	if n := x.Node(r2, r.Step("R2 sends TJ to L1").End); n.Asking != l1 || n.Parent != Nobody {
		t.Errorf("after its TJ, R2 is %+v", n)
	}
	end := r.Step("CCT expires at S").End
	if n := x.Node(r2, end); n.Asking != Nobody || n.Parent != l1 || n.ID != 2 || n.Level != 2 || n.ARN != 1 {
		t.Errorf("in the tree, R2 is %+v", n)
	}
	// L1 counts itself and two children, and the top owner all five receivers.
	if ofL1, ofTop := x.Node(l1, end).ARN, x.Node(x.Top, end).ARN; ofL1 != 3 || ofTop != 5 {
		t.Errorf("the ARNs are %d and %d", ofL1, ofTop)
	}
}

func TestAParentKnowsEachChildsLastACK(t *testing.T) {
	x, r := index(t, "local-repair")
	ack := r.Event("L1 receives ACK 18 from R1")
	children := x.Details(x.Place("L1"), ack.Seq+1).Children
	if len(children) != 2 {
		t.Fatalf("L1 has the children %+v", children)
	}
	if c := children[0]; x.Name(c.Node) != "R1" || c.ACK != ack || c.Heard != 680*time.Millisecond {
		t.Errorf("the first child is %+v", c)
	}
	if c := children[1]; r.Words.Name(c.ACK) != "ACK 19" || c.Heard != 490*time.Millisecond {
		t.Errorf("the second child is %+v", c)
	}
}

func TestALateJoinerIsAbsentUntilItJoins(t *testing.T) {
	x, r := index(t, "late-join")
	if got := x.Status(r.Words, x.Place("R2"), r.Step("CCT expires at S").End); got != "absent" {
		t.Error(got)
	}
	if got := x.Status(r.Words, x.Place("R2"), r.End()); got != string(vocab.StateOpen) {
		t.Error(got)
	}
}

func TestCountingSkipsTheNumberZero(t *testing.T) {
	r := testrun.Of(t, "{protocol: ectp, nodes: {S: {role: TO, isn: 4294967295}, R: {}}, script: [{node: S, do: create}]}")
	x := New(r.Scenario, r.Trace)
	if x.Number(1) != 1 || x.Count(2) != 2 {
		t.Errorf("packet 1 has the number %d, and the number 2 is packet %d", x.Number(1), x.Count(2))
	}
}

func TestLifelinesGoFirstToTheNodesThatMatter(t *testing.T) {
	r := testrun.Of(t, `{protocol: ectp, nodes: {S: {role: TO}, L: {role: LO, count: 3, leaves: 4}},
		script: [{node: S, do: create}], faults: [{do: drop, pdu: DT, to: L3.4}]}`)
	x := New(r.Scenario, r.Trace)
	for _, c := range []struct{ owner, selected, want string }{
		// The fault's node and its parent come before the other owners, which bring two leaves each while there is room.
		{"", "", "S L1 L1.1 L1.2 L2 L2.1 L3 L3.4"},
		{"", "L2.3", "S L1 L1.1 L1.2 L2 L2.3 L3 L3.4"},
		{"L2", "", "S L2 L2.1 L2.2 L2.3 L2.4"},
	} {
		if got := x.names(x.Lifelines(x.Place(c.owner), x.Place(c.selected))); got != c.want {
			t.Errorf("owner %q, selected %q: got %s, want %s", c.owner, c.selected, got, c.want)
		}
	}
}
