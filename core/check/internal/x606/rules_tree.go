package x606

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// checkTC requires that a parent accept at most MCN children (8.2.2), and give each an ID of its own and the level
// below its own (9.3.4).
func (m *Monitor) checkTC(parent, to *node, tc *packet.Packet, e *trace.Event) {
	parent.answered(&rule.JoinUnanswered, e)
	if !tc.Members.Present {
		return
	}
	place := &tc.Members.Value
	c := parent.children[to]
	sharesID := parent.firstChild(func(other *child) bool { return other != c && other.id == place.ChildID })
	if sharesID != nil || place.CTL != parent.level+1 {
		m.broke(&rule.WrongPlace, e)
	}
	if c == nil {
		if parent.children == nil {
			parent.children = map[*node]*child{}
		}
		// The TC has the number of the first packet that the parent can repair, so the child owes no ACK for any before it.
		c = &child{lsn: m.stream.index(tc.Number)}
		parent.children[to] = c
		if len(parent.children) > m.parameters.MaxChildren {
			m.broke(&rule.TooManyChildren, e).Limit = int32(m.parameters.MaxChildren)
		}
	}
	c.id = place.ChildID
	m.recordChildAlive(c, e)
}

// checkNewParent takes a node's word for which of the owners that have accepted it is its parent. That must make no loop
// in the tree, and put it no deeper than MTL and the tree option allow (8.2.2). A loop is reported once, and then cut.
func (m *Monitor) checkNewParent(n *node, e *trace.Event) {
	parent := m.byName[e.AsTree().Parent()]
	switch {
	case !n.connected || parent == n.parent:
		return
	case parent == nil:
		m.checkParentLost(n, e)
		return
	}
	m.joinTree(n, parent, e)
	level := 0
	for above := n.parent; above != nil; above = above.parent {
		if above == n {
			m.broke(&rule.TreeLoop, e)
			n.parent = nil
			return
		}
		level++
	}
	deepest := m.parameters.Levels()
	if level > deepest {
		m.broke(&rule.TreeTooDeep, e).Limit = int32(deepest)
	}
}

// joinTree gives a node the place that its last TC offered, and the deadlines that go with it (8.2.2 steps 5 and 8).
func (m *Monitor) joinTree(n, parent *node, e *trace.Event) {
	firstTime := n.level == 0
	n.parent = parent
	n.id = n.offer.id
	n.level = n.offer.level
	n.heardParent = momentOf(e)
	n.ackDue = deadlineAfter(e, m.timers.AGT)
	r := &n.receiver
	r.repairable = max(r.repairable, n.offer.lsn)
	if !r.started {
		r.start(n.offer.lsn)
	}
	if !firstTime {
		return
	}
	var tct time.Duration
	if n.owner && int(n.level) < m.parameters.Levels() {
		n.hbDue = deadlineAfter(e, 0)
		// TCT is a part of CCT, unless the scenario sets it.
		tct = cmp.Or(m.timers.TCT, m.connection.info.CCT.Duration())
	}
	if n.called {
		n.ccDue = deadlineAfter(e, tct)
	}
}

// checkToParent requires that a CC or ACK go to the parent, with the child ID that it gave (9.3.2, 9.3.8), and count
// the receivers that the node's children have reported (9.2.2). X.606 leaves open whether an LO counts itself.
func (m *Monitor) checkToParent(n, to *node, p *packet.Packet, e *trace.Event) {
	members := &p.Members.Value
	if to != n.parent || members.ChildID != n.id {
		m.broke(&rule.NotToParent, e)
	}
	below := 0
	for _, c := range n.children {
		below += c.arn
	}
	if arn := int(members.ARN); arn != below && arn != below+1 {
		m.broke(&rule.WrongCount, e)
	}
}

// checkHB requires that an HB count the parent's children (9.3.9). It is also the time to look at each of them.
func (m *Monitor) checkHB(n *node, hb *packet.Packet, e *trace.Event) {
	n.lastHB = e.Seq
	n.rtt = hb.Members.Value.RTT.Duration()
	n.hbDue = deadline{}
	if !n.without.Has(entity.Heartbeat) {
		n.hbDue = deadlineAfter(e, m.timers.HGT)
	}
	if int(hb.Members.Value.CCN) != len(n.children) {
		m.broke(&rule.WrongCount, e)
	}
	m.checkRetained(n, m.stream.index(hb.Number), e)
	m.checkChildrenWatched(n, e)
}
