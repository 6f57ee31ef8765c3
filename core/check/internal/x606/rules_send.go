package x606

import (
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// checkSend requires that a packet be well formed and have a correct checksum (9.3). Then it applies the rules of its type.
func (m *Monitor) checkSend(n *node, e *trace.Event) {
	p := m.decode(e.Octets)
	layout := &m.parsed.Layout
	if p == nil || layout.Checksum != tpdu.Correct || len(layout.Departures) > 0 {
		m.findings.Add(trace.Error, finding.BadPacket, "9.3", e)
		return
	}
	switch p.Type {
	case packet.CR:
		m.startConnection(e)
	case packet.TC:
		m.checkNewChild(n, p, e)
	case packet.LR:
		delete(n.children, e.Peer)
	case packet.HB:
		n.rtt = p.Members.Value.RTT.Duration()
	case packet.DT:
		m.checkWindow(p.Number, e)
		m.checkData(p, e)
	case packet.RD:
		m.checkRepair(n, p, e)
	case packet.CT:
		n.forgetLocalGroup()
	}
}

// startConnection takes a CR. What the connection before it has not delivered will never arrive now.
func (m *Monitor) startConnection(e *trace.Event) {
	m.Finish(true)
	m.stream.created = true
	m.stream.crSeq = e.Seq
	for _, n := range m.nodes {
		n.receiver.restart(m.stream.next())
	}
}

// checkWindow requires that the TO have no more DTs unacknowledged than the ACK bitmap has bits (8.3). So every child
// must have the DT that lies one window before this one, unless that has been given up after MRN repairs (8.4.6).
func (m *Monitor) checkWindow(number packet.Number, e *trace.Event) {
	windowSize := 32 * int64(m.parameters.Bitmap)
	oldest := number.Add(-windowSize)
	givenUp := m.top.repairs[oldest].count >= m.parameters.Timers.MRN
	delete(m.top.repairs, oldest)
	if givenUp {
		return
	}
	if child, found := m.top.childWithout(m.stream.index(oldest)); found {
		f := m.findings.Add(trace.Error, finding.BeyondWindow, "8.3", e)
		f.Peer = child
		f.Packet = uint32(oldest)
	}
}

// childWithout finds a child that has not acknowledged a packet. Of several it gives the first by name, so that the
// order of the map does not affect the run.
func (n *node) childWithout(index int64) (first string, found bool) {
	for child, lsn := range n.children {
		if lsn > index {
			continue
		}
		if !found || child < first {
			first, found = child, true
		}
	}
	return first, found
}

// checkData requires that the DTs be numbered in order, and carry what the TO's user has asked to send (8.3).
func (m *Monitor) checkData(dt *packet.Packet, e *trace.Event) {
	s := &m.stream
	switch {
	case s.continuesWith(dt):
		s.consume(dt)
	case !s.broken:
		s.broken = true
		f := m.findings.Add(trace.Error, finding.WrongDT, "8.3", e)
		f.Packet = uint32(dt.Number)
	}
	s.packets = append(s.packets, digestOf(dt.Data))
}
