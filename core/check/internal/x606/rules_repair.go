package x606

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/trace"
)

// A repairHistory is the RDs that one parent has sent for one packet.
type repairHistory struct {
	count int
	// backOffEnd is the earliest time for another.
	backOffEnd time.Duration
	// lastSeq is the event that sent the latest.
	lastSeq int
}

// checkRepair requires that an RD have the data of its DT, that RBT have passed since the last RD for that packet,
// and that there be at most MRN of them (8.4.6).
func (m *Monitor) checkRepair(parent *node, rd *packet.Packet, e *trace.Event) {
	timers := &m.parameters.Timers
	before := parent.repairs[rd.Number]
	var f *trace.Event
	switch {
	case !m.stream.carried(m.stream.index(rd.Number), rd.Data):
		f = m.findings.Add(trace.Error, finding.WrongRepair, "8.4.6", e)
	case e.T < before.backOffEnd && !parent.withoutBackOff:
		f = m.findings.Add(trace.Error, finding.RepairTooSoon, "8.4.6", e, before.lastSeq)
	case before.count >= timers.MRN:
		f = m.findings.Add(trace.Error, finding.TooManyRepairs, "8.4.6", e, before.lastSeq)
	}
	if f != nil {
		f.Packet = uint32(rd.Number)
	}

	// RBT is the scenario's, or else three times the local RTT (8.4.5). Without either, it is at least one tick.
	backOff := cmp.Or(timers.RBT, 3*parent.rtt, packet.Tick)
	if parent.repairs == nil {
		parent.repairs = map[packet.Number]repairHistory{}
	}
	parent.repairs[rd.Number] = repairHistory{count: before.count + 1, backOffEnd: e.T + backOff, lastSeq: e.Seq}
}
