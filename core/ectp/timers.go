package ectp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// A Timer names a timer as its StartTimer does. Peer is set for one that watches a node, and Number for RBT.
type Timer struct {
	Name, Peer string
	Number     uint32
}

var (
	timerAGT = Timer{Name: "AGT"}
	timerCCT = Timer{Name: "CCT"}
	timerHGT = Timer{Name: "HGT"}
	timerIAT = Timer{Name: "IAT"}
	timerNDT = Timer{Name: "NDT"}
	timerRXT = Timer{Name: "RXT"}
	timerTCT = Timer{Name: "TCT"}
	// The standard has no name for these.
	timerFrozen = Timer{Name: "frozen"}
	timerPace   = Timer{Name: "pace"}
	timerSearch = Timer{Name: "search"}
)

// The timers that NFT makes of the others (8.8.3), and the back-off of each packet.
const (
	WatchTop    = "NFT-NDT"
	WatchParent = "NFT-HGT"
	WatchChild  = "NFT-AGT"
	backOff     = "RBT"
)

var timerClauses = map[string]string{
	"AGT": "8.4.3", "CCT": "8.2.1", "HGT": "8.4.5", "IAT": "8.2.1", "NDT": "8.3", "RXT": "10.1 g", "TCT": "8.2.2", backOff: "8.4.6",
	"frozen": "7.3.1", "pace": "8.3", "search": "8.2.2", WatchTop: "8.8.3", WatchParent: "8.8.3", WatchChild: "8.8.3",
}

func (t Timer) output(kind entity.Kind, d time.Duration) entity.Output {
	return entity.Output{Kind: kind, Name: t.Name, Peer: t.Peer, Number: t.Number, Duration: d, Why: entity.Why{Clause: timerClauses[t.Name]}}
}

func (e *Entity) running(t Timer) bool { return slices.Contains(e.timers, t) }

// lacks reports whether a timer belongs to a safeguard that is switched off, and so never starts.
func (e *Entity) lacks(t Timer) bool {
	off := e.config.Without
	return t.Name == backOff && off.Has(entity.BackOff) || (t == timerHGT || t.Name == WatchParent) && off.Has(entity.Heartbeat)
}

func (e *Entity) start(t Timer, d time.Duration) {
	if e.lacks(t) {
		return
	}
	if !e.running(t) {
		e.timers = append(e.timers, t)
	}
	e.emit(t.output(entity.StartTimer, d))
}

func (e *Entity) forget(t Timer) bool {
	i := slices.Index(e.timers, t)
	if i >= 0 {
		e.timers = slices.Delete(e.timers, i, i+1)
	}
	return i >= 0
}

func (e *Entity) stop(t Timer) {
	if e.forget(t) {
		e.emit(t.output(entity.StopTimer, 0))
	}
}

func (e *Entity) stopAll() {
	for len(e.timers) > 0 {
		e.stop(e.timers[0])
	}
}

func (e *Entity) times(each time.Duration) time.Duration {
	return time.Duration(e.config.Timers.NFT) * each
}

// silent reports whether a whole period has passed since something was heard. If not, the timer is extended.
// That spares starting it afresh for every packet.
func (e *Entity) silent(t Timer, heard, period time.Duration) bool {
	if heard+period <= e.now {
		return true
	}
	e.timers = append(e.timers, t)
	e.emit(t.output(entity.ExtendTimer, heard+period-e.now))
	return false
}

// Expire tells the entity that a timer has run out. One that is not running is ignored.
func (e *Entity) Expire(now time.Duration, t Timer) []entity.Output {
	if e.begin(now); !e.forget(t) {
		return e.out
	}
	switch timers := &e.config.Timers; t.Name {
	case timerIAT.Name:
		if e.silent(t, e.heard, timers.IAT) {
			e.inactive()
		}
	case WatchTop:
		if e.silent(t, e.heardTop, e.times(timers.NDT)) {
			e.explain(reason.ECTPTopFailed)
			e.end(TerminateIndication, reason.ECTPTopFailed)
		}
	case WatchParent:
		if e.silent(t, e.child.heard, e.times(timers.HGT)) {
			e.explain(reason.ECTPParentFailed)
			e.orphan(reason.ECTPParentFailed)
		}
	case WatchChild:
		if c := e.parent.find(t.Peer); e.silent(t, c.heard, e.times(timers.AGT)) {
			e.explain(reason.ECTPChildFailed)
			e.eject(c, reason.ECTPChildFailed)
		}
	default:
		e.expirePlain(t)
	}
	return e.out
}

func (e *Entity) expirePlain(t Timer) {
	switch t {
	case timerAGT:
		e.acknowledgeInTime()
	case timerHGT:
		e.explain(reason.ECTPHeartbeat)
		e.heartbeat(reason.ECTPHeartbeat)
	case timerNDT:
		e.explain(reason.ECTPNullData)
		e.sendND(reason.ECTPNullData)
	case timerCCT:
		e.created()
	case timerTCT:
		e.explain(reason.ECTPAggregate)
		e.confirm(reason.ECTPAggregate)
	case timerRXT:
		e.retry()
	case timerSearch:
		e.searchOn()
	case timerPace:
		e.explain(reason.ECTPPace)
		e.sendNext()
	case timerFrozen:
		e.explain(reason.ECTPThawed)
		e.enter(closed, reason.ECTPThawed)
	default:
		e.explain(reason.ECTPBackOffOver)
	}
}

func (e *Entity) inactive() {
	if e.explain(reason.ECTPInactive); e.config.Role == TO {
		e.send(ToAll, &packet.Packet{Type: packet.CT, F: true, Number: e.wire(e.sender.next - 1)}, reason.ECTPInactive, 0)
	}
	e.end(TerminateIndication, reason.ECTPInactive)
}
