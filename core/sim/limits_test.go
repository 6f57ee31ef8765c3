package sim

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A summary is what a run came to, without its events.
type summary struct {
	// delivered counts the octets that users have got.
	events, delivered int
	findings          []trace.Event
	// lastFinding is set if the last event is a finding.
	lastFinding vocab.Finding
	// allocated counts the octets that the run took, whether it kept them or not.
	allocated uint64
}

func summarize(t *testing.T, source string, o Options) summary {
	t.Helper()
	s := parse(t, source)
	var sum summary
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for e := range Run(s, o) {
		sum.events++
		sum.lastFinding = e.AsFinding().Name()
		primitive := e.AsPrimitive().Name()
		switch {
		case e.Kind == trace.Finding:
			sum.findings = append(sum.findings, *e)
		case primitive == vocab.TDataIndication || primitive == vocab.TUnitdataIndication:
			sum.delivered += len(e.Octets)
		}
	}
	runtime.ReadMemStats(&after)
	sum.allocated = after.TotalAlloc - before.TotalAlloc
	return sum
}

const (
	// pageLimit is the most events that the page lets a run have.
	pageLimit = 150_000
	connect   = "{node: A, do: connect}"
	create    = "{node: S, do: create}"
	// manyReceivers has 49 LOs with 100 leaves each.
	manyReceivers = "protocol: ectp\nnodes: {S: {role: TO}, L: {role: LO, count: 49, leaves: 100}}\n"
	largeTPDUs    = "nodes: {A: {tpdu-size: 65536}, B: {tpdu-size: 65536}}\n"
)

// section writes one of a scenario's lists.
func section(key string, items ...string) string {
	return key + ": [" + strings.Join(items, ", ") + "]\n"
}

func repeated(count int, item string) string { return strings.Repeat(item+", ", count-1) + item }

func send(node string, bytes, count int) string {
	return fmt.Sprintf("{node: %s, do: send, bytes: %d, count: %d}", node, bytes, count)
}

// skipIfShort leaves a case out of a short test. The limits are constants, so a case that reaches one cannot be made smaller.
func skipIfShort(t *testing.T, slow bool) {
	t.Helper()
	if slow && testing.Short() {
		t.Skip("it takes long to reach the limit")
	}
}

func TestARunAtItsLimitKeepsWhatItHas(t *testing.T) {
	sum := summarize(t, twoNodes+"until: 1000h\n"+section("script", connect), Options{MaxEvents: 500})
	if sum.lastFinding != finding.RunTooLong || sum.events < 500 || sum.events > 520 {
		t.Errorf("%d events, ending with %q", sum.events, sum.lastFinding)
	}
}

func TestALimitHoldsWithinOneInstant(t *testing.T) {
	const source = `
nodes: {A: {options: [extended]}, B: {credit: 65535}}
script: [{node: A, do: connect}, {at: 1s, node: A, do: send, bytes: 16000000, count: 1000}]`
	if sum := summarize(t, source, Options{MaxEvents: 500}); sum.events > 520 {
		t.Errorf("%d events", sum.events)
	}
}

func TestRunsThatCouldGoOnForEverEnd(t *testing.T) {
	const script = "script: [{node: A, do: connect, class: 3}, {node: A, do: send, text: x}]\n"
	// Every DT is unreadable, and every resynchronization succeeds.
	const damage = "faults: [{do: corrupt, pdu: DT, nth: all, bit: 1}]"
	instant := simulate(t, "network: {delay: 0s}\n"+twoNodes+script+damage)
	instant.want(findings(finding.RunTooLong, finding.TimeStandsStill), "0 time-stands-still")
	if sum := summarize(t, "network: {delay: 1us}\n"+twoNodes+script+damage, Options{}); sum.lastFinding != finding.RunTooLong {
		t.Errorf("with a delay, the run ends with %q", sum.lastFinding)
	}

	// The network paces calls that are refused at once, so that TTR can run out.
	refused := simulate(t, "network: {delay: 0s}\nnodes: {A: {}, B: {max-nc: 0}}\n"+script)
	refused.want(disconnections, "30000 A T-DISCONNECT.indication")
}

func TestARunEndsWhenTimeStandsStill(t *testing.T) {
	const network = "network: {service: cons, delay: 0s, resets: 100%}\n"
	isError := func(e trace.Event) bool { return e.Severity == trace.Error }
	for _, class := range []int{1, 3} {
		script := section("script", fmt.Sprintf("{node: A, do: connect, class: %d}", class), send("A", 10, 3))
		for _, until := range []string{"", "until: 1s\n"} {
			// The limit is only there to end the test if it fails.
			found := summarize(t, network+twoNodes+script+until, Options{MaxEvents: pageLimit}).findings
			warned := len(found) > 0 && found[0].AsFinding().Name() == finding.TimeStandsStill && found[0].Severity == trace.Warning
			if !warned || slices.ContainsFunc(found, isError) {
				t.Errorf("class %d with %q: %+v", class, until, found)
			}
		}
	}
}

