package sim

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/trace"
)

var groupSeeds = flag.Uint64("group-seeds", 60, "how many seeds each sweep of ECTP tries")

// hostileGroup writes a scenario whose group, options and mishaps are drawn from the seed. Its 120 DTs cross the wrap.
func hostileGroup(seed uint64, mishaps bool) string {
	r := rand.New(rand.NewPCG(seed, 606))
	tree, children, levels := 1+r.IntN(3), 255, 0
	if tree > 1 {
		children, levels = 4+r.IntN(3), r.IntN(2)*(2+r.IntN(2))
	}
	receivers := []string{"L1", "L2", "L1.1", "L1.2", "L2.1", "L2.2", "M", "M.1", "M.2", "S.1"}
	var script, faults string
	for range 3 {
		switch node, at := receivers[r.IntN(len(receivers))], r.IntN(5000); {
		case !mishaps:
		case r.IntN(12) == 0:
			faults += fmt.Sprintf("{do: crash, node: S, at: %dms},", at)
		case r.IntN(5) == 0:
			faults += fmt.Sprintf("{do: partition, to: %s, at: %dms, for: %dms},", node, at, 1+r.IntN(3000))
		case r.IntN(3) == 0:
			script += fmt.Sprintf("{do: leave, node: %s, at: %dms}, {do: join, node: %[1]s, at: %[3]dms},", node, at, at+r.IntN(5000))
		default:
			faults += fmt.Sprintf("{do: crash, node: %s, at: %dms},", node, at)
		}
	}
	return fmt.Sprintf(`
protocol: ectp
seed: %d
network: {delay: 10ms, jitter: %dms, loss: 10%%, duplicate: 3%%, corrupt: 2%%, service: %s, addresses: %s}
nodes:
  S: {role: TO, tree: %d, max-children: %d, max-levels: %d, isn: %d, packet-size: 10, bitmap: %d, leaves: 1, timers: {NFT: 10, NDT: 200ms, MRN: %d}}
  L: {role: LO, count: 2, leaves: 2, link: {loss: %d%%}}
  M: {role: LO, near: L1, leaves: 2, link: {delay: 5ms}}
  J: {late: true, role: %s, near: L2}
script: [%s
  {node: S, do: create}, {node: S, do: send, bytes: 95, count: 6}, {at: 3s, node: S, do: send, bytes: 10, count: 60},
  {at: %dms, node: S, do: pause}, {at: 4s, node: S, do: resume}, {at: %dms, node: J, do: join}, {at: %ds, node: S, do: terminate}]
faults: [%s]`,
		seed, r.IntN(2)*r.IntN(40), []string{"ip", "udp"}[r.IntN(2)], []string{"per-parent", "shared"}[r.IntN(2)],
		tree, children, levels, 1<<32-1-r.Int64N(110), 1+r.IntN(2), map[bool]int{false: 12, true: 1 + r.IntN(8)}[mishaps], r.IntN(5),
		[]string{"LE", "LO"}[r.IntN(2)], script, r.IntN(4000), r.IntN(4000), map[bool]int{false: 15, true: 5}[mishaps], faults)
}

type groupOutcome struct {
	// lost counts the losses of each type of packet, and whys and findings count those.
	lost, whys, findings map[string]int
	whole, receivers     int
}

func sweepGroups(t *testing.T, mishaps bool) groupOutcome {
	t.Helper()
	o := groupOutcome{lost: map[string]int{}, whys: map[string]int{}, findings: map[string]int{}}
	for seed := range *groupSeeds {
		source := hostileGroup(seed, mishaps)
		sends, got, wrapped, sent := map[int]string{}, map[string]int{}, false, 0
		for e := range Run(parse(t, source), Options{}) {
			switch o.whys[e.Why]++; {
			case e.Kind == trace.Finding && (e.Severity == trace.Error || e.Name == "no-progress"):
				t.Fatalf("%s for %s at %v in:%s", e.Name, e.Node, e.T, source)
			case e.Kind == trace.Finding:
				o.findings[e.Name]++
			case e.Kind == trace.Send:
				if sends[e.Seq] = e.Name; e.Name == "DT" {
					var p packet.Parsed
					sent, wrapped = sent+1, wrapped || p.Parse(e.Octets) == nil && p.Number == 1
				}
			case e.Kind == trace.Fault && e.Name == "drop":
				o.lost[sends[e.Cause]]++
			case e.Name == trace.DataIndication:
				got[e.Node] += len(e.Octets)
			}
		}
		if !mishaps && (sent != 120 || !wrapped) {
			t.Fatalf("%d DTs, wrapped %t, in:%s", sent, wrapped, source)
		}
		delete(got, "J")
		for _, octets := range got {
			if octets == 6*95+60*10 {
				o.whole++
			}
		}
		o.receivers += 10
	}
	t.Logf("%d of %d receivers got everything; lost %v; findings %v", o.whole, o.receivers, o.lost, o.findings)
	return o
}

func TestAGroupSurvivesLossOfEveryKindOfPacketAcrossTheWrap(t *testing.T) {
	t.Parallel()
	o := sweepGroups(t, false)
	for _, name := range packet.Names() {
		if o.lost[name] == 0 && name != "LR" {
			t.Errorf("no %s was lost", name)
		}
	}
	// A receiver whose CR is lost may join too late for the first DTs, and is then told so.
	if o.whole < o.receivers*97/100 {
		t.Errorf("only %d of %d receivers got everything", o.whole, o.receivers)
	}
}

func TestAGroupKeepsItsPromisesWhenNodesCrashLeaveAndAreCutOff(t *testing.T) {
	t.Parallel()
	o := sweepGroups(t, true)
	for why := range strings.FieldsSeq("parent-failed child-failed top-failed parent-left ack-give-up unrecoverable missed-cr ack-lacking ack-back-off full") {
		if o.whys["group-"+why] == 0 {
			t.Errorf("the sweep never came to %s", why)
		}
	}
	if o.lost["LR"] == 0 || o.whole < o.receivers/4 {
		t.Errorf("%d LRs lost; %d of %d receivers got everything", o.lost["LR"], o.whole, o.receivers)
	}
}
