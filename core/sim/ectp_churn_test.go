package sim

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// These sweeps mix late joins, leaves, pauses, aborts and up to three connections, with and without faults.

var churnReceivers = []string{"L1", "L2", "L1.1", "L2.1", "M", "M.1", "S.1", "J", "K"}

// churningECTP writes a scenario whose tree, timers and script are drawn from the seed.
func churningECTP(seed int, faulty bool) string {
	r := rand.New(rand.NewPCG(uint64(seed), 886))
	tree := 1 + r.IntN(3)
	maxChildren := oneOf(r, "255", "255", "4", "3")
	if tree == 1 {
		maxChildren = oneOf(r, "255", "7")
	}
	network := fmt.Sprintf("delay: 10ms, service: %s, addresses: %s", oneOf(r, "ip", "udp"), oneOf(r, "per-parent", "shared"))
	timers := fmt.Sprintf("NFT: %d, MRN: %d, CCT: %s, NDT: %s, HGT: %s",
		2+r.IntN(4), 1+r.IntN(6), oneOf(r, "300ms", "1s", "3s"), oneOf(r, "200ms", "400ms"), oneOf(r, "100ms", "200ms", "400ms"))
	top := fmt.Sprintf("tree: %d, max-children: %s, isn: %s, refuse-late: %t, timers: {%s}",
		tree, maxChildren, oneOf(r, "1", fmt.Sprint(math.MaxUint32-r.Int64N(40))), r.IntN(12) == 0, timers)
	script, end := churningScript(r)
	faults := ""
	if faulty {
		network += fmt.Sprintf(", jitter: %dms, loss: %s, duplicate: 2%%, corrupt: 1%%", r.IntN(2)*r.IntN(40), oneOf(r, "0%", "3%", "15%"))
		faults = churningFaults(r, end)
	}
	return fmt.Sprintf(`
protocol: ectp
seed: %d
network: {%s}
nodes:
  S: {role: TO, packet-size: 10, leaves: 1, %s}
  L: {role: LO, count: 2, leaves: 1}
  M: {role: LO, near: L1, leaves: 1}
  J: {late: true, near: L2}
  K: {late: true, role: LO, near: L1}
script: [%s]
faults: [%s]`, seed, network, top, script, faults)
}

// churningScript writes a script, and gives the time of its end in milliseconds.
func churningScript(r *rand.Rand) (script string, end int) {
	var lines []string
	add := func(at int, node, do string) {
		lines = append(lines, fmt.Sprintf("{at: %dms, node: %s, do: %s}", at, node, do))
	}
	for range 1 + r.IntN(3) {
		start := end
		length := 500 + r.IntN(4000)
		add(start, "S", "create")
		for range r.IntN(4) {
			add(start+r.IntN(length), "S", fmt.Sprintf("send, bytes: %d, count: %d", 1+r.IntN(45), 1+r.IntN(8)))
		}
		if r.IntN(3) == 0 {
			pause := start + r.IntN(length)
			add(pause, "S", "pause")
			add(pause+r.IntN(1000), "S", "resume")
		}
		add(start+length, "S", oneOf(r, "terminate", "terminate", "terminate", "abort"))
		// The next connection may be asked for before the port has thawed.
		end = start + length + 800 + r.IntN(3000)
	}
	add(r.IntN(end), "J", "join")
	add(r.IntN(end), "K", "join")
	for range r.IntN(4) {
		node := oneOf(r, churnReceivers...)
		leave := r.IntN(end)
		add(leave, node, "leave")
		add(leave+r.IntN(4000), node, "join")
	}
	return strings.Join(lines, ",\n  "), end
}

func churningFaults(r *rand.Rand, end int) string {
	var lines []string
	for range r.IntN(5) {
		node := oneOf(r, churnReceivers...)
		pdu := oneOf(r, packet.Names()...)
		lines = append(lines, oneOf(r,
			fmt.Sprintf("{do: crash, node: %s, at: %dms}", oneOf(r, node, node, node, "S"), r.IntN(end)),
			fmt.Sprintf("{do: partition, to: %s, at: %dms, for: %dms}", node, r.IntN(end), 1+r.IntN(4000)),
			fmt.Sprintf("{do: drop, pdu: %s, to: %s, nth: %d}", oneOf(r, "CR", "CT"), node, 1+r.IntN(2)),
			fmt.Sprintf("{do: drop, pdu: %s, to: %s, nth: all}", pdu, node),
			fmt.Sprintf("{do: delay, pdu: %s, nth: %d, by: %dms}", pdu, 1+r.IntN(3), 1+r.IntN(6000)),
		))
	}
	return strings.Join(lines, ",\n  ")
}

