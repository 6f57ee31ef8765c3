package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// An assignment is the set of network connections that carry one transport connection (6.1.1). It is empty over CLNS,
// and has more than one member only when class 4 splits. An entity may assign a transport connection to a network
// connection that it owns, or open a new one. Classes 2 to 4 may share a network connection (6.15).
type assignment struct {
	conn     *connection
	networks []*netConn
	// turn decides which of them takes the next TPDU.
	turn int
	// unassignedExpiries counts the expiries of T1 in a row at which the set was empty.
	unassignedExpiries int
}

func (a *assignment) empty() bool          { return len(a.networks) == 0 }
func (a *assignment) has(nc *netConn) bool { return slices.Contains(a.networks, nc) }

// first returns the network connection that has been in the set for longest, or nil.
func (a *assignment) first() *netConn {
	if a.empty() {
		return nil
	}
	return a.networks[0]
}

// add puts a network connection into the set unless it is there already ([12] of table A.12), and makes it the next
// to be used.
func (a *assignment) add(nc *netConn, why reason.Reason) {
	if a.has(nc) {
		return
	}
	a.conn.entity.currentNC = nc
	a.turn = len(a.networks)
	a.networks = append(a.networks, nc)
	nc.attach(a.conn, why)
}

func (a *assignment) remove(nc *netConn) {
	a.networks = slices.DeleteFunc(a.networks, func(other *netConn) bool { return other == nc })
	nc.detach(a.conn)
}

func (a *assignment) removeAll() {
	for !a.empty() {
		a.remove(a.first())
	}
}

// shareable reports whether other transport connections may use this one's network connection. Multiplexing may not
// begin while the answer to its CR could still be class 0 or 1 (6.5.4 i).
func (a *assignment) shareable() bool {
	c := a.conn
	undecided := c.initiator && !c.agreed && c.offer.Responses()&tpdu.ClassesOf(0, 1) != 0
	return c.uses(multiplexing) && !undecided && !c.config.NoMultiplexing
}

// candidate returns a network connection that could be added to the set, an open one if possible, or nil.
func (a *assignment) candidate() *netConn { return a.conn.entity.networks.candidateFor(a.conn) }

// possible reports whether there is a candidate, or a new network connection can be opened.
func (a *assignment) possible() bool { return a.candidate() != nil || a.conn.entity.networks.mayOpen() }

// suits reports whether this entity could assign one more transport connection to the network connection. It must be
// an owner, and if the network connection is in use, all on it must be able to share (6.1.1.3).
func (nc *netConn) suits(c *connection) bool {
	if !nc.owner || nc.peer != c.peer {
		return false
	}
	if len(nc.users) == 0 {
		return c.uses(multiplexing) || nc.allowsSoleUser()
	}
	if !c.assignment.shareable() {
		return false
	}
	for _, user := range nc.users {
		if user == c || !user.assignment.shareable() {
			return false
		}
	}
	return true
}

// allowsSoleUser reports whether a connection of class 0 or 1 could take the network connection. It must be unused,
// and must not have two owners, since both could start such a connection at once (B.6.2.2 a).
func (nc *netConn) allowsSoleUser() bool { return len(nc.users) == 0 && (!nc.owner || !nc.peerOwner) }

// soleUser returns the connection of class 0 or 1 that has the network connection to itself, or nil.
func (nc *netConn) soleUser() *connection {
	if len(nc.users) != 1 || nc.users[0].uses(multiplexing) {
		return nil
	}
	return nc.users[0]
}

// networkReady reports whether a network connection is available and open (P3 of tables A.4 and A.7).
func networkReady(c *connection, _ *input) bool {
	nc := c.assignment.candidate()
	return nc != nil && nc.isOpen()
}

// assignable reports whether a suitable network connection exists (P1 of table A.11), or a new one can be opened (P2).
func assignable(c *connection, _ *input) bool { return c.assignment.possible() }

// unassigned reports whether the connection has no network connection left.
func unassigned(c *connection, _ *input) bool { return c.assignment.empty() }

// assign puts the connection on the candidate, or else on a new network connection.
func assign(c *connection, in *input) {
	nc := c.assignment.candidate()
	switch {
	case nc == nil:
		// The peer may own the new network connection too, but only if this class can share it (B.6.2.2 a).
		allowed := tpdu.RightSender
		if c.uses(multiplexing) && c.config.Management != nil && c.config.Management.Right == tpdu.RightAll {
			allowed = tpdu.RightAll
		}
		c.assignment.add(c.entity.networks.open(c.peer, allowed, in.why), reason.AssignNew)
	case nc.userCount() > 0:
		c.assignment.add(nc, reason.Multiplex)
	default:
		c.assignment.add(nc, reason.Reuse)
	}
}
