package x224

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// maxIdleExchanges is how many TPDUs and network connections two nodes may spend on nothing, besides a few for each
// of their connections. A recovery, or a collision under Annex B, takes fewer than ten.
const (
	maxIdleExchanges       = 200
	exchangesPerConnection = 8
)

// countIdleExchange takes a TPDU that carries no data and that no retry count bounds, or a network connection that has
// opened. It requires that those come to an end once the network has stopped failing and the users have stopped asking.
func (m *Monitor) countIdleExchange(l *link, e *trace.Event) {
	if l.idleSince != m.lastStimulus {
		l.idleSince = m.lastStimulus
		l.idleExchanges = 0
	}
	l.idleExchanges++
	if l.idleExchanges > maxIdleExchanges+exchangesPerConnection*len(m.endpoints) && !l.reportedEndless {
		l.reportedEndless = true
		m.findings.AddBreach(trace.Error, &rule.Settle, classesOf(m.scenario), e, m.lastStimulus)
	}
}
