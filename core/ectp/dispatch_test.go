package ectp

import (
	"encoding/binary"
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
)

func TestOnlyTheTOIsBelievedAndOnlyOnThisConnection(t *testing.T) {
	r := joinedLE(t, 7)
	last := dt(1)
	last.F = true
	r.receive("L", last, "")
	r.receive("L", packet.Packet{Type: packet.CT}, "")
	r.receive("M", packet.Packet{Type: packet.LR}, "")

	forAnotherPort := last
	forAnotherPort.Dst = 9
	r.receive("S", forAnotherPort, "")
	r.receive("S", last, "T-DATA x")

	// The TO takes no packet of its own for another's.
	sendingTO(t).receive("S", packet.Packet{Type: packet.CT}, "")
}

// withValidHeader gives octets no checksum, the rig's port and their true length, so that the entity does not discard them at once.
func withValidHeader(octets []byte) []byte {
	if len(octets) < packet.HeaderSize {
		return octets
	}
	octets = slices.Clone(octets)
	clear(octets[2:6])
	binary.BigEndian.PutUint16(octets[12:], uint16(len(octets)-packet.HeaderSize))
	return octets
}

func wantValidPackets(t *testing.T, outputs []entity.Output) {
	t.Helper()
	for _, o := range outputs {
		var p packet.Parsed
		if o.Kind == entity.Transmit && (p.Parse(o.Octets) != nil || len(p.Layout.Departures) > 0) {
			t.Fatalf("it sends %x", o.Octets)
		}
	}
}

// FuzzReceive feeds three packets to each role. Each pair of bits in senders chooses the sender of one.
func FuzzReceive(f *testing.F) {
	firsts := []packet.Packet{tj, hb(1), dt(3), ack(15, 2, 0x40), {Type: packet.ND, Number: 9}, {Type: packet.TC, Number: 2, Members: members(2, 1)}, {Type: packet.CT, Number: 5}}
	for _, first := range firsts {
		for _, second := range []packet.Packet{ack(1, 8, 1), dt(1), {Type: packet.LR}} {
			f.Add(first.Append(nil), second.Append(nil), uint8(first.Type))
		}
	}
	f.Fuzz(func(t *testing.T, first, second []byte, senders uint8) {
		owner := joinedLO(t)
		owner.receive("P", tj, "P:TC")
		for _, r := range []*rig{sendingTO(t), joinedLE(t, 1), joiningReceiver(t, LO), admittedLate(t), owner} {
			for i, octets := range [][]byte{first, second, first} {
				from := []string{"S", "L", "P", "X"}[senders>>(2*i)&3]
				wantValidPackets(t, r.Receive(r.now, from, withValidHeader(octets)))
			}
			for _, running := range slices.Clone(r.timers) {
				wantValidPackets(t, r.Expire(time.Minute, running.timer))
			}
		}
	})
}
