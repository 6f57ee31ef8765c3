package x224_test

import (
	"fmt"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

const needless = "error needless-disconnection"

// loseDT has A send DT 0 so many times, of at most 8, and the network lose each.
func (r *run) loseDT(times int32) *run {
	for i := range times {
		r.add(trace.Event{Kind: trace.Send, Node: "A", Name: tpdu.TypeDT.String(), Octets: dt(0), Count: i + 1, Limit: 8})
		r.add(trace.Event{Kind: trace.Fault, Node: "A", Name: scenario.Drop, Cause: r.seq - 1})
	}
	return r
}

func (r *run) reset() *run { return r.primitive("A", vocab.NResetIndication) }

// disconnect gives both users a T-DISCONNECT indication.
func (r *run) disconnect(at time.Duration) *run {
	for _, node := range []string{"A", "B"} {
		r.add(trace.Event{Kind: trace.Primitive, Node: node, Name: string(vocab.TDisconnectIndication), T: at})
	}
	return r
}

func TestAConnectionSurvivesWhatItsClassPromises(t *testing.T) {
	testRules(t, []ruleCase{
		{"no fault", 0, func(r *run) { r.disconnect(0) }, needless},
		{"a reset", 0, func(r *run) { r.reset().disconnect(0) }, ""},
		{"a reset", 2, func(r *run) { r.reset().disconnect(0) }, ""},
		{"a reset a second ago", 1, func(r *run) { r.reset().disconnect(time.Second) }, needless},
		{"a reset a second ago", 3, func(r *run) { r.reset().disconnect(time.Second) }, needless},
		{"a reset a minute ago", 3, func(r *run) { r.reset().disconnect(time.Minute) }, ""},
		{"a reset", 4, func(r *run) { r.reset().disconnect(0) }, needless},
		{"fewer than N losses", 4, func(r *run) { r.loseDT(3).disconnect(0) }, needless},
		{"N losses", 4, func(r *run) { r.loseDT(8).disconnect(0) }, ""},
		{"a partition", 4, func(r *run) {
			r.add(trace.Event{Kind: trace.Fault, Name: scenario.Partition, Cause: trace.None}).disconnect(0)
		}, ""},
	})
}

func TestAFindingNamesTheEventsThatProveIt(t *testing.T) {
	// The connection takes events 0 to 6, the losses are 8 and 10, and A's user is told in 11.
	r := connected(t, 4).loseDT(2).disconnect(0)
	if got := fmt.Sprint(r.findings[0].Proof, r.findings[0].Clause); got != "[8 10 11]12.1" {
		t.Error(got)
	}
}
