package ectp

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// Aggregating ACKs (8.4.4) and retransmission (8.4.6).

// kept is what a parent knows of one packet.
type kept struct {
	data []byte
	last bool
	// has is set if the parent holds it, and wanted if a child asked before it did. Once givenUp, it will not be repaired.
	has, wanted, givenUp bool
	repairs              int
	sent                 time.Duration
}

func (p *parent) at(n int64) *kept {
	for int64(len(p.kept)) <= n-p.low {
		p.kept = append(p.kept, kept{})
	}
	return &p.kept[n-p.low]
}

func (p *parent) keep(n int64, dt *packet.Packet, now time.Duration) {
	k := p.at(n)
	k.data, k.last, k.has, k.sent = dt.Data, dt.F, true, now
}

// have is one past the last packet that this node has in sequence.
func (e *Entity) have() int64 {
	if e.config.Role == TO {
		return e.sender.next
	}
	return e.receiver.next
}

// stabilize drops the packets that every child has, and those that are given up.
func (e *Entity) stabilize() {
	p, stable := &e.parent, e.have()
	for _, c := range p.children {
		stable = min(stable, c.next)
	}
	for ; p.low < stable || p.low < e.have() && p.at(p.low).givenUp; p.low++ {
		*p.at(p.low) = kept{}
		p.kept = p.kept[1:]
	}
	if e.config.Role == LO && len(p.children) > 0 {
		e.showWindow()
	}
}

// showWindow reports the packets that a parent still holds. For the TO, the upper edge is that of its window.
func (e *Entity) showWindow() {
	s, low := &e.sender, e.parent.low
	w := entity.Window{Lower: uint32(e.wire(low)), Upper: uint32(e.wire(low + e.window())), Next: uint32(e.wire(s.next)), Waiting: s.waiting}
	why := entity.Why{Clause: "8.3"}
	if e.config.Role != TO {
		w.Next, why.Clause = w.Lower, "8.4.4"
	} else if s.waiting > 0 && s.next-low >= e.window() {
		why = reason.ECTPWindowFull
	}
	if w != s.shown {
		s.shown = w
		e.emit(entity.Output{Kind: entity.SendWindow, Window: w, Why: why})
	}
}

func (e *Entity) receiveACK(c *member, ack packet.Ack) {
	p := &e.parent
	lsn, before := e.count(ack.LSN, c.next), p.low
	if lsn > e.have()+maxAhead || e.config.Role == TO && lsn > e.sender.next {
		e.explain(reason.ECTPInvalid)
		return
	}
	if e.explain(reason.ECTPACKSame); lsn > c.next {
		c.next = lsn
		e.explain(reason.ECTPACKNoted)
	}
	for i := range int(ack.Valid) {
		// An ACK that another has overtaken may ask for what the child has by now.
		if n := lsn + int64(i); !ack.Has(i) && n >= c.next {
			e.asked(n)
		}
	}
	if e.stabilize(); p.low > before && e.out[0].Why == reason.ECTPACKNoted {
		e.explain(reason.ECTPACKStable)
	}
	e.sendNext()
}

// asked deals with a child's request for one packet. The verdict on the ACK is that on its first request, or on the first that is met.
func (e *Entity) asked(n int64) {
	p, why := &e.parent, reason.ECTPACKTooOld
	if n >= p.low {
		switch k := p.at(n); {
		case k.givenUp:
		case !k.has:
			k.wanted, why = true, reason.ECTPACKLacking
		case e.running(Timer{Name: backOff, Number: uint32(e.wire(n))}):
			why = reason.ECTPACKBackOff
		case k.repairs >= e.config.Timers.MRN:
			*k, why = kept{givenUp: true}, reason.ECTPACKGiveUp
		default:
			e.repair(n, reason.ECTPRepair)
			e.explain(reason.ECTPACKAsks)
		}
	}
	if verdict := e.out[0].Why; verdict == reason.ECTPACKSame || verdict == reason.ECTPACKNoted {
		e.explain(why)
	}
}

// repair sends an RD to the whole local group, and ignores requests for it while it is on its way.
func (e *Entity) repair(n int64, why entity.Why) {
	k, t := e.parent.at(n), &e.config.Timers
	k.repairs, k.wanted = k.repairs+1, false
	e.send(ToChildren, &packet.Packet{Type: packet.RD, Number: e.wire(n), F: k.last, Data: k.data}, why, k.repairs)
	e.start(Timer{Name: backOff, Number: uint32(e.wire(n))}, cmp.Or(t.RBT, 3*e.parent.rtt.Duration(), t.RXT))
}
