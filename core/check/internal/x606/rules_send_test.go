package x606_test

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
)

var sendCases = []ruleCase{
	{
		&rule.PacketChecksum, repairing,
		damaging(1, sends("R1", packet.CC)),
		// The network damages it, and not its sender.
		damaging(2, arrivals("L", packet.HB)),
	},
	{
		&rule.PacketValue, repairing,
		changing(1, sends("S", packet.DT), func(p *packet.Packet) { p.Number = 0 }),
		changing(1, sends("S", packet.CT), func(p *packet.Packet) { p.Number = 0 }),
	},
	{
		&rule.PacketLacksElement, repairing,
		changing(2, sends("S", packet.HB), func(p *packet.Packet) { p.Members.Present = false }),
		changing(2, sends("S", packet.HB), func(p *packet.Packet) { p.Time.Present = false }),
	},
	{
		&rule.PacketExtraPart, repairing,
		changing(1, sends("L", packet.TJ), func(p *packet.Packet) { p.Data = []byte("x") }),
		// F means nothing in a TJ.
		changing(1, sends("L", packet.TJ), func(p *packet.Packet) { p.F = true }),
	},
	{
		&rule.PacketLeafCounts, repairing,
		changing(1, sends("R1", packet.CC), func(p *packet.Packet) { p.Members.Value.CCN = 1 }),
		changing(1, sends("M", packet.CC), func(p *packet.Packet) { p.Members.Value.CCN = 1 }),
	},
	{
		&rule.PacketBitmapPadding, repairing,
		changing(1, sends("R2", packet.ACK), func(p *packet.Packet) { p.Ack.Value.Bitmap[0] = 0x80 }),
		changing(1, sends("R2", packet.ACK), func(p *packet.Packet) { p.Ack.Value.Valid = 1 }),
	},
	{
		&rule.BadPacket, repairing,
		func(r *run) { r.nth(2, sends("S", packet.HB)).Octets = []byte{1} },
		func(r *run) { r.nth(2, arrivals("L", packet.HB)).Octets = []byte{1} },
	},
	{
		&rule.WrongRoute, repairing,
		func(r *run) { r.nth(1, sends("S", packet.ND)).Node = "L" },
		// On a shared address an HB goes to everyone.
		func(r *run) { r.nth(1, sends("L", packet.HB)).Peer = scenario.Everyone },
	},
	{
		&rule.WrongPort, repairing,
		changing(1, sends("R1", packet.ACK), func(p *packet.Packet) { p.Dst++ }),
		// Each owner may have a control port of its own.
		changing(1, sends("L", packet.HB), func(p *packet.Packet) { p.Dst++ }),
	},
	{
		// S sends the CT at 3 s, and its port is frozen for NFT × NDT.
		&rule.SentOutside, joining,
		func(r *run) { r.repeat(r.nth(1, sends("S", packet.CR)), 4199*time.Millisecond) },
		func(r *run) { r.repeat(r.nth(1, sends("S", packet.CR)), 4200*time.Millisecond) },
	},
}
