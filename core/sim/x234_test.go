package sim

import (
	"testing"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

func TestADamagedUDIsDiscardedAndNotSentAgain(t *testing.T) {
	r := simulate(t, `
protocol: x234
network: {delay: 20ms}
nodes: {A: {}, B: {checksum: true}}
script: [{node: B, do: send, bytes: 10}, {at: 1s, node: B, do: send, bytes: 20}]
faults: [{do: corrupt}]`)
	r.want(kinds(trace.Send, trace.Fault), "0 B UD, 0 B corrupt, 1000 B UD")
	r.wantEach(primitives(vocab.TUnitdataIndication), nodeAndLength, "A:20")
}

func TestDamageThatX234LetsThroughIsAWarning(t *testing.T) {
	const source = "protocol: x234\nscript: [{node: A, do: send, text: hello}]\nfaults: [{do: corrupt, bit: 118}]\n"
	simulate(t, source+twoNodes).want(kinds(trace.Finding), "50 B damaged-datagram")
	simulate(t, source+"nodes: {A: {checksum: true}, B: {}}").want(kinds(trace.Finding), "")
}
