package x224

import (
	"cmp"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// Finish applies the rules on the end of a run. A run has settled if it came to rest by itself, and was not cut off.
func (m *Monitor) Finish(settled bool) {
	for i := range m.scenario.Nodes {
		m.checkAnswers(m.node(m.scenario.Nodes[i].Name), settled)
	}
	for _, sender := range m.endpoints {
		m.checkAllDelivered(sender, &sender.normal, settled)
		m.checkAllDelivered(sender, &sender.expedited, settled)
	}
	if !settled {
		return
	}
	for _, end := range m.endpoints {
		m.checkNotLeftOpen(end)
	}
}

// checkAllDelivered requires that every TSDU of a stream have arrived. There is only a note if both users know
// that the connection is gone, if the run was cut off, or if the receiving user will not take the data.
func (m *Monitor) checkAllDelivered(sender *endpoint, s *stream, settled bool) {
	if len(s.pending) == 0 || s.broken || sender.peer.config.Manual {
		return
	}
	remoteOpen := sender.remote != nil && !sender.remote.gone()
	request := &trace.Event{Node: sender.node.name, Peer: sender.peer.name, Seq: s.pending[0].requestSeq}
	var f *trace.Event
	switch {
	case sender.gone() && !remoteOpen:
		f = m.findings.Add(trace.Note, finding.CutOffData, "6.7", request)
	case !settled:
		f = m.findings.Add(trace.Note, finding.UnfinishedData, "", request)
	case !sender.gone() && m.heldBackByUser(sender, s):
		f = m.findings.Add(trace.Note, finding.UnreadData, sender.flowControlClause(), request)
	case !sender.gone() && remoteOpen:
		f = m.report(&rule.NoStall, sender, request, sender.link().faults...)
	default:
		f = m.report(&rule.DeliverOrDisconnect, sender, request, sender.link().faults...)
	}
	f.Number = int32(s.delivered + 1)
}

// flowControlClause gives the clause on what holds a sender back: its credit, or else the network's flow control.
func (end *endpoint) flowControlClause() string {
	if end.usesCredit() {
		return "6.16"
	}
	return [...]string{"8.1", "9.1", "10.2.3"}[end.terms.Class]
}

// heldBackByUser reports whether a user's own choice keeps a stream waiting. Credit holds back normal data only.
func (m *Monitor) heldBackByUser(sender *endpoint, s *stream) bool {
	needsCredit := s == &sender.normal && sender.usesCredit()
	receiver := sender.peer
	windowClosed := receiver.stoppedReading(sender.connection) || receiver.grantedCredit(sender.connection) == 0
	if needsCredit && windowClosed {
		return true
	}
	return m.networkMayBeStopped(sender)
}

// networkMayBeStopped reports whether a user who does not read may have stopped the network connection of an endpoint.
func (m *Monitor) networkMayBeStopped(end *endpoint) bool {
	for _, other := range m.endpoints {
		if other.stopsNetwork() && other.link() == end.link() {
			return true
		}
	}
	return false
}

// stopsNetwork reports whether the user has stopped reading from an open connection that has no credit. The entity can
// then only stop the whole network connection, which holds up expedited data, acknowledgements and other connections too.
func (end *endpoint) stopsNetwork() bool {
	open := end.agreed && !end.closed
	return open && !end.usesCredit() && end.node.stoppedReading(end.connection)
}

// checkNotLeftOpen requires that, once all has come to rest, no user still wait for the answer to its T-CONNECT request
// or believe in a connection that its peer does not have.
func (m *Monitor) checkNotLeftOpen(end *endpoint) {
	if end.gone() || end.reportedUnasked {
		return
	}
	l := end.link()
	// A script or a student need not answer, and a stopped network cannot carry the answer.
	if end.peer.config.Manual || l.lastInjected > 0 || m.networkMayBeStopped(end) {
		return
	}
	about := &trace.Event{Node: end.node.name, Peer: end.peer.name, Seq: end.openSeq}
	switch {
	case end.remote == nil && !end.responder:
		m.report(&rule.AnswerCall, end, about, l.faults...)
	case end.remote == nil:
		m.report(&rule.NotHalfOpen, end, about, end.crSeq)
	case end.remote.gone():
		about.Seq = cmp.Or(end.remote.closeSeq, end.peer.crashSeq)
		m.report(&rule.NotHalfOpen, end, about, l.faults...)
	}
}
