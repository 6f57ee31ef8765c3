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

func TestAReceiverMarksTheGapBeforeWhatItHolds(t *testing.T) {
	receiver := &trace.Event{Side: trace.Receiving, Edges: &trace.Edges{Lower: 1, Upper: 6, Held: 0b1010, Modulus: 128}}
	for number, want := range []string{cellDone, cellMissing, cellHeld, cellMissing, cellHeld, cellFree, cellOutside} {
		if got := cellKind(receiver, uint32(number)); got != want {
			t.Errorf("%d is %s, want %s", number, got, want)
		}
	}
}

func TestTheCaptionNamesTheLastNumberInsideTheWindow(t *testing.T) {
	r := testrun.BuiltIn(t, "handshake")
	for want, edges := range map[string]trace.Edges{
		"may send 0 to 3":                    {Lower: 0, Upper: 4},
		"may send 126 to 127":                {Lower: 126, Next: 126, Upper: 0},
		"has sent up to 3 · 2 waiting":       {Lower: 0, Next: 4, Upper: 4, Waiting: 2},
		"may send 0 to 3 · 2 unacknowledged": {Lower: 0, Next: 2, Upper: 4},
		"may send only 5":                    {Lower: 5, Next: 5, Upper: 6},
		"may send nothing · 2 waiting":       {Lower: 5, Next: 5, Upper: 5, Waiting: 2},
	} {
		edges.Modulus = 128
		if got := testrun.Text(caption(r.Words, &trace.Event{Edges: &edges}, Props{Width: 270})); got != want {
			t.Errorf("%+v: got %q, want %q", edges, got, want)
		}
	}
}

func TestTheRowStaysPutUntilTheWindowWouldLeaveIt(t *testing.T) {
	// Eight cells have room for a window of four at three places, with one number before it.
	for lower, want := range []uint32{0, 0, 0, 2, 2, 2, 5} {
		if got := firstCell(uint32(lower), 4, 8); got != want {
			t.Errorf("with the lower edge at %d the row starts at %d, want %d", lower, got, want)
		}
	}
	if got := firstCell(9, 15, 8); got != 8 {
		t.Errorf("a window wider than the row starts it at %d", got)
	}
}
