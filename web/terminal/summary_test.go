package terminal

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

func TestARunThatWasCutClaimsNoExpectation(t *testing.T) {
	s, err := scenario.Parse("test", []byte("{nodes: {A: {}, B: {}}, script: [{node: A, do: connect}], expect: [{kind: send, pdu: CC}]}"))
	if err != nil {
		t.Fatal(err)
	}
	for limit, claims := range map[int]bool{0: true, 2: false} {
		var out strings.Builder
		if err := Summary(&out, assets.English(), s, sim.Run(s, sim.Options{MaxEvents: limit})); err != nil || strings.Contains(out.String(), "1 of 1 expectation met") != claims {
			t.Errorf("limit %d: %v\n%s", limit, err, &out)
		}
	}
}

// BenchmarkECTP sums up a run of 1,000 receivers and 1,000 DTs at 1% loss, and of a tenth of either.
// A delivery is one DT at one receiver. The live heap is taken as the last DT leaves.
func BenchmarkECTP(b *testing.B) {
	for _, size := range [][2]int{{100, 1000}, {1000, 100}, {1000, 1000}} {
		receivers, packets := size[0], size[1]
		s, err := scenario.Parse("test", fmt.Appendf(nil, `{protocol: ectp, network: {delay: 10ms, loss: 1%%},
			nodes: {S: {role: TO}, L: {role: LO, count: %d, leaves: 24}},
			script: [{node: S, do: create}, {at: 2s, node: S, do: send, bytes: 1024, count: %d}, {at: %dms, node: S, do: terminate}]}`,
			receivers/25, packets, 4000+10*packets))
		if err != nil {
			b.Fatal(err)
		}
		b.Run(fmt.Sprint(receivers, "x", packets), func(b *testing.B) {
			var memory runtime.MemStats
			events := func(yield func(*trace.Event) bool) {
				sent := 0
				for e := range sim.Run(s, sim.Options{}) {
					if e.Kind == trace.Send && e.PacketType() == packet.DT {
						sent++
						if sent == packets {
							runtime.GC()
							runtime.ReadMemStats(&memory)
						}
					}
					if !yield(e) {
						return
					}
				}
			}
			for b.Loop() {
				var out strings.Builder
				err := Summary(&out, assets.English(), s, events)
				if all := fmt.Sprintf("LEs gave their users %d TSDUs", receivers/25*24*packets); err != nil || !strings.Contains(out.String(), all) || strings.Contains(out.String(), "error") {
					b.Fatal(err, &out)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*receivers*packets), "ns/delivery")
			b.ReportMetric(float64(memory.HeapAlloc)/1e6, "MB-live")
		})
	}
}
