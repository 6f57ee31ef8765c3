package ectp

import (
	"cmp"
	"slices"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// receiveACK records how far a child has got, answers each packet that its bitmap lacks, and releases what is now
// stable (8.4.4). At the TO that may open the window.
func (e *Entity) receiveACK(c *member, ack packet.Ack) {
	lsn := e.index(ack.LSN, c.lsn)
	if lsn+int64(ack.Valid) > e.credibleEnd() {
		e.explain(reason.ECTPInvalid)
		return
	}
	e.explain(reason.ECTPACKSame)
	if lsn > c.lsn {
		c.lsn = lsn
		e.explain(reason.ECTPACKNoted)
	}
	for i := range int(ack.Valid) {
		index := lsn + int64(i)
		// An ACK that another has overtaken may ask for what the child has by now.
		if !ack.Has(i) && index >= c.lsn {
			e.explainRequest(e.answerRequest(index))
		}
	}
	before := e.parent.buffer.lsn
	e.releaseStable()
	if e.explanation() == reason.ECTPACKNoted {
		e.explain(e.whyProgress(c, before))
	}
	e.sendNext()
}

// whyProgress says what has come of an ACK that acknowledges more and asks for nothing. Before it the parent's LSN was
// at the packet oldest.
func (e *Entity) whyProgress(c *member, oldest int64) entity.Why {
	lacksOldest := func(other *member) bool { return other.lsn <= oldest }
	switch {
	case e.parent.buffer.lsn > oldest:
		return reason.ECTPACKStable
	case c.lsn <= oldest:
		return reason.ECTPACKRecorded
	case slices.ContainsFunc(e.parent.children, lacksOldest):
		return reason.ECTPACKNoted
	default:
		return reason.ECTPACKAhead
	}
}

// credibleEnd bounds the packets that an ACK may speak of. No child can be ahead of the TO, but one can be ahead of an LO.
func (e *Entity) credibleEnd() int64 {
	if e.config.Role == TO {
		return e.sender.next
	}
	return e.receiver.next + maxAhead
}

// answerRequest repairs a packet that a child lacks, if the parent holds it. It ignores the request while RBT runs,
// and gives the packet up once it has been repaired MRN times (8.4.6). It returns what it has done.
func (e *Entity) answerRequest(index int64) entity.Why {
	b := &e.parent.buffer
	if index < b.lsn {
		return reason.ECTPACKTooOld
	}
	s := b.at(index)
	switch {
	case s.givenUp:
		return reason.ECTPACKTooOld
	case !s.present:
		s.requested = true
		return reason.ECTPACKLacking
	case e.running(backOff(e.number(index))):
		return reason.ECTPACKBackOff
	case s.repairs >= e.config.Timers.MRN:
		*s = slot{givenUp: true}
		return reason.ECTPACKGiveUp
	default:
		e.sendRD(index, reason.ECTPRepair)
		return reason.ECTPACKAsks
	}
}

// explainRequest explains an ACK by what became of its first request, unless another has led to an RD.
func (e *Entity) explainRequest(why entity.Why) {
	current := e.explanation()
	isFirst := current == reason.ECTPACKSame || current == reason.ECTPACKNoted
	if isFirst || why == reason.ECTPACKAsks {
		e.explain(why)
	}
}

// retainForChildren keeps a packet that an LO has received, and repairs it at once if a child has asked for it already.
func (e *Entity) retainForChildren(index int64, data segment) {
	b := &e.parent.buffer
	b.retain(index, data, e.now)
	if b.at(index).requested {
		e.sendRD(index, reason.ECTPRepairLate)
	}
	e.releaseStable()
}

// sendRD multicasts a repair to the whole local group, and starts RBT for the packet (8.4.6). Unless it is configured,
// RBT is three times the local RTT (8.4.5), or RXT while there is no measure of that.
func (e *Entity) sendRD(index int64, why entity.Why) {
	s := e.parent.buffer.at(index)
	s.repairs++
	s.requested = false
	number := e.number(index)
	e.sendCounted(ToChildren, &packet.Packet{Type: packet.RD, Number: number, F: s.last, Data: s.data}, why, s.repairs)
	t := &e.config.Timers
	e.start(backOff(number), cmp.Or(t.RBT, 3*e.parent.rtt.Duration(), t.RXT))
	if e.config.Role == TO {
		e.putOffND()
	}
}
