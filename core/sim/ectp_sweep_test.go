package sim

import (
	"cmp"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

var ectpSeedsFlag = flag.Int("ectp-seeds", 0, "how many seeds each sweep of ECTP tries, in place of 60, or 15 with -short")

func ectpSeeds() int { return cmp.Or(*ectpSeedsFlag, shortOr(15, 60)) }

// These are the receivers of lossyECTP, besides the late joiner J, and what the TO sends them.
var ectpReceivers = []string{"L1", "L2", "L1.1", "L1.2", "L2.1", "L2.2", "M", "M.1", "M.2", "S.1"}

const (
	ectpOctets = 6*95 + 60*10
	ectpDTs    = 6*10 + 60
)

// lossyECTP writes a scenario whose tree and options are drawn from the seed. Its DTs cross the wrap of the sequence
// numbers. With failures, nodes also crash, leave or are cut off, and a parent soon gives a packet up.
func lossyECTP(seed int, failures bool) string {
	r := rand.New(rand.NewPCG(uint64(seed), 606))
	tree := 1 + r.IntN(3)
	maxChildren, maxLevels := 255, 0
	if tree > 1 {
		maxChildren = 4 + r.IntN(3)
		maxLevels = r.IntN(2) * (2 + r.IntN(2))
	}
	var script, faults string
	for range 3 {
		node := oneOf(r, ectpReceivers...)
		at := r.IntN(5000)
		if failures {
			action, fault := randomFailure(r, node, at)
			script += action
			faults += fault
		}
	}
	jitter := r.IntN(2) * r.IntN(40)
	service := oneOf(r, "ip", "udp")
	addresses := oneOf(r, "per-parent", "shared")
	isn := math.MaxUint32 - r.Int64N(ectpDTs-10)
	bitmap := 1 + r.IntN(2)
	mrn := 1 + r.IntN(8)
	terminateAt := 5
	if !failures {
		mrn = 12
		terminateAt = 15
	}
	linkLoss := r.IntN(5)
	lateRole := oneOf(r, scenario.LE, scenario.LO)
	pauseAt := r.IntN(4000)
	joinAt := r.IntN(4000)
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
		seed,
		jitter, service, addresses,
		tree, maxChildren, maxLevels, isn, bitmap, mrn,
		linkLoss,
		lateRole,
		script,
		pauseAt, joinAt, terminateAt,
		faults)
}

// randomFailure writes either lines of the script or a fault, for a time in milliseconds.
func randomFailure(r *rand.Rand, node string, at int) (script, fault string) {
	switch {
	case r.IntN(12) == 0:
		return "", fmt.Sprintf("{do: crash, node: S, at: %dms},", at)
	case r.IntN(5) == 0:
		return "", fmt.Sprintf("{do: partition, to: %s, at: %dms, for: %dms},", node, at, 1+r.IntN(3000))
	case r.IntN(3) == 0:
		return fmt.Sprintf("{do: leave, node: %s, at: %dms}, {do: join, node: %s, at: %dms},", node, at, node, at+r.IntN(5000)), ""
	default:
		return "", fmt.Sprintf("{do: crash, node: %s, at: %dms},", node, at)
	}
}

// An ectpOutcome is what the runs of a sweep came to.
type ectpOutcome struct {
	lost     map[packet.Type]int
	reasons  map[vocab.Reason]int
	findings map[vocab.Finding]int
	// complete counts the receivers that got all the data.
	complete, receivers int
}

// add runs one scenario, and fails on an error or a stall. It gives the sequence numbers of the DTs.
func (o *ectpOutcome) add(t *testing.T, source string) (dts []packet.Number) {
	t.Helper()
	sent := map[int]packet.Type{}
	delivered := map[string]int{}
	for e := range Run(parse(t, source), Options{}) {
		o.reasons[e.Because()]++
		switch {
		case e.Kind == trace.Finding:
			name := e.AsFinding().Name()
			if e.Severity == trace.Error || name == finding.NoProgress {
				t.Fatalf("%s for %s at %v in:%s", name, e.Node, e.T, source)
			}
			o.findings[name]++
		case e.Kind == trace.Send:
			sent[e.Seq] = e.PacketType()
			if e.PacketType() == packet.DT {
				dts = append(dts, packetOf(e).Number)
			}
		case e.AsFault().Name() == scenario.Drop:
			o.lost[sent[e.Cause]]++
		case deliveries(e):
			delivered[e.Node] += len(e.Octets)
		}
	}
	for _, name := range ectpReceivers {
		o.receivers++
		if delivered[name] == ectpOctets {
			o.complete++
		}
	}
	return dts
}

func sweepECTP(t *testing.T, failures bool) ectpOutcome {
	t.Helper()
	o := ectpOutcome{lost: map[packet.Type]int{}, reasons: map[vocab.Reason]int{}, findings: map[vocab.Finding]int{}}
	for seed := range ectpSeeds() {
		source := lossyECTP(seed, failures)
		dts := o.add(t, source)
		sentAllAcrossTheWrap := len(dts) == ectpDTs && slices.Contains(dts, 1)
		if !failures && !sentAllAcrossTheWrap {
			t.Fatalf("the DTs are %v in:%s", dts, source)
		}
	}
	t.Logf("%d of %d receivers got everything; lost %v; findings %v", o.complete, o.receivers, o.lost, o.findings)
	return o
}

func TestECTPSurvivesTheLossOfEveryTypeOfPacketAcrossTheWrap(t *testing.T) {
	t.Parallel()
	o := sweepECTP(t, false)
	for packetType := packet.CR; packetType <= packet.CT; packetType++ {
		if o.lost[packetType] == 0 && packetType != packet.LR {
			t.Errorf("no %s was lost", packetType)
		}
	}
	// A receiver whose CR is lost may join too late for the first DTs, and is then told so.
	if o.complete < o.receivers*97/100 {
		t.Errorf("only %d of %d receivers got everything", o.complete, o.receivers)
	}
}

func TestECTPKeepsItsPromisesWhenNodesCrashLeaveAndAreCutOff(t *testing.T) {
	t.Parallel()
	o := sweepECTP(t, true)
	for _, why := range []reason.Reason{
		reason.ECTPParentFailed, reason.ECTPChildFailed, reason.ECTPTopFailed, reason.ECTPMissedCR,
		reason.ECTPACKGiveUp, reason.ECTPACKLacking, reason.ECTPACKBackOff, reason.ECTPUnrecoverable, reason.ECTPFull,
	} {
		if o.reasons[vocab.Reason(why.Key)] == 0 {
			t.Errorf("the sweep never came to %s", why.Key)
		}
	}
	if o.lost[packet.LR] == 0 || o.complete < o.receivers/4 {
		t.Errorf("%d LRs lost; %d of %d receivers got everything", o.lost[packet.LR], o.complete, o.receivers)
	}
}
