package classify_test

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/web/internal/classify"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func TestOnlySomeFaultsKeepAPDUFromArriving(t *testing.T) {
	for fault, lost := range map[string]bool{
		scenario.Drop: true, scenario.Partition: true, scenario.Crash: true, scenario.Reset: true, scenario.Break: true,
		scenario.Delay: false, scenario.Duplicate: false, scenario.Corrupt: false,
	} {
		if got := classify.Loss(&trace.Event{Kind: trace.Fault, Name: fault}); got != lost {
			t.Errorf("%s: Loss is %t", fault, got)
		}
	}
}

// A PDU between two nodes arrives once, and once more for each copy, unless it is lost.
func TestEachLossStandsForAnArrival(t *testing.T) {
	r := testrun.BuiltIn(t, "hostile-network")
	losses := 0
	for i := range r.Trace.Events {
		send := &r.Trace.Events[i]
		if send.Kind != trace.Send || send.KeepAlive {
			continue
		}
		expected := 1
		for _, seq := range r.Trace.Outcomes(i) {
			outcome := &r.Trace.Events[seq]
			if classify.Receiver(outcome) != send.Peer {
				t.Errorf("event %d concerns %s, and not %s", seq, classify.Receiver(outcome), send.Peer)
			}
			switch {
			case outcome.AsFault().Name() == scenario.Duplicate:
				expected++
			case classify.Loss(outcome):
				expected--
				losses++
			case outcome.Kind == trace.Receive:
				expected--
			}
		}
		if expected != 0 {
			t.Errorf("send %d has %d arrivals unaccounted for", i, expected)
		}
	}
	if losses == 0 {
		t.Error("the run has no loss")
	}
}

func TestRetransmissionsInBothProtocols(t *testing.T) {
	for name, want := range map[string][]string{"lost-dt": {"DT 1"}, "network-reset": {"DT 2", "DT 3"}, "local-repair": {"RD 15", "RD 18"}} {
		r := testrun.BuiltIn(t, name)
		var got []string
		for i := range r.Trace.Events {
			if e := &r.Trace.Events[i]; classify.Retransmission(e) {
				got = append(got, r.Words.Name(e))
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestAResetIsAFailureAndWhatItDestroysIsALoss(t *testing.T) {
	r := testrun.BuiltIn(t, "network-reset")
	reset, loss := r.Event("The network resets NC 1"), r.Event("The reset destroys DT 2")
	if !classify.NetworkFailure(reset) || classify.NetworkFailure(loss) || !classify.ResetOrBreak(loss) {
		t.Error("the reset and its loss are not told apart")
	}
}
