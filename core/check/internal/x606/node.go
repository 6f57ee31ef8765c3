package x606

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A node is what the monitor knows of one entity and its user.
type node struct {
	name string
	// owner is set for the TO and each LO, and without holds the safeguards that the scenario has switched off.
	owner   bool
	without entity.Safeguards
	// port is the source port of its first packet.
	port uint16
	// crash is the event at which it crashed, or trace.None, and lastHB the one at which it last sent an HB.
	crash, lastHB int
	// takenForDead is set once another node has taken it for dead with no fault to blame, which is reported only once.
	takenForDead bool

	// enrolled is set while the user means to take part. joinRequest is its last T-JOIN request, and userJoins is set
	// from the JR that follows one until the node is in or has given up.
	enrolled    bool
	joinRequest int
	userJoins   bool
	// invitation is the number in the last CR or JC that reached the node outside a connection.
	invitation packet.Number
	// lastConnection is the latest connection that the node was in or asked to join, and left is when it last left one.
	lastConnection int
	left           tpdu.Optional[moment]

	part
	receiver receiver
	// duties are what it must still do at the present instant.
	duties []duty
}

// A part is what holds of a node from its entering a connection until it leaves.
type part struct {
	connected bool
	// called is set if it came in by the CR. entered is when, and connection counts the CRs until then.
	called     bool
	entered    time.Duration
	connection int
	// creationEnd is when the TO's CCT runs out, or zero once a DT or ND has shown that it has.
	creationEnd time.Duration
	// heard, heardTop and heardParent are the last arrivals from anyone, from the TO and from the parent.
	heard, heardTop, heardParent moment

	// missedHB and missedND are set if a fault has hit the last HB of its parent, or the last ND.
	missedHB, missedND bool
	// oldCT is set if it has had the CT of an earlier connection, which the network held back for longer than the freeze.
	oldCT bool
	// misled is set while it is outside, if a straggler of the TO's has reached it between two connections.
	misled bool

	// As a child. offer is the last TC that accepted it, and level stays when it loses its parent.
	parent, formerParent *node
	id, level            uint8
	offer                offer
	request              request
	// refused is set once the TO has refused its TJ, and turnedAway once it has refused its JR.
	refused, turnedAway bool

	// As a parent. stranger is the last node that acted as its child and was none.
	children map[*node]*child
	stranger *node
	repairs  map[int64]repairHistory
	// rtt and lsn are the local RTT and the LSN in its last HB.
	rtt time.Duration
	lsn int64

	// These are the latest times for its next CC, ACK and HB.
	ccDue, ackDue, hbDue deadline
	// overdue is set once it has missed the silence of another node, which is reported only once.
	overdue bool
}

// An offer is a place in the tree that a TC gives.
type offer struct {
	from      *node
	id, level uint8
	// lsn is the first packet that the parent can repair.
	lsn int64
}

// A child is a node as its parent knows it.
type child struct {
	id uint8
	// arn and lsn are what it has reported.
	arn int
	lsn int64
	// heard is its last TJ, CC or ACK, by when dtsBefore DTs had been sent.
	heard     moment
	dtsBefore int64
}

func newNode(config *scenario.Node, without entity.Safeguards) *node {
	role := config.Member.Role
	return &node{
		name:        config.Name,
		owner:       role != scenario.LE,
		without:     without,
		crash:       trace.None,
		enrolled:    !config.Member.Late && role != scenario.TO,
		joinRequest: trace.None,
	}
}

// firstChild gives the first by name of the children that match, so that the order of the map does not affect the run.
func (n *node) firstChild(matches func(c *child) bool) *node {
	var first *node
	for other, c := range n.children {
		if matches(c) && (first == nil || other.name < first.name) {
			first = other
		}
	}
	return first
}

// begin starts a node's part in the present connection.
func (m *Monitor) begin(n *node, e *trace.Event) {
	now := momentOf(e)
	n.part = part{
		connected: true, entered: e.T, connection: m.connection.count, creationEnd: m.connection.creationEnd,
		heard: now, heardTop: now,
	}
	n.lastConnection = m.connection.count
}

// enter takes the primitive that tells a receiver's user that it is in the connection.
func (m *Monitor) enter(n *node, e *trace.Event) {
	n.done(&rule.CallIgnored)
	m.begin(n, e)
	n.called = e.AsPrimitive().Name() == vocab.TCreateIndication
	first := m.stream.index(n.invitation)
	if n.receiver.warned && !n.userJoins {
		// It was still in the last connection when this one began, and so has not been judged for that one.
		m.checkAllDelivered(n, first, true)
	}
	n.receiver = receiver{
		entered: true, started: n.called, startsAnywhere: n.userJoins && !n.called,
		first: first, next: first, lacks: first, high: first,
	}
	n.userJoins = false
}

// end takes a node out of the connection, or ends its attempt to join one. Its port is frozen from now.
func (m *Monitor) end(n *node, e *trace.Event) {
	n.part = part{}
	n.userJoins = false
	n.left = tpdu.Some(momentOf(e))
	n.lastConnection = m.connection.count
}

// thawsAt is when a node's port is free again.
func (m *Monitor) thawsAt(n *node) time.Duration {
	if !n.left.Present {
		return -1
	}
	return n.left.Value.t + m.timers.freeze
}
