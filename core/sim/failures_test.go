package sim

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A story is what the users of a run saw.
type story struct {
	events []trace.Event
	counts map[string]int
	// believes holds the connections, by node and number, whose user has not heard that they are over.
	believes map[string]bool
}

func (s *story) count(node, name string) int { return s.counts[node+" "+name] }

// tell runs a scenario, and fails on any error that is not excused.
func tell(t *testing.T, s *scenario.Scenario, excused func(name string) bool) *story {
	t.Helper()
	told := &story{counts: map[string]int{}, believes: map[string]bool{}}
	for e := range Run(s, Options{MaxEvents: 200_000}) {
		told.events = append(told.events, *e)
		told.counts[e.Node+" "+e.Name]++
		switch end := fmt.Sprint(e.Node, e.Connection, "/", e.Ref); {
		case e.Kind == trace.Finding && e.Severity != trace.Note && (excused == nil || !excused(e.Name)):
			t.Fatalf("%s at %v in:\n%s", e.Name, e.T, s.Encode())
		case e.Name == trace.ConnectRequest || e.Name == trace.ConnectIndication:
			told.believes[end] = true
		case e.Name == trace.DisconnectRequest || e.Name == trace.DisconnectIndication:
			delete(told.believes, end)
		}
	}
	return told
}

// moments gives each instant from a time on at which something happens, once just before it and once just after.
func (s *story) moments(from time.Duration) []time.Duration {
	var times []time.Duration
	for _, e := range s.events {
		if e.T >= from && (e.Kind == trace.Send || e.Kind == trace.Receive || e.Kind == trace.Primitive) {
			times = append(times, e.T, e.T+time.Microsecond)
		}
	}
	slices.Sort(times)
	return slices.Compact(times)
}

func exchange(class int, options, releaser string) string {
	return fmt.Sprintf(`
network: {service: cons, delay: 10ms, window: 3}
nodes:
  A: {class: %d, credit: 2, options: [%s], timers: {W: 10s, I: 60s}}
  B: {credit: 2, timers: {W: 10s, I: 60s}}
script:
  - {node: A, do: connect}
  - {node: A, do: send, bytes: 300, count: 2}
  - {node: B, do: send, bytes: 200}
  - {at: 65ms, node: A, do: expedite, text: now, count: 2}
  - {at: 45ms, node: B, do: expedite, text: too}
  - {at: 3s, node: %s, do: disconnect}`, class, options, releaser)
}

// failAtEveryStep calls check for a reset and for a break at each moment of a run, and so on to the given depth.
func failAtEveryStep(t *testing.T, s *scenario.Scenario, from time.Duration, depth int, check func(*scenario.Scenario, *story)) (runs int) {
	told := tell(t, s, func(name string) bool { return name == "not-expedited" })
	if check(s, told); depth == 0 {
		return 1
	}
	for _, at := range told.moments(from) {
		// A second failure matters while the first is being mended.
		if len(s.Faults) > 0 && at > from+45*time.Millisecond {
			break
		}
		for _, do := range []string{scenario.Reset, scenario.Break} {
			runs += failAtEveryStep(t, s.WithFaults(append(slices.Clone(s.Faults), scenario.Fault{Do: do, At: at})), at, depth-1, check)
		}
	}
	return runs + 1
}

func TestClasses1And3And4SurviveTwoFailuresAtEveryStep(t *testing.T) {
	for _, c := range []struct {
		class             int
		options, releaser string
	}{
		{1, "expedited", "A"}, {1, "expedited, receipt-confirmation", "B"}, {1, "expedited, network-expedited, request-ack", "B"},
		{1, "expedited, network-expedited, receipt-confirmation", "A"},
		{3, "expedited", "A"}, {3, "expedited, extended, request-ack", "B"},
		{4, "expedited", "A"}, {4, "expedited, selective-ack, non-blocking-expedited", "B"},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			t.Parallel()
			runs := failAtEveryStep(t, parse(t, exchange(c.class, c.options, c.releaser)), 0, 2, func(s *scenario.Scenario, told *story) {
				got := []int{
					told.count("A", trace.ConnectConfirm), told.count("B", trace.ConnectIndication),
					told.count("B", trace.DataIndication), told.count("A", trace.DataIndication),
					told.count("B", trace.ExpeditedIndication), told.count("A", trace.ExpeditedIndication),
					told.count(c.releaser, trace.DisconnectIndication), len(told.believes),
				}
				if !slices.Equal(got, []int{1, 1, 2, 1, 2, 1, 0, 0}) {
					t.Fatalf("counts %v in:\n%s", got, s.Encode())
				}
			})
			t.Logf("%d runs", runs)
		})
	}
}

