package check

import (
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A story is a trace written by hand: A, reference 1, has connected to B, reference 2, which gave a credit of 2.
type story struct {
	checker *Checker
	seq     int
	found   []trace.Event
}

var refs, peers = map[string]uint16{"A": 1, "B": 2}, map[string]string{"A": "B", "B": "A"}

func connected(t *testing.T, expect string) *story {
	t.Helper()
	return connectedIn(t, 4, expect)
}

func connectedIn(t *testing.T, class uint8, expect string) *story {
	t.Helper()
	sc, err := scenario.Parse("test", []byte("nodes: {A: {}, B: {}}\nscript: []\n"+expect))
	if err != nil {
		t.Fatal(err)
	}
	s, terms := &story{checker: New(sc)}, tpdu.Connect{Credit: 2, Src: 1, Class: class, Checksum: class == 4}
	if class < 2 {
		terms.Credit = 0
	}
	s.primitive("A", trace.ConnectRequest, "").carry("A", tpdu.CR{Connect: terms}).primitive("B", trace.ConnectIndication, "")
	terms.Dst, terms.Src = 1, 2
	return s.carry("B", tpdu.CC{Connect: terms}).primitive("A", trace.ConnectConfirm, "")
}

func (s *story) add(e trace.Event) *story {
	e.Seq, e.Ref, e.Peer = s.seq, refs[e.Node], peers[e.Node]
	s.seq++
	s.found = append(s.found, s.checker.Observe(&e)...)
	s.checker.Count(&e)
	return s
}

func (s *story) primitive(node, name string, data ...string) *story {
	for _, d := range data {
		s.add(trace.Event{Kind: trace.Primitive, Node: node, Name: name, Octets: []byte(d)})
	}
	return s
}

func (s *story) send(node string, octets []byte) *story {
	return s.add(trace.Event{Kind: trace.Send, Node: node, Name: tpdu.TypeOf(octets).String(), Octets: octets})
}

func (s *story) receive(node string, octets []byte) *story {
	return s.add(trace.Event{Kind: trace.Receive, Node: node, Octets: octets})
}

func (s *story) carry(from string, t tpdu.TPDU) *story {
	return s.send(from, t.Append(nil)).receive(peers[from], t.Append(nil))
}

func (s *story) sends(data ...string) *story { return s.primitive("A", trace.DataRequest, data...) }
func (s *story) gets(data ...string) *story  { return s.primitive("B", trace.DataIndication, data...) }

func dt(n uint32) []byte { return tpdu.DT{Dst: 2, Number: n, EOT: true, Checksum: true}.Append(nil) }

func ak(next uint32, credit, subsequence uint16) []byte {
	return tpdu.AK{Window: tpdu.Window{Dst: 1, Next: next, Credit: credit}, Subsequence: subsequence, Checksum: true}.Append(nil)
}

func damaged(octets []byte) []byte {
	octets[len(octets)-1] ^= 1
	return octets
}

func (s *story) verdict(settled bool) string {
	var names []string
	for _, f := range slices.Concat(s.found, s.checker.Finish(settled)) {
		names = append(names, f.Severity.String()+" "+f.Name)
	}
	return strings.Join(names, ", ")
}

func TestEachRuleFiresAndOnlyThen(t *testing.T) {
	for i, tc := range []struct {
		tell func(*story)
		want string
	}{
		{func(s *story) { s.sends("a", "a", "b").gets("a", "a", "b") }, ""},
		{func(s *story) { s.sends("ab").gets("a") }, "error wrong-data"},
		{func(s *story) { s.sends("a", "b").gets("a", "a", "b") }, "error repeated-data"},
		{func(s *story) { s.sends("a", "b").gets("b", "a") }, "error misordered-data"},
		{func(s *story) { s.gets("a") }, "error unsent-data"},
		{func(s *story) { s.primitive("B", trace.ConnectIndication, "").gets("a") }, "error unasked-connection"},
		{func(s *story) {
			s.primitive("A", trace.ExpeditedRequest, "x").sends("a").gets("a").primitive("B", trace.ExpeditedIndication, "x")
		}, "error overtook-expedited"},
		{func(s *story) {
			s.sends("a").primitive("A", trace.ExpeditedRequest, "x").primitive("B", trace.ExpeditedIndication, "x").gets("a")
		}, ""},

		{func(s *story) { s.sends("a") }, "error stalled-transfer"},
		{func(s *story) { s.sends("a").primitive("A", trace.DisconnectIndication, "") }, "error needless-disconnection, error missing-data, error half-open"},
		{func(s *story) {
			s.sends("a").primitive("A", trace.DisconnectRequest, "").primitive("B", trace.DisconnectIndication, "")
		}, "note cut-off-data"},
		{func(s *story) { s.sends("a").add(trace.Event{Kind: trace.User, Node: "B", Name: scenario.StopReading}) }, "note unread-data"},

		{func(s *story) { s.send("A", dt(0)).send("A", dt(1)).send("A", dt(0)) }, ""},
		{func(s *story) { s.send("A", dt(0)).send("A", dt(1)).send("A", dt(2)) }, "error outside-window"},
		{func(s *story) { s.send("A", dt(0)).receive("A", ak(1, 2, 0)).send("A", dt(1)).send("A", dt(2)) }, ""},
		{func(s *story) { s.send("A", dt(0)).receive("A", ak(1, 2, 0)).send("A", dt(0)) }, "error outside-window"},
		{func(s *story) { s.send("A", dt(0)).send("B", ak(1, 2, 0)).send("A", dt(1)).send("A", dt(2)) }, "error outside-window"},
		{func(s *story) {
			s.receive("A", damaged(ak(0, 9, 0))).send("A", dt(0)).send("A", dt(1)).send("A", dt(2))
		}, "error outside-window"},
		{func(s *story) { s.receive("A", ak(0, 0, 1)).receive("A", ak(0, 9, 0)).send("A", dt(0)) }, "error outside-window"},

		{func(s *story) { s.send("A", damaged(dt(0))) }, "error wrong-checksum"},
		{func(s *story) { s.send("A", tpdu.DT{Dst: 2, EOT: true}.Append(nil)) }, "error missing-checksum"},
		{func(s *story) { s.send("A", []byte{9}) }, "error unreadable"},
		{func(s *story) {
			s.add(trace.Event{Kind: trace.Send, Node: "A", Why: trace.Injected, Octets: damaged(dt(9))})
		}, "warning wrong-checksum"},
	} {
		s := connected(t, "")
		tc.tell(s)
		if got := s.verdict(true); got != tc.want {
			t.Errorf("story %d: %q, want %q", i, got, tc.want)
		}
	}
}

func TestDataMayStillBeOnTheirWayWhenARunIsCutOff(t *testing.T) {
	if got := connected(t, "").sends("a").verdict(false); got != "note unfinished-data" {
		t.Error(got)
	}
}

func TestExpectations(t *testing.T) {
	for expect, want := range map[string]string{
		"{kind: send, count: 2}":                               "",
		"{kind: send, node: B, pdu: CC}":                       "",
		"{kind: send, pdu: DT, count: 0}":                      "",
		"{kind: send, node: A, pdu: CC}":                       "error expectation-absent",
		"{kind: send, count: 1}":                               "error expectation-count",
		"{kind: send, after: 1ms}":                             "error expectation-absent",
		"{kind: primitive, name: t-connect.confirm}":           "",
		"{kind: primitive, name: T-CONNECT.confirm, bytes: 1}": "error expectation-absent",
	} {
		if got := connected(t, "expect: "+expect).verdict(true); got != want {
			t.Errorf("%s: %q, want %q", expect, got, want)
		}
	}
}

// upTo has A send the DTs of a class below 4 from 0 to a number.
func (s *story) upTo(format tpdu.Format, last uint32) {
	for n := range last + 1 {
		s.send("A", tpdu.DT{Format: format, Dst: 2, Number: n, EOT: true}.Append(nil))
	}
}

func TestTheRulesOfTheLowerClasses(t *testing.T) {
	data := func(format tpdu.Format, n uint32) []byte {
		return tpdu.DT{Format: format, Dst: 2, Number: n, EOT: true}.Append(nil)
	}
	rj := func(credit uint16) []byte { return tpdu.RJ{Window: tpdu.Window{Dst: 1, Credit: credit}}.Append(nil) }
	paused := trace.Event{Kind: trace.User, Node: "B", Name: scenario.StopReading}
	for i, tc := range []struct {
		class uint8
		tell  func(*story)
		want  string
	}{
		{3, func(s *story) { s.receive("A", rj(0)).send("A", data(tpdu.Normal, 0)) }, "error outside-window"},
		{3, func(s *story) { s.receive("A", rj(5)).upTo(tpdu.Normal, 2) }, ""},
		{2, func(s *story) { s.receive("A", rj(5)).upTo(tpdu.Normal, 2) }, "error outside-window"},
		{2, func(s *story) { s.send("A", rj(5)) }, "error type-not-agreed"},
		{1, func(s *story) { s.upTo(tpdu.Short, 40) }, ""},
		{1, func(s *story) { s.send("A", data(tpdu.Normal, 0)) }, "error format-not-agreed"},
		// Only a class without credit holds up expedited data when its user stops reading.
		{1, func(s *story) { s.add(paused).primitive("A", trace.ExpeditedRequest, "x") }, "note unread-data"},
		{3, func(s *story) { s.add(paused).primitive("A", trace.ExpeditedRequest, "x") }, "error stalled-transfer"},
	} {
		s := connectedIn(t, tc.class, "")
		tc.tell(s)
		if got := s.verdict(true); got != tc.want {
			t.Errorf("story %d: %q, want %q", i, got, tc.want)
		}
	}
}
