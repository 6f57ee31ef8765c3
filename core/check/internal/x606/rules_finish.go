package x606

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// Finish applies the rules on the end of a run. A run has settled if it came to rest by itself, and was not cut off.
func (m *Monitor) Finish(settled bool) {
	m.checkDuties()
	m.checkAllSent()
	for _, n := range m.nodes {
		m.checkAllDelivered(n, m.stream.next(), settled)
	}
}

// checkAllSent makes a note of data that the TO was given and never sent. The next connection does not owe them.
func (m *Monitor) checkAllSent() {
	s := &m.stream
	if len(s.unsent) > 0 && !s.broken {
		m.findings.Add(trace.Note, finding.StreamUnsent, "", &trace.Event{Node: m.top.name, Seq: s.unsent[0].seq})
	}
	s.unsent = nil
}

// checkAllDelivered requires that each receiver which stayed have had every DT before end (8.4). It is no error if its
// user was told that it had not, if the run was cut off, or if it never came into the connection.
func (m *Monitor) checkAllDelivered(n *node, end int64, settled bool) {
	r := &n.receiver
	owedData := n.enrolled && n.crash == trace.None && !r.broken && !r.startsAnywhere
	if !owedData || r.next >= end {
		return
	}
	// A receiver that has every packet holds back those of a TSDU which the TO has not sent to its end.
	if n.connected && r.lacks >= end && !m.stream.endsTSDU(r.next, end) {
		return
	}
	cr := &trace.Event{Node: n.name, Seq: m.connection.crSeq}
	lacked := max(r.next, r.lacks)
	if lacked >= end {
		lacked = r.next
	}
	hits := m.faults.onData[packetTo{lacked, n}]
	var f *trace.Event
	switch {
	case r.warned:
		f = m.findings.Add(trace.Warning, finding.StreamCutOff, r.endClause, cr, r.endFaults...)
	case !settled || m.keptInTheDark(n, lacked):
		f = m.findings.Add(trace.Note, finding.StreamUnfinished, "", cr, hits...)
	case !r.entered:
		proof, _ := m.faults.couldSilence(n, m.top, m.connection.creationEnd-m.connection.info.CCT.Duration())
		f = m.findings.Add(trace.Warning, finding.NeverCalled, "8.2.1", cr, proof...)
	default:
		m.brokeOver(r.next, &rule.StreamMissing, cr, hits...)
		return
	}
	f.Packet = m.stream.number(lacked)
}

// keptInTheDark reports whether faults still keep a node, or an LO above it, from learning what has become of a packet
// that it lacks. Only an ND shows that the last DT was sent (9.3.6), and only an HB that a packet was given up (8.4.2).
func (m *Monitor) keptInTheDark(n *node, index int64) bool {
	for ; n.parent != nil && !n.receiver.has(index); n = n.parent {
		unknown := index >= n.receiver.high
		givenUp := index < n.parent.lsn
		if unknown && n.missedND || givenUp && n.missedHB {
			return true
		}
	}
	return false
}

// checkSettles requires that the nodes stop asking each other for things. Once the users, the data and the faults have
// all stopped, every search and repair runs out within a bound, and only HBs, NDs and ACKs without gaps are left.
func (m *Monitor) checkSettles(p *packet.Packet, e *trace.Event) {
	idle := p.Type == packet.HB || p.Type == packet.ND || p.Type == packet.ACK && p.Ack.Value.Valid == 0
	if idle || m.unsettled {
		return
	}
	t := &m.timers
	// In each round a node may wait for HBs or for RBT, and ask every owner.
	round := 2*max(t.AGT, t.HGT, t.RBT, t.RXT) + time.Duration(m.owners)*t.RXT
	longest := max(t.IAT, t.freeze, t.TCT, m.connection.info.CCT.Duration(), time.Duration(t.MRN+2)*round)
	if e.T > m.lastStimulus.t+2*longest {
		m.unsettled = true
		m.findings.Add(trace.Error, finding.TreeNeverSettles, "", e, m.lastStimulus.seq)
	}
}