func TestClasses0And2TellBothUsersOfAFailureAtAnyStep(t *testing.T) {
	for _, c := range []struct {
		class   int
		options string
	}{{0, ""}, {2, "expedited"}, {2, "no-flow-control"}} {
		struck := 0
		runs := failAtEveryStep(t, parse(t, exchange(c.class, c.options, "A")), 0, 1, func(s *scenario.Scenario, told *story) {
			failure := slices.IndexFunc(told.events, func(e trace.Event) bool { return e.Kind == trace.Fault && e.Cause == trace.None })
			if len(told.believes) > 0 {
				t.Fatalf("%v still believe in it, in:\n%s", told.believes, s.Encode())
			}
			if failure < 0 || told.events[failure].T >= 3*time.Second {
				return
			}
			struck++
			for _, node := range []string{"A", "B"} {
				knew := told.count(node, trace.ConnectRequest)+told.count(node, trace.ConnectIndication) > 0
				if knew != slices.ContainsFunc(told.events, func(e trace.Event) bool {
					return e.Node == node && e.Name == trace.DisconnectIndication && e.T == told.events[failure].T
				}) {
					t.Fatalf("%s is not told at once, in:\n%s", node, s.Encode())
				}
			}
		})
		if t.Logf("%v: %d runs", c, runs); struck < 20 {
			t.Errorf("%v: only %d failures struck", c, struck)
		}
	}
}

// busy writes a scenario in which A and B call each other and C, with everything else drawn from the seed.
// Every connection carries 2 × 25 TSDUs, the first of them in more than 128 DTs, and 2 expedited ones.
func busy(seed uint64, network string, classes ...int) string {
	r := rand.New(rand.NewPCG(seed, 224))
	pick := func(from ...string) string { return from[r.IntN(len(from))] }
	source := fmt.Sprintf("seed: %d\nnetwork: {service: cons, delay: 10ms, jitter: %dms, window: %d, %s}\nnodes:\n", seed, r.IntN(2)*r.IntN(30), 2+r.IntN(40), network)
	for _, name := range []string{"A", "B", "C"} {
		options := "expedited"
		for _, o := range []string{"extended", "request-ack", "receipt-confirmation", "network-expedited", "selective-ack", "non-blocking-expedited"} {
			options += pick("", ", "+o)
		}
		source += fmt.Sprintf("  %s: {credit: %d, options: [%s], concatenate: %s, multiplex: %s, timers: {N: 60, AL: %dms, I: 90s}%s}\n",
			name, 1+r.IntN(15), options, pick("true", "false"), pick("true", "true", "false"), r.IntN(2)*r.IntN(40),
			pick("", ", ncms: {}", ", ncms: {right: AA}", ", ncms: {right: AA, please-recover: true, preference: low}"))
	}
	source += "script:\n"
	for i, pair := range []string{"AB", "BA", "AB", "CA"} {
		from, to, connection := pair[:1], pair[1:], fmt.Sprint("connection: ", i+1)
		source += fmt.Sprintf("  - {at: %dms, node: %s, do: connect, to: %s, class: %d}\n", 10*i+r.IntN(10), from, to, classes[r.IntN(len(classes))])
		for _, node := range []string{from, to} {
			line := func(at int, rest string) {
				source += fmt.Sprintf("  - {at: %dms, node: %s, %s, %s}\n", at, node, connection, rest)
			}
			if i == 0 {
				line(0, "do: send, bytes: 17000")
			}
			line(r.IntN(500), fmt.Sprint("do: send, bytes: 150, count: ", 25-max(0, 1-i)))
			line(r.IntN(900), "do: expedite, bytes: 4")
			pause, cut := r.IntN(2000), r.IntN(2000)
			line(pause, "do: stop-reading")
			line(pause+r.IntN(300), "do: resume-reading")
			line(cut, fmt.Sprint("do: grant, credit: ", r.IntN(3)))
			line(cut+1+r.IntN(300), fmt.Sprint("do: grant, credit: ", 1+r.IntN(15)))
			if r.IntN(3) == 0 {
				line(200+r.IntN(900), "do: split")
			}
		}
	}
	return source
}

