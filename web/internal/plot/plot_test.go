package plot

import (
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/web/internal/markup"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestNumbersCountOnWhereTheyWrapRound(t *testing.T) {
	f := &Flow{modulus: 128}
	var got []int64
	// A retransmission goes back over the wrap, from 1 to 127.
	for _, number := range []int64{126, 127, 0, 1, 127, 2} {
		got = append(got, f.unwrap(number))
		f.sends = append(f.sends, point{})
	}
	if want := []int64{126, 127, 128, 129, 127, 130}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAFlowHasEachSendAndTheWindowsEdges(t *testing.T) {
	flows := Flows(testrun.BuiltIn(t, "lost-dt").Trace)
	if len(flows) != 1 {
		t.Fatalf("only A sends DTs, and there are %d flows", len(flows))
	}
	var got []point
	for _, s := range flows[0].sends {
		got = append(got, point{number: s.number, again: s.again, lost: s.lost})
	}
	if want := []point{{number: 0}, {number: 1, lost: true}, {number: 2}, {number: 1, again: true}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	// The last AK has the number 3 and a credit of 4.
	if last := flows[0].windows[len(flows[0].windows)-1]; last.lower != 3 || last.upper != 7 {
		t.Errorf("the last window is from %d to %d", last.lower, last.upper)
	}
}

func TestClass0HasNoNumbersToPlot(t *testing.T) {
	if flows := Flows(testrun.BuiltIn(t, "class-0").Trace); len(flows) != 0 {
		t.Errorf("there are %d flows", len(flows))
	}
}

func TestAnAKBelongsToTheFlowThatItAnswers(t *testing.T) {
	r := testrun.Of(t, `{nodes: {A: {}, B: {}},
		script: [{node: A, do: connect}, {at: 1s, node: A, do: send, bytes: 1}, {at: 2s, node: B, do: send, bytes: 1}]}`)
	flows := Flows(r.Trace)
	for headline, want := range map[string]string{"B sends DT 0": "B", "A receives DT 0": "B", "A sends AK 1": "B", "B sends AK 1": "A", "A receives AK 1": "A"} {
		if got := Choose(flows, r.Event(headline)).node; got != want {
			t.Errorf("%s belongs to the flow from %s", headline, got)
		}
	}
}

func TestTheFrameMapsItsCornersToTheMargins(t *testing.T) {
	box := frame{from: time.Second, to: 3 * time.Second, low: 10, high: 20, width: 478}
	// That leaves 478 − 52 − 26 = 400 across, and 168 − 10 − 22 = 136 up.
	got := []float64{box.x(0), box.x(2 * time.Second), box.x(time.Hour), box.y(10), box.y(15), box.y(99)}
	if want := []float64{52, 252, 452, 146, 78, 10}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestALongFlowIsShownAPageAtATime(t *testing.T) {
	r := testrun.Of(t, "{nodes: {A: {}, B: {}}, script: [{node: A, do: connect}, {at: 1s, node: A, do: send, bytes: 1, count: 60}]}")
	f := Flows(r.Trace)[0]
	for headline, want := range map[string]int{"A sends DT 47": pageSize, "A sends DT 48": 60 - pageSize} {
		drawn := markup.String(f.View(r.Words, Props{Width: 800, Step: r.Step(headline)}))
		testrun.Complete(t, drawn)
		if got := strings.Count(drawn, `class="halo"`); got != want {
			t.Errorf("at %q there are %d points, want %d", headline, got, want)
		}
	}
}
