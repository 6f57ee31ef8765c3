package sim

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

var treeJoins = because(trace.Tree, reason.ECTPAccepted)

func TestECTPTreeOptionsEachMakeTheirTreeAndCountEveryone(t *testing.T) {
	receivers := func(e *trace.Event) any { return e.AsPrimitive().Receivers() }
	for options, want := range map[string]string{
		"tree: 1":                "L>S M>S R>S",
		"tree: 2":                "L>S M>S R>M",
		"tree: 3":                "L>S M>L R>M",
		"tree: 3, max-levels: 2": "L>S M>L R>L",
	} {
		r := simulateECTP(t, ectpScenario{nodes: "S: {role: TO, " + options + "}, L: {role: LO}, M: {role: LO, near: L}, R: {near: M}"})
		r.wantEach(treeJoins, nodeAndPeer, want)
		r.wantEach(primitives(vocab.TCreateConfirm), receivers, "3")
	}
}

func TestECTPTreeThatJustFitsFormsWhereverItsNodesAre(t *testing.T) {
	for _, nodes := range []string{
		"S: {role: TO, max-children: 2, leaves: 4}, L: {role: LO, count: 2, link: {delay: 30ms}}",
		"S: {role: TO, max-children: 2}, L: {role: LO, leaves: 4}, M: {role: LO, near: L}",
		"S: {role: TO, tree: 3, max-children: 1, leaves: 1}, L: {role: LO, count: 5}",
		"S: {role: TO, tree: 3, max-children: 2, max-levels: 2}, L: {role: LO}, M: {role: LO, near: L, leaves: 4}",
	} {
		r := simulateECTP(t, ectpScenario{nodes: nodes, script: "{at: 9s, node: S, do: send, text: x}"})
		r.wantCount(deliveries, 6)
		r.wantCount(primitives(vocab.TLeaveIndication), 0)
	}
}

// randomTree writes a scenario that only creates a connection. The receivers and the limits of the tree are drawn from
// the seed, and the receivers may be too many for it.
func randomTree(seed int) (source string, receivers int) {
	r := rand.New(rand.NewPCG(uint64(seed), 822))
	nodes := fmt.Sprintf("S: {role: TO, tree: %d, max-children: %d, max-levels: %d}", 2+r.IntN(2), 1+r.IntN(3), r.IntN(4))
	owners := []string{"S"}
	receivers = 2 + r.IntN(12)
	for i := range receivers {
		name := fmt.Sprint("N", i)
		role := oneOf(r, scenario.LO, scenario.LE)
		nodes += fmt.Sprintf(", %s: {role: %s, near: %s, link: {delay: %dms}}", name, role, oneOf(r, owners...), 1+r.IntN(30))
		if role == scenario.LO {
			owners = append(owners, name)
		}
	}
	return "{protocol: ectp, network: {delay: 10ms}, nodes: {" + nodes + "}, script: [{node: S, do: create}]}", receivers
}

func TestECTPFormsEveryTreeThatTheFormatAccepts(t *testing.T) {
	t.Parallel()
	seeds := 5 * ectpSeeds()
	accepted := 0
	for seed := range seeds {
		source, receivers := randomTree(seed)
		s, err := scenario.Parse("test", []byte(source))
		if err != nil {
			continue
		}
		accepted++
		joined := 0
		for e := range Run(s, Options{}) {
			if e.AsTree().Parent() != "" {
				joined++
			}
		}
		if joined != receivers {
			t.Fatalf("%d of %d joined in %s", joined, receivers, source)
		}
	}
	if accepted < seeds/6 {
		t.Errorf("only %d of %d scenarios were accepted", accepted, seeds)
	}
}

func TestECTPLateJoin(t *testing.T) {
	const script = "{node: S, do: send, bytes: 1}, {at: 2s, node: J, do: join}, {at: 3s, node: S, do: send, bytes: 2}"
	simulateWith := func(t *testing.T, ofTop, faults string) run {
		return simulateECTP(t, ectpScenario{nodes: "S: {role: TO, " + ofTop + "}, R: {}, J: {late: true}", script: script, faults: faults})
	}
	t.Run("only one that missed the CR is told what it has missed", func(t *testing.T) {
		r := simulateWith(t, "", "{do: partition, to: R, for: 1500ms}")
		r.wantEach(packets(trace.Send, packet.JR), node, "R J")
		r.wantEach(primitives(vocab.TReportIndication), node, "R")
		r.wantEach(deliveries, node, "R J")
	})
	t.Run("the TO refuses", func(t *testing.T) {
		r := simulateWith(t, "refuse-late: true", "")
		r.wantEach(because(trace.Primitive, reason.ECTPTurnedAway), node, "J")
	})
	t.Run("no JC arrives", func(t *testing.T) {
		r := simulateWith(t, "timers: {MRN: 2}", "{do: drop, pdu: JC, nth: all}")
		transmission := func(e *trace.Event) any { return e.AsSend().Transmission() }
		r.wantEach(packets(trace.Send, packet.JR), transmission, "1 2 3")
		r.wantEach(because(trace.Primitive, reason.ECTPNoAnswer), node, "J")
	})
	t.Run("the tree is full", func(t *testing.T) {
		r := simulateWith(t, "max-children: 1", "")
		r.wantEach(because(trace.Primitive, reason.ECTPOnlyParentRefused), node, "J")
	})
}

func TestECTPNoticesEachFailureAfterNFTPeriods(t *testing.T) {
	const nodes = "S: {role: TO, timers: {NFT: 3, AGT: 100ms, HGT: 200ms, NDT: 300ms, IAT: 5s}}, L: {role: LO, leaves: 1}"
	crash := func(name string) string { return "{at: 2s, do: crash, node: " + name + "}" }
	t.Run("an LE", func(t *testing.T) {
		// Its last ACK arrives at 1.97 s.
		r := simulateECTP(t, ectpScenario{nodes: nodes, faults: crash("L.1")})
		r.wantEach(because(trace.Send, reason.ECTPChildFailed), when, "2.27s")
	})
	t.Run("an LO", func(t *testing.T) {
		// Its last HB arrives at 1.84 s.
		r := simulateECTP(t, ectpScenario{nodes: nodes, faults: crash("L")})
		r.wantEach(because(trace.Tree, reason.ECTPParentFailed), when, "2.44s")
		r.wantEach(treeJoins, nodeAndPeer, "L>S L.1>L L.1>S")
	})
	t.Run("the TO", func(t *testing.T) {
		// Its last ND reaches L at 1.91 s.
		r := simulateECTP(t, ectpScenario{nodes: nodes, faults: crash("S")})
		r.wantEach(because(trace.Primitive, reason.ECTPTopFailed), when, "2.81s 2.82s")
	})
	t.Run("every receiver", func(t *testing.T) {
		r := simulateECTP(t, ectpScenario{nodes: nodes, faults: crash("L") + ", " + crash("L.1")})
		r.wantEach(because(trace.Primitive, reason.ECTPInactive), when, "6.94s")
	})
	t.Run("a TO whose CT is lost", func(t *testing.T) {
		r := simulateECTP(t, ectpScenario{nodes: nodes, script: "{at: 2s, node: S, do: terminate}", faults: "{do: drop, pdu: CT, to: L.1}"})
		r.wantEach(because(trace.Primitive, reason.ECTPTopFailed), node, "L.1")
	})
}
