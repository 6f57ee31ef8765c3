package cost

import (
	"testing"

	"example.com/tpdu-explorer/assets"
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
	for f, want := range map[Figure]string{Sent: "11", Repeats: "1", Arrived: "10", Delivered: "300", LastData: "500 ms", Service: "held"} {
		if got := counted.Say(r.Words, f); got != want {
			t.Errorf("%s is %s, want %s", f, got, want)
		}
	}
}

func TestEveryFigureHasALabel(t *testing.T) {
	for _, f := range []Figure{Sent, Repeats, Arrived, Octets, Delivered, LastData, Service} {
		testrun.Complete(t, f.Label(words.Words{Catalogue: assets.English()}))
	}
}

func TestAnUnmetExpectationDoesNotBreakTheService(t *testing.T) {
	r := testrun.Of(t, "{nodes: {A: {}, B: {}}, script: [{node: A, do: connect}], expect: [{kind: send, pdu: DR}]}")
	if len(r.Trace.Findings) != 1 || tally(r).broken {
		t.Errorf("with %d findings, broken is %t", len(r.Trace.Findings), tally(r).broken)
	}
}

func TestTheSafeguardMakesTheDifference(t *testing.T) {
	r := testrun.Of(t, `{nodes: {A: {}, B: {without: [duplicate-detection]}}, faults: [{do: duplicate, pdu: DT}],
		script: [{node: A, do: connect}, {node: A, do: send, text: pay}]}`)
	rows := Compare(r.Words, r.Scenario, tally(r), sim.Options{})
	if got, want := rows[len(rows)-1], [3]string{"Service", "broken", "held"}; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
