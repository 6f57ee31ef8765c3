package x606

import (
	"time"

	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A node is what the monitor knows of one entity and its user.
type node struct {
	name   string
	parent *node
	// children holds the LSN that each child has reported, as an index into the stream.
	children map[string]int64
	repairs  map[packet.Number]repairHistory
	// rtt is the local RTT in the node's last HB.
	rtt time.Duration
	// withoutBackOff is set if the scenario has switched RBT off.
	withoutBackOff bool

	receiver receiver
	// faults are those that hit packets on their way to the node.
	faults report.RecentFaults
}

// A receiver is how far one user has got in the present connection.
type receiver struct {
	// enrolled is set while the user means to take part, and connected once it has been told that it does.
	enrolled, connected bool
	// startUnknown is set from a T-JOIN request until the first data, since a late joiner's stream starts wherever they do.
	startUnknown bool
	// next is the index of the packet that is due.
	next int64
	// ended is set once the user is out of the connection, and warned if it was told that it may not have had everything.
	ended, warned bool
	crashed       bool
	// broken is set after the first wrong delivery, since every later one would be wrong for the same reason.
	broken bool
}

func newNode(config *scenario.Node, without entity.Safeguards) *node {
	n := &node{name: config.Name, withoutBackOff: without.Has(entity.BackOff)}
	n.receiver.enrolled = !config.Member.Late && config.Member.Role != scenario.TO
	return n
}

// recordMembership follows the primitives by which a user enters and leaves the connection.
func (n *node) recordMembership(e *trace.Event) {
	r := &n.receiver
	switch e.AsPrimitive().Name() {
	case vocab.TJoinRequest:
		if !r.connected || r.ended {
			*r = receiver{enrolled: true, startUnknown: true}
		}
	case vocab.TCreateIndication, vocab.TJoinConfirm:
		r.connected = true
	case vocab.TLeaveRequest:
		r.enrolled = false
		r.ended = true
		n.forgetLocalGroup()
	case vocab.TLeaveIndication:
		r.ended = true
		r.warned = true
		n.forgetLocalGroup()
	case vocab.TTerminateIndication:
		r.ended = true
		r.warned = e.Abnormal
		n.forgetLocalGroup()
	}
}

// forgetLocalGroup drops all that the node knew as a parent, once it is out of the connection.
func (n *node) forgetLocalGroup() {
	n.children = nil
	n.repairs = nil
	n.rtt = 0
}

// restart readies the receiver for a new connection, whose first packet has this index.
func (r *receiver) restart(first int64) {
	*r = receiver{enrolled: r.enrolled, crashed: r.crashed, next: first}
}
