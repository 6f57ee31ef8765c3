package x606

import (
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// receiveData takes a DT or RD, or an ND, which shows only how far the TO has got (9.3.6). The child owes an ACK if
// its turn is among the packets that it now knows of for the first time (8.4.3).
func (m *Monitor) receiveData(n *node, p *packet.Packet, e *trace.Event) {
	r := &n.receiver
	index := m.stream.index(p.Number)
	// On a shared address the TO hears RDs too. A late joiner counts from its first data.
	if n == m.top || p.Type == packet.ND && !r.started {
		return
	}
	if p.Type == packet.ND {
		n.missedND = false
	} else {
		r.add(index, e.Seq)
	}
	// AGN packets in a row hold every turn, or one more where the numbers wrap.
	for i := max(r.high, index-2*m.agn()); i <= index && n.parent != nil; i++ {
		if int64(m.stream.number(i))%m.agn() == int64(n.id)%m.agn() {
			m.oweFor(i, n, &rule.ACKTurnMissed, e)
			break
		}
	}
	r.high = max(r.high, index+1)
}

// checkACK requires that an ACK have a bitmap of the announced size (9.2.1 h), and say what has arrived (8.4.2).
func (m *Monitor) checkACK(n *node, ack packet.Ack, e *trace.Event) {
	n.done(&rule.ACKTurnMissed)
	n.ackDue = deadlineAfter(e, m.timers.AGT)
	if 8*int64(len(ack.Bitmap)) != m.windowSize() {
		m.broke(&rule.WrongBitmapSize, e, m.connection.crSeq)
		return
	}
	r := &n.receiver
	if r.broken {
		return
	}
	if m.stream.index(ack.LSN) != r.lacks {
		m.brokeOver(min(m.stream.index(ack.LSN), r.lacks), &rule.WrongACK, e)
		return
	}
	// Has is false beyond the valid length, so a bitmap that stops short of HSN is wrong too.
	for i := range min(max(r.high-r.lacks, int64(ack.Valid)), m.windowSize()) {
		if ack.Has(int(i)) != r.has(r.lacks+i) {
			m.brokeOver(r.lacks+i, &rule.WrongACK, e)
			return
		}
	}
}
