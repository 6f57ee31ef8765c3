package sim

import (
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// These tests hold each shared scenario of a fault in ECTP to the right result. The tests of core/ectp and of the
// checker have the same cases in small, so a clone without the shared files loses no coverage.

func sharedECTP(t *testing.T, name string) run {
	t.Helper()
	r := simulate(t, sharedScenario(t, "../findings/protocols/ectp-"+name+".yaml"))
	r.wantNoErrors()
	return r
}

func reasonKey(e *trace.Event) any { return strings.TrimPrefix(e.Why, "group-") }

func TestECTPSharedReceiversGetAllTheirData(t *testing.T) {
	for name, want := range map[string]string{
		"joiner-discards-lo":     "L1:500 R1:500",
		"joiner-during-creation": "L1:5 R1:5",
		"lo-leaves-lr":           "R1:5",
		"second-cr-missed":       "R0:5 R1:5",
	} {
		t.Run(name, func(t *testing.T) {
			r := sharedECTP(t, name)
			r.wantEach(deliveries, nodeAndLength, want)
			r.want(kinds(trace.Finding), "")
		})
	}
}

func TestECTPSharedLOLeavesTellingOnlyItsParent(t *testing.T) {
	r := sharedECTP(t, "lo-leaves-lr")
	r.wantEach(packets(trace.Send, packet.LR), nodeAndPeer, "L1>S")
	r.wantEach(treeJoins, nodeAndPeer, "L1>S R1>L1 R1>S")
}

func TestECTPSharedParentThatSendsDTsIsAlive(t *testing.T) {
	r := sharedECTP(t, "parent-dead-while-sending")
	r.wantCount(because(trace.Tree, reason.ECTPParentFailed), 0)
	r.wantCount(deliveries, 80)
}

func TestECTPSharedRefusedLOAsksOnce(t *testing.T) {
	r := sharedECTP(t, "refused-lo-retries")
	r.wantEach(packets(trace.Send, packet.TJ), node, "L1 L2")
	r.wantEach(primitives(vocab.TLeaveIndication), reasonKey, "only-parent-refused")
}

func TestECTPSharedRDRestartsNDT(t *testing.T) {
	r := simulate(t, sharedScenario(t, "../findings/protocols/ectp-ndt-not-restarted.yaml")+"until: 3s")
	r.wantEach(packets(trace.Send, packet.RD), when, "2.24s")
	later := func(e *trace.Event) bool { return packets(trace.Send, packet.ND)(e) && e.T > 2*time.Second }
	r.wantEach(later, when, "2.64s")
}

func TestECTPSharedReasonsAreTrue(t *testing.T) {
	sharedECTP(t, "fragment-complete").wantEach(deliveries, reasonKey, "deliver-part deliver-end")
	sharedECTP(t, "no-room-but-room").wantEach(primitives(vocab.TLeaveIndication), reasonKey, "none-heard")
	sharedECTP(t, "lost-then-duplicate").wantEach(because(trace.Receive, reason.ECTPTooLate), nodeAndNumber, "R1:8")

	r := sharedECTP(t, "wrong-sentences")
	r.wantCount(because(trace.Receive, reason.ECTPACKNoted), 0)
	r.wantEach(because(trace.Receive, reason.ECTPACKAhead), nodeAndPeer, "L1>R1")
	r.wantEach(because(trace.Receive, reason.ECTPDuplicateDT), nodeAndNumber, "R1:1")
	r.wantEach(because(trace.Send, reason.ECTPNoDataYet), nodeAndNumber, "S:4294967295")
}

func TestECTPSharedCTMayOvertakeARepair(t *testing.T) {
	nameAndClause := func(e *trace.Event) any { return e.Name + ":" + e.Clause }
	sharedECTP(t, "terminate-overtakes").wantEach(kinds(trace.Finding), nameAndClause, "stream-lost:8.9")
}
