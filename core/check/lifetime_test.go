package check

import (
	"fmt"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// loses has A send DT 0 so many times, of at most 8, and the network lose each.
func (s *story) loses(times int32) *story {
	for i := range times {
		s.add(trace.Event{Kind: trace.Send, Node: "A", Name: "DT", Octets: dt(0), Count: i + 1, Limit: 8})
		s.add(trace.Event{Kind: trace.Fault, Node: "A", Name: scenario.Drop, Cause: s.seq - 1})
	}
	return s
}

func (s *story) bothTold(at time.Duration) *story {
	told := trace.Event{Kind: trace.Primitive, Name: trace.DisconnectIndication, T: at}
	for _, told.Node = range []string{"A", "B"} {
		s.add(told)
	}
	return s
}

func TestWhatEachClassPromises(t *testing.T) {
	const needless = "error needless-disconnection"
	reset := func(s *story) *story { return s.primitive("A", entity.NResetIndication, "") }
	for i, tc := range []struct {
		class uint8
		tell  func(*story)
		want  string
	}{
		{0, func(s *story) { s.bothTold(0) }, needless},
		{0, func(s *story) { reset(s).bothTold(0) }, ""},
		{2, func(s *story) { reset(s).bothTold(0) }, ""},
		{1, func(s *story) { reset(s).bothTold(time.Second) }, needless},
		{3, func(s *story) { reset(s).bothTold(time.Second) }, needless},
		{3, func(s *story) { reset(s).bothTold(time.Minute) }, ""},
		{4, func(s *story) { reset(s).bothTold(0) }, needless},
		{4, func(s *story) { s.loses(3).bothTold(0) }, needless},
		{4, func(s *story) { s.loses(8).bothTold(0) }, ""},
		{4, func(s *story) {
			s.add(trace.Event{Kind: trace.Fault, Name: scenario.Partition, Cause: trace.None}).bothTold(0)
		}, ""},

		{4, func(s *story) { s.primitive("A", trace.DisconnectRequest, "") }, "error half-open"},
		{4, func(s *story) {
			s.add(trace.Event{Kind: trace.Fault, Node: "A", Name: scenario.Crash, Cause: trace.None})
		}, "error half-open"},
		{4, func(s *story) { s.bothTold(0).primitive("B", trace.ConnectIndication, "") }, needless + ", error half-open"},
		{4, func(s *story) { s.bothTold(0).primitive("A", trace.ConnectRequest, "") }, needless + ", error stalled-call"},
	} {
		s := connectedIn(t, tc.class, "")
		if tc.tell(s); s.verdict(true) != tc.want {
			t.Errorf("story %d: %q, want %q", i, s.verdict(true), tc.want)
		}
	}
}

func TestTheRulesOnWhatComesNext(t *testing.T) {
	plainAK := func(credit uint16) []byte { return tpdu.AK{Window: tpdu.Window{Dst: 1, Credit: credit}}.Append(nil) }
	ed := func(n uint32) []byte { return tpdu.ED{Dst: 2, Number: n, Data: []byte{1}}.Append(nil) }
	for i, tc := range []struct {
		class uint8
		tell  func(*story)
		want  string
	}{
		{4, func(s *story) { s.send("A", dt(1)) }, "error skipped-number"},
		{3, func(s *story) { s.send("A", ed(0)).send("A", ed(0)).carry("B", tpdu.EA{Dst: 1}).send("A", ed(1)) }, ""},
		{3, func(s *story) { s.send("A", ed(0)).send("A", ed(1)) }, "error second-ed"},
		{2, func(s *story) { s.send("B", plainAK(5)).send("B", plainAK(4)) }, "error shrunk-window"},
		{3, func(s *story) {
			s.send("B", plainAK(5)).carry("B", tpdu.RJ{Window: tpdu.Window{Dst: 1, Credit: 1}}).send("B", plainAK(4))
		}, ""},
		{4, func(s *story) { s.send("B", ak(0, 5, 0)).send("B", ak(0, 4, 1)) }, ""},
		{2, func(s *story) { s.send("B", tpdu.CC{Connect: tpdu.Connect{Dst: 1, Src: 2, Class: 3}}.Append(nil)) }, "error not-offered"},
	} {
		s := connectedIn(t, tc.class, "")
		if tc.tell(s); s.verdict(true) != tc.want {
			t.Errorf("story %d: %q, want %q", i, s.verdict(true), tc.want)
		}
	}
}

func TestAFindingNamesTheEventsThatProveIt(t *testing.T) {
	// The connection takes events 0 to 6.
	s := connected(t, "").loses(2).bothTold(0)
	if got := fmt.Sprint(s.found[0].Proof, s.found[0].Clause); got != "[8 10 11]12.1" {
		t.Error(got)
	}
}
