package window

import (
	"testing"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestEachNumberStandsWhereTheEdgesPutIt(t *testing.T) {
	// The window wraps round: 126 and 127 are sent, 127 is known to be held, 0 is allowed, and 1 waits for credit.
	sender := &trace.Event{Edges: &trace.Edges{Lower: 126, Next: 0, Upper: 1, Waiting: 2, Held: 0b10, Modulus: 128}}
	for number, want := range map[uint32]string{125: cellDone, 126: cellSent, 127: cellHeld, 0: cellFree, 1: cellWaiting, 2: cellOutside} {
		if got := cellKind(sender, number); got != want {
			t.Errorf("%d is %s, want %s", number, got, want)
		}
	}
}

func TestTheSenderLagsBehindTheReceiverWhileAnAKIsOnItsWay(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	got := testrun.Text(View(r.Words, r.Trace.At(r.Step("B receives DT 2").End), 0))
	testrun.Contains(t, got, "A → B", "A sends: lower edge 0, upper edge 4", "B receives: lower edge 1, upper edge 5", "held 2", "B → A")
	testrun.Complete(t, got)
}

func TestWithoutAWindowThePanelSaysWhy(t *testing.T) {
	r := testrun.BuiltIn(t, "class-0")
	testrun.Contains(t, testrun.Text(View(r.Words, r.Trace.At(r.Step("A sends CR").End), 0)), "No connection is open")
	testrun.Contains(t, testrun.Text(View(r.Words, r.Trace.At(r.Step("A sends DT").End), 0)), "There is no window")
}
