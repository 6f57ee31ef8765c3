package ectp

import (
	"slices"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A receiver puts the packets in order, and tells its parent which it has (8.3, 8.4.1 to 8.4.3).
type receiver struct {
	// started is unset until a late joiner knows where its stream begins.
	started bool
	// next is LSN, and high one past HSN or the last number that an ND gave.
	next, high int64
	early      map[int64]piece
	// partial holds the pieces of the TSDU so far, from the packet first on.
	partial [][]byte
	first   int64
	paused  bool
	// told is next and high as the last ACK gave them.
	told [2]int64
}

type piece struct {
	data []byte
	last bool
}

// maxAhead bounds how far beyond what it has a node believes a number, so that a wild one cannot take all its memory.
const maxAhead = 1 << 20

func (e *Entity) receiveData(p *packet.Packet) {
	r := &e.receiver
	n := e.count(p.Number, r.high)
	if !r.started && r.high == 0 {
		r.next, r.high = n, n
	}
	_, held := r.early[n]
	switch {
	case n < r.next && r.started || held:
		e.explain(reason.ECTPDuplicate)
		return
	case n > r.high+maxAhead:
		e.explain(reason.ECTPInvalid)
		return
	case !r.started:
		e.explain(reason.ECTPHeldForNow)
	case p.Type == packet.RD:
		e.explain(reason.ECTPRepaired)
	case n == r.next:
		e.explain(reason.ECTPInSequence)
	case n > r.high:
		e.explain(reason.ECTPGap)
	default:
		e.explain(reason.ECTPHeld)
	}
	if p.Type == packet.DT && n >= r.high {
		e.notePause(false)
	}
	e.take(n, p)
	e.learn(n + 1)
}

// take stores a packet, and passes on all that is then in sequence.
func (e *Entity) take(n int64, p *packet.Packet) {
	r := &e.receiver
	if r.started && n == r.next {
		e.pass(piece{p.Data, p.F})
		e.passEarly()
	} else {
		if r.early == nil {
			r.early = map[int64]piece{}
		}
		r.early[n] = piece{p.Data, p.F}
	}
	if e.config.Role == LO && r.started {
		if e.parent.keep(n, p, e.now); e.parent.at(n).wanted {
			e.repair(n, reason.ECTPRepairLate)
		}
		e.stabilize()
	}
}

func (e *Entity) passEarly() {
	r := &e.receiver
	for p, ok := r.early[r.next]; ok; p, ok = r.early[r.next] {
		delete(r.early, r.next)
		e.pass(p)
	}
}

// pass reassembles, and gives the user a TSDU at its last packet.
func (e *Entity) pass(p piece) {
	r := &e.receiver
	if len(r.partial) == 0 {
		r.first = r.next
	}
	if r.partial, r.next = append(r.partial, p.data), r.next+1; p.last {
		e.flush()
	}
}

// flush gives the user what there is of a TSDU. Before a gap or the end of the connection, that is all that there will be.
func (e *Entity) flush() {
	r := &e.receiver
	if len(r.partial) == 0 {
		return
	}
	data := r.partial[0]
	if len(r.partial) > 1 {
		data = slices.Concat(r.partial...)
	}
	e.emit(entity.Output{Kind: entity.Indicate, Name: entity.DataIndication, Octets: data, Number: uint32(e.wire(r.first)), Why: reason.ECTPDeliver})
	r.partial = r.partial[:0]
}

// learn notes that every packet before high has been sent. It acknowledges if this node's turn is among the new ones,
// whether that one has come or is missing (8.4.3).
func (e *Entity) learn(high int64) {
	r := &e.receiver
	before, turn := r.high, false
	for r.high = max(r.high, high); before < r.high && !turn; before++ {
		turn = int64(e.wire(before))%e.agn() == int64(e.child.id)%e.agn()
	}
	if turn && e.child.parent != "" {
		e.acknowledge(reason.ECTPACKTurn)
	}
}

func (e *Entity) receiveND(p *packet.Packet) {
	r := &e.receiver
	high := e.count(p.Number, r.high) + 1
	if e.explain(reason.ECTPND); high >= r.high {
		e.notePause(p.F)
	}
	if r.started && high > r.high && high <= r.high+maxAhead {
		e.explain(reason.ECTPNDGap)
		e.emit(entity.Output{Kind: entity.ReceiveWindow, Window: entity.Window{Lower: uint32(e.wire(r.next)), Upper: uint32(e.wire(r.next + e.window()))}})
		e.learn(high)
	}
}

func (e *Entity) notePause(pause bool) {
	if pause == e.receiver.paused {
		return
	}
	primitive, why := ResumeIndication, reason.ECTPResumed
	if e.receiver.paused = pause; pause {
		primitive, why = PauseIndication, reason.ECTPPaused
	}
	if e.indicate(primitive, why); e.out[0].Why == reason.ECTPND {
		e.explain(why)
	}
}

// receiveCT has the number of the last DT too, so a receiver knows whether it has had everything.
func (e *Entity) receiveCT(p *packet.Packet) {
	r, why := &e.receiver, reason.ECTPTerminated
	if p.F {
		why = reason.ECTPAborted
	}
	// A node that meant to be there from the start has missed all that it has not had.
	if !r.started && !e.child.asked {
		e.startStream(0)
	}
	if r.started {
		e.giveUpBefore(e.count(p.Number, r.high)+1, reason.ECTPCutShort)
	}
	e.explain(why)
	e.end(TerminateIndication, why)
}

// startStream takes the first packet that a new parent can repair. A late joiner's stream begins there (8.6).
func (e *Entity) startStream(first int64) {
	r := &e.receiver
	if !r.started {
		if !e.child.asked && first > 0 {
			e.report(0, first, reason.ECTPMissedStart)
		}
		r.started, r.next, r.high, e.parent.low = true, first, max(r.high, first), first
		for n, p := range r.early {
			if n < first {
				delete(r.early, n)
			} else if e.config.Role == LO {
				e.parent.keep(n, &packet.Packet{Data: p.data, F: p.last}, e.now)
			}
		}
		e.passEarly()
	}
	e.giveUpBefore(first, reason.ECTPUnrecoverable)
}

// giveUpBefore tells the user of each run of missing packets that can no longer be had, and goes on behind it.
func (e *Entity) giveUpBefore(end int64, why entity.Why) {
	r := &e.receiver
	if end <= r.next || end > r.high+maxAhead {
		return
	}
	for r.next < end {
		first := r.next
		for _, held := r.early[r.next]; r.next < end && !held; _, held = r.early[r.next] {
			if e.config.Role == LO {
				e.parent.at(r.next).givenUp = true
			}
			r.next++
		}
		e.flush()
		e.report(first, r.next-first, why)
		e.passEarly()
	}
	if r.high = max(r.high, r.next); e.config.Role == LO {
		e.stabilize()
	}
	if e.out[0].Why == reason.ECTPHBParent {
		e.explain(why)
	}
}

func (e *Entity) report(first, count int64, why entity.Why) {
	e.emit(entity.Output{Kind: entity.Indicate, Name: ReportIndication, Number: uint32(e.wire(first)), Count: int(count), Why: why})
}

// acknowledgeInTime is the expiry of AGT.
func (e *Entity) acknowledgeInTime() {
	r, why := &e.receiver, reason.ECTPACKTime
	if r.next == r.high && r.told == [2]int64{r.next, r.high} {
		why = reason.ECTPACKIdle
	}
	e.explain(why)
	e.acknowledge(why)
}

// acknowledge sends LSN and the bitmap (8.4.2), with the timestamp of the parent's last HB moved on by the time since (8.4.5).
func (e *Entity) acknowledge(why entity.Why) {
	r := &e.receiver
	ack := packet.Ack{Valid: uint8(min(r.high-r.next, e.window())), LSN: e.wire(r.next), Bitmap: make([]byte, e.window()/8)}
	for i := range int64(ack.Valid) {
		if _, held := r.early[r.next+i]; held {
			ack.Bitmap[i/8] |= 0x80 >> (i % 8)
		}
	}
	from := e.child.candidates[e.child.parent]
	stamp := from.stamp
	stamp.Value += packet.NTPTime(e.now - from.heard).Value
	r.told = [2]int64{r.next, r.high}
	e.send(e.child.parent, &packet.Packet{Type: packet.ACK, Members: e.members(), Ack: tpdu.Some(ack), Time: tpdu.Some(stamp)}, why, 0)
	e.start(timerAGT, e.config.Timers.AGT)
}
