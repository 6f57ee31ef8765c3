package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// The TO sends an ND when it has sent no DT or RD for NDT (8.3). But its RDs reach only its own local group, so the
// receivers below an LO hear nothing during a long run of repairs, and would take it for dead (8.8.3). Once half of
// their NFT × NDT has gone that way, we let no further RD put the ND off.

// A silence is what the TO knows of how long the receivers below its LOs have heard nothing of it.
type silence struct {
	// hasLO is set once an LO has been its child.
	hasLO bool
	// lastToAll is when it last sent a DT or ND, and lastRD when it last sent an RD.
	lastToAll, lastRD time.Duration
	// beforeRepairs is when it last sent a DT, or an ND ahead of the present run of repairs.
	beforeRepairs time.Duration
}

// startNDT starts NDT afresh at the end of the creation, and after a DT or ND.
func (e *Entity) startNDT() {
	e.sender.silence.lastToAll = e.now
	e.start(timerNDT, e.config.Timers.NDT)
}

// putOffND starts NDT afresh after an RD of the TO's (8.3).
func (e *Entity) putOffND() {
	s := &e.sender.silence
	t := &e.config.Timers
	if !e.repairing() {
		s.beforeRepairs = s.lastToAll
	}
	s.lastRD = e.now
	longest := time.Duration((t.NFT+1)/2) * t.NDT
	if !s.hasLO || e.now+t.NDT <= s.beforeRepairs+longest {
		e.start(timerNDT, t.NDT)
	}
}

// repairing reports whether the TO has sent an RD in the last NDT.
func (e *Entity) repairing() bool {
	lastRD := e.sender.silence.lastRD
	return lastRD > 0 && e.now < lastRD+e.config.Timers.NDT
}

// expireNDT sends an ND (10.1 e).
func (e *Entity) expireNDT() {
	why := reason.ECTPNullData
	switch {
	case e.sender.next == 0:
		why = reason.ECTPNoDataYet
	case e.repairing():
		why = reason.ECTPOnlyRepairs
	}
	e.explain(why)
	e.sendND(why)
}

// sendND shows that the TO is alive while it sends no data (8.3). An ND has the number of the last DT, so that the loss
// of that one shows too, and has F set during a pause (9.3.6).
func (e *Entity) sendND(why entity.Why) {
	e.send(ToAll, &packet.Packet{Type: packet.ND, Number: e.lastDT(), F: e.sender.paused}, why)
	e.startNDT()
}
