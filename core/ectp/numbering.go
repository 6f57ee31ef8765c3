package ectp

import "example.com/tpdu-explorer/core/ectp/packet"

// The TO numbers its DTs upwards from the ISN, and the numbers wrap (8.3.2). Inside the entity a packet is known by its
// index, an int64 that counts from zero at the ISN and never wraps.

// maxAhead bounds how far from what it has a node believes a number, so that a wild one cannot take all its memory or time.
const maxAhead = 1 << 20

// number gives the sequence number of the packet with an index.
func (e *Entity) number(index int64) packet.Number { return e.isn.Add(index) }

// index gives the packet that a sequence number stands for. Of those that it could, it takes the nearest to another index.
func (e *Entity) index(number packet.Number, near int64) int64 {
	return near + number.Since(e.number(near))
}

// windowSize is the most DTs that may be unacknowledged, which is the number of bits in the ACK bitmap (8.3).
func (e *Entity) windowSize() int64 { return 32 * int64(e.info.Words) }

// agn is the number of DTs for each of which a child sends one ACK. It is a quarter of the bitmap (10.2 a).
func (e *Entity) agn() int64 { return e.windowSize() / 4 }
