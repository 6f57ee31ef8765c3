package sim

import (
	"fmt"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

var (
	networkPrimitives filter = (*trace.Event).OfNetwork
	disconnections           = serviceOf(vocab.TDisconnectIndication)
	deliveries               = primitives(vocab.TDataIndication)
)

func TestEachClassMeetsAResetInItsOwnWay(t *testing.T) {
	// The reset comes after the first DTs have arrived at 330 ms, and before the AKs for them have.
	const source = `
network: {service: cons, delay: 30ms}
nodes: {A: {class: %d}, B: {credit: 3}}
script: [{node: A, do: connect}, {at: 300ms, node: A, do: send, bytes: 900}]
faults: [{at: 345ms, do: reset}]`
	const (
		released       = "345 A T-DISCONNECT.indication, 345 B T-DISCONNECT.indication"
		resynchronized = "345 A RJ, 375 B RJ"
	)
	for class, want := range []struct{ rjs, disconnections, delivered string }{
		// Class 0 has no credit to wait for, and has sent everything before the reset.
		0: {disconnections: released, delivered: "B:900"},
		1: {rjs: resynchronized, delivered: "B:900"},
		2: {disconnections: released},
		3: {rjs: resynchronized, delivered: "B:900"},
		4: {delivered: "B:900"},
	} {
		t.Run(fmt.Sprint("class ", class), func(t *testing.T) {
			r := simulate(t, fmt.Sprintf(source, class))
			r.want(tpdus(trace.Send, tpdu.TypeRJ), want.rjs)
			r.want(disconnections, want.disconnections)
			r.wantEach(deliveries, nodeAndLength, want.delivered)
		})
	}
}

func TestANetworkConnectionOpensInOneRoundTripOrIsRefused(t *testing.T) {
	const script = "script: [{node: A, do: connect, class: 0}]\n"
	opened := simulate(t, twoNodes+script)
	opened.want(networkPrimitives, "0 A N-CONNECT.request, 50 B N-CONNECT.indication, 50 B N-CONNECT.response, 100 A N-CONNECT.confirm")

	refused := simulate(t, "nodes: {A: {}, B: {max-nc: 0}}\n"+script)
	refused.want(kinds(trace.Primitive), "0 A T-CONNECT.request, 0 A N-CONNECT.request, "+
		"50 B N-CONNECT.indication, 50 B N-DISCONNECT.request, 100 A N-DISCONNECT.indication, 100 A T-DISCONNECT.indication")

	for _, fault := range []string{"{do: partition}", "{do: crash, node: B}", "{do: partition, from: B, for: 10ms}"} {
		unanswered := simulate(t, twoNodes+script+"faults: ["+fault+"]")
		unanswered.want(networkPrimitives, "0 A N-CONNECT.request, 1000 A N-DISCONNECT.indication")
	}
}

func TestOnlyATypeCNetworkLetsAnNSDUOvertake(t *testing.T) {
	const rest = twoNodes + "script: [{node: A, do: connect}, {at: 1s, node: A, do: send, bytes: 200}]\nfaults: [{do: delay, pdu: DT, by: 7ms}]"
	arrivals := tpdus(trace.Receive, tpdu.TypeDT)
	simulate(t, "network: {type: A}\n"+rest).want(arrivals, "1057 B DT, 1057 B DT")
	simulate(t, "network: {type: C, loss: 0.0001%}\n"+rest).want(arrivals, "1050 B DT, 1057 B DT")
}

func TestAFaultStrikesOnlyTheNetworkConnectionsThatItNames(t *testing.T) {
	const source = `
nodes: {A: {class: 0}, B: {}, C: {}}
script: [{node: A, do: connect, to: B}, {node: A, do: connect, to: B}, {node: A, do: connect, to: C}]
faults: [{at: 1s, do: break, %s}]`
	for which, nodes := range map[string]string{"nc: 2": "A B", "from: C": "A C", "from: B, to: A": "A B A B", "nc: 3, to: B": ""} {
		var want []string
		for name := range strings.FieldsSeq(nodes) {
			want = append(want, fmt.Sprint("1000 ", name, " ", vocab.TDisconnectIndication))
		}
		simulate(t, fmt.Sprintf(source, which)).want(disconnections, strings.Join(want, ", "))
	}
}

func TestTheNetworkTellsThePeersOfANodeThatCrashes(t *testing.T) {
	r := simulate(t, "nodes: {A: {class: 2}, B: {}}\nscript: [{node: A, do: connect}]\nfaults: [{at: 1s, do: crash, node: B}]")
	r.want(disconnections, "1050 A T-DISCONNECT.indication")
}

func TestAResetThatAnEntityAsksForTakesARoundTrip(t *testing.T) {
	// The damage to LI makes the DT unreadable.
	r := simulate(t, `
nodes: {A: {class: 3}, B: {}}
script: [{node: A, do: connect}, {at: 1s, node: A, do: send, text: x, count: 2}]
faults: [{do: corrupt, pdu: DT, bit: 1}]`)
	r.want(serviceOf(vocab.NResetRequest).or(deliveries), "1050 B N-RESET.request, 1100 A N-RESET.indication, 1100 A N-RESET.response, "+
		"1150 B N-RESET.confirm, 1250 B T-DATA.indication, 1250 B T-DATA.indication")
}

// A failure can destroy the CC together with the RJ or AK that changed its credit. The CC that is sent again has the old credit.
func TestAChangeOfCreditThatIsLostWithTheCCIsSentAgain(t *testing.T) {
	const source = `
nodes: {A: {class: 3}, B: {credit: %d}}
script:
  - {node: A, do: connect}
  - {node: A, do: send, bytes: 200}
  - {at: 160ms, node: B, do: grant, credit: %d}
  - {at: 400ms, node: B, do: grant, credit: %d}
faults: [{at: 170ms, do: reset}]`
	for _, credits := range [][3]int{{2, 0, 2}, {0, 2, 2}} {
		seen := observeUsers(t, parse(t, fmt.Sprintf(source, credits[0], credits[1], credits[2])), nothingExcused)
		if seen.count("B", vocab.TDataIndication) != 1 {
			t.Errorf("%v: the data never came", credits)
		}
	}
}

func TestAScriptOpensANetworkConnectionForWhatItInjects(t *testing.T) {
	r := simulate(t, `
network: {service: cons}
nodes: {A: {manual: true}, B: {}}
script: [{node: A, do: inject, hex: 06e00000000100}, {at: 1s, node: A, do: inject, hex: 02f08078}]`)
	r.want(kinds(trace.Send), "100 A CR, 150 B CC, 1000 A DT")
	r.want(primitives(vocab.NConnectRequest, vocab.TDataRequest, vocab.TDataIndication), "0 A N-CONNECT.request, 1050 B T-DATA.indication")
}

func TestEqualNCReferencesAreChosenAfresh(t *testing.T) {
	r := simulate(t, `
nodes: {A: {class: 2, reference: 1, ncms: {right: AA}}, B: {class: 2, reference: 1, ncms: {right: AA}}}
script: [{node: A, do: connect}, {node: B, do: connect}]`)
	r.wantCount(tpdus(trace.Send, tpdu.TypeNCM).or(tpdus(trace.Send, tpdu.TypeNCMC)), 4)
	r.wantCount(primitives(vocab.TConnectConfirm), 2)
}

func TestAConnectionThatWaitsForTheLoserOfACollisionMovesToTheWinner(t *testing.T) {
	r := simulate(t, `
nodes: {A: {class: 2, ncms: {right: AA}}, B: {class: 2, ncms: {right: AA}}}
script: [{node: A, do: connect}, {at: 10ms, node: B, do: connect}]`)
	r.want(primitives(vocab.TConnectConfirm).or(disconnections), "150 B T-CONNECT.confirm, 200 A T-CONNECT.confirm")
}
