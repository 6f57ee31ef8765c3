package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A sender is the TO's part: it creates and ends the connection, and sends the data (8.2.1, 8.3, 8.5, 8.9).
type sender struct {
	queue   [][]byte // what is left of each TSDU
	waiting int      // how many DTs that will make
	next    int64    // the next DT to send
	due     time.Duration
	// hold is a pause, which may be asked for before the connection is created, and finish a termination that waits.
	hold, finish bool
	shown        entity.Window
}

// request starts on a request of the TO's user, and reports whether it means anything now.
func (e *Entity) request(now time.Duration, fits bool, why entity.Why) bool {
	if e.begin(now); !fits || e.config.Role != TO {
		why = reason.ECTPRequestIgnored
	}
	e.explain(why)
	return why != reason.ECTPRequestIgnored
}

// Create is T-CREATE request.
func (e *Entity) Create(now time.Duration) []entity.Output {
	if !e.request(now, !e.Connected(), reason.ECTPCreate) {
		return e.out
	}
	if e.state == frozen {
		e.explain(reason.ECTPStillFrozen)
		e.indicate(TerminateIndication, reason.ECTPStillFrozen)
		return e.out
	}
	e.info = e.config.Info
	e.info.CCT, e.heard = packet.TicksOf(e.config.Timers.CCT), now
	e.enter(creating, reason.ECTPCreate)
	e.send(ToAll, &packet.Packet{Type: packet.CR, Number: e.base, Info: tpdu.Some(e.info)}, reason.ECTPCreate, 0)
	e.start(timerCCT, e.info.CCT.Duration())
	e.start(timerIAT, e.config.Timers.IAT)
	e.parent.reserving = true
	e.heartbeat(reason.ECTPInvite)
	return e.out
}

func (e *Entity) created() {
	e.explain(reason.ECTPCreated)
	e.parent.reserving = false
	e.follow(reason.ECTPCreated)
	e.emit(entity.Output{Kind: entity.Indicate, Name: CreateConfirm, Count: e.arn(), Why: reason.ECTPCreated})
	if e.start(timerNDT, e.config.Timers.NDT); e.sender.hold {
		e.sendND(reason.ECTPPause)
	}
	e.sendNext()
}

// follow enters the state that the user's requests call for.
func (e *Entity) follow(why entity.Why) {
	switch {
	case e.sender.finish:
		e.enter(closing, why)
	case e.sender.hold:
		e.enter(paused, why)
	default:
		e.enter(open, why)
	}
}

// Send is T-DATA request. The last DT of each has F set.
func (e *Entity) Send(now time.Duration, data []byte) []entity.Output {
	if s := &e.sender; e.request(now, e.Accepts() && len(data) > 0, reason.ECTPData) {
		s.queue, s.waiting = append(s.queue, data), s.waiting+(len(data)-1)/e.config.PacketSize+1
		e.sendNext()
	}
	return e.out
}

// Accepts reports whether Send would take data.
func (e *Entity) Accepts() bool { return e.Connected() && !e.sender.finish }

// Backlog counts the DTs that have not been sent yet.
func (e *Entity) Backlog() int { return e.sender.waiting }

// SetPaused is T-PAUSE request or T-RESUME request.
func (e *Entity) SetPaused(now time.Duration, pause bool) []entity.Output {
	why := reason.ECTPResume
	if pause {
		why = reason.ECTPPause
	}
	if e.request(now, e.Accepts() && e.sender.hold != pause, why) {
		if e.sender.hold = pause; e.state != creating {
			e.follow(why)
			e.sendND(why)
			e.sendNext()
		}
	}
	return e.out
}

// Terminate is T-TERMINATE request. Unless it is abnormal, it ends a pause and waits until all is sent and acknowledged.
func (e *Entity) Terminate(now time.Duration, abnormal bool) []entity.Output {
	switch {
	case !e.request(now, e.Connected(), reason.ECTPFinish):
	case abnormal:
		e.explain(reason.ECTPAbort)
		e.send(ToAll, &packet.Packet{Type: packet.CT, F: true, Number: e.wire(e.sender.next - 1)}, reason.ECTPAbort, 0)
		e.end("", reason.ECTPAbort)
	default:
		if e.sender.finish, e.sender.hold = true, false; e.state != creating {
			e.follow(reason.ECTPFinish)
			e.sendNext()
		}
	}
	return e.out
}

// sendNext sends a DT if the rate, the window and the user allow it, and the CT once nothing is left.
func (e *Entity) sendNext() {
	s, p := &e.sender, &e.parent
	if e.state == creating || e.config.Role != TO {
		return
	}
	ready := func() bool { return s.waiting > 0 && !s.hold && s.next-p.low < e.window() }
	if ready() && s.due <= e.now && !e.running(timerPace) {
		size := min(len(s.queue[0]), e.config.PacketSize)
		dt := packet.Packet{Type: packet.DT, Number: e.wire(s.next), F: size == len(s.queue[0]), Data: s.queue[0][:size]}
		if s.queue[0] = s.queue[0][size:]; dt.F {
			s.queue = s.queue[1:]
		}
		e.send(ToAll, &dt, reason.ECTPSendDT, 0)
		p.keep(s.next, &dt, e.now)
		s.next, s.waiting, s.due = s.next+1, s.waiting-1, e.now+e.config.Interval
		e.start(timerNDT, e.config.Timers.NDT)
		e.ejectLaggards()
		e.stabilize()
	}
	if ready() && !e.running(timerPace) {
		e.start(timerPace, s.due-e.now)
	}
	e.showWindow()
	if s.finish && s.waiting == 0 && p.low == s.next {
		e.send(ToAll, &packet.Packet{Type: packet.CT, Number: e.wire(s.next - 1)}, reason.ECTPTerminate, 0)
		e.end("", reason.ECTPTerminate)
	}
}

// sendND carries the number of the last DT, so that the loss of that one shows too (9.3.6).
func (e *Entity) sendND(why entity.Why) {
	e.send(ToAll, &packet.Packet{Type: packet.ND, Number: e.wire(e.sender.next - 1), F: e.sender.hold}, why, 0)
	e.start(timerNDT, e.config.Timers.NDT)
}

// receiveJR answers with the number of the connection's first DT, which tells a receiver that missed the CR what it has missed.
func (e *Entity) receiveJR(from string) {
	jc, why := packet.Packet{Type: packet.JC, Number: e.base, Info: tpdu.Some(e.info)}, reason.ECTPAdmit
	if e.config.RefuseLate {
		jc, why = packet.Packet{Type: packet.JC, F: true}, reason.ECTPTurnAway
	}
	e.explain(why)
	e.send(from, &jc, why, 0)
}
