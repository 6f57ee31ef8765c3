package x606

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// A repairHistory is the RDs that one parent has sent for one packet.
type repairHistory struct {
	count int
	// backOffEnd is when RBT runs out, and lastSeq the event that sent the latest.
	backOffEnd time.Duration
	lastSeq    int
}

// receiveFromChild takes a CC or ACK. The parent owes an RD for each packet that an ACK lacks and that it holds,
// unless RBT is running or it has been repaired MRN times (8.4.6).
func (m *Monitor) receiveFromChild(parent, from *node, p *packet.Packet, e *trace.Event) {
	c := parent.children[from]
	if c == nil {
		parent.stranger = from
		return
	}
	m.recordChildAlive(c, e)
	c.arn = int(p.Members.Value.ARN)
	if p.Type != packet.ACK {
		return
	}
	ack := p.Ack.Value
	lsn := m.stream.index(ack.LSN)
	// An ACK that another has overtaken asks for nothing that the child has acknowledged since.
	c.lsn = max(c.lsn, lsn)
	for index := c.lsn; index < lsn+int64(ack.Valid); index++ {
		holds := parent == m.top && m.stream.wasSent(index) || parent.receiver.has(index)
		backsOff := e.T <= parent.repairs[index].backOffEnd
		if !ack.Has(int(index-lsn)) && holds && !backsOff && !m.mayGiveUp(parent, index) {
			m.oweFor(index, parent, &rule.NoRepair, e)
		}
	}
}

// mayGiveUp reports whether a parent has repaired a packet MRN times (8.4.6), or has lost it for good itself.
func (m *Monitor) mayGiveUp(parent *node, index int64) bool {
	return parent.repairs[index].count >= m.timers.MRN || parent.receiver.gaveUp(index)
}

// checkRepair requires that an RD have the data of its DT, that RBT have passed since the last RD for that packet,
// and that there be at most MRN of them (8.4.6).
func (m *Monitor) checkRepair(parent *node, rd *packet.Packet, e *trace.Event) {
	index := m.stream.index(rd.Number)
	parent.doneIf(&rule.NoRepair, func(d *duty) bool { return d.index == index })
	before := parent.repairs[index]
	switch {
	case !m.stream.wasSent(index) || m.stream.packets[index] != digestOf(rd):
		m.brokeOver(index, &rule.WrongRepair, e)
	case e.T < before.backOffEnd:
		m.brokeOver(index, &rule.RepairTooSoon, e, before.lastSeq)
	case before.count >= m.timers.MRN:
		m.brokeOver(index, &rule.TooManyRepairs, e, before.lastSeq)
	}

	history := repairHistory{count: before.count + 1, lastSeq: e.Seq}
	if !parent.without.Has(entity.BackOff) {
		// RBT is the scenario's, or else three times the local RTT (8.4.5), or RXT until that is known.
		history.backOffEnd = e.T + cmp.Or(m.timers.RBT, 3*parent.rtt, m.timers.RXT)
	}
	if parent.repairs == nil {
		parent.repairs = map[int64]repairHistory{}
	}
	parent.repairs[index] = history
	m.faults.recordSend(e.Seq, index)
	if parent == m.top {
		m.putOffND(e)
	}
}

// checkRetained takes the LSN in an HB. Each packet that it has newly passed must be one that every child has
// acknowledged, or that the parent may give up (8.4.2, 8.4.4).
func (m *Monitor) checkRetained(parent *node, lsn int64, e *trace.Event) {
	oldest := lsn
	for _, c := range parent.children {
		oldest = min(oldest, c.lsn)
	}
	for index := max(oldest, parent.lsn); index < lsn; index++ {
		if !m.mayGiveUp(parent, index) {
			m.brokeOver(index, &rule.ReleasedTooSoon, e)
			break
		}
	}
	parent.lsn = lsn
}
