package sim

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// twoNodes declares the nodes A and B, with every default.
const twoNodes = "nodes: {A: {}, B: {}}\n"

// shortOr gives how much a test tries with -short, or else in full.
func shortOr(short, full int) int {
	if testing.Short() {
		return short
	}
	return full
}

func parse(t testing.TB, source string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Parse("test", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// A run is the trace of a scenario, and the test that it is for.
type run struct {
	t *testing.T
	*trace.Trace
}

func simulate(t *testing.T, source string) run {
	t.Helper()
	return run{t, trace.Collect(Run(parse(t, source), Options{}))}
}

// A filter picks some of a run's events.
type filter func(*trace.Event) bool

func (f filter) or(other filter) filter {
	return func(e *trace.Event) bool { return f(e) || other(e) }
}

func kinds(wanted ...trace.Kind) filter {
	return func(e *trace.Event) bool { return slices.Contains(wanted, e.Kind) }
}

func primitives(wanted ...vocab.Primitive) filter {
	return func(e *trace.Event) bool { return slices.Contains(wanted, e.AsPrimitive().Name()) }
}

// serviceOf picks every primitive of the same service as a given one.
func serviceOf(p vocab.Primitive) filter {
	return func(e *trace.Event) bool { return e.AsPrimitive().Name().Service() == p.Service() }
}

func findings(wanted ...vocab.Finding) filter {
	return func(e *trace.Event) bool { return slices.Contains(wanted, e.AsFinding().Name()) }
}

func tpdus(kind trace.Kind, t tpdu.Type) filter {
	return func(e *trace.Event) bool { return e.Kind == kind && e.TPDUType() == t }
}

func packets(kind trace.Kind, t packet.Type) filter {
	return func(e *trace.Event) bool { return e.Kind == kind && e.PacketType() == t }
}

func because(kind trace.Kind, why reason.Reason) filter {
	return func(e *trace.Event) bool { return e.Kind == kind && e.Because() == vocab.Reason(why.Key) }
}

func (r run) pick(f filter) []*trace.Event {
	var picked []*trace.Event
	for i := range r.Events {
		if e := &r.Events[i]; f(e) {
			picked = append(picked, e)
		}
	}
	return picked
}

func (r run) count(f filter) int { return len(r.pick(f)) }

func (r run) last() *trace.Event { return &r.Events[len(r.Events)-1] }

// transcript writes each event as its time in milliseconds, its node and its name, as in "0 A CR, 50 B CC".
func transcript(events []*trace.Event) string {
	var lines []string
	for _, e := range events {
		words := strings.Fields(fmt.Sprint(e.T.Milliseconds(), " ", e.Node, " ", e.Name))
		lines = append(lines, strings.Join(words, " "))
	}
	return strings.Join(lines, ", ")
}

// want checks the transcript of some of the events.
func (r run) want(f filter, want string) {
	r.t.Helper()
	if got := transcript(r.pick(f)); got != want {
		r.t.Errorf("\ngot  %s\nwant %s", got, want)
	}
}

// wantEach checks one thing about each of some events. The descriptions are joined by spaces.
func (r run) wantEach(f filter, describe func(*trace.Event) any, want string) {
	r.t.Helper()
	var descriptions []string
	for _, e := range r.pick(f) {
		descriptions = append(descriptions, fmt.Sprint(describe(e)))
	}
	if got := strings.Join(descriptions, " "); got != want {
		r.t.Errorf("\ngot  %s\nwant %s", got, want)
	}
}

func (r run) wantCount(f filter, want int) {
	r.t.Helper()
	if r.count(f) != want {
		r.t.Errorf("want %d events, got: %s", want, transcript(r.pick(f)))
	}
}

// These describe an event for wantEach.

func node(e *trace.Event) any          { return e.Node }
func nodeAndPeer(e *trace.Event) any   { return e.Node + ">" + e.Peer }
func nodeAndLength(e *trace.Event) any { return fmt.Sprint(e.Node, ":", len(e.Octets)) }
func when(e *trace.Event) any          { return e.T }
