package cost

import (
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/web/internal/testrun"
	"example.com/tpdu-explorer/web/internal/words"
)

func tally(r *testrun.Run) Tally {
	var t Tally
	for i := range r.Trace.Events {
		t.Add(&r.Trace.Events[i])
	}
	return t
}

func TestTheFiguresOfALostDT(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	counted := tally(r)
	// A CR, a CC, four DTs, three AKs, a DR and a DC are sent, and one DT is lost.
	for f, want := range map[Figure]string{Sent: "11", Repeats: "1", Arrived: "10", Delivered: "300", LastData: "500 ms"} {
		if got := counted.Say(r.Words, f); got != want {
			t.Errorf("%s is %s, want %s", f, got, want)
		}
	}
}

func TestEveryFigureHasALabel(t *testing.T) {
	for _, f := range []Figure{Sent, Repeats, Arrived, Octets, Delivered, LastData} {
		testrun.Complete(t, f.Label(words.Words{Catalogue: assets.English()}))
	}
}

func TestTheSafeguardMakesTheDifference(t *testing.T) {
	r := testrun.Of(t, `{nodes: {A: {}, B: {without: [duplicate-detection]}}, faults: [{do: duplicate, pdu: DT}],
		script: [{node: A, do: connect}, {node: A, do: send, text: pay}]}`)
	rows := Compare(r.Words, r.Scenario, tally(r), outcome.Of(r.Scenario, r.Trace.Events), sim.Options{})
	if got, want := [2][3]string(rows[len(rows)-2:]), [2][3]string{{"Data missing", "no", "no"}, {"Violation found", "yes", "no"}}; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
