package x606

import (
	"cmp"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// recordSignOfLife takes a packet of any type as a sign of life of the network, and of the TO or the parent (8.8.3).
func (m *Monitor) recordSignOfLife(n, from *node, p *packet.Packet, e *trace.Event) {
	n.heard = momentOf(e)
	if from == m.top {
		n.heardTop = n.heard
	}
	if from == n.parent {
		n.heardParent = n.heard
	}
	if p.Type == packet.DT || p.Type == packet.ND {
		n.creationEnd = 0
	}
}

func (m *Monitor) recordChildAlive(c *child, e *trace.Event) {
	c.heard = momentOf(e)
	c.dtsBefore = m.stream.next()
}

// userLeaves takes a T-LEAVE request, of which the parent must be told (8.7.1). The user is owed no more data.
func (m *Monitor) userLeaves(n *node, e *trace.Event) {
	n.enrolled = false
	if n.parent != nil {
		m.owe(n, &rule.SilentLeave, &trace.Event{Peer: n.parent.name, T: e.T, Seq: e.Seq})
	}
	if n.connected || n.request.to != nil {
		m.end(n, e)
	}
}

// checkLR requires that an LR with F set go to the parent that is being left, or to an owner whose place is not wanted,
// and that one without F eject a child (9.3.12). X.606 names one kind of troublemaker, the child that has failed (8.8.3).
func (m *Monitor) checkLR(n, to *node, lr *packet.Packet, e *trace.Event) {
	c := n.children[to]
	switch {
	case lr.F:
		declines := to == n.offer.from && to != n.parent
		if !n.answered(&rule.SilentLeave, e) && !declines {
			m.broke(&rule.StrayLR, e)
		}
		return
	case c == nil && to != n.stranger:
		m.broke(&rule.StrayLR, e)
	case c == nil:
	case e.T < c.heard.t+m.timers.failure(m.timers.AGT) && m.stream.next() < c.dtsBefore+int64(m.timers.NFT)*m.agn():
		m.broke(&rule.NeedlessEjection, e, c.heard.seq)
	case to.parent == n:
		m.checkFalseAlarm(n, to, c.heard, e)
	}
	delete(n.children, to)
}

// receiveLR takes a child off the list (8.7.1). An LR from the parent obliges the node to leave (8.7.2).
func (m *Monitor) receiveLR(n, from *node, e *trace.Event) {
	switch {
	case n.children[from] != nil:
		delete(n.children, from)
	case from == n.parent:
		m.owe(n, &rule.StayedAfterLR, e)
	}
}

// checkParentLost requires that a child give its parent up only after NFT × HGT of silence (8.8.3), or because its own
// part in the connection is ending.
func (m *Monitor) checkParentLost(n *node, e *trace.Event) {
	if e.T < n.heardParent.t+m.timers.failure(m.timers.HGT) {
		m.owe(n, &rule.ParentAbandoned, &trace.Event{Peer: n.parent.name, T: e.T, Seq: e.Seq})
	}
	n.formerParent = n.parent
	n.parent = nil
	n.ackDue = deadline{}
	n.ccDue = deadline{}
}

func (m *Monitor) inactive(n *node, e *trace.Event) bool { return e.T >= n.heard.t+m.timers.IAT }

// checkEnd takes the indication that a node is out. A receiver needs a cause for that: a CT (8.9), an LR (8.7.2),
// silence (8.2.1, 8.8.3), or that it has found no place (8.2.2, 8.6).
func (m *Monitor) checkEnd(n *node, e *trace.Event) {
	if !n.connected && n.request.to == nil && !n.turnedAway {
		// This only turns a request down, or follows the TO's CT.
		return
	}
	r := &n.receiver
	terminates := e.AsPrimitive().Name() == vocab.TTerminateIndication
	hadParent := n.done(&rule.ParentAbandoned) || n.parent != nil
	n.done(&rule.NeedlessLoss)
	silent := m.top
	switch {
	case n.done(&rule.StayedAfterCT):
		r.endClause = "8.9"
		if n.oldCT {
			r.endClause = "7.3.1"
		}
	case n.done(&rule.StayedAfterLR):
		r.endClause = "8.7.2"
		silent = cmp.Or(n.parent, n.formerParent)
	case !n.connected:
		r.endClause = "8.6"
	case !terminates && !hadParent:
		r.endClause = "8.2.2"
		silent = cmp.Or(n.formerParent, m.top)
	case terminates && m.inactive(n, e):
		r.endClause = "8.2.1"
	case terminates && e.T >= max(n.heardTop.t, n.creationEnd)+m.timers.failure(m.timers.NDT):
		r.endClause = "8.8.3"
		if m.top.connected && m.top.connection == n.connection {
			m.checkFalseAlarm(n, m.top, n.heardTop, e)
		}
	default:
		r.endClause = "8.8.3"
		m.broke(&rule.NeedlessEnd, e, n.heardTop.seq)
	}
	r.warned = e.Abnormal || !terminates || n.oldCT
	if r.warned {
		r.endFaults, _ = m.faults.couldSilence(n, silent, e.T-max(m.timers.IAT, m.timers.freeze))
	}
	m.checkNothingHeld(n, e)
	m.end(n, e)
}

// checkFalseAlarm warns when a node is put out of the connection for a silence that no fault can have caused.
// No rule is broken then, but the network is too slow for the timers.
func (m *Monitor) checkFalseAlarm(n, silent *node, lastHeard moment, e *trace.Event) {
	// The packet that was last heard may have been the answer to one that was lost.
	_, excused := m.faults.couldSilence(n, silent, lastHeard.t-m.timers.RXT)
	if !excused && !silent.takenForDead {
		silent.takenForDead = true
		m.findings.Add(trace.Warning, finding.TakenForDead, "8.8.3", e, lastHeard.seq).Peer = silent.name
	}
}

// checkSilences requires that a node have acted on the silence of the network (8.2.1), the TO or its parent (8.8.3).
// It may allow the TO a whole CCT from when it came in.
func (m *Monitor) checkSilences(n *node, e *trace.Event) {
	t := &m.timers
	topSilentSince := max(n.heardTop.t, n.entered+m.connection.info.CCT.Duration())
	switch {
	case e.T > n.heard.t+t.IAT:
		m.reportUnnoticed(&rule.InactivityUnnoticed, n, n, n.heard, e)
	case n != m.top && e.T > topSilentSince+t.failure(t.NDT):
		m.reportUnnoticed(&rule.FailureUnnoticed, n, m.top, n.heardTop, e)
	case n.parent != nil && e.T > n.heardParent.t+t.failure(t.HGT) && !n.without.Has(entity.Heartbeat):
		m.reportUnnoticed(&rule.FailureUnnoticed, n, n.parent, n.heardParent, e)
	}
}

// checkChildrenWatched requires that a parent have ejected each child that has been silent for NFT × AGT (8.8.3).
func (m *Monitor) checkChildrenWatched(n *node, e *trace.Event) {
	since := e.T - m.timers.failure(m.timers.AGT)
	if silent := n.firstChild(func(c *child) bool { return c.heard.t < since }); silent != nil {
		m.reportUnnoticed(&rule.FailureUnnoticed, n, silent, n.children[silent].heard, e)
	}
}

func (m *Monitor) reportUnnoticed(r *rule.Rule, n, silent *node, lastHeard moment, e *trace.Event) {
	if !n.overdue {
		n.overdue = true
		m.broke(r, &trace.Event{Node: n.name, Peer: silent.name, Seq: e.Seq}, lastHeard.seq)
	}
}
