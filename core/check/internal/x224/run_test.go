package x224_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/capture"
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
	scenario *scenario.Scenario
	seq      int
	now      time.Duration
	nc       int32

	// class and options are those of the last CR or CC, by which a script's TPDUs are encoded.
	class   uint8
	options tpdu.Options
	// scripted makes every send one that a script has injected.
	scripted bool
	// wire has every TPDU that was sent or received, as a capture would.
	wire []*capture.Observation
}

var (
	references = map[string]uint16{"A": 1, "B": 2}
	peers      = map[string]string{"A": "B", "B": "A"}
)

// newRun makes a run with no events, from the keys of a scenario besides its script.
func newRun(t *testing.T, keys string) *run {
	t.Helper()
	s, err := scenario.Parse("test", []byte(keys+"\nscript: []"))
	if err != nil {
		t.Fatal(err)
	}
	r := &run{scenario: s}
	if s.Network.Service == scenario.CONS {
		r.nc = 1
	}
	r.monitor = x224.NewMonitor(s, &r.findings)
	return r
}

const twoNodes = "nodes: {A: {}, B: {}}\n"

// connected makes a run in which A has connected to B, in events 0 to 8. Class 4 runs over CLNS. Each end has a credit
// of 2 if the class has credit.
func connected(t *testing.T, class uint8, keys ...string) *run {
	t.Helper()
	if class != 4 {
		keys = append(keys, "network: {service: cons}")
	}
	r := newRun(t, twoNodes+strings.Join(keys, "\n"))
	return r.play(fmt.Sprint("A:T-CONNECT.request A>CR,class=", class, " B:T-CONNECT.indication B>CC A:T-CONNECT.confirm A>third"))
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
	e.T = max(e.T, r.now)
	e.NC = r.nc
	e.Connection = 1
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
