package sim

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

func parse(t testing.TB, source string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Parse("test", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// hostile writes a scenario in which both users send more than 128 DTs through a bad network,
// with options, credit and the readers' behaviour drawn from the seed.
func hostile(seed uint64, n int, options ...string) string {
	r := rand.New(rand.NewPCG(seed, 8073))
	for _, option := range []string{"selective-ack", "request-ack", "non-blocking-expedited"} {
		if r.IntN(2) == 0 {
			options = append(options, option)
		}
	}
	node := func() string {
		return fmt.Sprintf("credit: %d, timers: {N: %d, AL: %dms, I: 60s, W: 1s}", 1+r.IntN(15), n, r.IntN(2)*r.IntN(40))
	}
	script := ""
	for _, name := range []string{"A", "B"} {
		pause, cut := r.IntN(5000), r.IntN(5000)
		script += fmt.Sprintf(`
  - {node: %[1]s, do: send, bytes: 200, count: 40}
  - {at: %dms, node: %[1]s, do: expedite, bytes: 8, count: 3}
  - {at: 3s, node: %[1]s, do: send, bytes: 30, count: 60}
  - {at: %[3]dms, node: %[1]s, do: stop-reading}
  - {at: %[4]dms, node: %[1]s, do: resume-reading}
  - {at: %[5]dms, node: %[1]s, do: grant, credit: %[6]d}
  - {at: %[7]dms, node: %[1]s, do: grant, credit: %[8]d}`,
			name, r.IntN(3000), pause, pause+r.IntN(2000), cut, r.IntN(3), cut+r.IntN(500), 1+r.IntN(15))
	}
	return fmt.Sprintf(`
seed: %d
network: {delay: 10ms, jitter: %dms, loss: 20%%, duplicate: 10%%, corrupt: 5%%}
nodes:
  A: {%s, options: [expedited, %s]}
  B: {%s}
script:
  - {node: A, do: connect}%s`, seed, 20+r.IntN(80), node(), strings.Join(options, ", "), node(), script)
}

type outcome struct {
	tsdus, wraps, disconnections int
	faults                       map[string]int
}

func runChecked(t *testing.T, source string) outcome {
	t.Helper()
	o := outcome{faults: map[string]int{}}
	highest := map[string]uint32{}
	for e := range Run(parse(t, source), Options{}) {
		switch {
		case e.Kind == trace.Finding && e.Severity != trace.Note:
			t.Fatalf("%s at %v in:%s", e.Name, e.T, source)
		case e.Kind == trace.Fault:
			o.faults[e.Name]++
		case e.Name == trace.DataIndication || e.Name == trace.ExpeditedIndication:
			o.tsdus++
		case e.Name == trace.DisconnectIndication:
			o.disconnections++
		case e.Kind == trace.Send && e.Name == "DT":
			p, _ := tpdu.Parse(e.Octets)
			number := p.TPDU.(tpdu.DT).Number
			if number == 0 && highest[e.Node] == 127 {
				o.wraps, highest[e.Node] = o.wraps+1, 128
			}
			highest[e.Node] = max(highest[e.Node], number)
		}
	}
	return o
}

func TestAThousandHostileNetworksDeliverEverything(t *testing.T) {
	for part := range uint64(4) {
		t.Run(fmt.Sprint(part), func(t *testing.T) {
			t.Parallel()
			for seed := part; seed < 1000; seed += 4 {
				// With N this high, giving up would be a fault of the entity's and not bad luck.
				o := runChecked(t, hostile(seed, 40))
				if o.tsdus != 2*(40+3+60) || o.wraps != 2 || o.disconnections != 0 || len(o.faults) != 3 {
					t.Fatalf("seed %d: %+v", seed, o)
				}
			}
		})
	}
}

func TestWhenTheEntityGivesUpItsUsersAreTold(t *testing.T) {
	gaveUp := 0
	for seed := range uint64(300) {
		if runChecked(t, hostile(seed, 2+int(seed%6), "extended")).disconnections > 0 {
			gaveUp++
		}
	}
	if gaveUp < 100 {
		t.Errorf("only %d of 300 connections were given up, so this shows little", gaveUp)
	}
}

// ofTheService reports whether a finding is about what the users got, and not about a rule of the wire.
func ofTheService(finding string) bool {
	return strings.HasSuffix(finding, "-data") ||
		slices.Contains([]string{"overtook-expedited", "stalled-transfer", "stalled-call", "half-open", "unasked-connection", "needless-disconnection"}, finding)
}

// Without checksums the service breaks, but the entity must still keep to the wire rules, and the run must end.
func TestDamageWithoutChecksumsIsBlamedOnTheData(t *testing.T) {
	broken := 0
	for seed := range uint64(100) {
		for e := range Run(parse(t, hostile(seed, 8, "no-checksum")), Options{}) {
			if e.Kind == trace.Finding && e.Severity == trace.Error {
				if broken++; !ofTheService(e.Name) {
					t.Fatalf("seed %d: %s at %v", seed, e.Name, e.T)
				}
			}
		}
	}
	if broken < 100 {
		t.Errorf("only %d findings", broken)
	}
}

func BenchmarkBulk(b *testing.B) {
	s := parse(b, `
network: {delay: 10ms, loss: 1%, rate: 100Mbit/s}
nodes: {A: {options: [extended], timers: {N: 12}}, B: {timers: {N: 12}}}
script: [{node: A, do: connect}, {node: A, do: send, bytes: 100, count: 100000}]`)
	b.ReportAllocs()
	for b.Loop() {
		for e := range Run(s, Options{}) {
			if e.Kind == trace.Finding {
				b.Fatal(e.Name)
			}
		}
	}
}
