package x606_test

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
)

// In repairing, R1's requests for DT 2 reach M 80 ms apart, and each gets an RD.

var repairCases = []ruleCase{
	{
		&rule.NoRepair, repairing,
		func(r *run) {
			r.removeNth(2, sends("M", packet.RD))
			r.timers.RBT = 79 * time.Millisecond
		},
		func(r *run) {
			r.removeNth(2, sends("M", packet.RD))
			r.timers.RBT = 81 * time.Millisecond
		},
	},
	{
		&rule.WrongRepair, repairing,
		changing(1, sends("M", packet.RD), func(p *packet.Packet) { p.Data[0]++ }),
		changing(1, sends("M", packet.RD), func(p *packet.Packet) { p.Dst++ }),
	},
	{
		&rule.WrongRepair, repairing,
		changing(1, sends("M", packet.RD), func(p *packet.Packet) { p.F = false }),
		changing(1, sends("M", packet.RD), func(p *packet.Packet) { p.Dst++ }),
	},
	{
		&rule.RepairTooSoon, repairing,
		func(r *run) { r.timers.RBT = 81 * time.Millisecond },
		func(r *run) { r.timers.RBT = 80 * time.Millisecond },
	},
	{
		// RBT is three times the local RTT of 20 ms.
		&rule.RepairTooSoon, repairing,
		secondRDAfter(59 * time.Millisecond),
		secondRDAfter(60 * time.Millisecond),
	},
	{
		&rule.TooManyRepairs, repairing,
		func(r *run) { r.repeat(r.nth(2, sends("M", packet.RD)), 2*time.Second) },
		func(r *run) {
			r.repeat(r.nth(2, sends("M", packet.RD)), 2*time.Second)
			r.timers.MRN++
		},
	},
	{
		// M gives DT 2 up after two RDs.
		&rule.ReleasedTooSoon, givingUp,
		func(r *run) { r.timers.MRN = 3 },
		func(r *run) {
			r.removeNth(2, sends("M", packet.RD))
			r.timers.MRN = 1
		},
	},
}

func secondRDAfter(wait time.Duration) func(r *run) {
	return func(r *run) {
		second := *r.nth(2, sends("M", packet.RD))
		r.removeNth(2, sends("M", packet.RD))
		r.repeat(&second, r.nth(1, sends("M", packet.RD)).T+wait)
	}
}