// A witness follows a run, and knows enough to tell whether the reasons given to DTs, RDs and deliveries are true.
type witness struct {
	// ends says of each DT whether it ends a TSDU, and isns has the first number of each connection.
	ends map[packet.Number]bool
	isns map[packet.Number]bool
	// taken and givenUp have the packets that each node has kept, and reported as lost.
	taken, givenUp map[nodePacket]bool
}

type nodePacket struct {
	node   string
	number packet.Number
}

// bearsOut takes the next event, and reports whether its reason is true.
func (w *witness) bearsOut(e *trace.Event) bool {
	switch {
	case packets(trace.Send, packet.CR)(e):
		w.isns[packetOf(e).Number] = true
	case packets(trace.Send, packet.DT)(e):
		w.ends[packetOf(e).Number] = packetOf(e).F
	case primitives(vocab.TReportIndication)(e):
		for i := range e.AsPrimitive().LostPackets() {
			w.givenUp[nodePacket{e.Node, packet.Number(e.Packet).Add(int64(i))}] = true
		}
	case deliveries(e):
		first := packet.Number(e.Packet)
		begins := w.isns[first] || w.ends[first.Add(-1)]
		ends := w.ends[first.Add(int64(len(e.Octets)-1)/10)]
		return ends == (e.Why != reason.ECTPDeliverPart.Key) && (begins || e.Why != reason.ECTPDeliver.Key)
	case e.Kind == trace.Receive:
		return w.bearsOutArrival(e)
	}
	return true
}

func (w *witness) bearsOutArrival(e *trace.Event) bool {
	at := func() nodePacket { return nodePacket{e.Node, packetOf(e).Number} }
	switch e.Why {
	case reason.ECTPInSequence.Key, reason.ECTPGap.Key, reason.ECTPHeld.Key, reason.ECTPHeldForNow.Key, reason.ECTPRepaired.Key:
		w.taken[at()] = true
	case reason.ECTPDuplicate.Key:
		return w.taken[at()] && e.PacketType() == packet.RD
	case reason.ECTPDuplicateDT.Key:
		return w.taken[at()] && e.PacketType() == packet.DT
	case reason.ECTPTooLate.Key:
		return w.givenUp[at()]
	}
	return true
}

// sweepChurn fails on an error, on one of some other findings, or on a reason that is not true.
// It gives how often each reason was given.
func sweepChurn(t *testing.T, faulty bool, unwanted ...vocab.Finding) map[string]int {
	t.Helper()
	reasons, found := map[string]int{}, map[vocab.Finding]int{}
	runs := 0
	for seed := range 3 * ectpSeeds() {
		source := churningECTP(seed, faulty)
		s, err := scenario.Parse("test", []byte(source))
		if err != nil {
			// The group does not fit the tree.
			continue
		}
		runs++
		w := witness{map[packet.Number]bool{}, map[packet.Number]bool{}, map[nodePacket]bool{}, map[nodePacket]bool{}}
		for e := range Run(s, Options{}) {
			reasons[e.Why]++
			name := e.AsFinding().Name()
			if e.Kind == trace.Finding {
				found[name]++
			}
			if e.Kind == trace.Finding && e.Severity == trace.Error || slices.Contains(unwanted, name) || !w.bearsOut(e) {
				t.Fatalf("%s %s for %s at %v in:%s", e.Name, e.Why, e.Node, e.T, source)
			}
		}
	}
	if runs < 2*ectpSeeds() {
		t.Errorf("only %d scenarios were accepted", runs)
	}
	t.Logf("%d runs; findings %v", runs, found)
	return reasons
}

func wantReasons(t *testing.T, given map[string]int, wanted ...reason.Reason) {
	t.Helper()
	for _, why := range wanted {
		if given[why.Key] == 0 {
			t.Errorf("the sweep never came to %s", why.Key)
		}
	}
}

func TestECTPBreaksNoRuleWhileReceiversAndConnectionsComeAndGo(t *testing.T) {
	t.Parallel()
	given := sweepChurn(t, false, finding.TakenForDead, finding.NoProgress)
	wantReasons(t, given, reason.ECTPLeave, reason.ECTPAdmitted, reason.ECTPParentFailed, reason.ECTPStillFrozen, reason.ECTPDeliverEnd)
}

func TestECTPBreaksNoRuleWhenFaultsHitThatComingAndGoing(t *testing.T) {
	t.Parallel()
	given := sweepChurn(t, true, finding.TakenForDead)
	wantReasons(t, given,
		reason.ECTPMissedCR, reason.ECTPHearsAgain, reason.ECTPTopFailed, reason.ECTPEjected, reason.ECTPDeliverPart, reason.ECTPDuplicateDT)
}
