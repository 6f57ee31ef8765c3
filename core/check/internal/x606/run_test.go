package x606_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/check/internal/x606"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A test runs one of these scenarios, in none of which a rule is broken, and edits its trace.
// Their links take 10 ms, and S creates the connection at once.

// timers are the same in each, so that a test can change one and leave the others.
const timers = "AGT: 200ms, HGT: 200ms, NDT: 400ms, RXT: 110ms, CCT: 1s, IAT: 10s, NFT: 3, MRN: 2"

func group(top, receivers, script, faults string) string {
	const source = `{protocol: ectp, network: {delay: 10ms}, nodes: {S: {role: TO, timers: {%s}, %s}, %s},
		script: [{node: S, do: create}, %s], faults: [%s]}`
	return fmt.Sprintf(source, timers, top, receivers, script, faults)
}

const (
	deep      = "L: {role: LO}, M: {role: LO, near: L}, R: {count: 2, near: M}"
	send40    = "{node: S, do: send, bytes: 10, count: 40}, "
	terminate = "{at: 3s, node: S, do: terminate}"
)

var (
	// R1 loses DT 2 and the first RD for it.
	repairing = group("tree: 3", deep, send40+terminate, "{do: drop, pdu: DT, to: R1, nth: 2}, {do: drop, pdu: RD, to: R1}")
	// R1 loses DT 2 and every RD for it, and is told.
	givingUp = group("tree: 3", deep, send40+terminate, "{do: drop, pdu: DT, to: R1, nth: 2}, {do: drop, pdu: RD, to: R1, nth: all}")
	// J joins late, and its first two JRs are lost. Then R leaves.
	joining = group("", "R: {}, J: {late: true}",
		"{at: 1200ms, node: J, do: join}, {at: 2s, node: R, do: leave}, "+terminate, "{do: drop, pdu: JR, nth: [1, 2]}")
	// S pauses after DT 2, and later repairs the last, which is DT 4.
	pausing = group("", "R: {}",
		"{node: S, do: send, bytes: 10, count: 4}, {at: 1015ms, node: S, do: pause}, {at: 1500ms, node: S, do: resume}, "+terminate,
		"{do: drop, pdu: DT, nth: 4}")
	// No ACK of R's arrives from 1.1 s on, so S ejects it.
	ejecting = group("", "R: {}, Q: {}", terminate, "{do: drop, pdu: ACK, from: R, nth: [6, 7, 8]}")
	// L crashes, and R finds S in its place. Then S crashes.
	failing = group("", "L: {role: LO}, R: {near: L}", "", "{do: crash, node: L, at: 1100ms}, {do: crash, node: S, at: 3s}")
)

// A run is the trace of a scenario. A test edits its events, or the parameters that they are checked against.
type run struct {
	parameters *scenario.Top
	timers     *scenario.ECTPTimers
	events     []trace.Event
}

// check makes an edit to the trace of a scenario, and gives the trace with what the monitor then finds in it.
func check(t *testing.T, source string, edit func(r *run)) (*run, report.Findings) {
	t.Helper()
	s, err := scenario.Parse("test", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	top := &s.TopNode().Member.Top
	r := &run{parameters: top, timers: &top.Timers, events: trace.Collect(sim.Run(s, sim.Options{})).Events}
	edit(r)

	var findings report.Findings
	monitor := x606.NewMonitor(s, &findings)
	for i := range r.events {
		monitor.Observe(&r.events[i])
	}
	monitor.Finish(true)
	return r, findings
}

func unedited(*run) {}

// describe writes findings as in "warning stream-lost R1 8.9".
func describe(findings report.Findings) string {
	var lines []string
	for _, f := range findings {
		lines = append(lines, strings.TrimSpace(fmt.Sprint(f.Severity, " ", f.Name, " ", f.Node, " ", f.Clause)))
	}
	return strings.Join(lines, ", ")
}

// A filter picks some events.
type filter func(e *trace.Event) bool

func sends(node string, t packet.Type) filter {
	return func(e *trace.Event) bool { return e.Kind == trace.Send && e.Node == node && e.PacketType() == t }
}

func arrivals(node string, t packet.Type) filter {
	return func(e *trace.Event) bool { return e.Kind == trace.Receive && e.Node == node && e.PacketType() == t }
}

func primitives(node string, name vocab.Primitive) filter {
	return func(e *trace.Event) bool { return e.Node == node && e.AsPrimitive().Name() == name }
}

func deliveries(node string) filter { return primitives(node, vocab.TDataIndication) }

func places(node string) filter {
	return func(e *trace.Event) bool { return e.Kind == trace.Tree && e.Node == node }
}

func (f filter) after(t time.Duration) filter {
	return func(e *trace.Event) bool { return f(e) && e.T > t }
}

// nth finds the n-th event that matches, counted from 1.
func (r *run) nth(n int, matches filter) *trace.Event {
	for i := range r.events {
		if matches(&r.events[i]) {
			n--
		}
		if n == 0 {
			return &r.events[i]
		}
	}
	panic("the trace has too few such events")
}

// remove takes the events that match out of the trace.
func (r *run) remove(matches filter) {
	r.nth(1, matches)
	r.events = slices.DeleteFunc(r.events, func(e trace.Event) bool { return matches(&e) })
}

func (r *run) removeNth(n int, matches filter) {
	seq := r.nth(n, matches).Seq
	r.remove(func(e *trace.Event) bool { return e.Seq == seq })
}

// stopAt ends the trace at a time.
func (r *run) stopAt(t time.Duration) { r.remove(func(e *trace.Event) bool { return e.T > t }) }

// repeat puts a copy of an event into the trace, after all those up to a time. It gives the copy.
func (r *run) repeat(e *trace.Event, at time.Duration) *trace.Event {
	again := *e
	again.T = at
	i := slices.IndexFunc(r.events, func(other trace.Event) bool { return other.T > at })
	if i < 0 {
		i = len(r.events)
	}
	r.events = slices.Insert(r.events, i, again)
	return &r.events[i]
}

// change edits the packet of an event, and gives it the checksum that goes with that.
func change(e *trace.Event, edit func(p *packet.Packet)) {
	var p packet.Parsed
	if err := p.Parse(slices.Clone(e.Octets)); err != nil {
		panic(err)
	}
	edit(&p.Packet)
	e.Octets = p.Append(nil)
}

// changing makes an edit that changes the packet of the n-th event that matches.
func changing(n int, matches filter, edit func(p *packet.Packet)) func(r *run) {
	return func(r *run) { change(r.nth(n, matches), edit) }
}

// removing makes an edit that removes the n-th event that each filter matches.
func removing(n int, filters ...filter) func(r *run) {
	return func(r *run) {
		for _, matches := range filters {
			r.removeNth(n, matches)
		}
	}
}

// damaging makes an edit that has the n-th arrival that matches come with a wrong checksum.
func damaging(n int, matches filter) func(r *run) {
	return func(r *run) {
		e := r.nth(n, matches)
		e.Octets = slices.Clone(e.Octets)
		e.Octets[3] ^= 1
	}
}
