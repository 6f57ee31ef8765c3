package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// A sender is the TO's part in data transmission (8.3).
type sender struct {
	// queue holds what is left of each TSDU, and backlog counts the DTs that this will make.
	queue   [][]byte
	backlog int
	// next is the index of the next DT, and nextTime the earliest time at which the rate allows it.
	next     int64
	nextTime time.Duration
	// paused is set while the user wants a pause, and terminating once it has asked for a normal termination.
	// It may ask for either before the connection has been created.
	paused, terminating bool
	silence             silence
}

// Send is T-DATA request. The TO segments the data into DTs, and sets F in the last (8.3).
func (e *Entity) Send(now time.Duration, data []byte) []entity.Output {
	e.begin(now)
	if e.config.Role != TO || !e.Accepts() || len(data) == 0 {
		return e.ignoreRequest()
	}
	e.explain(reason.ECTPData)
	s := &e.sender
	s.queue = append(s.queue, data)
	s.backlog += (len(data)-1)/e.config.PacketSize + 1
	e.sendNext()
	return e.outputs
}

// Accepts reports whether Send would take data.
func (e *Entity) Accepts() bool { return e.Connected() && !e.sender.terminating }

// Backlog counts the DTs that have not been sent yet.
func (e *Entity) Backlog() int { return e.sender.backlog }

// enterRequestedState enters the state that the user's requests call for, once the connection has been created.
func (e *Entity) enterRequestedState(why entity.Why) {
	switch {
	case e.sender.terminating:
		e.enter(vocab.StateClosing, why)
	case e.sender.paused:
		e.enter(vocab.StatePaused, why)
	default:
		e.enter(vocab.StateOpen, why)
	}
}

// sendNext does what the TO may do next. It sends a DT if one is ready and the constant rate allows it (8.3, 8.4),
// starts the pace timer for the one after, and sends the CT once nothing is left. At any other node it does nothing.
func (e *Entity) sendNext() {
	if e.config.Role != TO || e.state == vocab.StateCreating {
		return
	}
	s := &e.sender
	if e.dtReady() && !e.running(timerPace) {
		if s.nextTime <= e.now {
			e.sendDT()
		}
		if e.dtReady() {
			e.start(timerPace, s.nextTime-e.now)
		}
	}
	e.reportWindow()
	e.terminateIfComplete()
}

// dtReady reports whether there are data to send, room for them in the window (8.3), and no pause (8.5).
func (e *Entity) dtReady() bool { return e.sender.backlog > 0 && !e.windowFull() && !e.sender.paused }

// windowFull reports whether as many DTs are unacknowledged as the window allows (8.3).
func (e *Entity) windowFull() bool { return e.sender.next-e.parent.buffer.lsn >= e.windowSize() }

// sendDT multicasts the next segment, retains it for repairs, and starts NDT afresh (8.3).
func (e *Entity) sendDT() {
	s := &e.sender
	data, last := s.takeSegment(e.config.PacketSize)
	e.send(ToAll, &packet.Packet{Type: packet.DT, Number: e.number(s.next), F: last, Data: data}, reason.ECTPSendDT)
	e.parent.buffer.retain(s.next, segment{data: data, last: last}, e.now)
	s.next++
	s.nextTime = e.now + e.config.Interval
	e.startNDT()
	s.silence.beforeRepairs = e.now
	e.ejectLaggingChildren()
	e.releaseStable()
}

// takeSegment takes at most size octets off the first TSDU in the queue, and reports whether they are its last.
func (s *sender) takeSegment(size int) (data []byte, last bool) {
	tsdu := s.queue[0]
	size = min(size, len(tsdu))
	last = size == len(tsdu)
	s.queue[0] = tsdu[size:]
	if last {
		s.queue = s.queue[1:]
	}
	s.backlog--
	return tsdu[:size], last
}

// lastDT is the sequence number of the last DT that was sent. Before the first, it is the one before the ISN.
func (e *Entity) lastDT() packet.Number { return e.number(e.sender.next - 1) }
