package member

import (
	"testing"

	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func shown(t *testing.T, node, after string) string {
	t.Helper()
	r := testrun.BuiltIn(t, "local-repair")
	x := multicast.New(r.Scenario, r.Trace)
	text := testrun.Text(View(r.Words, Props{Index: x, Node: x.Place(node), End: r.Step(after).End, Now: r.Event(after).T}))
	testrun.Complete(t, text)
	return text
}

func TestAReceiverShowsItsPlaceAndItsBitmap(t *testing.T) {
	text := shown(t, "R1", "R1 receives DT 17 from S")
	testrun.Contains(t, text, "OPEN · child 1 of L1, level 2 · ARN 1", "Make it leave", "LSN 15, bitmap 011", "L1 its parent")
	testrun.Lacks(t, text, "Children", "Make it join")
}

func TestAParentShowsHowLongEachChildHasBeenSilent(t *testing.T) {
	// It is 680 ms, and R2's last ACK came at 490 ms.
	testrun.Contains(t, shown(t, "L1", "L1 sends RD 18 to its local group"), "L1 keeps copies from 18 on", "R1 1 ACK 18 · 01111 0 ms", "R2 2 ACK 19 190 ms")
}

func TestTheTopOwnerHasNoParentToLeave(t *testing.T) {
	text := shown(t, "S", "S sends DT 17 to everyone")
	testrun.Contains(t, text, "ARN 5", "Lower edge 15", "next 18")
	testrun.Lacks(t, text, "Make it leave", "Candidate parents")
}
