package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// Expire tells the entity that a timer has run out. One that is not running is ignored.
func (e *Entity) Expire(now time.Duration, t Timer) []entity.Output {
	e.begin(now)
	wasRunning := e.forget(t)
	if !wasRunning {
		return e.outputs
	}
	switch vocab.Timer(t.Name) {
	case vocab.TimerAGT:
		e.expireAGT()
	case vocab.TimerCCT:
		e.expireCCT()
	case vocab.TimerTCT:
		e.expireTCT()
	case vocab.TimerRXT:
		e.expireRXT()
	case vocab.TimerSearch:
		e.expireSearch()
	case vocab.TimerIAT:
		e.expireIAT(t)
	case vocab.TimerWatchTop:
		e.expireWatchTop(t)
	case vocab.TimerWatchParent:
		e.expireWatchParent(t)
	case vocab.TimerWatchChild:
		e.expireWatchChild(t)
	case vocab.TimerHGT:
		// A parent sends an HB every HGT (10.1 c).
		e.explain(reason.ECTPHeartbeat)
		e.sendHB(reason.ECTPHeartbeat)
	case vocab.TimerNDT:
		e.expireNDT()
	case vocab.TimerPace:
		e.explain(reason.ECTPPace)
		e.sendNext()
	case vocab.TimerRBT:
		// Nothing is sent now. The next request for the packet is answered (10.1 f).
		e.explain(reason.ECTPBackOffOver)
	case vocab.TimerFrozen:
		// The port may be used for a new connection (7.3.1).
		e.explain(reason.ECTPThawed)
		e.enter(vocab.StateClosed, reason.ECTPThawed)
	}
	return e.outputs
}
