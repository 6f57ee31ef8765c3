package sim

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// captureOf gives every NSDU of a run as it was sent. Over CLNS each pair of nodes is a conversation.
func captureOf(s *scenario.Scenario) []*capture.Observation {
	var all []*capture.Observation
	uncommented := func(*trace.Event) string { return "" }
	for o := range capture.Observe(Run(s, Options{MaxEvents: 100_000}), capture.CarrierOf(s), 4, uncommented) {
		if s.Network.Service != scenario.CONS {
			o.Conversation = int32(s.Node(o.From) + s.Node(o.To))
		}
		if o.What != capture.Opened && o.What != capture.Accepted {
			all = append(all, o)
		}
	}
	return all
}

// spoil does to a capture what a busy mirror port does. A stream's gaps show, and a datagram goes missing in silence,
// or is seen twice, or changes places with the next.
func spoil(all []*capture.Observation, r *rand.Rand) []*capture.Observation {
	var spoilt []*capture.Observation
	for _, o := range all {
		chance := r.IntN(30)
		switch {
		case o.What != capture.NSDU || chance > 3:
			spoilt = append(spoilt, o)
		case o.Carrier == capture.TCP:
			gap := *o
			gap.What = capture.Gap
			spoilt = append(spoilt, &gap)
		case chance == 0:
			spoilt = append(spoilt, o, o)
		case chance == 1:
			spoilt = slices.Insert(spoilt, max(len(spoilt)-1, 0), o)
		}
	}
	return spoilt
}

func TestACaptureOfOurEntitiesShowsNoBreach(t *testing.T) {
	inParallel(t, seedsOr(60, 600), func(t *testing.T, seed int) {
		source := survivableFaults(seed)
		whole := captureOf(parse(t, source))
		r := rand.New(rand.NewPCG(uint64(seed), 29))
		captures := [][]*capture.Observation{whole, whole[r.IntN(len(whole)+1):], spoil(whole, r)}
		for i, observations := range captures {
			for e := range capture.Trace(slices.Values(observations)) {
				// TCP carries no class 1 but in our exports, so a DT of its format is held to class 0 if the CR is missing.
				name := e.AsFinding().Name()
				takenForClass0 := i > 0 && (name == finding.Class0Number || name == finding.OptionNotAgreed)
				// Without its CC, a release that comes at once is the very picture of a refusal.
				takenForRefusal := i > 0 && name == finding.RefusalReference
				if e.Severity == trace.Warning && name != finding.CaptureGap && !takenForClass0 && !takenForRefusal {
					t.Fatalf("seed %d, capture %d: %s of %s at %v in:\n%s", seed, i, e.Name, e.Node, e.T, source)
				}
			}
		}
	})
}
