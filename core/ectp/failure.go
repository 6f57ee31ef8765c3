package ectp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// A node takes another to have failed when that one has been silent for too long (8.8.3). The timers for this are not
// started afresh for every packet. A packet only records its time, and a timer that runs out too early is extended.

// failureTime is how long a node that should send a packet in every interval may be silent: NFT intervals (8.8.3).
func (e *Entity) failureTime(interval time.Duration) time.Duration {
	return time.Duration(e.config.Timers.NFT) * interval
}

// recordArrival takes a packet of any type as a sign of life of the network, and of the TO or the parent if it is
// from one of them (8.8.3).
func (e *Entity) recordArrival(from string, t packet.Type) {
	e.lastPacket = e.now
	if from == e.config.Top {
		e.lastFromTop = e.now
	}
	if from == e.child.parent {
		e.child.lastFromParent = e.now
	}
	// A node that has had the CR knows when the creation ends. A late joiner finds out from the first DT or ND.
	if e.child.late && from == e.config.Top && (t == packet.DT || t == packet.ND) {
		e.creationEnd = 0
	}
}

// recordChildAlive takes a TJ, CC or ACK as a sign of life of a child.
func (e *Entity) recordChildAlive(c *member) {
	c.lastPacket = e.now
	c.dtsBefore = e.sender.next
}

// expireIAT ends the connection if no packet at all has arrived for IAT (8.2.1). The TO tells the receivers (8.9).
func (e *Entity) expireIAT(t Timer) {
	deadline := e.lastPacket + e.config.Timers.IAT
	if e.now < deadline {
		e.extend(t, deadline)
		return
	}
	e.explain(reason.ECTPInactive)
	if e.config.Role == TO {
		e.sendAbnormalCT(reason.ECTPInactive)
	}
	e.close(vocab.TTerminateIndication, reason.ECTPInactive)
}

// expireWatchTop has a receiver leave the connection if nothing has come from the TO for NFT × NDT (8.8.3).
func (e *Entity) expireWatchTop(t Timer) {
	silence := e.failureTime(e.config.Timers.NDT)
	deadline := max(e.lastFromTop, e.creationEnd) + silence
	if e.now < deadline {
		// The timer never runs for more than one such silence, since a DT or ND can bring the deadline forward.
		e.extend(t, min(deadline, e.now+silence))
		return
	}
	e.explain(reason.ECTPTopFailed)
	e.close(vocab.TTerminateIndication, reason.ECTPTopFailed)
}

// expireWatchParent has a child look for another parent if nothing has come from its own for NFT × HGT (8.8.3).
func (e *Entity) expireWatchParent(t Timer) {
	deadline := e.child.lastFromParent + e.failureTime(e.config.Timers.HGT)
	if e.now < deadline {
		e.extend(t, deadline)
		return
	}
	e.explain(reason.ECTPParentFailed)
	e.replaceParent(reason.ECTPParentFailed)
}

// expireWatchChild has a parent eject a child from which no ACK has come for NFT × AGT (8.8.3).
func (e *Entity) expireWatchChild(t Timer) {
	c := e.parent.find(t.Peer)
	deadline := c.lastPacket + e.failureTime(e.config.Timers.AGT)
	if e.now < deadline {
		e.extend(t, deadline)
		return
	}
	e.explain(reason.ECTPChildFailed)
	e.sendEjection(c.name, reason.ECTPChildFailed)
	e.continueWithout(c)
}

// ejectLaggingChildren has the TO eject each child that has let NFT × AGN DTs go by without an ACK (8.8.3).
func (e *Entity) ejectLaggingChildren() {
	for _, c := range slices.Clone(e.parent.children) {
		if e.lags(c) {
			e.sendEjection(c.name, reason.ECTPChildLags)
			e.removeChild(c)
		}
	}
}

// lags reports whether NFT × AGN DTs have been sent since a child's last packet, and RXT has passed since the last of them,
// so that its answer is overdue.
func (e *Entity) lags(c *member) bool {
	b := &e.parent.buffer
	last := c.dtsBefore + int64(e.config.Timers.NFT)*e.agn() - 1
	outstanding := b.lsn <= last && last < e.sender.next
	return outstanding && b.at(last).retainedAt+e.config.Timers.RXT <= e.now
}
