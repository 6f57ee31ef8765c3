package x224_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/check/internal/x224"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A run is a trace that a test writes event by event, between the node A with reference 1 and B with reference 2.
type run struct {
	monitor  *x224.Monitor
	findings report.Findings
	seq      int
}

var (
	references = map[string]uint16{"A": 1, "B": 2}
	peers      = map[string]string{"A": "B", "B": "A"}
)

// newRun makes a run with no events. player names the node that a student plays, if there is one.
func newRun(t *testing.T, player string) *run {
	t.Helper()
	s, err := scenario.Parse("test", []byte("nodes: {A: {}, B: {}}\nscript: []"))
	if err != nil {
		t.Fatal(err)
	}
	s.Play = player
	r := &run{}
	r.monitor = x224.NewMonitor(s, &r.findings)
	return r
}

// connected makes a run in which A has connected to B, in events 0 to 6. Each has a credit of 2 if the class has credit.
func connected(t *testing.T, class uint8) *run {
	t.Helper()
	r := newRun(t, "")
	r.primitive("A", vocab.TConnectRequest).transfer("A", cr(class)).primitive("B", vocab.TConnectIndication)
	return r.transfer("B", cc(class)).primitive("A", vocab.TConnectConfirm)
}

// A ruleCase is what happens on a connection of some class, and the findings that the run must end with.
type ruleCase struct {
	name   string
	class  uint8
	events func(r *run)
	want   string
}

func testRules(t *testing.T, cases []ruleCase) {
	t.Helper()
	for _, c := range cases {
		r := connected(t, c.class)
		c.events(r)
		if got := r.finish(true); got != c.want {
			t.Errorf("class %d, %s: got %q, want %q", c.class, c.name, got, c.want)
		}
	}
}

// finish ends the run, and lists the severity and name of each of its findings.
func (r *run) finish(settled bool) string {
	r.monitor.Finish(settled)
	var names []string
	for i := range r.findings {
		f := &r.findings[i]
		names = append(names, f.Severity.String()+" "+string(f.AsFinding().Name()))
	}
	return strings.Join(names, ", ")
}

func (r *run) add(e trace.Event) *run {
	e.Seq = r.seq
	e.Ref = references[e.Node]
	e.Peer = peers[e.Node]
	r.seq++
	r.monitor.Observe(&e)
	return r
}

func (r *run) primitive(node string, name vocab.Primitive) *run { return r.data(node, name, "") }

// data adds a primitive for each TSDU.
func (r *run) data(node string, name vocab.Primitive, tsdus ...string) *run {
	for _, tsdu := range tsdus {
		r.add(trace.Event{Kind: trace.Primitive, Node: node, Name: string(name), Octets: []byte(tsdu)})
	}
	return r
}

// request and indicate are the T-DATA primitives at A and at B.
func (r *run) request(tsdus ...string) *run  { return r.data("A", vocab.TDataRequest, tsdus...) }
func (r *run) indicate(tsdus ...string) *run { return r.data("B", vocab.TDataIndication, tsdus...) }

func (r *run) send(node string, octets []byte) *run {
	return r.add(trace.Event{Kind: trace.Send, Node: node, Name: tpdu.TypeOf(octets).String(), Octets: octets})
}

func (r *run) receive(node string, octets []byte) *run {
	return r.add(trace.Event{Kind: trace.Receive, Node: node, Octets: octets})
}

// transfer has a node send a TPDU, and its peer receive it.
func (r *run) transfer(from string, octets []byte) *run {
	return r.send(from, octets).receive(peers[from], octets)
}

func connect(class uint8) tpdu.Connect {
	c := tpdu.Connect{Class: class, Checksum: class == 4}
	if class >= 2 {
		c.Credit = 2
	}
	return c
}

// cr is A's CR, and cc is B's answer.
func cr(class uint8) []byte {
	c := connect(class)
	c.Src = 1
	return tpdu.CR{Connect: c}.Append(nil)
}

func cc(class uint8) []byte {
	c := connect(class)
	c.Dst, c.Src = 1, 2
	return tpdu.CC{Connect: c}.Append(nil)
}

// dt is a DT of class 4 from A, and ak an AK of class 4 from B.
func dt(number uint32) []byte {
	return tpdu.DT{Dst: 2, Number: number, EOT: true, Checksum: true, Data: []byte{1}}.Append(nil)
}

func ak(next uint32, credit, subsequence uint16) []byte {
	window := tpdu.Window{Dst: 1, Next: next, Credit: credit}
	return tpdu.AK{Window: window, Subsequence: subsequence, Checksum: true}.Append(nil)
}

// plainDT and ed are from A, and rj from B, in a class that has no checksum.
func plainDT(format tpdu.Format, number uint32) []byte {
	return tpdu.DT{Format: format, Dst: 2, Number: number, EOT: true, Data: []byte{1}}.Append(nil)
}

func ed(number uint32) []byte { return tpdu.ED{Dst: 2, Number: number, Data: []byte{1}}.Append(nil) }

func rj(credit uint16) []byte {
	return tpdu.RJ{Window: tpdu.Window{Dst: 1, Credit: credit}}.Append(nil)
}

// damaged flips the last bit of a TPDU.
func damaged(octets []byte) []byte {
	octets = slices.Clone(octets)
	octets[len(octets)-1] ^= 1
	return octets
}
