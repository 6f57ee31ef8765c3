package x606_test

import (
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

var (
	// R joins while S is still creating the connection, and hears nothing of it below L until then.
	creating = strings.Replace(
		group("", "L: {role: LO}, R: {near: L, late: true}", "{at: 100ms, node: R, do: join}, {at: 6s, node: S, do: abort}", ""),
		"CCT: 1s", "CCT: 3s", 1)
	// The only receiver crashes, and S ends the connection after IAT.
	deserted = group("", "R: {}", "", "{do: crash, node: R, at: 1100ms}")
)

// givesUpAt has R of creating tell its user of an abnormal end at a time, having heard nothing of S since its JC.
func givesUpAt(at time.Duration) func(r *run) {
	return func(r *run) {
		end := *r.nth(1, primitives("R", vocab.TTerminateIndication))
		r.remove(arrivals("R", packet.ND))
		r.stopAt(at)
		r.repeat(&end, at)
	}
}

var leaveCases = []ruleCase{
	{
		&rule.SilentLeave, joining,
		removing(1, sends("R", packet.LR)),
		// The network makes a copy of it.
		func(r *run) { r.repeat(r.nth(1, arrivals("S", packet.LR)), 2020*time.Millisecond) },
	},
	{
		// An LR with F set does not go down the tree.
		&rule.StrayLR, ejecting,
		changing(1, sends("S", packet.LR), func(p *packet.Packet) { p.F = true }),
		// Its receiver takes no notice of F.
		changing(1, arrivals("R", packet.LR), func(p *packet.Packet) { p.F = true }),
	},
	{
		&rule.StayedAfterLR, ejecting,
		removing(1, primitives("R", vocab.TLeaveIndication)),
		// One from a node that is not its parent means nothing.
		func(r *run) {
			e := r.repeat(r.nth(1, arrivals("R", packet.LR)), time.Second)
			e.Peer = "Q"
		},
	},
	{
		&rule.StayedAfterCT, repairing,
		removing(1, primitives("R1", vocab.TTerminateIndication)),
		func(r *run) {
			r.removeNth(1, primitives("R1", vocab.TTerminateIndication))
			r.removeNth(2, places("R1"))
			damaging(1, arrivals("R1", packet.CT))(r)
			r.stopAt(3100 * time.Millisecond)
		},
	},
	{
		&rule.NeedlessEjection, ejecting,
		func(r *run) { r.timers.AGT += time.Millisecond },
		// An ACK from another child does not count.
		func(r *run) {
			r.repeat(r.nth(1, arrivals("S", packet.ACK).after(time.Second)), 1500*time.Millisecond).Peer = "Q"
		},
	},
	{
		// A packet of any type counts.
		&rule.ParentAbandoned, failing,
		func(r *run) { r.repeat(r.nth(1, arrivals("R", packet.TC)), 1100*time.Millisecond) },
		func(r *run) { r.repeat(r.nth(1, arrivals("R", packet.TC)), time.Second) },
	},
	{
		// CCT runs out at 3 s, and NFT × NDT is 1.2 s.
		&rule.NeedlessEnd, creating,
		givesUpAt(4199 * time.Millisecond),
		givesUpAt(4200 * time.Millisecond),
	},
	{
		&rule.NeedlessEnd, deserted,
		func(r *run) { r.timers.IAT += time.Millisecond },
		func(r *run) { r.removeNth(1, primitives("S", vocab.TTerminateIndication)) },
	},
	{
		// The last packets from S do not arrive, and R still waits as long. The HBs alone would be enough.
		&rule.FailureUnnoticed, failing,
		func(r *run) {
			r.remove(arrivals("R", packet.HB).after(2500 * time.Millisecond))
			r.remove(arrivals("R", packet.ND).after(2500 * time.Millisecond))
		},
		func(r *run) { r.remove(arrivals("R", packet.ND).after(2500 * time.Millisecond)) },
	},
	{
		&rule.FailureUnnoticed, ejecting,
		func(r *run) { r.remove(sends("S", packet.LR)) },
		func(r *run) { r.repeat(r.nth(1, sends("S", packet.HB).after(time.Second)), 1500*time.Millisecond) },
	},
	{
		&rule.InactivityUnnoticed, deserted,
		func(r *run) { r.timers.IAT -= time.Millisecond },
		func(r *run) { r.removeNth(1, arrivals("S", packet.ACK)) },
	},
}

func TestASilenceThatNoFaultCanHaveCausedIsPutDownToTheTimers(t *testing.T) {
	isFault := func(e *trace.Event) bool { return e.Kind == trace.Fault }
	for want, edit := range map[string]func(r *run){
		"": unedited,
		// The faults are moved to another receiver's packets.
		"warning taken-for-dead S 8.8.3": func(r *run) {
			for n := 1; n <= 3; n++ {
				r.nth(n, isFault).Node = "Q"
			}
		},
	} {
		if _, findings := check(t, ejecting, edit); describe(findings) != want {
			t.Errorf("got %q, want %q", describe(findings), want)
		}
	}
}
