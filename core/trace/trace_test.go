package trace

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/vocab"
)

func collect(events []Event) *Trace {
	return Collect(func(yield func(*Event) bool) {
		for i := range events {
			events[i].Seq = i
			yield(&events[i])
		}
	})
}

func TestJSONHasTheContractsFields(t *testing.T) {
	for want, e := range map[string]Event{
		`{"seq":3,"t":1500,"kind":"send","node":"A","pdu":"DT","to":"B","hex":"02f0","cause":0,"clause":"6.3"}`: {
			Seq: 3, T: 1500 * time.Microsecond, Kind: Send, Node: "A", Peer: "B", Name: "DT", Octets: []byte{2, 0xf0}, Clause: "6.3",
		},
		`{"seq":0,"t":0,"kind":"receive","node":"B","pdu":"DT","from":"A","hex":"","cause":0}`: {Kind: Receive, Node: "B", Peer: "A", Name: "DT"},
		`{"seq":0,"t":0,"kind":"timer","node":"A","name":"T1","action":"expire"}`:              {Kind: Timer, Node: "A", Name: "T1", Action: Expire, Cause: None},
		`{"seq":0,"t":0,"kind":"finding","node":"","name":"x","severity":"error"}`:             {Kind: Finding, Name: "x", Severity: Error, Cause: None},
		`{"seq":0,"t":0,"kind":"window","node":"B","side":"receive","lower":126,"upper":2,"waiting":0,"held":[127,1],"peer":"A"}`: {
			Kind: Window, Node: "B", Peer: "A", Side: Receiving, Cause: None, Edges: &Edges{Lower: 126, Upper: 2, Held: 0b1010, Modulus: 128},
		},
	} {
		if got := string(e.AppendJSON(nil)); got != want+"\n" {
			t.Errorf("got  %swant %s", got, want)
		}
	}
}

func TestJSONKeepsAnyNameAndIsSafeOnATerminal(t *testing.T) {
	const name = "\"\\\n\x1b[2J\x7f\u009b\u202e<é😀"
	line := (&Event{Kind: State, Node: name}).AppendJSON(nil)
	var back struct{ Node string }
	if err := json.Unmarshal(line, &back); err != nil || back.Node != name || strings.ContainsAny(string(line), "\x1b\x7f\u009b\u202e") {
		t.Errorf("%q read back as %q: %v", line, back.Node, err)
	}
}

func TestSteps(t *testing.T) {
	got := collect([]Event{
		{Kind: Primitive, Name: string(vocab.TDataRequest), Cause: None},
		{Kind: Send, Cause: 0},
		{Kind: Timer, Action: Start, Cause: 0},
		{Kind: Send, Cause: 0},
		{Kind: Fault, Cause: 3},
		{Kind: Receive, Cause: 1, T: 1},
		{Kind: Primitive, Name: string(vocab.TDataIndication), Cause: 5, T: 1},
		{Kind: Send, Cause: 5, T: 1},
		{Kind: Fault, Cause: 7, T: 2},
		{Kind: Timer, Action: Expire, Cause: 2, T: 3},
		{Kind: Send, Cause: 9, T: 3},
	})
	if want := []Step{{0, 3, 1}, {3, 5, 3}, {5, 7, 5}, {7, 8, 7}, {8, 9, 8}, {9, 11, 10}}; !slices.Equal(got.Steps, want) {
		t.Errorf("steps %v, want %v", got.Steps, want)
	}
	if got.StepOf(-5) != 0 || got.StepOf(4) != 1 || got.StepOf(99) != 5 || !slices.Equal(got.Outcomes(1), []int{5}) {
		t.Error("wrong index")
	}
}

func TestTheStateAtAnyPointIsThatOfTheEventsBeforeIt(t *testing.T) {
	var events []Event
	for ref := range uint16(200) {
		events = append(events,
			Event{Kind: State, Ref: ref + 1, Name: "OPEN"},
			Event{Kind: Timer, Ref: ref + 1, Name: "T1", Action: Start},
			Event{Kind: Window, Ref: ref + 1, Side: Receiving},
			Event{Kind: Timer, Ref: ref + 1, Name: "T1", Action: Stop},
			Event{Kind: State, Ref: ref + 1, Name: "CLOSED"})
	}
	run := collect(events)
	for ref := range 200 {
		want := Snapshot{Ends: []End{{Ref: uint16(ref + 1), State: "OPEN", Windows: [2]int{None, 5*ref + 2}}}, Timers: []int{5*ref + 1}}
		if got := run.At(5*ref + 3); !reflect.DeepEqual(got, want) {
			t.Fatalf("got %+v, want %+v", got, want)
		}
		if got := run.At(5*ref + 5); len(got.Ends)+len(got.Timers) > 0 {
			t.Fatalf("left over: %+v", got)
		}
	}
}
