package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/tpdu"
)

// A connection is one end of a transport connection. Its table says when it opens and closes;
// the elements of procedure of clause 6, a part each, do the rest.
type connection struct {
	*Entity
	table *table
	state State
	peer  string

	local  tpdu.Reference // local-ref of Annex A
	remote tpdu.Reference // remote-ref: zero until a CR or CC gives it
	count  int            // how often the CR, CC or DR that awaits an answer has been sent

	// offer is the CR or CC that this end sends, and release its DR.
	offer   tpdu.Connect
	release *tpdu.DR
	// terms hold once agreed is set. Until then the peer may not know whether checksums are in use.
	terms    tpdu.Terms
	agreed   bool
	checksum bool

	timers    timers
	sender    sender
	receiver  receiver
	acker     acker
	expedited expedited
}

func (e *Entity) newConnection(peer string) *connection {
	c := &connection{Entity: e, table: class4, peer: peer, checksum: true}
	c.timers.Timers = e.config.Timers.withDefaults(e.config.Network, announced{ackTime: e.config.Timers.AL})
	return c
}

func (c *connection) emit(o Output) {
	o.Ref = c.local
	c.out = append(c.out, o)
}

// transmit sends a TPDU that needs no acknowledgement.
func (c *connection) transmit(octets []byte, why Why) { c.transmitRetained(octets, why, 0) }

// transmitRetained sends, for the count-th time, a TPDU that is kept until it is acknowledged (6.13).
func (c *connection) transmitRetained(octets []byte, why Why, count int) {
	o := Output{Kind: Transmit, Peer: c.peer, Octets: octets, Why: why, Count: count}
	if count > 0 {
		o.Limit = c.timers.N
	}
	c.emit(o)
}

func (c *connection) indicate(p Primitive, data []byte, why Why) {
	c.emit(Output{Kind: Indicate, Primitive: p, Peer: c.peer, Octets: data, Why: why})
}

func (c *connection) enter(next State, why Why) {
	previous := c.state
	if next == previous {
		return
	}
	c.state = next
	c.emit(Output{Kind: Enter, State: next, Why: why})
	switch {
	case previous == Closed:
		c.connections = append(c.connections, c)
	case next == Closed:
		c.connections = slices.DeleteFunc(c.connections, func(other *connection) bool { return other == c })
	case previous == Open:
		// The release is abrupt: whatever was waiting to be sent or read is dropped (6.7).
		c.stop(AL)
		c.stop(L)
		c.sender, c.receiver, c.expedited = sender{}, receiver{}, expedited{}
	}
}

// wire gives the number on the wire of the n-th DT or ED. Inside the entity, numbers never wrap.
func (c *connection) wire(n uint64) uint32 { return uint32(n % uint64(c.terms.Format.Modulus())) }

// offset says how far a number from the wire lies ahead of the n-th, or behind it if negative (6.10.3).
func (c *connection) offset(number uint32, n uint64) int64 {
	modulus := int64(c.terms.Format.Modulus())
	ahead := (int64(number) - int64(c.wire(n)) + modulus) % modulus
	if ahead >= modulus/2 {
		return ahead - modulus
	}
	return ahead
}
