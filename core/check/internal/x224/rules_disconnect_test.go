package x224_test

import (
	"fmt"
	"strings"
	"testing"
)

const needless = "error needless-disconnection"

// losesDT has A send DT 0 so many times, of at most 8, and the network lose each.
func losesDT(times int) string {
	var script strings.Builder
	for try := 1; try <= times; try++ {
		fmt.Fprintf(&script, " A!DT,try=%d,of=8 A?drop", try)
	}
	return script.String()
}

func TestAFaultExcusesOnlyADisconnectionThatItCouldHaveCaused(t *testing.T) {
	const reset = " A:N-RESET.indication "
	losesAKs := strings.Repeat(" B!AK B?drop", 7)
	for _, c := range []struct {
		class              uint8
		faults, what, want string
	}{
		{0, "", "", needless},
		{0, "", reset, ""},
		{2, "", reset, ""},
		{2, "", "nc=2" + reset, needless},
		{2, "", "A!DT A?drop", ""},
		{1, "", reset + "+1s", needless},
		{3, "", reset + "+1s", needless},
		{3, "", reset + "+60s", ""},
		{3, "", reset + "A>RJ B>RJ +60s", needless},
		{4, "", losesDT(3), needless},
		{4, "", losesDT(8), ""},
		{4, "", losesAKs + " +16s", ""},
		{4, "", losesAKs + " B>AK +16s", needless},
		{4, "", strings.Repeat(" A!AK A?drop", 7) + " +16s", needless},
		{4, "", "+1s B?crash +15s", ""},
		{4, "", "+15s B?crash +1s", needless},
		{4, "faults: [{do: partition, at: 1s}]", "+16s", ""},
		{4, "faults: [{do: partition, at: 1s, for: 1ms}]", "+16s", needless},
		{4, "faults: [{do: partition, at: 1s, for: 20s}]", "+22s B>AK +16s", needless},
	} {
		if got := connected(t, c.class, c.faults).play(c.what + bothTold).finish(true); got != c.want {
			t.Errorf("class %d, %s %s: got %q, want %q", c.class, c.faults, c.what, got, c.want)
		}
	}
}

func TestLossesDoNotExcuseAnEntityThatGivesUpWithinARoundTrip(t *testing.T) {
	// The round trip is 100 ms, and N is 8.
	for t1, want := range map[string]string{"12ms": needless, "13ms": ""} {
		r := newRun(t, "nodes: {A: {timers: {T1: "+t1+"}}, B: {}}").play(users(4) + losesDT(8) + bothTold)
		if got := r.finish(true); got != want {
			t.Errorf("T1 of %s: got %q, want %q", t1, got, want)
		}
	}
}

func TestAFindingNamesTheEventsThatProveIt(t *testing.T) {
	// The connection takes events 0 to 8, the losses are 10 and 12, and A's user is told in 13.
	r := connected(t, 4).play(losesDT(2) + bothTold)
	if got := fmt.Sprint(r.findings[0].Proof, r.findings[0].Clause); got != "[10 12 13]12.1" {
		t.Error(got)
	}
}
