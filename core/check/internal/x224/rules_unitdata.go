package x224

import (
	"hash/crc32"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// A datagram stands for a TSDU of X.234, without holding on to its octets.
type datagram struct {
	from, to string
	length   int
	crc      uint32
}

func datagramOf(from, to string, data []byte) datagram {
	return datagram{from: from, to: to, length: len(data), crc: crc32.ChecksumIEEE(data)}
}

func (m *Monitor) recordUnitdataRequest(e *trace.Event) {
	m.datagrams[datagramOf(e.Node, e.Peer, e.Octets)] = true
}

// checkUnitdataIndication looks for a TSDU that X.234 delivers among those that were sent. The service may lose, repeat
// and reorder them, and does not promise that they are whole, so damage that gets through is only a warning (X.234 6.4).
func (m *Monitor) checkUnitdataIndication(e *trace.Event) {
	sent := m.datagrams[datagramOf(e.Peer, e.Node, e.Octets)]
	if !sent && !m.node(e.Peer).config.Manual {
		m.findings.AddBreach(trace.Warning, &rule.WholeDatagram, rule.Unitdata, e)
	}
}
