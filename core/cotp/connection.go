package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A connection is one end of a transport connection. Its class's table says when it opens and closes;
// the elements of procedure of clause 6, a part each, do the rest.
type connection struct {
	*Entity
	class     class
	state     state
	peer      string
	initiator bool

	local  tpdu.Reference // local-ref of Annex A
	remote tpdu.Reference // remote-ref: zero until a CR or CC gives it
	count  int            // class 4: how often the CR, CC or DR that awaits an answer has been due
	// How often each has been sent.
	crs, ccs, drs int

	// offer is the CR or CC that this end sends, and release its DR.
	offer   tpdu.Connect
	release *tpdu.DR
	// terms hold once agreed is set. Until then the peer may not know whether checksums are in use.
	terms    tpdu.Terms
	agreed   bool
	checksum bool

	assigned   []*netConn // more than one only when class 4 splits
	turn       int        // which of them is next
	strandings int        // expiries of T1 in a row with none
	// awaitingRJ holds DTs back from a failure until the peer has said where to go on (6.14.4.3).
	awaitingRJ bool
	ttrExpired bool
	// rejecting is set once an ER has been sent in a class that cannot do without the rejected TPDU.
	rejecting bool

	timers    timers
	sender    sender
	receiver  receiver
	acker     acker
	expedited expedited
}

func (e *Entity) newConnection(peer string, class int) *connection {
	c := &connection{Entity: e, peer: peer}
	c.take(class)
	c.checksum = c.uses(timeOuts)
	c.timers.Timers = e.config.Timers.withDefaults(e.config.Network, announced{ackTime: e.config.Timers.AL})
	return c
}

// emit adds an output about the connection. The caller fills in what else its kind has.
func (c *connection) emit(kind entity.Kind, name string, why reason.Reason) *entity.Output {
	o := c.add(kind)
	o.Ref, o.Name, o.Why = c.local, name, why
	return o
}

// emitOn adds an output about the connection's use of a network connection.
func (c *connection) emitOn(nc *netConn, kind entity.Kind, name string, why reason.Reason) {
	o := c.emit(kind, name, why)
	o.NC, o.Peer = nc.id, c.peer
}

func (c *connection) indicate(primitive string, data []byte, why reason.Reason) {
	o := c.emit(entity.Indicate, primitive, why)
	o.Peer, o.Octets = c.peer, data
}

func (c *connection) enter(next state, why reason.Reason) {
	previous := c.state
	if next == previous {
		return
	}
	c.state = next
	c.emit(entity.Enter, next.String(), why)
	if previous.holdsData() && !next.holdsData() {
		// The release is abrupt: whatever was waiting to be sent or read is dropped (6.7).
		c.stop(timerAL)
		c.stop(timerL)
		c.sender, c.receiver, c.expedited = sender{}, receiver{}, expedited{}
		c.letNetworkGo()
	}
	switch {
	case previous == closed:
		c.connections = append(c.connections, c)
	case next == closed:
		c.stopAll()
	}
}

// settle follows the actions of a cell, which may still need the network connection of a connection that has ended.
func (c *connection) settle() {
	if c.state != closed && c.state != refwait {
		return
	}
	for len(c.assigned) > 0 {
		c.unassign(c.assigned[0])
	}
	if c.state == closed && !c.timers.running[timerL] {
		c.connections = slices.DeleteFunc(c.connections, func(other *connection) bool { return other == c })
	}
}

// wire gives the number on the wire of the n-th DT or ED. Inside the entity, numbers never wrap.
func (c *connection) wire(n uint64) uint32 { return uint32(n) & (c.terms.Format.Modulus() - 1) }

// offset says how far a number from the wire lies ahead of the n-th, or behind it if negative (6.10.3).
func (c *connection) offset(number uint32, n uint64) int64 {
	modulus := int64(c.terms.Format.Modulus())
	ahead := int64(c.wire(uint64(number) - n))
	if ahead >= modulus/2 {
		return ahead - modulus
	}
	return ahead
}
