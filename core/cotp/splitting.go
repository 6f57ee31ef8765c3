package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/internal/reason"
)

// Class 4 over CONS may be assigned to several network connections, and send any TPDU on any of them (6.23). It treats
// the loss of one like any other loss, and finds a new one when it has none left (12.2.2.2 a).

// next picks the network connection for a TPDU, or returns nil if none is open. It takes them in turn, as note 3 of
// 6.23.2 suggests, and passes over those that are full.
func (a *assignment) next() *netConn {
	// A TPDU that belongs to no connection is answered where it came in (6.9.1.4.2 a).
	current := a.conn.entity.currentNC
	if a.empty() && a.conn.state.ended() && current != nil && current.isOpen() {
		return current
	}
	var full *netConn
	for range a.networks {
		nc := a.networks[a.turn%len(a.networks)]
		a.turn++
		if nc.hasRoom() {
			return nc
		}
		if nc.isOpen() {
			full = nc
		}
	}
	return full
}

// canSend reports whether a TPDU would leave, which over CONS takes an open network connection.
func (a *assignment) canSend() bool {
	return !a.conn.config.Network.ConnectionMode || slices.ContainsFunc(a.networks, (*netConn).isOpen)
}

// prefer gives a network connection the next turn.
func (a *assignment) prefer(nc *netConn) { a.turn = max(slices.Index(a.networks, nc), 0) }

// mustReassign reports whether this end is the initiator and has no network connection left (P5 of table A.11).
// A responder may wait for the initiator instead (12.2.2.2 a 3).
func mustReassign(c *connection, _ *input) bool { return c.initiator && c.assignment.empty() }

// preferCurrent sends the next TPDU on the network connection that has just become usable, so that the peer learns of
// the assignment (note 6 of table A.13).
func preferCurrent(c *connection, _ *input) { c.assignment.prefer(c.entity.currentNC) }

// announceAssignment sends an AK on a new network connection if that is open, and then any data that were waiting
// ([17] of table A.12, with note 6 of table A.13).
func announceAssignment(c *connection, in *input) {
	if c.entity.currentNC.isOpen() {
		preferCurrent(c, in)
		c.acknowledger.sendAK(reason.Announce)
	}
	c.sendPending()
}

// expiriesBeforeReassigning is how many expiries of T1 a responder gives the initiator to reassign, which takes a round
// trip and a half.
const expiriesBeforeReassigning = 3

// reassignIfOverdue follows each expiry of T1, which may prompt a new assignment while the set is empty (note 14 of
// table A.13). A responder needs that when the TPDU that was to announce the initiator's assignment was lost.
func (a *assignment) reassignIfOverdue() {
	c := a.conn
	if !c.config.Network.ConnectionMode || !a.empty() || !c.state.holdsData() {
		a.unassignedExpiries = 0
		return
	}
	a.unassignedExpiries++
	if a.unassignedExpiries >= expiriesBeforeReassigning && a.possible() {
		c.fire(&input{event: newAssignment, problem: reason.ReassignmentOverdue})
	}
}
