package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A connection is one end of a transport connection. Its own fields are the variables of the state tables, which say
// when it opens and closes. Its parts carry out the other elements of procedure.
type connection struct {
	entity *Entity
	// config and out are the entity's.
	config *Config
	out    *outputs
	// serial is higher in a connection that was created later.
	serial uint64

	class     class
	state     state
	peer      string
	initiator bool

	// local and remote are local-ref and remote-ref of Annex A. The second is zero until a CR or CC gives it.
	local, remote tpdu.Reference
	// count is the variable of that name in class 4: how often the CR, CC or DR that awaits an answer has been due.
	count int
	// These count the transmissions that found a network connection to go on.
	sentCRs, sentCCs, sentDRs int

	// offer is the CR or CC that this end sends, and release is its DR.
	offer   tpdu.Connect
	release *tpdu.DR
	// The terms hold once agreed is set. Until then the peer may not know whether checksums are in use.
	terms    tpdu.Terms
	agreed   bool
	checksum bool

	// ttrExpired records that TTR has run out and that the peer has not answered since.
	ttrExpired bool
	// rejecting is set once an ER has been sent in a class that cannot go on without the rejected TPDU.
	rejecting bool

	sender       sender
	receiver     receiver
	acknowledger acknowledger
	expedited    expedited
	assignment   assignment
	timers       timers
}

// newConnection makes a connection in state CLOSED. The entity keeps it only if it enters another state.
func (e *Entity) newConnection(peer string, class int) *connection {
	c := &connection{entity: e, config: &e.config, out: &e.out, serial: e.connections.nextSerial(), peer: peer}
	c.setClass(class)
	c.checksum = c.isClass4()
	c.resetTransfer()
	c.acknowledger = acknowledger{conn: c}
	c.assignment = assignment{conn: c}
	c.timers = timers{conn: c}
	c.timers.derive(announced{ackTime: e.config.Timers.AL})
	return c
}

// resetTransfer empties the parts that hold the users' data.
func (c *connection) resetTransfer() {
	c.sender = sender{conn: c}
	c.receiver = receiver{conn: c}
	c.expedited = expedited{conn: c}
}

// now gives the time of the input that is being handled.
func (c *connection) now() time.Duration { return c.entity.clock.now }

// emit adds an output about the connection. The caller fills in what else its kind has.
func (c *connection) emit(kind entity.Kind, name string, why reason.Reason) *entity.Output {
	o := c.out.add(kind, why, c.scope())
	o.Ref = c.local
	o.Name = name
	return o
}

// indicate gives the user a primitive.
func (c *connection) indicate(primitive vocab.Primitive, data []byte, why reason.Reason) *entity.Output {
	o := c.emit(entity.Indicate, string(primitive), why)
	o.Peer = c.peer
	o.Octets = data
	return o
}

// enter changes the state. Entering CLOSED stops every timer.
func (c *connection) enter(next state, why reason.Reason) {
	previous := c.state
	if next == previous {
		return
	}
	c.state = next
	c.emit(entity.Enter, next.String(), why)
	if previous.holdsData() && !next.holdsData() {
		// A release does not wait for data (6.7), so whatever is still to be sent or read is dropped.
		c.timers.stop(timerAL)
		c.timers.stop(timerL)
		c.resetTransfer()
		c.assignment.resumeFlow()
	}
	switch {
	case previous == closed:
		c.entity.connections.add(c)
	case next == closed:
		c.timers.stopAll()
	}
}

// cleanUp takes a connection that has ended off its network connections, and out of the entity unless its reference
// is frozen. It runs after the actions of a cell, since they may still have a last TPDU to send.
func (c *connection) cleanUp() {
	if !c.state.ended() {
		return
	}
	c.assignment.removeAll()
	if c.state == closed && !c.timers.running(timerL) {
		c.entity.connections.remove(c)
	}
}
