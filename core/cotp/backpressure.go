package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// The network's flow control, which is all that classes 0 and 1 have, and class 2 if it does without credit (8.1, 9.1, 10.2.3).

func (e *Entity) hasRoom(nc *netConn) bool {
	return nc.open && (e.config.Network.Room == 0 || nc.sent < e.config.Network.Room)
}

// networkFull reports whether a DT would have to wait for the network.
func (c *connection) networkFull() bool {
	return c.config.Network.ConnectionMode && !slices.ContainsFunc(c.assigned, c.hasRoom)
}

// ready offers new room to the transport connections, each first in its turn.
func (e *Entity) ready(nc *netConn) {
	wasFull := !e.hasRoom(nc)
	if nc.sent = max(nc.sent-1, 0); !wasFull || !e.hasRoom(nc) {
		return
	}
	users := e.usersOf(nc)
	nc.turn++
	for i := range users {
		if c := users[(nc.turn+i)%len(users)]; c.maySend() && c.sender.waiting() > 0 {
			c.sendWhatMayGo()
		}
	}
}

// clogged reports whether DTs are piling up, with no credit to take away from their sender.
func (c *connection) clogged() bool {
	return !c.credited() && c.receiver.paused && len(c.receiver.unread) > 0
}

// holdNetwork stops the whole network connection, and so every transport connection on it, if this one is clogged.
func (c *connection) holdNetwork() {
	for _, nc := range c.assigned {
		if c.clogged() && !nc.stopped {
			nc.stopped = true
			c.emitOn(nc, entity.Flow, entity.Stop, reason.HoldNetwork)
		}
	}
}

func (c *connection) letNetworkGo() {
	for _, nc := range c.assigned {
		if nc.stopped && !slices.ContainsFunc(c.usersOf(nc), (*connection).clogged) {
			nc.stopped = false
			c.emitOn(nc, entity.Flow, entity.Go, reason.ReleaseNetwork)
		}
	}
}
