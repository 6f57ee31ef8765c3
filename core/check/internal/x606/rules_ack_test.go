package x606_test

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
)

// R2 is child 2, so its turns are at 2, 10 and so on. DT 2 reaches it at 1.04 s.
var acksOfR2 = sends("R2", packet.ACK).after(1035 * time.Millisecond)

// R1 is child 1. It has missed DT 2, so at 9 it sends LSN 2 and 01111111.
var gapOfR1 = sends("R1", packet.ACK).after(1100 * time.Millisecond)

var ackCases = []ruleCase{
	{
		&rule.WrongBitmapSize, repairing,
		changing(1, acksOfR2, func(p *packet.Packet) { p.Ack.Value.Bitmap = make([]byte, 8) }),
		// The valid length may reach the end of the bitmap.
		changing(1, acksOfR2, func(p *packet.Packet) { p.Ack.Value.Valid = 32 }),
	},
	{
		&rule.WrongACK, repairing,
		changing(1, gapOfR1, func(p *packet.Packet) { p.Ack.Value.LSN++ }),
		changing(1, gapOfR1, func(p *packet.Packet) { p.Ack.Value.Valid++ }),
	},
	{
		&rule.WrongACK, repairing,
		changing(1, gapOfR1, func(p *packet.Packet) { p.Ack.Value.Bitmap[0] &^= 1 }),
		changing(1, gapOfR1, func(p *packet.Packet) { p.Ack.Value.Valid++ }),
	},
	{
		&rule.ACKTurnMissed, repairing,
		removing(1, acksOfR2),
		// An ACK that AGT alone called for is not missed, if AGT is longer.
		func(r *run) {
			r.removeNth(1, sends("R2", packet.ACK))
			r.timers.AGT *= 2
		},
	},
	{
		&rule.ACKOverdue, repairing,
		func(r *run) { r.timers.AGT -= time.Millisecond },
		func(r *run) { r.timers.AGT += time.Millisecond },
	},
}
