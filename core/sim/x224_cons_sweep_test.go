package sim

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/vocab"
)

// A consScenario is written from random choices. It has four connections among A, B and C. Each carries 25 TSDUs and
// one expedited TSDU each way, and the first TSDUs of the first connection take more than 128 DTs.
type consScenario struct {
	strings.Builder
	random *rand.Rand
}

// These are what the users of a consScenario send in all.
const (
	consTSDUs     = 4 * 2 * 25
	consExpedited = 4 * 2
)

// randomCONS writes a consScenario for a type of network. Each connection prefers one of the classes.
func randomCONS(seed int, networkType string, classes ...int) string {
	r := rand.New(rand.NewPCG(uint64(seed), 224))
	c := &consScenario{random: r}
	jitter := r.IntN(2) * r.IntN(30)
	window := 2 + r.IntN(40)
	fmt.Fprintf(&c.Builder, "seed: %d\nnetwork: {service: cons, delay: 10ms, jitter: %dms, window: %d, type: %s}\n", seed, jitter, window, networkType)
	c.WriteString("nodes:\n")
	for _, name := range []string{"A", "B", "C"} {
		c.writeNode(name)
	}
	c.WriteString("script:\n")
	for i, ends := range [][2]string{{"A", "B"}, {"B", "A"}, {"A", "B"}, {"C", "A"}} {
		at := 10*i + r.IntN(10)
		class := classes[r.IntN(len(classes))]
		fmt.Fprintf(&c.Builder, "  - {at: %dms, node: %s, do: connect, to: %s, class: %d}\n", at, ends[0], ends[1], class)
		c.writeUser(ends[0], i+1)
		c.writeUser(ends[1], i+1)
	}
	return c.String()
}

func oneOf(r *rand.Rand, choices ...string) string { return choices[r.IntN(len(choices))] }

func (c *consScenario) writeNode(name string) {
	r := c.random
	options := "expedited"
	for _, option := range []string{"extended", "request-ack", "receipt-confirmation", "network-expedited", "selective-ack", "non-blocking-expedited"} {
		options += oneOf(r, "", ", "+option)
	}
	credit := 1 + r.IntN(15)
	concatenate := oneOf(r, "true", "false")
	multiplex := oneOf(r, "true", "true", "false")
	al := r.IntN(2) * r.IntN(40)
	ncms := oneOf(r, "", ", ncms: {}", ", ncms: {right: AA}", ", ncms: {right: AA, please-recover: true, preference: low}")
	fmt.Fprintf(&c.Builder, "  %s: {credit: %d, options: [%s], concatenate: %s, multiplex: %s, timers: {N: 60, AL: %dms, I: 90s}%s}\n",
		name, credit, options, concatenate, multiplex, al, ncms)
}

// writeUser has one end's user send, stop reading for a while, cut its credit for a while, and perhaps split.
func (c *consScenario) writeUser(node string, connection int) {
	r := c.random
	line := func(at int, action string) {
		fmt.Fprintf(&c.Builder, "  - {at: %dms, node: %s, connection: %d, %s}\n", at, node, connection, action)
	}
	tsdus := 25
	if connection == 1 {
		line(0, "do: send, bytes: 17000")
		tsdus--
	}
	line(r.IntN(500), fmt.Sprint("do: send, bytes: 150, count: ", tsdus))
	line(r.IntN(900), "do: expedite, bytes: 4")
	pause := r.IntN(2000)
	cut := r.IntN(2000)
	line(pause, "do: stop-reading")
	line(pause+r.IntN(300), "do: resume-reading")
	line(cut, fmt.Sprint("do: grant, credit: ", r.IntN(3)))
	line(cut+1+r.IntN(300), fmt.Sprint("do: grant, credit: ", 1+r.IntN(15)))
	if r.IntN(3) == 0 {
		line(200+r.IntN(900), "do: split")
	}
}

func sweepCONS(t *testing.T, networkType string, classes []int) {
	seeds := shortOr(2, 40)
	failures := 0
	for seed := range seeds {
		s := parse(t, randomCONS(seed, networkType, classes...))
		seen := observeUsers(t, s, nothingExcused)
		wanted := map[vocab.Primitive]int{vocab.TDataIndication: consTSDUs, vocab.TExpeditedIndication: consExpedited, vocab.TDisconnectIndication: 0}
		for p, want := range wanted {
			if got := seen.count("A", p) + seen.count("B", p) + seen.count("C", p); got != want {
				t.Fatalf("%s comes %d times, want %d, in:\n%s", p, got, want, s.Encode())
			}
		}
		failures += seen.failures
	}
	t.Logf("%d resets and breaks", failures)
	if networkType != scenario.TypeA && failures < 10*seeds {
		t.Errorf("only %d failures in %d runs", failures, seeds)
	}
}

func TestEachClassDeliversEverythingOverTheNetworksThatItIsFor(t *testing.T) {
	for _, c := range []struct {
		networkType string
		classes     []int
	}{
		{scenario.TypeA, []int{2}},
		{scenario.TypeB, []int{1}},
		{scenario.TypeB, []int{3}},
		{scenario.TypeB, []int{4}},
		{scenario.TypeB, []int{1, 3, 4}},
		{scenario.TypeC, []int{4}},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			t.Parallel()
			sweepCONS(t, c.networkType, c.classes)
		})
	}
}

// mixedClasses adds to a consScenario of every class over a type C network: nodes that support only some classes,
// early disconnections, a partition and a crash.
func mixedClasses(seed int) string {
	source := randomCONS(seed, scenario.TypeC, 0, 1, 2, 3, 4)
	ofA := fmt.Sprintf("alternatives: [%d], abandon: %t, early-dr: %t, ", seed/3%4, seed%2 == 0, seed%3 == 0)
	ofB := fmt.Sprintf("classes: [0, %d, %d], max-nc: %d, ", seed%5, seed/5%5, 1+seed%7)
	source = strings.Replace(source, "  A: {", "  A: {"+ofA, 1)
	source = strings.Replace(source, "  B: {", "  B: {"+ofB, 1)
	source += fmt.Sprintf("  - {at: %dms, node: A, do: disconnect}\n", seed)
	source += fmt.Sprintf("  - {at: %dms, node: B, do: disconnect}\n", 3*seed)
	return source + fmt.Sprintf("faults: [{at: %dms, do: partition, for: 3s}, {at: 9s, do: crash, node: C}]", 7*seed)
}

// Over a network that is worse than a class assumes, its users may get wrong data. The entities must still keep the wire rules.
func TestAnyMixOfClassesKeepsTheWireRulesOverAnyNetwork(t *testing.T) {
	runs, broken := 0, 0
	excused := func(name vocab.Finding) bool {
		if ofTheService(name) {
			broken++
			return true
		}
		return name == finding.NotExpedited
	}
	// The seed is also the time of the disconnections, so a short test takes its seeds from the whole range.
	for seed := 0; seed < 300; seed += shortOr(11, 1) {
		observeUsers(t, parse(t, mixedClasses(seed)), excused)
		runs++
	}
	if broken < runs/3 {
		t.Errorf("the service broke only %d times in %d runs, so the network was too kind", broken, runs)
	}
}
