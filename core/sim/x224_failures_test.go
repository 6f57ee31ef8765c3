package sim

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// An exchange is a short connection over CONS, with normal and expedited data both ways, which one node releases at 3 s.
type exchange struct {
	class             int
	options, releaser string
}

func (x exchange) source() string {
	return fmt.Sprintf(`
network: {service: cons, delay: 10ms, window: 3}
nodes:
  A: {class: %d, credit: 2, options: [%s], timers: {W: 10s, I: 60s}}
  B: {credit: 2, timers: {W: 10s, I: 60s}}
script:
  - {node: A, do: connect}
  - {node: A, do: send, bytes: 300, count: 2}
  - {node: B, do: send, bytes: 200}
  - {at: 65ms, node: A, do: expedite, text: now, count: 2}
  - {at: 45ms, node: B, do: expedite, text: too}
  - {at: 3s, node: %s, do: disconnect}`, x.class, x.options, x.releaser)
}

// moments gives each instant from a time on at which something happens, once just before it and once just after.
func (o *observation) moments(from time.Duration) []time.Duration {
	var times []time.Duration
	for _, e := range o.events {
		if e.T >= from && (e.Kind == trace.Send || e.Kind == trace.Receive || e.Kind == trace.Primitive) {
			times = append(times, e.T, e.T+time.Microsecond)
		}
	}
	slices.Sort(times)
	return slices.Compact(times)
}

const (
	// recoveryTime is how long after one failure a second is tried. It matters while the first is being mended.
	recoveryTime = 45 * time.Millisecond
	// firstDataInFlight is just after two round trips, for the network connection and for CR and CC.
	// A short test tries a second failure only after a first one at this moment.
	firstDataInFlight = 40*time.Millisecond + time.Microsecond
)

// failAtEveryStep calls check for a run, then for a reset and for a break at each moment of it from a time on, and so on
// for so many more failures. It returns the number of runs.
func failAtEveryStep(t *testing.T, s *scenario.Scenario, from time.Duration, more int, check func(*scenario.Scenario, *observation)) int {
	seen := observeUsers(t, s, func(name vocab.Finding) bool { return name == finding.NotExpedited })
	check(s, seen)
	runs := 1
	if more == 0 {
		return runs
	}
	for _, at := range seen.moments(from) {
		if len(s.Faults) > 0 && at > from+recoveryTime {
			break
		}
		further := more - 1
		if testing.Short() && at != firstDataInFlight {
			further = 0
		}
		for _, do := range []string{scenario.Reset, scenario.Break} {
			faults := append(slices.Clone(s.Faults), scenario.Fault{Do: do, At: at})
			runs += failAtEveryStep(t, s.WithFaults(faults), at, further, check)
		}
	}
	return runs
}

func TestClasses1And3And4SurviveTwoFailuresAtEveryStep(t *testing.T) {
	for _, x := range []exchange{
		{1, "expedited", "A"},
		{1, "expedited, receipt-confirmation", "B"},
		{1, "expedited, network-expedited, request-ack", "B"},
		{1, "expedited, network-expedited, receipt-confirmation", "A"},
		{3, "expedited", "A"},
		{3, "expedited, extended, request-ack", "B"},
		{4, "expedited", "A"},
		{4, "expedited, selective-ack, non-blocking-expedited", "B"},
	} {
		t.Run(fmt.Sprint(x), func(t *testing.T) {
			t.Parallel()
			wanted := map[primitiveAt]int{
				{"A", vocab.TConnectConfirm}:              1,
				{"B", vocab.TConnectIndication}:           1,
				{"A", vocab.TDataIndication}:              1,
				{"B", vocab.TDataIndication}:              2,
				{"A", vocab.TExpeditedIndication}:         1,
				{"B", vocab.TExpeditedIndication}:         2,
				{x.releaser, vocab.TDisconnectIndication}: 0,
			}
			runs := failAtEveryStep(t, parse(t, x.source()), 0, 2, func(s *scenario.Scenario, seen *observation) {
				for p, want := range wanted {
					if got := seen.primitives[p]; got != want {
						t.Fatalf("%s gets %s %d times, want %d, in:\n%s", p.node, p.primitive, got, want, s.Encode())
					}
				}
				wantNothingOpen(t, s, seen)
			})
			t.Logf("%d runs", runs)
		})
	}
}

func wantNothingOpen(t *testing.T, s *scenario.Scenario, seen *observation) {
	t.Helper()
	if len(seen.open) > 0 {
		t.Fatalf("%v are left open, in:\n%s", seen.open, s.Encode())
	}
}

// wantToldAt checks that a node's user gets a T-DISCONNECT indication at a time if, and only if, it knew of the connection.
func wantToldAt(t *testing.T, s *scenario.Scenario, seen *observation, node string, at time.Duration) {
	t.Helper()
	knew := seen.count(node, vocab.TConnectRequest)+seen.count(node, vocab.TConnectIndication) > 0
	told := slices.ContainsFunc(seen.events, func(e trace.Event) bool {
		return e.Node == node && e.T == at && e.AsPrimitive().Name() == vocab.TDisconnectIndication
	})
	if knew != told {
		t.Fatalf("%s knew of the connection: %t; it is told at %v: %t; in:\n%s", node, knew, at, told, s.Encode())
	}
}

func TestClasses0And2TellBothUsersOfAFailureAtAnyStep(t *testing.T) {
	for _, x := range []exchange{{0, "", "A"}, {2, "expedited", "A"}, {2, "no-flow-control", "A"}} {
		struck := 0
		runs := failAtEveryStep(t, parse(t, x.source()), 0, 1, func(s *scenario.Scenario, seen *observation) {
			wantNothingOpen(t, s, seen)
			failure := slices.IndexFunc(seen.events, func(e trace.Event) bool { return e.Kind == trace.Fault && e.Cause == trace.None })
			if failure < 0 || seen.events[failure].T >= 3*time.Second {
				return
			}
			struck++
			wantToldAt(t, s, seen, "A", seen.events[failure].T)
			wantToldAt(t, s, seen, "B", seen.events[failure].T)
		})
		t.Logf("%v: %d runs", x, runs)
		if struck < 20 {
			t.Errorf("%v: only %d failures struck", x, struck)
		}
	}
}
