package sim

import (
	"reflect"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

func TestEventsAreNumberedOrderedAndCaused(t *testing.T) {
	events := simulate(t, lossyCLNS(1, 5)).Events
	ofTheEntity := kinds(trace.Send, trace.Receive, trace.Timer, trace.State, trace.Window)
	outcomeOfASend := kinds(trace.Receive, trace.Fault)
	for i := range events {
		switch e := &events[i]; {
		case e.Seq != i || e.Cause >= i || i > 0 && e.T < events[i-1].T:
			t.Fatalf("out of order: %+v", e)
		case outcomeOfASend(e) && events[e.Cause].Kind != trace.Send:
			t.Fatalf("not caused by a send: %+v", e)
		case ofTheEntity(e) && (e.Clause == "" || e.Cause == trace.None):
			t.Fatalf("no clause or no cause: %+v", e)
		}
	}
}

func TestANewFaultChangesNothingBeforeIt(t *testing.T) {
	source := lossyCLNS(2, 40)
	s := parse(t, source)
	before := simulate(t, source)
	sendsOfA := before.pick(func(e *trace.Event) bool { return e.Kind == trace.Send && e.Node == "A" })
	faults := []string{scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt}
	for nth := 1; nth < 150; nth += shortOr(37, 7) {
		fault := scenario.Fault{Do: faults[nth%len(faults)], From: "A", Nth: []int{nth}}
		after := trace.Collect(Run(s.WithFaults([]scenario.Fault{fault}), Options{}))
		next := sendsOfA[nth-1].Seq + 1
		if !reflect.DeepEqual(before.Events[:next], after.Events[:next]) || after.Events[next].Kind != trace.Fault {
			t.Errorf("%s of TPDU %d: the runs do not first differ at event %d", fault.Do, nth, next)
		}
	}
}

func TestARunEndsWhenOnlyKeepAliveTrafficIsLeft(t *testing.T) {
	const connect = "script: [{node: A, do: connect}]\n"
	for name, c := range map[string]struct {
		source         string
		end            time.Duration
		disconnections int
	}{
		"idle":                       {twoNodes + connect, 150 * time.Millisecond, 0},
		"until":                      {twoNodes + connect + "until: 2120ms", 2100 * time.Millisecond, 0},
		"every keep-alive is copied": {twoNodes + connect + "faults: [{do: duplicate, from: B, pdu: AK, nth: all}]", 150 * time.Millisecond, 0},
		"one keep-alive is picked":   {twoNodes + connect + "faults: [{do: drop, from: A, pdu: AK, nth: 2}]", 2100 * time.Millisecond, 0},
		"a slow peer is waited for":  {"nodes: {A: {}, B: {timers: {W: 1min}}}\n" + connect, 150 * time.Millisecond, 0},
		// A last hears B at 100 ms. I is 16 s, DR and DC take 100 ms, and the reference is frozen for 2.79 s.
		"silence is no keep-alive": {twoNodes + connect + "faults: [{do: drop, from: B, pdu: AK, nth: all}]", (100 + 16000 + 100 + 2790) * time.Millisecond, 2},
	} {
		t.Run(name, func(t *testing.T) {
			r := simulate(t, c.source)
			r.wantCount(primitives(vocab.TDisconnectIndication), c.disconnections)
			if r.last().T != c.end {
				t.Errorf("it ends at %v, want %v", r.last().T, c.end)
			}
		})
	}
}
