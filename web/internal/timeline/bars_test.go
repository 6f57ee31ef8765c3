package timeline

import (
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestT1HasABarAndTheTimersThatAlwaysRunHaveNone(t *testing.T) {
	text := testrun.Text(whole(layOut(testrun.BuiltIn(t, "lost-dt"), Options{Width: wide})))
	testrun.Contains(t, text, "A starts T1 (150 ms)", "T1 expires · 150 ms")
	testrun.Lacks(t, text, "starts I ", "starts W ")
}

func TestTheInactivityTimerHasABarWhereItRunsOut(t *testing.T) {
	text := testrun.Text(whole(layOut(testrun.BuiltIn(t, "dead-peer"), Options{Width: wide})))
	if got := strings.Count(text, "starts I "); got != 1 {
		t.Errorf("I has %d bars in:\n%s", got, text)
	}
}

func TestASenderThatIsFreedAndBlockedAtOneInstantStaysBlocked(t *testing.T) {
	const blocked, free = "reason", ""
	watch := blockWatch{}
	for i, c := range []struct {
		at     time.Duration
		why    string
		begins bool
	}{
		{1, blocked, true}, {2, blocked, false},
		{3, free, false}, {3, blocked, false},
		{4, free, false}, {5, blocked, true},
		{5, "another " + blocked, true},
	} {
		if got := watch.begins(&trace.Event{Kind: trace.Window, Node: "A", T: c.at, Why: c.why}); got != c.begins {
			t.Errorf("event %d: begins is %t", i, got)
		}
	}
}

func TestConnectionsAtOnceGetAStripEach(t *testing.T) {
	for name, want := range map[string]int{"lost-dt": 1, "multiplexing": 2} {
		if got := layOut(testrun.BuiltIn(t, name), Options{Width: wide}).lifelines[0].lanes; got != want {
			t.Errorf("%s: %d lanes, want %d", name, got, want)
		}
	}
}

func TestAStripIsSolidDownToTheCursor(t *testing.T) {
	l := &Layout{ys: []float64{100, 130, 200}}
	got := markup.String(l.column(span{0, 2}, Cursor{end: 2, y: 130}, "strip", 50, 10, 0))
	testrun.Contains(t, got, `class="strip future" x="45" y="100" width="10" height="100"`, `class="strip" x="45" y="100" width="10" height="30"`)
}
