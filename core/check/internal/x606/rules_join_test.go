package x606_test

import (
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

var (
	// R misses the CR, and joins when it hears S.
	missingTheCR = group("", "R: {}", terminate, "{do: drop, pdu: CR}")
	// S has room only for R, and refuses the late LO K.
	refusing = group("max-children: 1", "R: {}, K: {role: LO, late: true}", "{at: 1500ms, node: K, do: join}, "+terminate, "")
)

// askAgain has K send its TJ once more, straight after the refusal.
func askAgain(r *run) {
	again := *r.nth(1, sends("K", packet.TJ))
	refusal := r.nth(1, arrivals("K", packet.TC))
	again.T = refusal.T
	r.events = slices.Insert(r.events, refusal.Seq+1, again)
}

func allButHBs(node string) filter {
	return func(e *trace.Event) bool { return e.Node == node && !arrivals(node, packet.HB)(e) }
}

var joinCases = []ruleCase{
	{
		&rule.CallIgnored, missingTheCR,
		func(r *run) { r.remove(allButHBs("R")) },
		// It hears nothing that it could follow.
		func(r *run) {
			r.remove(func(e *trace.Event) bool { return e.Node == "R" })
			r.stopAt(15 * time.Millisecond)
		},
	},
	{
		&rule.JoinUnanswered, refusing,
		removing(2, sends("S", packet.TC)),
		removing(2, sends("S", packet.TC), arrivals("S", packet.TJ)),
	},
	{
		&rule.LateJoinUnanswered, joining,
		removing(1, sends("S", packet.JC)),
		removing(1, sends("S", packet.JC), arrivals("S", packet.JR)),
	},
	{
		&rule.WrongJC, joining,
		changing(1, sends("S", packet.JC), func(p *packet.Packet) { p.Info.Value.Words = 2 }),
		// 9.1 h has F set in a JC that admits.
		changing(1, sends("S", packet.JC), func(p *packet.Packet) { p.F = true }),
	},
	{
		&rule.RequestNotRepeated, joining,
		func(r *run) { r.timers.RXT -= time.Millisecond },
		func(r *run) { r.timers.RXT += time.Millisecond },
	},
	{
		&rule.TooManyRequests, joining,
		func(r *run) { r.repeat(r.nth(3, sends("J", packet.JR)), 1425*time.Millisecond) },
		func(r *run) {
			r.repeat(r.nth(3, sends("J", packet.JR)), 1425*time.Millisecond)
			r.timers.MRN++
		},
	},
	{
		&rule.RefusedLOAsks, refusing,
		askAgain,
		func(r *run) {
			askAgain(r)
			r.parameters.Tree = 3
		},
	},
	{
		// The TC comes 20 ms after the TJ, which is too late if RXT is 20 ms.
		&rule.RefusedLOAsks, refusing,
		func(r *run) {
			askAgain(r)
			r.timers.RXT = 21 * time.Millisecond
		},
		func(r *run) {
			askAgain(r)
			r.timers.RXT = 20 * time.Millisecond
		},
	},
}

func TestAStragglerBetweenTwoConnectionsExcusesAReceiverThatWasPutOut(t *testing.T) {
	// R is ejected, and misses the second CR at 4.3 s. An old ND reaches it at 3.8 s, or does not.
	source := group("", "R: {}, Q: {}", terminate+", {at: 4300ms, node: S, do: create}, {at: 4400ms, node: S, do: abort}",
		"{do: drop, pdu: ACK, from: R, nth: [6, 7, 8]}, {do: drop, pdu: CR, to: R, nth: 2}")
	for delayed, want := range map[bool]string{false: "error call-ignored R 8.2.1", true: ""} {
		_, findings := check(t, source, func(r *run) {
			r.remove(sends("R", packet.JR))
			r.stopAt(4315 * time.Millisecond)
			if delayed {
				r.repeat(r.nth(4, arrivals("Q", packet.ND)), 3800*time.Millisecond).Node = "R"
			}
		})
		if describe(findings) != want {
			t.Errorf("got %q, want %q", describe(findings), want)
		}
	}
}
