package sim

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

const pair = "nodes: {A: {}, B: {}}\n"

func collect(t *testing.T, source string) []trace.Event {
	t.Helper()
	return trace.Collect(Run(parse(t, source), Options{})).Events
}

// list writes the events of some kinds as "ms node name".
func list(events []trace.Event, kinds ...trace.Kind) string {
	var lines []string
	for _, e := range events {
		if slices.Contains(kinds, e.Kind) {
			lines = append(lines, strings.Join(strings.Fields(fmt.Sprint(e.T.Milliseconds(), " ", e.Node, " ", e.Name)), " "))
		}
	}
	return strings.Join(lines, ", ")
}

func TestTheSharedLostDTScenario(t *testing.T) {
	events := collect(t, shared(t, "lost-dt.yaml"))
	if got, want := list(events, trace.Send, trace.Fault, trace.Finding),
		"0 A CR, 50 B CC, 100 A AK, 200 A DT, 200 A DT, 200 A drop, 200 A DT, 250 B AK, 600 A DT, 650 B AK, 2000 A DR, 2050 B DC"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	again := slices.IndexFunc(events, func(e trace.Event) bool { return e.Count == 2 })
	var chain []trace.Event
	for seq := again; seq != trace.None && len(chain) < 4; seq = events[seq].Cause {
		chain = append(chain, events[seq])
	}
	if got, want := list(chain, trace.Send, trace.Timer, trace.Receive), "600 A DT, 600 A T1, 300 A T1, 300 A AK"; got != want {
		t.Errorf("causes %s, want %s", got, want)
	}
}

func TestEventsAreNumberedOrderedAndCaused(t *testing.T) {
	events := collect(t, hostile(1, 5))
	for i, e := range events {
		switch {
		case e.Seq != i || e.Cause >= i || i > 0 && e.T < events[i-1].T:
			t.Fatalf("out of order: %+v", e)
		case (e.Kind == trace.Receive || e.Kind == trace.Fault) && events[e.Cause].Kind != trace.Send:
			t.Fatalf("not caused by a send: %+v", e)
		case slices.Contains([]trace.Kind{trace.Send, trace.Receive, trace.Timer, trace.State, trace.Window}, e.Kind) && (e.Clause == "" || e.Cause == trace.None):
			t.Fatalf("no clause or no cause: %+v", e)
		}
	}
}

func TestANewFaultChangesNothingBeforeIt(t *testing.T) {
	s := parse(t, hostile(2, 40))
	before := trace.Collect(Run(s, Options{})).Events
	for nth := 1; nth < 150; nth += 7 {
		do := []string{scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt}[nth%4]
		after := trace.Collect(Run(s.WithFaults([]scenario.Fault{{Do: do, From: "A", Nth: []int{nth}}}), Options{})).Events
		seen := 0
		send := slices.IndexFunc(before, func(e trace.Event) bool {
			if e.Kind == trace.Send && e.Node == "A" {
				seen++
			}
			return seen == nth
		})
		if !reflect.DeepEqual(before[:send+1], after[:send+1]) || after[send+1].Kind != trace.Fault {
			t.Errorf("%s of TPDU %d: the runs part before event %d, or not there", do, nth, send)
		}
	}
}

func TestARunEndsWhenOnlyKeepAliveTrafficIsLeft(t *testing.T) {
	const connect = "script: [{node: A, do: connect}]\n"
	for name, tc := range map[string]struct {
		source string
		end    time.Duration
		told   int
	}{
		"idle":                       {pair + connect, 150 * time.Millisecond, 0},
		"until":                      {pair + connect + "until: 2120ms", 2100 * time.Millisecond, 0},
		"every keep-alive is copied": {pair + connect + "faults: [{do: duplicate, from: B, pdu: AK, nth: all}]", 150 * time.Millisecond, 0},
		"one keep-alive is picked":   {pair + connect + "faults: [{do: drop, from: A, pdu: AK, nth: 2}]", 2100 * time.Millisecond, 0},
		"a slow peer is waited for":  {"nodes: {A: {}, B: {timers: {W: 1min}}}\n" + connect, 150 * time.Millisecond, 0},
		// A last hears B at 100 ms. I is 16 s, DR and DC take 100 ms, and L is 2.78 s.
		"silence is no keep-alive": {pair + connect + "faults: [{do: drop, from: B, pdu: AK, nth: all}]", (100 + 16000 + 100 + 2780) * time.Millisecond, 2},
	} {
		events := collect(t, tc.source)
		if end, told := events[len(events)-1].T, strings.Count(list(events, trace.Primitive), trace.DisconnectIndication); end != tc.end || told != tc.told {
			t.Errorf("%s: ends at %v with %d disconnections, want %v and %d", name, end, told, tc.end, tc.told)
		}
	}
}

