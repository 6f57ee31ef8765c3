package capture

import (
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

func TestARunIsObservedByItsNSDUsAndAFaultCommentsOnItsSend(t *testing.T) {
	events := []*trace.Event{
		{Seq: 0, Kind: trace.Primitive, Name: string(vocab.NConnectRequest), Node: "A", Peer: "B"},
		{Seq: 1, Kind: trace.Send, Node: "A", Peer: "B", Octets: []byte{1}},
		{Seq: 2, Kind: trace.Send, Node: "A", Peer: "B", Octets: []byte{2}, Joined: true},
		{Seq: 3, Kind: trace.Send, Node: "B", Peer: "A", Octets: []byte{3}},
		{Seq: 4, Kind: trace.Fault, Name: "drop", Cause: 2},
	}
	explain := func(e *trace.Event) string { return e.AsFault().Name() }
	got := slices.Collect(Observe(slices.Values(events), TCP, 8, explain))
	expected := []*Observation{
		{From: "A", To: "B", What: Opened},
		{From: "A", To: "B", Octets: []byte{1, 2}, Comments: []string{"drop"}},
		{From: "B", To: "A", Octets: []byte{3}},
	}
	if diff := cmp.Diff(expected, got); diff != "" {
		t.Error(diff)
	}
}

func TestCutDecodesWhatAppendEncoded(t *testing.T) {
	sent := Observation{Conversation: 2, Frame: 7, At: time.Second, From: "A", To: "B", Carrier: UDP, Group: true, What: Gap, Count: 5, Octets: []byte{1}}
	var got Observation
	rest := got.Cut(append(sent.Append(nil), "rest"...))
	if diff := cmp.Diff(sent, got); diff != "" || string(rest) != "rest" {
		t.Errorf("%q is left, and\n%s", rest, diff)
	}
}