func TestMuchMayHappenAtOneInstant(t *testing.T) {
	const (
		// With one DT to a round trip, each of these has several times engine.MaxRounds.
		count     = 3 * engine.MaxRounds
		oneCredit = "nodes: {A: {credit: 1, tpdu-size: 128}, B: {credit: 1}}\n"
		expedited = "nodes: {A: {options: [expedited]}, B: {}}\n"
		noDelay   = "network: {delay: 0s}\n"
		cons      = "network: {service: cons, delay: 0s, window: 1}\n"
	)
	expedite := fmt.Sprintf("{node: A, do: expedite, bytes: 1, count: %d}", count)
	for name, c := range map[string]struct {
		source    string
		delivered int
	}{
		"many TSDUs":     {noDelay + oneCredit + section("script", connect, send("A", 1, count)), count},
		"one TSDU":       {noDelay + oneCredit + section("script", connect, send("A", 128*count, 1)), 128 * count},
		"class 0":        {cons + oneCredit + section("script", "{node: A, do: connect, class: 0}", send("A", 1, count)), count},
		"expedited":      {noDelay + expedited + section("script", connect, expedite, send("A", 1, 1)), 1},
		"datagrams":      {"protocol: x234\n" + cons + twoNodes + section("script", send("A", 1, count)), count},
		"many receivers": {noDelay + manyReceivers + section("script", create, send("S", 1, 1), "{node: S, do: terminate}"), 49 * 101},
	} {
		t.Run(name, func(t *testing.T) {
			sum := summarize(t, c.source, Options{})
			if sum.findings != nil || sum.delivered != c.delivered {
				t.Errorf("%d octets of %d, and %+v", sum.delivered, c.delivered, sum.findings)
			}
		})
	}
}

func TestALimitOnEventsBoundsMemory(t *testing.T) {
	const largest = 16 << 20
	datagrams := "protocol: x234\n" + twoNodes + section("script", send("A", largest, 100))
	heartbeats := "network: {delay: 24h}\n" + strings.Replace(manyReceivers, "TO}", "TO, timers: {HGT: 10ms}}", 1)
	for name, c := range map[string]struct {
		source string
		slow   bool
	}{
		"TSDUs":             {source: largeTPDUs + section("script", connect, send("A", largest, 1000)), slow: true},
		"datagrams":         {source: datagrams},
		"damaged copies":    {source: datagrams + section("faults", repeated(100, "{do: corrupt, nth: all}")), slow: true},
		"packets in flight": {source: heartbeats + section("script", create), slow: true},
	} {
		t.Run(name, func(t *testing.T) {
			skipIfShort(t, c.slow)
			sum := summarize(t, c.source, Options{MaxEvents: pageLimit})
			// Buffers that grow are allocated more than once.
			if sum.lastFinding != finding.RunTooLong || sum.events >= pageLimit || sum.allocated > 3*engine.MaxOctets {
				t.Errorf("%d events, ending with %q, took %d MiB", sum.events, sum.lastFinding, sum.allocated>>20)
			}
		})
	}
}

func TestALimitOnEventsBoundsWork(t *testing.T) {
	const rules = 5000
	const steps = engine.MaxWork / engine.StepWork
	transfer := twoNodes + section("script", connect, send("A", 1, 1_000_000))
	for name, c := range map[string]struct {
		source    string
		maxEvents int
		slow      bool
	}{
		// A packet makes fewer than 8 events, and meets each fault three times.
		"faults":       {transfer + section("faults", repeated(rules, "{do: drop, pdu: ER}")), 8 * steps / (3 * rules), true},
		"expectations": {transfer + section("expect", repeated(rules, "{kind: user}")), steps/rules + 1, true},
		// The n-th send has the user look at n that wait, and is no event.
		"data that wait": {twoNodes + section("script", repeated(20_000, "{node: A, do: send, text: x}")), 1, true},
		// The request, its state and the CR, which is more than can be afforded.
		"faults on many receivers": {manyReceivers + section("script", create) + section("faults", repeated(2*rules, "{do: drop, link: L1}")), 4, false},
	} {
		t.Run(name, func(t *testing.T) {
			skipIfShort(t, c.slow)
			sum := summarize(t, c.source, Options{MaxEvents: pageLimit})
			if sum.lastFinding != finding.RunTooLong || sum.events > c.maxEvents {
				t.Errorf("%d events, ending with %q; want at most %d", sum.events, sum.lastFinding, c.maxEvents)
			}
		})
	}
}

func TestOnlyARunWithALimitIsChargedForItsMemory(t *testing.T) {
	skipIfShort(t, true)
	const size, count = 1 << 20, engine.MaxOctets >> 20
	sum := summarize(t, largeTPDUs+section("script", connect, send("A", size, count)), Options{})
	if sum.findings != nil || sum.delivered != size*count {
		t.Errorf("%d octets, and %+v", sum.delivered, sum.findings)
	}
}
