package timeline

import (
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/testrun"
)

// pathsOf gives the paths that a layout has for a send.
func pathsOf(l *Layout, send *trace.Event) []segment {
	for _, s := range l.shapes {
		if len(s.arrows) > 0 && s.arrows[0].y1 == l.Y(send.Seq) && math.Abs(s.arrows[0].x1-l.byName[send.Node].x) < 50 {
			return s.arrows
		}
	}
	return nil
}

func TestAnArrowRunsFromTheSendersStripToTheReceivers(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	l := layOut(r, Options{Width: wide})
	send, arrival := r.Event("A sends DT 0"), r.Event("B receives DT 0")
	// The lifelines are at 300 and 700, and a strip reaches 8 to either side.
	want := []segment{{308, l.Y(send.Seq), 692, l.Y(arrival.Seq)}}
	if got := pathsOf(l, send); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestALostPDUStopsShortWithTheSlopeOfItsBurst(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	l := layOut(r, Options{Width: wide})
	path := func(headline string) segment { return pathsOf(l, r.Event(headline))[0] }
	before, lost, after := path("A sends DT 0"), path("A sends DT 1"), path("A sends DT 2")
	wantNear(t, "the cross", lost.x2, 308+0.62*(692-308))
	meanDescent := (before.y2 - before.y1 + after.y2 - after.y1) / 2
	wantNear(t, "the descent", lost.y2-lost.y1, 0.62*meanDescent)
}

func TestALabelNamesWhatTheNetworkDid(t *testing.T) {
	for fault, c := range map[string]struct {
		label string
		paths int
	}{
		"do: drop":                 {"DT 0 · EOT · lost", 1},
		"do: corrupt":              {"DT 0 · EOT · damaged", 1},
		"do: delay, by: 20ms":      {"DT 0 · EOT · late", 1},
		"do: duplicate, by: 100ms": {"copy of DT 0", 2},
	} {
		r := testrun.Of(t, `{nodes: {A: {}, B: {}}, faults: [{pdu: DT, `+fault+`}],
			script: [{node: A, do: connect}, {at: 200ms, node: A, do: send, bytes: 1}]}`)
		l := layOut(r, Options{Width: wide})
		testrun.Contains(t, testrun.Text(whole(l)), c.label)
		if got := len(pathsOf(l, r.Event("A sends DT 0"))); got != c.paths {
			t.Errorf("%s: %d paths, want %d", fault, got, c.paths)
		}
	}
}

func TestAMulticastHasAPathForEachReceiver(t *testing.T) {
	r := testrun.BuiltIn(t, "local-repair")
	l := layOut(r, Options{Width: wide})
	paths := pathsOf(l, r.Event("S sends DT 15 to everyone"))
	if len(paths) != 5 {
		t.Fatalf("there are %d paths to five receivers", len(paths))
	}
	// The loss on the way to R1 is known first. Its cross is on that node's lifeline, and so near no other.
	wantNear(t, "the cross", paths[0].x2, l.byName["R1"].x)
}

func TestPlaybackPutsADotOnEachPathInFlight(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	l := layOut(r, Options{Width: wide})
	cr := pathsOf(l, r.Event("A sends CR"))[0]
	drawn := markup.String(l.Motion((cr.y1 + cr.y2) / 2))
	// Half way from 308 to 692.
	if strings.Count(drawn, "<circle") != 1 || !strings.Contains(drawn, `cx="500"`) {
		t.Error(drawn)
	}
}

func TestTheGhostHasOnlyTheArrivalsThatThisRunLacks(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	ghosts := func(earlier *trace.Trace) int {
		return strings.Count(markup.String(whole(layOut(r, Options{Width: wide, Ghost: earlier}))), `class="ghost"`)
	}
	if got := ghosts(r.Trace); got != 0 {
		t.Errorf("a run has %d ghosts of itself", got)
	}
	// Without the loss, DT 1 arrives at 250 ms, and AK 2 and AK 3 at 300 ms.
	if got := ghosts(testrun.New(t, r.Scenario.WithFaults(nil)).Trace); got != 3 {
		t.Errorf("got %d ghosts, want 3", got)
	}
}
