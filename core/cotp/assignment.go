package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// Assignment to network connections (6.1.1), multiplexing (6.15) and splitting (6.23).

// shares reports whether other transport connections may use this one's network connection.
// They may not while the answer to its CR could still be class 0 or 1 (6.5.4 i).
func (c *connection) shares() bool {
	undecided := c.initiator && !c.agreed && c.offer.Responses()&tpdu.ClassesOf(0, 1) != 0
	return c.uses(multiplexing) && !undecided && !c.config.NoMultiplexing
}

// mayHaveAlone reports whether a connection of class 0 or 1 could take a network connection.
// With two owners, both could start such a connection at once (B.6.2.2 a).
func (nc *netConn) mayHaveAlone() bool { return nc.users == 0 && (!nc.owner || !nc.peerOwner) }

// markJoinable notes on each network connection whether this one could be on it, beside those that are on it now.
func (c *connection) markJoinable() {
	shares := c.shares()
	for _, nc := range c.networks {
		nc.joinable = nc.mayHaveAlone() || c.uses(multiplexing) && (nc.users == 0 || shares)
	}
	bar := func(networks []*netConn) {
		for _, nc := range networks {
			nc.joinable = false
		}
	}
	for _, other := range c.connections {
		if shares && !other.shares() {
			bar(other.assigned)
		}
	}
	bar(c.assigned)
}

// candidate finds a network connection that this one could be assigned to, an open one if possible, or nil.
func (c *connection) candidate() *netConn {
	var found *netConn
	c.markJoinable()
	for _, nc := range c.networks {
		if nc.joinable && nc.peer == c.peer && nc.owner && (found == nil || nc.open && !found.open) {
			found = nc
		}
	}
	return found
}

// networkReady is P3 of tables A.4 and A.7: the candidate is open.
func networkReady(c *connection, _ *input) bool {
	nc := c.candidate()
	return nc != nil && nc.open
}

// assignable is P1 or P2 of table A.11: there is a candidate, or one can be opened.
func assignable(c *connection, _ *input) bool { return c.candidate() != nil || c.mayOpen() }

// assign puts the connection on the candidate, or on a new network connection.
func assign(c *connection, in *input) {
	nc, why := c.candidate(), reason.Reuse
	switch {
	case nc == nil && c.uses(multiplexing) && c.config.Management != nil && c.config.Management.Right == tpdu.RightAll:
		nc, why = c.open(c.peer, tpdu.RightAll, in.why), reason.AssignNew
	case nc == nil:
		nc, why = c.open(c.peer, tpdu.RightSender, in.why), reason.AssignNew
	case nc.users > 0:
		why = reason.Multiplex
	}
	c.join(nc, why)
}

// join adds a network connection to this one's set, and makes it the next to be used.
func (c *connection) join(nc *netConn, why reason.Reason) {
	if slices.Contains(c.assigned, nc) {
		return
	}
	c.current, c.turn, c.assigned = nc, len(c.assigned), append(c.assigned, nc)
	nc.users, nc.class = nc.users+1, c.class.number
	c.emitOn(nc, entity.Assignment, entity.Assigned, why)
	c.watchIdle(nc)
}

func (c *connection) unassign(nc *netConn) {
	c.assigned = slices.DeleteFunc(c.assigned, func(other *netConn) bool { return other == nc })
	nc.users, nc.class = nc.users-1, c.class.number
	c.emitOn(nc, entity.Assignment, entity.Unassigned, reason.None)
	c.watchIdle(nc)
}

// ndisReq disconnects the network connection that this one is on, or that a stray TPDU came on.
func ndisReq(c *connection, in *input) {
	nc := c.current
	if len(c.assigned) > 0 {
		nc = c.assigned[0]
	}
	if nc != nil && !nc.gone {
		c.disconnect(nc, in.why)
	}
}

// patienceWhenStranded is how many expiries of T1 a responder gives the initiator to reassign: more than its round trip and a half.
const patienceWhenStranded = 3

// endStranding lets T1 prompt a new assignment, for when the TPDU that was to announce the initiator's was lost (table A.13, note 14).
func (c *connection) endStranding() {
	if !c.config.Network.ConnectionMode || len(c.assigned) > 0 || !c.state.holdsData() {
		c.strandings = 0
	} else if c.strandings++; c.strandings >= patienceWhenStranded && assignable(c, nil) {
		c.fire(&input{event: newAssignment, fault: reason.Stranded})
	}
}
