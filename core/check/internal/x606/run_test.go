package x606_test

import (
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/check/internal/x606"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// In this scenario R1 loses DT 2 and the first RD for it, and no rule is broken.
const conforming = `{protocol: ectp, network: {delay: 10ms},
	nodes: {S: {role: TO, tree: 3}, L: {role: LO}, M: {role: LO, near: L}, R: {count: 2, near: M}},
	script: [{node: S, do: create}, {node: S, do: send, bytes: 10, count: 40}, {at: 3s, node: S, do: terminate}],
	faults: [{do: drop, pdu: DT, to: R1, nth: 2}, {do: drop, pdu: RD, to: R1}]}`

// A run is the trace of that scenario. A test edits its events, or the parameters that they are checked against.
type run struct {
	parameters *scenario.Top
	events     []trace.Event
}

// testEdits makes each edit to a run of its own. The key is the severity and name of the first finding that must follow.
func testEdits(t *testing.T, edits map[string]func(r *run)) {
	t.Helper()
	for want, edit := range edits {
		s, err := scenario.Parse("test", []byte(conforming))
		if err != nil {
			t.Fatal(err)
		}
		r := run{parameters: &s.TopNode().Member.Top, events: trace.Collect(sim.Run(s, sim.Options{})).Events}
		edit(&r)

		var findings report.Findings
		monitor := x606.NewMonitor(s, &findings)
		for i := range r.events {
			monitor.Observe(&r.events[i])
		}
		monitor.Finish(true)
		got := ""
		if len(findings) > 0 {
			got = findings[0].Severity.String() + " " + string(findings[0].AsFinding().Name())
		}
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAConformingRunHasNoFinding(t *testing.T) {
	testEdits(t, map[string]func(*run){"": func(*run) {}})
}

// nth finds the n-th of a node's events that match, counted from 1.
func (r *run) nth(n int, node string, matches func(e *trace.Event) bool) *trace.Event {
	for i := range r.events {
		e := &r.events[i]
		if e.Node != node || !matches(e) {
			continue
		}
		n--
		if n == 0 {
			return e
		}
	}
	return nil
}

func (r *run) send(n int, node string, t packet.Type) *trace.Event {
	return r.nth(n, node, func(e *trace.Event) bool { return e.Kind == trace.Send && e.PacketType() == t })
}

// indication finds the n-th primitive of a name that R2's user gets.
func (r *run) indication(n int, name vocab.Primitive) *trace.Event {
	return r.nth(n, "R2", func(e *trace.Event) bool { return e.AsPrimitive().Name() == name })
}

func (r *run) delivery(n int) *trace.Event { return r.indication(n, vocab.TDataIndication) }

// remove takes a node's events that match out of the trace.
func (r *run) remove(node string, matches func(e *trace.Event) bool) {
	r.events = slices.DeleteFunc(r.events, func(e trace.Event) bool { return e.Node == node && matches(&e) })
}

// removeDeliveries keeps the packets from first to last from R2's user.
func (r *run) removeDeliveries(first, last uint32) {
	r.remove("R2", func(e *trace.Event) bool {
		inRange := first <= e.Packet && e.Packet <= last
		return inRange && e.AsPrimitive().Name() == vocab.TDataIndication
	})
}

// changeData gives a DT or RD other data, and the checksum that goes with them.
func changeData(e *trace.Event) {
	var p packet.Parsed
	if err := p.Parse(e.Octets); err == nil {
		p.Data = []byte("other data")
		e.Octets = p.Append(nil)
	}
}
