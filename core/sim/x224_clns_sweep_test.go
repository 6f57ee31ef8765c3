package sim

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// lossyCLNS writes a scenario in which both users send more than 128 DTs through a network that loses, duplicates,
// corrupts and reorders. The options, the credit and the readers' behaviour are drawn from the seed.
func lossyCLNS(seed, maxTransmissions int, options ...string) string {
	r := rand.New(rand.NewPCG(uint64(seed), 8073))
	for _, option := range []string{"selective-ack", "request-ack", "non-blocking-expedited"} {
		if r.IntN(2) == 0 {
			options = append(options, option)
		}
	}
	script := lossyCLNSScript(r, "A") + lossyCLNSScript(r, "B")
	jitter := 20 + r.IntN(80)
	settings := func() string {
		credit := 1 + r.IntN(15)
		al := r.IntN(2) * r.IntN(40)
		return fmt.Sprintf("credit: %d, timers: {N: %d, AL: %dms, I: 60s, W: 1s}", credit, maxTransmissions, al)
	}
	return fmt.Sprintf(`
seed: %d
network: {delay: 10ms, jitter: %dms, loss: 20%%, duplicate: 10%%, corrupt: 5%%}
nodes:
  A: {%s, options: [expedited, %s]}
  B: {%s}
script:
  - {node: A, do: connect}%s`, seed, jitter, settings(), strings.Join(options, ", "), settings(), script)
}

// lossyCLNSTSDUs is how many TSDUs, normal and expedited, the two users of lossyCLNS send.
const lossyCLNSTSDUs = 2 * (40 + 3 + 60)

// lossyCLNSScript has a user send, stop reading for a while, and cut its credit for a while.
func lossyCLNSScript(r *rand.Rand, node string) string {
	var script strings.Builder
	line := func(at int, action string) { fmt.Fprintf(&script, "\n  - {at: %dms, node: %s, %s}", at, node, action) }
	pause := r.IntN(5000)
	cut := r.IntN(5000)
	line(0, "do: send, bytes: 200, count: 40")
	line(r.IntN(3000), "do: expedite, bytes: 8, count: 3")
	line(3000, "do: send, bytes: 30, count: 60")
	line(pause, "do: stop-reading")
	line(pause+r.IntN(2000), "do: resume-reading")
	line(cut, fmt.Sprint("do: grant, credit: ", r.IntN(3)))
	line(cut+r.IntN(500), fmt.Sprint("do: grant, credit: ", 1+r.IntN(15)))
	return script.String()
}

// A clnsOutcome is what a run of lossyCLNS came to.
type clnsOutcome struct {
	// wraps counts the nodes whose DT numbers have gone from 127 to 0.
	tsdus, wraps, disconnections int
	faults                       map[string]int
}

// runCLNS fails on any warning or error.
func runCLNS(t *testing.T, source string) clnsOutcome {
	t.Helper()
	o := clnsOutcome{faults: map[string]int{}}
	reached127 := map[string]bool{}
	wrapped := map[string]bool{}
	for e := range Run(parse(t, source), Options{}) {
		primitive := e.AsPrimitive().Name()
		switch {
		case e.Kind == trace.Finding && e.Severity != trace.Note:
			t.Fatalf("%s at %v in:%s", e.AsFinding().Name(), e.T, source)
		case e.Kind == trace.Fault:
			o.faults[e.AsFault().Name()]++
		case primitive == vocab.TDataIndication || primitive == vocab.TExpeditedIndication:
			o.tsdus++
		case primitive == vocab.TDisconnectIndication:
			o.disconnections++
		case e.Kind == trace.Send && e.TPDUType() == tpdu.TypeDT:
			parsed, _ := tpdu.Parse(e.Octets)
			number := parsed.TPDU.(tpdu.DT).Number
			if number == 127 {
				reached127[e.Node] = true
			}
			if number == 0 && reached127[e.Node] {
				wrapped[e.Node] = true
			}
		}
	}
	o.wraps = len(wrapped)
	return o
}

func TestAThousandHostileNetworksDeliverEverything(t *testing.T) {
	const parts = 4
	for part := range parts {
		t.Run(fmt.Sprint(part), func(t *testing.T) {
			t.Parallel()
			for seed := part; seed < shortOr(40, 1000); seed += parts {
				// With N this high, giving up would be a fault of the entity's and not bad luck.
				o := runCLNS(t, lossyCLNS(seed, 40))
				if o.tsdus != lossyCLNSTSDUs || o.wraps != 2 || o.disconnections != 0 || len(o.faults) != 3 {
					t.Fatalf("seed %d: %+v", seed, o)
				}
			}
		})
	}
}

func TestWhenTheEntityGivesUpItsUsersAreTold(t *testing.T) {
	seeds := shortOr(30, 300)
	gaveUp := 0
	for seed := range seeds {
		o := runCLNS(t, lossyCLNS(seed, 2+seed%6, "extended"))
		if o.disconnections > 0 {
			gaveUp++
		}
	}
	if gaveUp < seeds/3 {
		t.Errorf("only %d of %d connections were given up, so this shows little", gaveUp, seeds)
	}
}

// ofTheService reports whether a finding is about what the users got, and not about a rule of the wire.
func ofTheService(name vocab.Finding) bool {
	return slices.Contains([]vocab.Finding{
		finding.WrongData, finding.RepeatedData, finding.MisorderedData, finding.UnsentData, finding.MissingData,
		finding.CutOffData, finding.UnfinishedData, finding.UnreadData, finding.Class0DropsData, finding.OvertookExpedited,
		finding.StalledTransfer, finding.StalledCall, finding.HalfOpen, finding.UnaskedConnection, finding.NeedlessDisconnection,
	}, name)
}

// Without checksums the service breaks, but the entity must still keep to the wire rules, and the run must end.
func TestDamageWithoutChecksumsIsBlamedOnTheData(t *testing.T) {
	seeds := shortOr(15, 100)
	broken := 0
	for seed := range seeds {
		for e := range Run(parse(t, lossyCLNS(seed, 8, "no-checksum")), Options{}) {
			if e.Kind != trace.Finding || e.Severity != trace.Error {
				continue
			}
			broken++
			if name := e.AsFinding().Name(); !ofTheService(name) {
				t.Fatalf("seed %d: %s at %v", seed, name, e.T)
			}
		}
	}
	if broken < seeds {
		t.Errorf("only %d findings in %d runs", broken, seeds)
	}
}
