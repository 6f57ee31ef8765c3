package x606

import (
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// checkDelivery requires that a user get the TO's stream once, whole and in order (8.3), with no gap that it is not told
// of (8.4.1). A T-REPORT indication takes the place of packets that are lost for good.
func (m *Monitor) checkDelivery(n *node, e *trace.Event) {
	r, s := &n.receiver, &m.stream
	if r.broken {
		return
	}
	first := s.index(packet.Number(e.Packet))
	if !r.started {
		r.start(first)
	}
	indication := e.AsPrimitive()
	lost := int64(indication.LostPackets())
	end, intact := s.match(first+lost, e.Octets)
	held, arrival, holds := r.heldBefore(first + lost)
	switch {
	case first < r.next:
		m.reportDelivery(r, &rule.StreamRepeats, first, e)
	case first > r.next:
		m.reportDelivery(r, &rule.StreamSkips, r.next, e)
	case holds:
		m.reportDelivery(r, &rule.StreamDiscarded, held, e, arrival)
	case !intact:
		m.reportDelivery(r, &rule.StreamDiffers, r.next, e)
	case indication.Name() == vocab.TReportIndication:
		m.checkLoss(n, span{first, end}, e)
		r.next = end
	default:
		r.next = end
	}
}

// checkLoss takes the report of some packets that never arrived. X.606 allows their loss once the parent cannot repair
// them (8.4.2, 8.4.6, 8.6), or when the receiver's part ends (8.7, 8.8.3, 8.9). That is a warning, and any other an error.
func (m *Monitor) checkLoss(n *node, lost span, e *trace.Event) {
	r := &n.receiver
	r.lost = append(r.lost, lost)
	r.advance(lost.end)
	r.high = max(r.high, lost.end)

	ending := !n.connected || n.owes(&rule.StayedAfterLR)
	afterCT := n.owes(&rule.StayedAfterCT)
	passed := lost.end <= r.repairable
	if !ending && !afterCT && !passed {
		// Only the end of its part, at this same instant, can justify this.
		m.oweFor(lost.first, n, &rule.NeedlessLoss, e)
	}
	var clause string
	switch {
	case afterCT:
		clause = "8.9"
	case !n.called && n.connected && lost.first == r.first:
		clause = "8.6"
	case ending:
		clause = "8.7"
	case !passed:
		clause = "8.8"
	case n.parent != nil && n.parent.repairs[lost.first].count >= m.timers.MRN:
		clause = "8.4.6"
	default:
		clause = "8.4.2"
	}
	f := m.findings.Add(trace.Warning, finding.StreamLost, clause, e, m.faults.onData[packetTo{lost.first, n}]...)
	f.Packet = m.stream.number(lost.first)
	f.Count = int32(lost.end - lost.first)
}

// checkNothingHeld requires that the user have had all that arrived, when it is told that its part is over (8.3).
func (m *Monitor) checkNothingHeld(n *node, e *trace.Event) {
	r := &n.receiver
	held, arrival, holds := r.heldBefore(m.stream.next())
	if holds && n.connected && !r.broken {
		m.reportDelivery(r, &rule.StreamDiscarded, held, e, arrival)
	}
}

// reportDelivery reports a wrong indication, and names a packet.
func (m *Monitor) reportDelivery(r *receiver, broken *rule.Rule, index int64, e *trace.Event, proof ...int) {
	r.broken = true
	m.brokeOver(index, broken, e, proof...)
}