func sweep(t *testing.T, seeds uint64, network string, classes ...int) {
	failures := 0
	for seed := range seeds {
		s := parse(t, busy(seed, network, classes...))
		told := tell(t, s, nil)
		total := func(name string) int { return told.count("A", name) + told.count("B", name) + told.count("C", name) }
		if got := []int{total(trace.DataIndication), total(trace.ExpeditedIndication), total(trace.DisconnectIndication)}; !slices.Equal(got, []int{200, 8, 0}) {
			t.Fatalf("%v TSDUs, expedited TSDUs and disconnections in:\n%s", got, s.Encode())
		}
		failures += told.count("", scenario.Reset) + told.count("", scenario.Break)
	}
	if t.Logf("%d resets and breaks", failures); network != "type: A" && failures < 10*int(seeds) {
		t.Errorf("only %d failures", failures)
	}
}

func TestEachClassDeliversEverythingOverTheNetworksThatItIsFor(t *testing.T) {
	for _, c := range []struct {
		network string
		classes []int
	}{
		{"type: A", []int{2}}, {"type: B", []int{1}}, {"type: B", []int{3}}, {"type: B", []int{4}}, {"type: B", []int{1, 3, 4}}, {"type: C", []int{4}},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			t.Parallel()
			sweep(t, 40, c.network, c.classes...)
		})
	}
}

// Over a network that is worse than a class assumes, its users may get wrong data. The entities must still keep the wire rules.
func TestAnyMixOfClassesKeepsTheWireRulesOverAnyNetwork(t *testing.T) {
	broken := 0
	for seed := range uint64(300) {
		source := busy(seed, "type: C", 0, 1, 2, 3, 4)
		source = strings.Replace(source, "  B: {", fmt.Sprintf("  B: {classes: [0, %d, %d], max-nc: %d, ", seed%5, seed/5%5, 1+seed%7), 1)
		source = strings.Replace(source, "  A: {", fmt.Sprintf("  A: {alternatives: [%d], abandon: %t, early-dr: %t, ", seed/3%4, seed%2 == 0, seed%3 == 0), 1)
		source += fmt.Sprintf("  - {at: %dms, node: A, do: disconnect}\n  - {at: %dms, node: B, do: disconnect}\nfaults: [{at: %dms, do: partition, for: 3s}, {at: 9s, do: crash, node: C}]", seed, 3*seed, 7*seed)
		tell(t, parse(t, source), func(name string) bool {
			data := ofTheService(name)
			if data {
				broken++
			}
			return data || name == "not-expedited"
		})
	}
	if broken < 100 {
		t.Errorf("only %d runs broke the service, so the network was too kind", broken)
	}
}

// A failure can destroy the CC together with the RJ or AK that changed its credit. The CC that is sent again has the old credit.
func TestAChangeOfCreditThatIsLostWithTheCCIsSentAgain(t *testing.T) {
	for _, credits := range [][3]int{{2, 0, 2}, {0, 2, 2}} {
		told := tell(t, parse(t, fmt.Sprintf(`{nodes: {A: {class: 3}, B: {credit: %d}}, faults: [{at: 170ms, do: reset}], script: [{node: A, do: connect},
			{node: A, do: send, bytes: 200}, {at: 160ms, node: B, do: grant, credit: %d}, {at: 400ms, node: B, do: grant, credit: %d}]}`, credits[0], credits[1], credits[2])), nil)
		if told.count("B", trace.DataIndication) != 1 {
			t.Errorf("%v: the data never came", credits)
		}
	}
}
