package monitor

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// checkInactivity requires that an open end not be silent for longer than its peer's inactivity time, and that it release
// the connection once its peer has been silent for its own (12.2.3.3).
func (e *End) checkInactivity(v *verdict, t *Passage) {
	if e.phase != open || !e.is(rule.Class4) || !e.certain() {
		return
	}
	exceeded := func(limit, since time.Duration) bool { return limit > 0 && t.At-since > limit+processingTime }
	if exceeded(e.establishment.peerInactivity, max(e.openedAt, e.lastSent)) {
		v.breaks(&rule.KeepAlive, e.phaseSeq)
	}
	if exceeded(e.establishment.inactivity, e.lastHeard) && t.TPDU.Type() != tpdu.TypeDR {
		v.breaks(&rule.ReleaseWhenInactive, e.phaseSeq)
	}
}
