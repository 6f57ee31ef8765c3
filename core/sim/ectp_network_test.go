package sim

import (
	"fmt"
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

func TestECTPLossOnALinkHitsEveryoneBehindIt(t *testing.T) {
	r := simulateECTP(t, ectpScenario{
		nodes:  "S: {role: TO, timers: {NFT: 20}}, L: {role: LO, leaves: 2, link: {loss: 20%}}, R: {}",
		script: "{at: 3s, node: S, do: send, bytes: 1, count: 200}",
	})
	lost := 0
	for _, dt := range r.pick(packets(trace.Send, packet.DT)) {
		var missed []string
		for _, seq := range r.Outcomes(dt.Seq) {
			if outcome := &r.Events[seq]; outcome.Because() == vocab.ReasonLinkLoss {
				missed = append(missed, outcome.Peer)
			}
		}
		if len(missed) == 0 {
			continue
		}
		lost++
		if !slices.Equal(missed, []string{"L", "L.1", "L.2"}) {
			t.Fatalf("the DT at %v is lost for %v", dt.T, missed)
		}
	}
	if lost < 25 || lost > 55 {
		t.Errorf("%d of 200 DTs are lost, want about 40", lost)
	}
}

func TestECTPDelayOfALinkAddsToThoseBehindIt(t *testing.T) {
	r := simulateECTP(t, ectpScenario{nodes: "S: {role: TO}, L: {role: LO, leaves: 1, link: {delay: 25ms}}, R: {}"})
	r.wantEach(packets(trace.Receive, packet.CR), when, "10ms 25ms 35ms")
}

func TestECTPSharedAddressReachesWhoeverIsWithinTheTTL(t *testing.T) {
	s := ectpScenario{
		nodes:  "S: {role: TO}, L: {role: LO, count: 2, leaves: 1}, M: {role: LO, near: L1}",
		script: "{node: S, do: send, bytes: 1}",
		faults: "{do: drop, pdu: DT, to: L1.1}",
	}
	perParent := simulateECTP(t, s)
	perParent.wantEach(packets(trace.Send, packet.RD), nodeAndPeer, "L1>L1/*")
	perParent.wantEach(packets(trace.Receive, packet.RD), node, "L1.1")

	s.network = "addresses: shared"
	shared := simulateECTP(t, s)
	shared.wantEach(packets(trace.Send, packet.RD), nodeAndPeer, "L1>*")
	shared.wantEach(packets(trace.Receive, packet.RD), node, "S L1.1 M")
}

func TestECTPOverUDPHasTheConnectionIDInPlaceOfThePorts(t *testing.T) {
	const nodes = "S: {role: TO}, R: {}"
	ports := func(e *trace.Event) any { return fmt.Sprintf("%x", e.Octets[4:8]) }
	overUDP := simulateECTP(t, ectpScenario{network: "service: udp", nodes: nodes})
	overUDP.wantEach(packets(trace.Send, packet.TJ), ports, "0ec79001")
	overUDP.wantEach(packets(trace.Send, packet.CR), ports, "0ec79001")

	// The data port is 5000, that of S is 6000, and that of R is 6001.
	overIP := simulateECTP(t, ectpScenario{nodes: nodes})
	overIP.wantEach(packets(trace.Send, packet.TJ), ports, "17701771")
	overIP.wantEach(packets(trace.Send, packet.CR), ports, "13881770")
}
