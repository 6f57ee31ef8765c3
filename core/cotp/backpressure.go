package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// Classes 0 and 1 have no flow control but the network's (8.1, 9.1), and neither has class 2 if it does without credit
// (10.2.3). A sender of any class waits while its network connections are full.

// hasRoom reports whether the network connection would take another NSDU.
func (nc *netConn) hasRoom() bool {
	room := nc.entity.config.Network.Room
	return nc.open && (room == 0 || nc.inTransit < room)
}

// countNSDU notes that an NSDU has been sent.
func (nc *netConn) countNSDU() { nc.inTransit++ }

// ready notes that the peer has taken an NSDU. New room is offered to the transport connections, each first in its turn.
func (nc *netConn) ready() {
	wasFull := !nc.hasRoom()
	nc.inTransit = max(nc.inTransit-1, 0)
	if !wasFull || !nc.hasRoom() {
		return
	}
	nc.turn++
	for i := range nc.users {
		c := nc.users[(nc.turn+i)%len(nc.users)]
		if c.maySend() && c.sender.waiting() > 0 {
			c.sendPending()
		}
	}
}

// stopFlow tells the network to hold data back for one transport connection's sake, which stops all the others too.
func (nc *netConn) stopFlow(c *connection) {
	if !nc.stopped {
		nc.stopped = true
		nc.emitFor(c, entity.Flow, entity.Stop, reason.HoldNetwork)
	}
}

// resumeFlow lets data come again, unless some receiver on the network connection is still congested.
func (nc *netConn) resumeFlow(c *connection) {
	if nc.stopped && !slices.ContainsFunc(nc.users, func(user *connection) bool { return user.receiver.congested() }) {
		nc.stopped = false
		nc.emitFor(c, entity.Flow, entity.Go, reason.ReleaseNetwork)
	}
}

// full reports whether a DT would have to wait for the network.
func (a *assignment) full() bool {
	return a.conn.config.Network.ConnectionMode && !slices.ContainsFunc(a.networks, (*netConn).hasRoom)
}

// stopFlow stops every network connection of a transport connection whose receiver is congested.
func (a *assignment) stopFlow() {
	for _, nc := range a.networks {
		nc.stopFlow(a.conn)
	}
}

// resumeFlow undoes stopFlow wherever the congestion is over.
func (a *assignment) resumeFlow() {
	for _, nc := range a.networks {
		nc.resumeFlow(a.conn)
	}
}
