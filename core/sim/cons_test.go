package sim

import (
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/trace"
)

func shared(t *testing.T, name string) string {
	t.Helper()
	source, err := os.ReadFile("../../../shared/scenarios/" + name)
	if errors.Is(err, fs.ErrNotExist) && os.Getenv("CI") == "" {
		t.Skip("the shared scenarios are not beside the checkout")
	} else if err != nil {
		t.Fatal(err)
	}
	return string(source)
}

// named writes the events that have one of some prefixes as list does.
func named(events []trace.Event, kind trace.Kind, prefixes ...string) string {
	return list(slices.DeleteFunc(slices.Clone(events), func(e trace.Event) bool {
		return !slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(e.Name, prefix) })
	}), kind)
}

func want(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestTheSharedResetScenarioUnderEveryClass(t *testing.T) {
	for _, class := range "01234" {
		events := collect(t, strings.Replace(shared(t, "network-reset.yaml"), "class: 3", "class: "+string(class), 1))
		rjs, ends := "", ""
		switch class {
		case '1', '3':
			rjs = "620 A RJ, 670 B RJ"
		case '0', '2':
			ends = "620 A T-DISCONNECT.indication, 620 B T-DISCONNECT.indication"
		}
		want(t, named(events, trace.Send, "RJ"), rjs)
		want(t, named(events, trace.Primitive, "T-DISCONNECT"), ends)
		// Class 0 has no credit to wait for, and has sent everything before the reset.
		if delivered := named(events, trace.Primitive, "T-DATA.ind"); strings.Count(delivered, "B") != map[bool]int{true: 1}[class != '2'] {
			t.Errorf("class %c: %s", class, delivered)
		}
	}
}

func TestTheSharedUnitdataScenario(t *testing.T) {
	events := collect(t, shared(t, "unitdata.yaml"))
	want(t, list(events, trace.Send), "0 A UD, 100 A UD, 200 A UD")
	want(t, named(events, trace.Primitive, "T-UNITDATA.ind"), "50 B T-UNITDATA.indication, 250 B T-UNITDATA.indication")
}

func TestANetworkConnectionOpensInOneRoundTripOrIsRefused(t *testing.T) {
	const script = "script: [{node: A, do: connect, class: 0}]\n"
	want(t, named(collect(t, pair+script), trace.Primitive, "N-"),
		"0 A N-CONNECT.request, 50 B N-CONNECT.indication, 50 B N-CONNECT.response, 100 A N-CONNECT.confirm")
	want(t, list(collect(t, "nodes: {A: {}, B: {max-nc: 0}}\n"+script), trace.Primitive), "0 A T-CONNECT.request, 0 A N-CONNECT.request, "+
		"50 B N-CONNECT.indication, 50 B N-DISCONNECT.request, 100 A N-DISCONNECT.indication, 100 A T-DISCONNECT.indication")
	for _, fault := range []string{"{do: partition}", "{do: crash, node: B}", "{do: partition, from: B, for: 10ms}"} {
		want(t, named(collect(t, pair+script+"faults: ["+fault+"]"), trace.Primitive, "N-"), "0 A N-CONNECT.request, 1000 A N-DISCONNECT.indication")
	}
}

func TestOnlyATypeCNetworkLetsAnNSDUOvertake(t *testing.T) {
	const rest = "}\n" + pair + "script: [{node: A, do: connect}, {at: 1s, node: A, do: send, bytes: 200}]\nfaults: [{do: delay, pdu: DT, by: 7ms}]"
	want(t, named(collect(t, "network: {type: A"+rest), trace.Receive, "DT"), "1057 B DT, 1057 B DT")
	want(t, named(collect(t, "network: {type: C, loss: 0.0001%"+rest), trace.Receive, "DT"), "1050 B DT, 1057 B DT")
}

func TestAFaultStrikesOnlyTheNetworkConnectionsThatItNames(t *testing.T) {
	const source = `nodes: {A: {class: 0}, B: {}, C: {}}
script: [{node: A, do: connect, to: B}, {node: A, do: connect, to: B}, {node: A, do: connect, to: C}]
faults: [{at: 1s, do: break, `
	for which, ends := range map[string]string{"nc: 2": "A B", "from: C": "A C", "from: B, to: A": "A B A B", "nc: 3, to: B": ""} {
		got := named(collect(t, source+which+"}]"), trace.Primitive, "T-DISCONNECT")
		want(t, strings.NewReplacer("1000 ", "", " T-DISCONNECT.indication", "", ",", "").Replace(got), ends)
	}
}

func TestTheNetworkTellsThePeersOfANodeThatCrashes(t *testing.T) {
	events := collect(t, "nodes: {A: {class: 2}, B: {}}\nscript: [{node: A, do: connect}]\nfaults: [{at: 1s, do: crash, node: B}]")
	want(t, named(events, trace.Primitive, "T-DISCONNECT"), "1050 A T-DISCONNECT.indication")
}

func TestAResetThatAnEntityAsksForTakesARoundTrip(t *testing.T) {
	// The damage to LI makes the DT unreadable.
	events := collect(t, `nodes: {A: {class: 3}, B: {}}
script: [{node: A, do: connect}, {at: 1s, node: A, do: send, text: x, count: 2}]
faults: [{do: corrupt, pdu: DT, bit: 1}]`)
	want(t, named(events, trace.Primitive, "N-RESET", "T-DATA.ind"), "1050 B N-RESET.request, 1100 A N-RESET.indication, 1100 A N-RESET.response, "+
		"1150 B N-RESET.confirm, 1250 B T-DATA.indication, 1250 B T-DATA.indication")
}

func TestAScriptOpensANetworkConnectionForWhatItInjects(t *testing.T) {
	events := collect(t, `network: {service: cons}
nodes: {A: {manual: true}, B: {}}
script: [{node: A, do: inject, hex: 06e00000000100}, {at: 1s, node: A, do: inject, hex: 02f08078}]`)
	want(t, list(events, trace.Send), "100 A CR, 150 B CC, 1000 A DT")
	want(t, named(events, trace.Primitive, "N-CONNECT.req", "T-DATA"), "0 A N-CONNECT.request, 1050 B T-DATA.indication")
}

func TestRunsThatCouldGoOnForEverEnd(t *testing.T) {
	const script = "script: [{node: A, do: connect, class: 3}, {node: A, do: send, text: x}]\n"
	// Every DT is unreadable, and every resynchronization succeeds.
	const spoilt = "faults: [{do: corrupt, pdu: DT, nth: all, bit: 1}]"
	want(t, named(collect(t, "network: {delay: 0s}\n"+pair+script+spoilt), trace.Finding, "run", "time"), "0 time-stands-still")
	want(t, takeCensus(t, "network: {delay: 1us}\n"+pair+script+spoilt, Options{}).last, "run-too-long")
	// The network paces calls that are refused at once, so that TTR can run out.
	events := collect(t, "network: {delay: 0s}\nnodes: {A: {}, B: {max-nc: 0}}\n"+script)
	want(t, named(events, trace.Primitive, "T-DISCONNECT"), "30000 A T-DISCONNECT.indication")
}

func TestEqualNCReferencesAreChosenAfresh(t *testing.T) {
	events := collect(t, `nodes: {A: {class: 2, reference: 1, ncms: {right: AA}}, B: {class: 2, reference: 1, ncms: {right: AA}}}
script: [{node: A, do: connect}, {node: B, do: connect}]`)
	if calls, confirms := named(events, trace.Send, "NCM"), named(events, trace.Primitive, "T-CONNECT.conf"); strings.Count(calls, "NCM") != 4 || strings.Count(confirms, "T-") != 2 {
		t.Error(calls, confirms)
	}
}

func TestDamageThatX234LetsThroughIsAWarning(t *testing.T) {
	const source = "protocol: x234\nscript: [{node: A, do: send, text: hello}]\nfaults: [{do: corrupt, bit: 118}]\n"
	want(t, list(collect(t, source+pair), trace.Finding), "50 B damaged-datagram")
	want(t, list(collect(t, source+"nodes: {A: {checksum: true}, B: {}}"), trace.Finding), "")
}

func TestAConnectionThatWaitsForTheLoserOfACollisionMovesToTheWinner(t *testing.T) {
	events := collect(t, `nodes: {A: {class: 2, ncms: {right: AA}}, B: {class: 2, ncms: {right: AA}}}
script: [{node: A, do: connect}, {at: 10ms, node: B, do: connect}]`)
	want(t, named(events, trace.Primitive, "T-CONNECT.conf", "T-DISCONNECT"), "150 B T-CONNECT.confirm, 200 A T-CONNECT.confirm")
}
