package x606

import (
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// checkSend applies the rules on any packet, and then those of its type.
func (m *Monitor) checkSend(n *node, e *trace.Event) {
	p := m.checkFormat(e)
	if p == nil || !m.checkRoute(n, p.Type, e) || !m.checkInConnection(n, p.Type, e) {
		return
	}
	to := m.byName[e.Peer]
	switch p.Type {
	case packet.CR:
		m.startConnection(p, e)
	case packet.TJ, packet.JR:
		m.checkRequest(n, to, p.Type, e)
	case packet.TC:
		m.checkTC(n, to, p, e)
	case packet.JC:
		m.checkJC(p, e)
	case packet.CC:
		m.checkToParent(n, to, p, e)
		n.ccDue = deadline{}
	case packet.ACK:
		m.checkToParent(n, to, p, e)
		m.checkACK(n, p.Ack.Value, e)
	case packet.HB:
		m.checkHB(n, p, e)
	case packet.DT:
		m.checkDT(p, e)
	case packet.ND:
		m.checkND(p, e)
	case packet.RD:
		m.checkRepair(n, p, e)
	case packet.LR:
		m.checkLR(n, to, p, e)
	case packet.CT:
		m.checkCT(p, e)
	}
	m.checkPorts(n, to, p, e)
	m.checkSettles(p, e)
}

// checkFormat requires that a packet be well formed and have a correct checksum (9.3). It names each departure that
// the decoder finds, and gives the packet if there is none.
func (m *Monitor) checkFormat(e *trace.Event) *packet.Packet {
	p := m.decode(e.Octets)
	layout := &m.parsed.Layout
	if p != nil && layout.Checksum == tpdu.Correct && len(layout.Departures) == 0 {
		return p
	}
	m.broke(&rule.BadPacket, e)
	for _, d := range layout.Departures {
		m.findings.Add(trace.Error, vocab.Finding(d.Name), d.Clause, e)
	}
	return nil
}

// checkRoute requires that a packet go from and to whom table 1 says. A TJ goes to an owner, and to the TO from an LO
// in tree option 2 (8.2.2).
func (m *Monitor) checkRoute(n *node, t packet.Type, e *trace.Event) (right bool) {
	to := m.byName[e.Peer]
	switch t {
	case packet.CR, packet.DT, packet.ND, packet.CT:
		right = n == m.top && e.Peer == scenario.Everyone
	case packet.HB, packet.RD:
		right = n.owner && e.Multicast()
	case packet.TC:
		right = n.owner && to != nil
	case packet.JC:
		right = n == m.top && to != nil
	case packet.JR:
		right = n != m.top && to == m.top
	case packet.TJ:
		right = n != m.top && to != nil && to.owner && (to == m.top || !m.joinsOnlyTop(n))
	default:
		right = to != nil
	}
	if !right {
		m.broke(&rule.WrongRoute, e)
	}
	return right
}

// joinsOnlyTop reports whether a node is an LO in tree option 2.
func (m *Monitor) joinsOnlyTop(n *node) bool { return n.owner && m.parameters.Tree == 2 }

// checkInConnection requires that a node outside the connection send only a CR or JR, and not from a frozen port (7.3.1).
// The LR of one whose user leaves is its last act in the connection.
func (m *Monitor) checkInConnection(n *node, t packet.Type, e *trace.Event) (allowed bool) {
	switch t {
	case packet.CR, packet.JR:
		allowed = e.T >= m.thawsAt(n)
	case packet.LR:
		allowed = n.connected || n.owes(&rule.SilentLeave)
	default:
		allowed = n.connected
	}
	switch {
	case allowed:
	case n.left.Present:
		m.broke(&rule.SentOutside, e, n.left.Value.seq)
	default:
		m.broke(&rule.SentOutside, e)
	}
	return allowed
}

// checkPorts requires that a node keep to its own port, and send to that of the data address or of its peer (9.3).
// Over UDP the two fields are the connection's ID, which the CR has (9.1).
func (m *Monitor) checkPorts(n, to *node, p *packet.Packet, e *trace.Event) {
	if n.port == 0 {
		n.port = p.Src
	}
	c := &m.connection
	right := p.Src == n.port
	switch {
	case c.count == 0:
	case m.overUDP:
		right = p.Dst == c.dataPort && p.Src == m.top.port
	case to != nil:
		right = right && p.Dst == to.port
	case p.Type != packet.HB && p.Type != packet.RD:
		right = right && p.Dst == c.dataPort
	}
	if !right {
		m.broke(&rule.WrongPort, e)
	}
}