func TestTheUser(t *testing.T) {
	for name, tc := range map[string]struct{ source, want string }{
		"holds a send until the connection is open": {
			pair + "script: [{node: B, do: send, text: x}, {node: A, do: connect}]",
			"0 A T-CONNECT.request, 50 B T-CONNECT.indication, 50 B T-CONNECT.response, 100 A T-CONNECT.confirm, 150 B T-DATA.request, 200 A T-DATA.indication",
		},
		"refuses": {
			"nodes: {A: {}, B: {refuse: true}}\nscript: [{node: A, do: connect}, {node: A, do: send, text: x}]",
			"0 A T-CONNECT.request, 50 B T-CONNECT.indication, 50 B T-DISCONNECT.request, 100 A T-DISCONNECT.indication, 2880 A never-sent",
		},
		"cannot expedite unless it was agreed": {
			pair + "script: [{node: A, do: connect}, {node: A, do: expedite, text: x}]",
			"0 A T-CONNECT.request, 50 B T-CONNECT.indication, 50 B T-CONNECT.response, 100 A T-CONNECT.confirm, 100 A not-expedited",
		},
		"does nothing once crashed": {
			pair + "script: [{at: 1s, node: A, do: connect}]\nfaults: [{do: crash, node: A}, {do: reset}, {do: drop, pdu: ER}]",
			"0 no-network-connection, 0 fault-missed",
		},
	} {
		if got := list(collect(t, tc.source), trace.Primitive, trace.Finding); got != tc.want {
			t.Errorf("%s:\ngot  %s\nwant %s", name, got, tc.want)
		}
	}
}

func TestThreeNodesKeepTheirConnectionsApart(t *testing.T) {
	events := collect(t, `
nodes: {A: {}, B: {}, C: {}}
script:
  - {node: A, do: connect, to: B}
  - {node: A, do: connect, to: C}
  - {node: A, do: send, to: B, text: b}
  - {node: A, do: send, to: C, text: c}`)
	var got []string
	for _, e := range events {
		if e.Name == trace.DataIndication || e.Kind == trace.Finding {
			got = append(got, e.Node+string(e.Octets))
		}
	}
	if !slices.Equal(got, []string{"Bb", "Cc"}) {
		t.Errorf("delivered %v", got)
	}
}

func TestInjectedOctets(t *testing.T) {
	events := collect(t, `
nodes: {A: {manual: true}, B: {}}
script:
  - {node: A, do: inject, hex: "04 61 00 01 00  06 80 00 01 00 02 80"}
  - {at: 1s, node: A, do: inject, hex: "04 61 00 01 00  ff"}`)
	want := "0 A AK, 0 A DR, 50 B AK, 50 B DR, 50 B DC, 100 A DC, 1000 A AK, 1000 A ?, 1000 A unreadable, 1050 B AK, 1050 B ?"
	if got := list(events, trace.Send, trace.Receive, trace.Finding); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	dc := events[slices.IndexFunc(events, func(e trace.Event) bool { return e.Name == "DC" })]
	if cause := events[dc.Cause]; cause.Name != "DR" || !cause.Joined {
		t.Errorf("the DC is put down to %+v", cause)
	}
}

func TestARunAtItsLimitKeepsWhatItHas(t *testing.T) {
	events := trace.Collect(Run(parse(t, pair+"until: 1000h\nscript: [{node: A, do: connect}]"), Options{MaxEvents: 500})).Events
	if last := events[len(events)-1]; last.Name != "run-too-long" || len(events) < 500 || len(events) > 520 {
		t.Errorf("%d events, the last %+v", len(events), last)
	}
}

func TestALimitHoldsWithinOneInstant(t *testing.T) {
	source := "nodes: {A: {options: [extended]}, B: {credit: 65535}}\nscript: [{node: A, do: connect}, {at: 1s, node: A, do: send, bytes: 16000000, count: 1000}]"
	if events := trace.Collect(Run(parse(t, source), Options{MaxEvents: 500})).Events; len(events) > 520 {
		t.Errorf("%d events", len(events))
	}
}
