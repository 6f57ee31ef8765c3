package x606_test

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
)

var treeCases = []ruleCase{
	{
		&rule.NoCC, repairing,
		removing(1, sends("R1", packet.CC)),
		// The network loses it.
		removing(1, arrivals("S", packet.CC)),
	},
	{
		// L's CC is due when TCT runs out, which is 1 s × (15 − 1) ÷ 15 after it has joined.
		&rule.NoCC, repairing,
		func(r *run) { r.timers.TCT = 933 * time.Millisecond },
		func(r *run) { r.timers.TCT = 934 * time.Millisecond },
	},
	{
		&rule.WrongPlace, repairing,
		changing(2, sends("M", packet.TC), func(p *packet.Packet) { p.Members.Value.ChildID = 1 }),
		changing(2, sends("M", packet.TC), func(p *packet.Packet) { p.Members.Value.ChildID = 3 }),
	},
	{
		&rule.WrongCount, repairing,
		changing(1, sends("M", packet.CC), func(p *packet.Packet) { p.Members.Value.ARN = 1 }),
		// M has two LEs below it, and need not count itself.
		changing(1, sends("M", packet.CC), func(p *packet.Packet) { p.Members.Value.ARN = 2 }),
	},
	{
		&rule.WrongCount, repairing,
		changing(3, sends("M", packet.HB), func(p *packet.Packet) { p.Members.Value.CCN++ }),
		changing(3, sends("M", packet.HB), func(p *packet.Packet) { p.Members.Value.ARN++ }),
	},
	{
		&rule.TooManyChildren, repairing,
		func(r *run) { r.parameters.MaxChildren = 1 },
		func(r *run) { r.parameters.MaxChildren = 2 },
	},
	{
		&rule.TreeTooDeep, repairing,
		func(r *run) { r.parameters.MaxLevels = 2 },
		func(r *run) { r.parameters.MaxLevels = 3 },
	},
	{
		// The tree is S, L, M, so L cannot move below M. M can move up.
		&rule.TreeLoop, repairing,
		func(r *run) { moveLast(r, "L", "M") },
		func(r *run) { moveLast(r, "M", "S") },
	},
	{
		&rule.NotToParent, repairing,
		changing(1, sends("R1", packet.ACK), func(p *packet.Packet) { p.Members.Value.ChildID++ }),
		changing(1, sends("R1", packet.ACK), func(p *packet.Packet) { p.Members.Value.RTT++ }),
	},
	{
		&rule.HBOverdue, repairing,
		func(r *run) { r.timers.HGT -= time.Millisecond },
		func(r *run) { r.timers.HGT += time.Millisecond },
	},
}

// moveLast ends the run before any data, with a node's move to another parent.
func moveLast(r *run, node, parent string) {
	r.stopAt(900 * time.Millisecond)
	r.repeat(r.nth(1, places(node)), 900*time.Millisecond).Peer = parent
}
