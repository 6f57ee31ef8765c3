package x606

import (
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/trace"
)

// Finish applies the rules on the end of a connection, when the run ends or the next connection begins.
// A run has settled if it came to rest by itself, and was not cut off.
func (m *Monitor) Finish(settled bool) {
	if !m.stream.created {
		return
	}
	m.checkAllSent()
	for _, n := range m.nodes {
		m.checkAllDelivered(n, settled)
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

// checkAllDelivered requires that each receiver which stayed have had every DT (8.4). It is no error if its user was
// told that it had not, if the run was cut off, or if it never learnt of the connection.
func (m *Monitor) checkAllDelivered(n *node, settled bool) {
	r := &n.receiver
	if !r.isOwedData() || r.next >= m.stream.next() {
		return
	}
	cr := &trace.Event{Node: n.name, Seq: m.stream.crSeq}
	var f *trace.Event
	switch {
	case r.warned:
		f = m.findings.Add(trace.Warning, finding.StreamCutOff, "8.8", cr, n.faults...)
	case !settled:
		f = m.findings.Add(trace.Note, finding.StreamUnfinished, "", cr, n.faults...)
	case !r.connected:
		f = m.findings.Add(trace.Warning, finding.NeverCalled, "8.2.1", cr, n.faults...)
	default:
		f = m.findings.Add(trace.Error, finding.StreamMissing, "8.4", cr, n.faults...)
	}
	f.Packet = m.stream.number(r.next)
}

// isOwedData reports whether the user is there to take the stream, and it is known which packet is due.
func (r *receiver) isOwedData() bool {
	present := r.enrolled && !r.crashed
	return present && !r.broken && !r.startUnknown
}
