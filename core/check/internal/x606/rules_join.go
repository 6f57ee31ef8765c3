package x606

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// A request is a TJ or JR that has had no answer.
type request struct {
	to            *node
	transmissions int
	// expiry is when RXT runs out, and due is the same time if MRN allows another transmission.
	expiry time.Duration
	due    deadline
	// heardAgain is set if an HB has come from that node since the last that MRN allows.
	heardAgain bool
}

// receiveOutside takes a packet that reaches a node outside the connection. An enrolled receiver must follow the CR
// (8.2.1). If it has missed that, it must ask to join once it hears the TO, or its user would wait for ever.
func (m *Monitor) receiveOutside(n, from *node, p *packet.Packet, e *trace.Event) {
	if from != m.top {
		return
	}
	// A node that was put out knows a new connection only by the silence before it, which a straggler can spoil.
	if n.receiver.warned && !m.top.connected && p.Type != packet.CT {
		n.misled = true
	}
	ready := n.enrolled && e.T > m.thawsAt(n)
	switch p.Type {
	case packet.CR:
		n.invitation = p.Number
		if ready {
			m.owe(n, &rule.CallIgnored, e)
		}
	case packet.JC:
		n.invitation = p.Number
		n.turnedAway = n.request.to != nil && !p.Info.Present
		n.request = request{}
	case packet.DT, packet.ND, packet.HB:
		missed := n.lastConnection < m.connection.count && e.Cause > m.connection.crSeq
		if ready && missed && !n.misled && n.request.to == nil {
			m.owe(n, &rule.CallIgnored, e)
		}
	}
}

// checkRequest requires that a TJ or JR be retransmitted at most MRN times (10.2 f), and that an LO which can only be
// the TO's child take its refusal as final (8.2.2 step 4).
func (m *Monitor) checkRequest(n, to *node, t packet.Type, e *trace.Event) {
	r := &n.request
	byUser := t == packet.JR && e.Cause == n.joinRequest
	if r.to != to || r.heardAgain || byUser {
		*r = request{to: to}
	}
	if byUser {
		n.enrolled = true
		n.userJoins = true
		n.receiver = receiver{startsAnywhere: true}
	}
	if t == packet.JR {
		n.done(&rule.CallIgnored)
		n.lastConnection = m.connection.count
	}
	r.transmissions++
	r.expiry = e.T + m.timers.RXT
	r.due = deadline{}
	retransmissions := r.transmissions - 1
	switch {
	case n.refused && m.joinsOnlyTop(n):
		m.broke(&rule.RefusedLOAsks, e)
	case retransmissions < m.timers.MRN:
		r.due = deadlineAfter(e, m.timers.RXT)
	case retransmissions > m.timers.MRN:
		m.broke(&rule.TooManyRequests, e)
	}
}

// receiveTC takes the answer to a TJ. A TC accepts if it has the tree members element (table 3).
func (m *Monitor) receiveTC(n, from *node, tc *packet.Packet, e *trace.Event) {
	awaited := from == n.request.to
	// A refusal binds only if it comes before RXT runs out (8.2.2 step 4).
	inTime := awaited && e.T < n.request.expiry
	if awaited {
		n.request = request{}
	}
	switch place := &tc.Members.Value; {
	case tc.Members.Present:
		n.offer = offer{from: from, id: place.ChildID, level: place.CTL, lsn: m.stream.index(tc.Number)}
	case inTime && from == m.top:
		n.refused = true
	}
}

// receiveHB learns which packets the parent can no longer repair (8.4.2), and follows it up the tree. An owner that
// has left a TJ unanswered MRN times may be asked anew once it is heard again.
func (m *Monitor) receiveHB(n, from *node, hb *packet.Packet) {
	if from == n.request.to && n.request.transmissions > m.timers.MRN {
		n.request.heardAgain = true
	}
	if from != n.parent {
		return
	}
	n.level = min(n.level, hb.Members.Value.CTL+1)
	n.receiver.repairable = max(n.receiver.repairable, m.stream.index(hb.Number))
	n.missedHB = false
}

// checkJC requires that a JC which admits give the parameters of the connection (9.3.11).
func (m *Monitor) checkJC(jc *packet.Packet, e *trace.Event) {
	m.top.answered(&rule.LateJoinUnanswered, e)
	if jc.Info.Present && jc.Info.Value != m.connection.info {
		m.broke(&rule.WrongJC, e, m.connection.crSeq)
	}
}
