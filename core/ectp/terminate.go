package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// Terminate is T-TERMINATE request. The TO ends the connection by multicasting a CT (8.9). Unless the termination is
// abnormal, it first ends any pause, and waits until all is sent and acknowledged.
func (e *Entity) Terminate(now time.Duration, abnormal bool) []entity.Output {
	e.begin(now)
	if e.config.Role != TO || !e.Connected() {
		return e.ignoreRequest()
	}
	if abnormal {
		e.explain(reason.ECTPAbort)
		e.sendAbnormalCT(reason.ECTPAbort)
		e.close(noIndication, reason.ECTPAbort)
		return e.outputs
	}
	e.explain(reason.ECTPFinish)
	e.sender.terminating = true
	wasPaused := e.sender.paused
	e.sender.paused = false
	if e.state == vocab.StateCreating {
		return e.outputs
	}
	e.enterRequestedState(reason.ECTPFinish)
	if wasPaused && e.sender.backlog > 0 {
		e.sendND(reason.ECTPResume)
	}
	e.sendNext()
	return e.outputs
}

// terminateIfComplete sends the CT that the user has asked for, once all the data have been sent (8.9). It also waits
// until none is left in the buffer, since the CT could otherwise overtake a repair.
func (e *Entity) terminateIfComplete() {
	s := &e.sender
	complete := s.backlog == 0 && e.parent.buffer.lsn == s.next
	if s.terminating && complete {
		e.send(ToAll, &packet.Packet{Type: packet.CT, Number: e.lastDT()}, reason.ECTPTerminate)
		e.close(noIndication, reason.ECTPTerminate)
	}
}

// sendAbnormalCT sends a CT with F set, which says that not all the data may have been sent (9.3.13).
func (e *Entity) sendAbnormalCT(why entity.Why) {
	e.send(ToAll, &packet.Packet{Type: packet.CT, F: true, Number: e.lastDT()}, why)
}

// receiveCT ends a receiver's part in the connection (8.9). Our CT has the number of the last DT, so the receiver
// can tell its user of anything that it has not had.
func (e *Entity) receiveCT(ct *packet.Packet) {
	r := &e.receiver
	switch {
	case r.started:
	case len(r.early) > 0:
		e.startStream(r.high)
	case !e.child.userJoined:
		// A node that meant to be there from the start has missed all that it has not had.
		e.startStream(0)
	}
	// X.606 does not ask for the number, so another TO may leave it at zero.
	if r.started && ct.Number != 0 {
		e.giveUpBefore(e.index(ct.Number, r.high)+1, reason.ECTPCutShort)
	}
	why := reason.ECTPTerminated
	if ct.F {
		why = reason.ECTPAborted
	}
	e.explain(why)
	e.close(vocab.TTerminateIndication, why)
	e.absence = awaiting
}

// noIndication is given to close when the user has asked for the end itself.
const noIndication vocab.Primitive = ""

// close takes the node out of the connection, and tells the user. The port is then frozen for a time, so that packets
// which are still on their way cannot be taken for those of a new connection (7.3.1).
func (e *Entity) close(indication vocab.Primitive, why entity.Why) {
	if e.Connected() {
		e.deliverAllHeld()
		e.had = e.receiver.next
	}
	e.listenTo(nil)
	if e.hasParent() {
		e.leaveTree(why)
	}
	e.stopAll()
	if e.config.Role == TO {
		// The next connection numbers its DTs on from this one's.
		e.isn = e.number(e.sender.next)
	}
	e.sender = sender{}
	e.receiver = receiver{}
	e.parent = parent{}
	e.child = child{}
	e.absence = excluded

	e.enter(vocab.StateFrozen, why)
	if indication != noIndication {
		abnormal := indication == vocab.TTerminateIndication && why != reason.ECTPTerminated
		e.emit(entity.Output{Kind: entity.Indicate, Name: string(indication), Why: why, Abnormal: abnormal})
	}
	e.start(timerFrozen, e.config.Timers.Longest())
}
