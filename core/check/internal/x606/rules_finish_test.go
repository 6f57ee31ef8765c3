package x606_test

import (
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// lastDTLost has R lose the only DT, and more besides. It ends at 3 s, before any silence makes a failure.
func lastDTLost(more string) string {
	source := group("", "R: {}", "{node: S, do: send, bytes: 1}", "{do: drop, pdu: DT}, "+more)
	return strings.NewReplacer("NFT: 3", "NFT: 9", "faults:", "until: 3s, faults:").Replace(source)
}

var finishCases = []ruleCase{
	{
		&rule.StreamMissing, pausing,
		func(r *run) { r.stopAt(1600 * time.Millisecond) },
		func(r *run) { r.stopAt(r.nth(4, deliveries("R")).T) },
	},
}

func TestTheEndOfARunSaysWhyAReceiverLacksData(t *testing.T) {
	const sendLater = "{at: 2s, node: S, do: send, bytes: 1}"
	for _, c := range []struct{ source, want string }{
		{group("", "R: {}, Q: {}", sendLater, "{do: drop, pdu: ACK, from: R, nth: all}"), "warning stream-cut-off R 8.7.2"},
		{group("", "R: {}, Q: {}", sendLater, "{do: partition, to: R, at: 100ms, for: 1h}"), "warning stream-cut-off R 8.2.2"},
		{group("", "R: {}, Q: {}", sendLater+", "+terminate, "{do: partition, to: R, for: 1h}"), "warning never-called R 8.2.1"},
		// Only an ND can show that the last DT is lost, and only an HB that it has been given up.
		{lastDTLost("{do: drop, pdu: ND, nth: all}"), "note stream-unfinished R"},
		{lastDTLost("{do: drop, pdu: RD, nth: all}, {do: drop, pdu: HB, nth: [10, 11, 12, 13, 14, 15, 16]}"), "note stream-unfinished R"},
		// Half a TSDU is not due to the user.
		{group("packet-size: 1", "R: {}", "{node: S, do: send, bytes: 4}, {at: 1015ms, node: S, do: pause}", ""), "note stream-unsent S"},
	} {
		if _, findings := check(t, c.source, unedited); describe(findings) != c.want {
			t.Errorf("got %q, want %q in %s", describe(findings), c.want, c.source)
		}
	}
}

func TestALostNDExcusesNoLossThatTheReceiverKnowsOf(t *testing.T) {
	_, findings := check(t, lastDTLost("{do: drop, pdu: RD}"), func(r *run) {
		// The run ends after the first ND has shown the loss, and another has been lost.
		r.stopAt(r.nth(1, deliveries("R")).T - time.Millisecond)
		e := r.repeat(r.nth(1, func(e *trace.Event) bool { return e.Kind == trace.Fault }), r.events[len(r.events)-1].T)
		e.Cause = r.nth(1, sends("S", packet.ND)).Seq
	})
	if want := "error stream-missing R 8.4"; describe(findings) != want {
		t.Errorf("got %q, want %q", describe(findings), want)
	}
}

func TestTrafficThatGoesOnWithoutACauseIsAnError(t *testing.T) {
	// The last cause is T-CREATE confirm at 1 s, and the bound is twice IAT.
	idle := strings.Replace(group("", "R: {}", "", ""), "faults:", "until: 22s, faults:", 1)
	for at, want := range map[time.Duration]string{21 * time.Second: "", 21001 * time.Millisecond: "error tree-never-settles S"} {
		_, findings := check(t, idle, func(r *run) { r.repeat(r.nth(1, sends("S", packet.TC)), at) })
		if describe(findings) != want {
			t.Errorf("a TC at %v: got %q, want %q", at, describe(findings), want)
		}
	}
}
