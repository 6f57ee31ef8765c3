package sim

import (
	"fmt"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// An ectpScenario has the items of each part of a scenario. Its links take 10 ms, and its TO, S, creates the connection at once.
type ectpScenario struct{ network, nodes, script, faults string }

// simulateECTP fails if the checker finds an error.
func simulateECTP(t *testing.T, s ectpScenario) run {
	t.Helper()
	const source = "{protocol: ectp, network: {delay: 10ms, %s}, nodes: {%s}, script: [{node: S, do: create}, %s], faults: [%s]}"
	r := simulate(t, fmt.Sprintf(source, s.network, s.nodes, s.script, s.faults))
	r.wantNoErrors()
	return r
}

func (r run) wantNoErrors() {
	r.t.Helper()
	r.want(func(e *trace.Event) bool { return e.Kind == trace.Finding && e.Severity == trace.Error }, "")
}

func packetOf(e *trace.Event) *packet.Parsed {
	p, _ := packet.Dissect(e.Octets, false)
	return p
}

func nodeAndNumber(e *trace.Event) any { return fmt.Sprint(e.Node, ":", packetOf(e).Number) }

// childAndBitmap describes the arrival of an ACK by its sender, its LSN and its bitmap.
func childAndBitmap(e *trace.Event) any {
	ack := packetOf(e).Ack.Value
	return fmt.Sprint(e.Peer, ":", ack.LSN, ":", ack)
}

func TestECTPLocalOwnerRepairsItsOwnLocalGroup(t *testing.T) {
	// The DTs are 6 to 13, and X misses 7 and 12. As child 1 it acknowledges at 9, and next when AGT runs out.
	r := simulateECTP(t, ectpScenario{
		nodes:  "S: {role: TO, isn: 6, packet-size: 50}, L: {role: LO}, X: {near: L}, Y: {near: L}, Z: {}",
		script: "{at: 3s, node: S, do: send, bytes: 400}",
		faults: "{do: drop, pdu: DT, to: X, nth: [2, 7]}",
	})
	r.wantEach(because(trace.Receive, reason.ECTPACKAsks), childAndBitmap, "X:7:011 X:12:01")
	r.wantEach(packets(trace.Send, packet.RD), nodeAndNumber, "L:7 L:12")
	r.wantEach(packets(trace.Receive, packet.RD), node, "X Y X Y")
	r.wantEach(deliveries, nodeAndLength, "L:400 Z:400 Y:400 X:400")
}

func TestECTPSendsAtAConstantRateAndWaitsForTheWindow(t *testing.T) {
	dts := packets(trace.Send, packet.DT)
	// 100 octets take 25 ms at this rate.
	r := simulateECTP(t, ectpScenario{
		nodes:  "S: {role: TO, packet-size: 100, rate: 32kbit/s, isn: 4294967294}, R: {}",
		script: "{node: S, do: send, bytes: 350}",
	})
	r.wantEach(dts, when, "1s 1.025s 1.05s 1.075s")
	r.wantEach(dts, nodeAndNumber, "S:4294967294 S:4294967295 S:1 S:2")

	for _, words := range []int{1, 2} {
		unacknowledged := simulateECTP(t, ectpScenario{
			nodes:  fmt.Sprintf("S: {role: TO, packet-size: 1, bitmap: %d, timers: {NFT: 50}}, R: {}", words),
			script: "{node: S, do: send, bytes: 99}",
			faults: "{do: drop, pdu: ACK, nth: all}",
		})
		unacknowledged.wantCount(func(e *trace.Event) bool { return dts(e) && e.T <= 5*time.Second }, 32*words)
	}
}

func TestECTPReceiversShareOneCopyOfALongTSDU(t *testing.T) {
	r := simulateECTP(t, ectpScenario{nodes: "S: {role: TO, leaves: 9}", script: "{node: S, do: send, bytes: 5000}"})
	r.wantCount(deliveries, 9)
	copies := map[*byte]bool{}
	for _, e := range r.pick(deliveries) {
		copies[&e.Octets[0]] = true
	}
	if len(copies) != 1 {
		t.Errorf("%d copies", len(copies))
	}
}

func TestECTPSecondConnectionWaitsForThePortAndGoesOnCounting(t *testing.T) {
	r := simulateECTP(t, ectpScenario{
		nodes: "S: {role: TO}, R: {}",
		script: `{node: S, do: send, bytes: 1, count: 300}, {node: S, do: terminate},
			{at: 5s, node: S, do: create}, {at: 9s, node: S, do: create},
			{at: 9s, node: S, do: send, bytes: 1}, {at: 11s, node: S, do: abort}`,
	})
	r.wantEach(because(trace.Primitive, reason.ECTPStillFrozen), when, "5s 5s")
	r.wantEach(packets(trace.Send, packet.CR), nodeAndNumber, "S:1 S:301")
	r.wantEach(packets(trace.Send, packet.CT), nodeAndNumber, "S:300 S:301")
	abnormal := func(e *trace.Event) any { return fmt.Sprint(e.Node, ":", e.Abnormal) }
	r.wantEach(primitives(vocab.TTerminateIndication), abnormal, "R:false S:false R:true")
}

func TestECTPRunThatMakesNoProgressIsStopped(t *testing.T) {
	// With an NFT of 1, jitter alone has R take its parent for dead again and again.
	r := simulate(t, `{protocol: ectp, network: {delay: 10ms, jitter: 5ms}, script: [{node: S, do: create}],
		nodes: {S: {role: TO, timers: {NFT: 1, HGT: 100ms, AGT: 1s, NDT: 1s, IAT: 2s}}, R: {}}}`)
	severityAndName := func(e *trace.Event) any { return e.Severity.String() + ":" + e.Name }
	r.wantEach(findings(finding.TreeNeverSettles, finding.NoProgress), severityAndName, "error:tree-never-settles warning:no-progress")
}

func TestECTPReceiversBelowAnLOOutlastALongRunOfTheTOsRepairs(t *testing.T) {
	// S repairs one packet for X every 200 ms for 4 s, and NFT × NDT is 2.4 s.
	r := simulateECTP(t, ectpScenario{
		nodes:  "S: {role: TO, timers: {MRN: 20}}, L: {role: LO, leaves: 1}, X: {}",
		script: "{node: S, do: send, bytes: 1}",
		faults: "{do: drop, pdu: DT, to: X}, {do: drop, pdu: RD, to: X, nth: all}",
	})
	r.wantCount(packets(trace.Send, packet.RD), 20)
	r.wantCount(primitives(vocab.TTerminateIndication), 0)
}
