package x606

import (
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// checkDelivery requires that a user get the TO's stream once, whole and in order (8.3), with no gap that it is not told
// of (8.4.1). A T-REPORT indication takes the place of packets that are lost for good, and is a warning (8.4.6).
func (m *Monitor) checkDelivery(r *receiver, e *trace.Event) {
	if r.broken {
		return
	}
	s := &m.stream
	first := s.index(packet.Number(e.Packet))
	if r.startUnknown {
		r.startUnknown = false
		r.next = first
	}
	indication := e.AsPrimitive()
	lost := indication.LostPackets()
	end, intact := s.match(first+int64(lost), e.Octets)
	switch {
	case first < r.next:
		m.reportDelivery(r, finding.StreamRepeats, "8.3", e.Packet, e)
	case first > r.next:
		m.reportDelivery(r, finding.StreamSkips, "8.4.1", s.number(r.next), e)
	case !intact:
		m.reportDelivery(r, finding.StreamDiffers, "8.3", s.number(r.next), e)
	case indication.Name() == vocab.TReportIndication:
		f := m.findings.Add(trace.Warning, finding.StreamLost, "8.4.6", e)
		f.Packet = s.number(first)
		f.Count = int32(lost)
		r.next = end
	default:
		r.next = end
	}
}

// reportDelivery reports a wrong indication, and names the packet with this sequence number.
func (m *Monitor) reportDelivery(r *receiver, name vocab.Finding, clause string, number uint32, e *trace.Event) {
	r.broken = true
	f := m.findings.Add(trace.Error, name, clause, e)
	f.Packet = number
}
