package sim

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/vocab"
)

// The checker holds each run to the order of DTs and EDs, and to the window.
func TestBurstsOfEDsAndChangesOfCreditLoseNothing_12_2_3_4_2_And_6_13_4_4(t *testing.T) {
	for seed := range shortOr(20, 200) {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		var script strings.Builder
		eds, tsdus := 0, 0
		for at := 1000; at < 4000; at += 100 + r.IntN(400) {
			burst, count := 1+r.IntN(4), 1+r.IntN(8)
			if r.IntN(6) == 0 {
				burst = 70
			}
			eds += burst
			tsdus += count
			fmt.Fprintf(&script, "  - {at: %dms, node: A, do: expedite, bytes: 4, count: %d}\n", at, burst)
			fmt.Fprintf(&script, "  - {at: %dms, node: A, do: send, bytes: 50, count: %d}\n", at, count)
			fmt.Fprintf(&script, "  - {at: %dms, node: B, do: grant, credit: %d}\n", at+r.IntN(100), r.IntN(9))
		}
		source := fmt.Sprintf(`
seed: %d
network: {delay: 10ms, jitter: 20ms, loss: 10%%, duplicate: 5%%}
nodes: {A: {options: [expedited, non-blocking-expedited, selective-ack], timers: {N: 30}}, B: {timers: {N: 30}}}
script:
  - {node: A, do: connect}
%s  - {at: 5s, node: B, do: grant, credit: 8}`, seed, &script)
		run := simulate(t, source)
		run.wantNoErrors()
		run.wantCount(primitives(vocab.TExpeditedIndication), eds)
		run.wantCount(primitives(vocab.TDataIndication), tsdus)
		if t.Failed() {
			t.Fatal(source)
		}
	}
}
