package x606

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// An entity answers an input at the instant at which it gets it. So a rule that asks for an answer makes a duty,
// which must be done before the clock moves on. A rule that asks for a packet in every period sets a deadline.

// A duty is something that a rule requires of a node now, because of an event.
type duty struct {
	rule *rule.Rule
	// peer and cause are those of the event. index is the packet concerned, or noPacket.
	peer  string
	cause int
	index int64
}

const noPacket = -1

func (m *Monitor) owe(n *node, r *rule.Rule, cause *trace.Event) { m.oweFor(noPacket, n, r, cause) }

func (m *Monitor) oweFor(index int64, n *node, r *rule.Rule, cause *trace.Event) {
	if len(n.duties) == 0 {
		m.owing = append(m.owing, n)
	}
	m.owingSince = cause.T
	n.duties = append(n.duties, duty{rule: r, peer: cause.Peer, cause: cause.Seq, index: index})
}

// done takes off a node's duties under a rule, and reports whether it had any.
func (n *node) done(r *rule.Rule) bool { return n.doneIf(r, func(*duty) bool { return true }) }

func (n *node) doneIf(r *rule.Rule, matches func(d *duty) bool) bool {
	before := len(n.duties)
	kept := n.duties[:0]
	for i := range n.duties {
		if d := &n.duties[i]; d.rule != r || !matches(d) {
			kept = append(kept, *d)
		}
	}
	n.duties = kept
	return len(kept) < before
}

// answered takes off the duty to answer the node that a packet is sent to.
func (n *node) answered(r *rule.Rule, send *trace.Event) bool {
	return n.doneIf(r, func(d *duty) bool { return d.peer == send.Peer })
}

// owes reports whether a node has a duty under a rule.
func (n *node) owes(r *rule.Rule) bool {
	for i := range n.duties {
		if n.duties[i].rule == r {
			return true
		}
	}
	return false
}

// checkDuties reports each duty that is left at the end of its instant.
func (m *Monitor) checkDuties() {
	for _, n := range m.owing {
		for _, d := range n.duties {
			f := m.broke(d.rule, &trace.Event{Node: n.name, Peer: d.peer, Seq: d.cause})
			if d.index != noPacket {
				f.Packet = m.stream.number(d.index)
			}
		}
		n.duties = n.duties[:0]
	}
	m.owing = m.owing[:0]
}

// A deadline is the latest time for a packet, with the event from which it was counted. The zero value is none.
type deadline moment

func deadlineAfter(e *trace.Event, period time.Duration) deadline {
	return deadline{e.T + period, e.Seq}
}

// checkDeadlines reports what a node should have done before the time of one of its events.
func (m *Monitor) checkDeadlines(n *node, e *trace.Event) {
	m.checkDeadline(n, &n.request.due, &rule.RequestNotRepeated, e)
	if !n.connected {
		return
	}
	m.checkDeadline(n, &n.ccDue, &rule.NoCC, e)
	m.checkDeadline(n, &n.ackDue, &rule.ACKOverdue, e)
	m.checkDeadline(n, &n.hbDue, &rule.HBOverdue, e)
	if n == m.top {
		m.checkDeadline(n, &m.connection.ndDue, &rule.NDOverdue, e)
	}
	m.checkSilences(n, e)
}

// checkDeadline reports a deadline that has passed, and forgets it.
func (m *Monitor) checkDeadline(n *node, d *deadline, r *rule.Rule, e *trace.Event) {
	if d.t != 0 && e.T > d.t {
		m.broke(r, &trace.Event{Node: n.name, Seq: e.Seq}, d.seq)
		*d = deadline{}
	}
}
