package load

import (
	"testing"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/web/internal/testrun"
	"example.com/tpdu-explorer/web/internal/words"
)

const sendsOneDT = "script: [{node: S, do: create}, {at: 1s, node: S, do: send, bytes: 1}]"

func TestEachTreeOptionGivesTheTopOwnerFewerChildren(t *testing.T) {
	results := Measure(assets.Scenario("ack-implosion"), time.Second, sim.Options{})
	// There are six LOs with seven leaves each, and two of the LOs are nearest to the TO.
	for i, want := range []int{6 + 6*7, 6, 2} {
		r := results[i]
		if r.Children != want || r.AtTop < want || (r.AtBusiest > 0) != (i > 0) {
			t.Errorf("option %d: got %+v, want %d children", i+1, r, want)
		}
	}
}

func TestMCNIsRaisedWhereOneLevelNeedsIt(t *testing.T) {
	r := testrun.Of(t, "{protocol: ectp, nodes: {S: {role: TO, max-children: 2, timers: {CCT: 500ms}}, L: {role: LO, leaves: 2}}, "+sendsOneDT+"}")
	results := Measure(r.Scenario, 2*time.Second, sim.Options{})
	if !results[0].Widened || results[0].Children != 3 || results[1].Widened {
		t.Errorf("got %+v", results)
	}
	testrun.Contains(t, testrun.Text(View(r.Words, results, 2)), "From 3 children. MCN is raised to 255", "this run", "From 1 child.")
}

func TestMoreThan255ReceiversCannotShareOneParent(t *testing.T) {
	s := testrun.Parse(t, "{protocol: ectp, nodes: {S: {role: TO}, L: {role: LO, count: 16, leaves: 15}}, "+sendsOneDT+"}")
	results := Measure(s, 2*time.Second, sim.Options{MaxEvents: 10})
	testrun.Contains(t, testrun.Text(View(words.Words{Catalogue: assets.English()}, results, 2)),
		"Option 1", "The group cannot form", "Option 2", "stopped at its limit")
}
