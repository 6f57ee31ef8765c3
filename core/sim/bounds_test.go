package sim

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
)

// A census is what a run came to, without its events.
type census struct {
	events, delivered int
	findings          []string
	last              string
	// allocated counts the octets that the run took, whether it kept them or not.
	allocated uint64
}

func takeCensus(t *testing.T, source string, o Options) (c census) {
	t.Helper()
	s := parse(t, source)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for e := range Run(s, o) {
		if c.events, c.last = c.events+1, e.Name; e.Kind == trace.Finding {
			c.findings = append(c.findings, e.Severity.String()+" "+e.Name)
		} else if e.Name == trace.DataIndication || e.Name == trace.UnitdataIndication {
			c.delivered += len(e.Octets)
		}
	}
	runtime.ReadMemStats(&after)
	c.allocated = after.TotalAlloc - before.TotalAlloc
	return c
}

const (
	pageLimit = 150_000
	connect   = "{node: A, do: connect}"
	create    = "{node: S, do: create}"
	crowd     = "protocol: ectp\nnodes: {S: {role: TO}, L: {role: LO, count: 49, leaves: 100}}\n"
)

func lines(key string, items ...string) string {
	return key + ": [" + strings.Join(items, ", ") + "]\n"
}

func times(count int, item string) string { return strings.Repeat(item+", ", count-1) + item }

func sends(node string, bytes, count int) string {
	return fmt.Sprintf("{node: %s, do: send, bytes: %d, count: %d}", node, bytes, count)
}

func TestARunEndsWhenTimeStandsStill(t *testing.T) {
	for _, class := range []int{1, 3} {
		script := lines("script", fmt.Sprintf("{node: A, do: connect, class: %d}", class), sends("A", 10, 3))
		for name, source := range map[string]string{
			"every NSDU meets a reset":   "network: {service: cons, delay: 0s, resets: 100%}\n",
			"the same with a time limit": "network: {service: cons, delay: 0s, resets: 100%}\nuntil: 1s\n",
		} {
			// The limit is only there to end the test if it fails.
			c := takeCensus(t, pair+script+source, Options{MaxEvents: pageLimit})
			if len(c.findings) == 0 || c.findings[0] != "warning time-stands-still" || strings.Contains(fmt.Sprint(c.findings), "error") {
				t.Errorf("class %d, %s: %v", class, name, c.findings)
			}
		}
	}
}

func TestMuchMayHappenAtOneInstant(t *testing.T) {
	// With one DT to a round trip, each of these has several times engine.MaxRounds.
	const count = 3 * engine.MaxRounds
	const narrow = "nodes: {A: {credit: 1, tpdu-size: 128}, B: {credit: 1}}\n"
	const cons = "network: {service: cons, delay: 0s, window: 1}\n"
	for name, x := range map[string]struct {
		source    string
		delivered int
	}{
		"many TSDUs": {"network: {delay: 0s}\n" + narrow + lines("script", connect, sends("A", 1, count)), count},
		"one TSDU":   {"network: {delay: 0s}\n" + narrow + lines("script", connect, sends("A", 128*count, 1)), 128 * count},
		"class 0":    {cons + narrow + lines("script", "{node: A, do: connect, class: 0}", sends("A", 1, count)), count},
		"expedited":  {"network: {delay: 0s}\nnodes: {A: {options: [expedited]}, B: {}}\n" + lines("script", connect, fmt.Sprintf("{node: A, do: expedite, bytes: 1, count: %d}", count), sends("A", 1, 1)), 1},
		"datagrams":  {"protocol: x234\n" + cons + pair + lines("script", sends("A", 1, count)), count},
		"a crowd":    {"network: {delay: 0s}\n" + crowd + lines("script", create, sends("S", 1, 1), "{node: S, do: terminate}"), 49 * 101},
	} {
		if c := takeCensus(t, x.source, Options{}); c.findings != nil || c.delivered != x.delivered {
			t.Errorf("%s: %d octets of %d, and %v", name, c.delivered, x.delivered, c.findings)
		}
	}
}

func TestALimitOnEventsBoundsMemory(t *testing.T) {
	const largest = 16 << 20
	for name, source := range map[string]string{
		"TSDUs":     "nodes: {A: {tpdu-size: 65536}, B: {tpdu-size: 65536}}\n" + lines("script", connect, sends("A", largest, 1000)),
		"datagrams": "protocol: x234\n" + pair + lines("script", sends("A", largest, 100)),
		"damaged copies": "protocol: x234\n" + pair + lines("script", sends("A", largest, 100)) +
			lines("faults", times(100, "{do: corrupt, nth: all}")),
		"packets in flight": "network: {delay: 24h}\n" + strings.Replace(crowd, "TO}", "TO, timers: {HGT: 10ms}}", 1) + lines("script", create),
	} {
		// Buffers that grow are allocated more than once.
		if c := takeCensus(t, source, Options{MaxEvents: pageLimit}); c.last != "run-too-long" || c.events >= pageLimit || c.allocated > 3*engine.MaxOctets {
			t.Errorf("%s: %d events, the last %s, took %d MiB", name, c.events, c.last, c.allocated>>20)
		}
	}
}

func TestALimitOnEventsBoundsWork(t *testing.T) {
	const rules = 5000
	const looks = engine.MaxWork / engine.StepWork
	transfer := pair + lines("script", connect, sends("A", 1, 1_000_000))
	for name, x := range map[string]struct {
		source string
		most   int
	}{
		// A packet makes fewer than 8 events, and meets each fault three times.
		"faults":       {transfer + lines("faults", times(rules, "{do: drop, pdu: ER}")), 8 * looks / (3 * rules)},
		"expectations": {transfer + lines("expect", times(rules, "{kind: user}")), looks/rules + 1},
		// The n-th send has the user look at n that wait, and is no event.
		"data that wait": {pair + lines("script", times(20_000, "{node: A, do: send, text: x}")), 1},
		// The request, its state and the CR, which is more than can be afforded.
		"faults in a crowd": {crowd + lines("script", create) + lines("faults", times(2*rules, "{do: drop, link: L1}")), 4},
	} {
		if c := takeCensus(t, x.source, Options{MaxEvents: pageLimit}); c.last != "run-too-long" || c.events > x.most {
			t.Errorf("%s: %d events, the last %s; want at most %d", name, c.events, c.last, x.most)
		}
	}
}

func TestOnlyARunWithALimitCountsItsEffort(t *testing.T) {
	const size, count = 1 << 20, engine.MaxOctets >> 20
	source := "nodes: {A: {tpdu-size: 65536}, B: {tpdu-size: 65536}}\n" + lines("script", connect, sends("A", size, count))
	if c := takeCensus(t, source, Options{}); c.findings != nil || c.delivered != size*count {
		t.Errorf("%d octets, and %v", c.delivered, c.findings)
	}
}
