package cotp

import (
	"cmp"
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A receiver puts the DTs of a connection in order, and keeps them until the user reads them. The room that it has
// left is the credit that the acknowledger grants.
type receiver struct {
	conn *connection

	// next is the DT expected next, which is the lower window edge.
	next uint64
	// early holds the DTs of class 4 that came ahead of a gap, in order.
	early []earlyDT
	// seen is one past the highest DT received in class 1 or 3, where that is beyond next.
	seen uint64
	// unread holds the DTs in sequence that have not been passed up.
	unread []segment
	// partial is the start of the TSDU that is being reassembled.
	partial []byte

	// capacity is how many DTs the entity may hold for the user, and paused is set while the user does not read.
	capacity int
	paused   bool

	// reported is the window that was last reported.
	reported entity.Window
}

type earlyDT struct {
	number uint64
	segment
}

func (r *receiver) setCapacity(dts int)     { r.capacity = dts }
func (r *receiver) setReading(reading bool) { r.paused = !reading }

// initialCredit gives the credit for a CR or CC, which has four bits for it in either format.
func (r *receiver) initialCredit() uint8 {
	return uint8(max(0, min(r.capacity, tpdu.Normal.MaxCredit())))
}

// window gives the number and the credit for an AK or RJ that is sent now. The credit is the room that is left, as far
// as the format can say it. Class 1 has no credit, and fills the field with ones (13.9.3).
func (r *receiver) window() (lower uint64, credit int) {
	if !r.conn.usesCredit() {
		return r.next, tpdu.Normal.MaxCredit()
	}
	return r.next, max(0, min(r.capacity, r.conn.terms.Format.MaxCredit())-len(r.unread))
}

// updateCredit passes up what can now be read, and tells the peer if its credit has changed.
func (r *receiver) updateCredit() {
	c := r.conn
	if !c.state.holdsData() || c.state == akwait {
		return
	}
	r.reassemble()
	c.reportWindows()
	c.assignment.resumeFlow()
	c.acknowledger.announceCredit()
}

// receiveDT takes a DT in class 4. One that is ahead of a gap is held until the gap is filled. A duplicate is
// discarded, and so is a DT outside the window (12.2.3.5). Both are acknowledged all the same, since they may show
// that an AK was lost (12.2.3.8.1).
func (r *receiver) receiveDT(dt *tpdu.DT) {
	c := r.conn
	offset := c.offset(dt.Number, r.next)
	number := r.next + uint64(offset)
	at, alreadyHeld := slices.BinarySearchFunc(r.early, number, func(e earlyDT, n uint64) int { return cmp.Compare(e.number, n) })
	switch {
	case offset < 0 || alreadyHeld:
		c.explainTransfer(reason.DTDuplicate)
		r.deliverUnchecked(r.segmentOf(dt), entity.DuplicateDetection, reason.NotDetected)
		why := reason.AckDuplicate
		if alreadyHeld {
			why = reason.AckDuplicateHeld
		}
		c.acknowledger.acknowledge(why, dt.RequestAck)
	case number >= c.acknowledger.upper():
		c.explainTransfer(reason.DTOutside)
		why := reason.AckNeverGranted
		if number < c.acknowledger.highestUpper() {
			why = reason.AckOutside
		}
		c.acknowledger.acknowledge(why, dt.RequestAck)
	case offset > 0:
		c.explainTransfer(reason.DTEarly)
		held := r.deliverUnchecked(r.segmentOf(dt), entity.Resequencing, reason.NotResequenced)
		r.early = slices.Insert(r.early, at, earlyDT{number, held})
		c.reportWindows()
		if c.agreedOn(tpdu.SelectiveAck) {
			c.acknowledger.acknowledge(reason.AckEarly, dt.RequestAck)
		} else if dt.RequestAck {
			c.acknowledger.acknowledge(reason.AckEarlyRequested, true)
		}
	default:
		r.receiveInSequence(dt)
	}
}

// receiveInSequence takes the DT at the lower edge, and with it those that were waiting for it.
func (r *receiver) receiveInSequence(dt *tpdu.DT) {
	c := r.conn
	why := reason.DTInSequence
	r.unread = append(r.unread, r.segmentOf(dt))
	r.next++
	for len(r.early) > 0 && r.early[0].number == r.next {
		r.unread = append(r.unread, r.early[0].segment)
		r.early = r.early[1:]
		r.next++
		why = reason.DTFillsGap
	}
	r.reassemble()
	if len(r.unread) > 0 && r.paused {
		why = reason.DTUnread
	} else if len(r.unread) > 0 {
		why = reason.DTAwaitsED
	}
	c.explainTransfer(why)
	c.reportWindows()
	c.acknowledger.acknowledge(reason.Ack, dt.RequestAck)
}

// segmentOf keeps a DT's content. If the DT names an ED that has not been delivered, it must wait for it (12.2.3.4.2).
func (r *receiver) segmentOf(dt *tpdu.DT) segment {
	c := r.conn
	s := segment{data: dt.Data, eot: dt.EOT}
	if !dt.AfterED.Present {
		return s
	}
	expected := c.expedited.delivered()
	ahead := c.offset(dt.AfterED.Value, expected)
	if ahead >= 0 {
		s.afterED = expected + uint64(ahead) + 1
	}
	return s
}

// receiveLowerClassDT takes a DT in classes 0 to 3, whose network keeps DTs in order. A DT that skips a number, or that
// never had credit, is a protocol error (10.2.4, 11.2.3.1). An RJ can cause two cases that are not, and such a DT is
// only discarded: a duplicate, and a DT whose credit was withdrawn while it was on its way (11.2.3.3 a).
func (r *receiver) receiveLowerClassDT(p *tpdu.Parsed, dt *tpdu.DT) {
	c := r.conn
	why := reason.DTTaken
	if c.numbered() {
		offset := c.offset(dt.Number, r.next)
		number := r.next + uint64(offset)
		switch {
		case offset < 0 && c.uses(resynchronization):
			c.explainTransfer(r.whyDuplicate())
			return
		case offset < 0 || number > max(r.seen, r.next):
			c.protocolError(p, badValueIn(p), reason.OutOfSequence)
			return
		case c.usesCredit() && number >= c.acknowledger.highestUpper():
			c.protocolError(p, badValueIn(p), reason.NoCredit)
			return
		case offset > 0 || c.usesCredit() && number >= c.acknowledger.upper():
			r.seen = max(r.seen, number+1)
			c.explainTransfer(reason.DTWithdrawn)
			return
		}
		why = reason.DTInSequence
	}
	r.unread = append(r.unread, segment{data: dt.Data, eot: dt.EOT})
	r.next++
	r.reassemble()
	if len(r.unread) > 0 {
		why = reason.DTKept
	}
	c.explainTransfer(why)
	c.reportWindows()
	if c.numbered() && !c.agreedOn(tpdu.ReceiptConfirmation) {
		c.acknowledger.acknowledge(reason.Ack, dt.RequestAck)
	}
	if r.congested() {
		c.assignment.stopFlow()
	}
}

// whyDuplicate explains a duplicate in class 1 or 3. Only class 3 has an RJ that can cross DTs, and so cause one.
func (r *receiver) whyDuplicate() reason.Reason {
	if r.conn.usesCredit() && r.conn.acknowledger.sentRJ {
		return reason.DTResent
	}
	return reason.DTDuplicate
}

// forgetDiscarded forgets the DTs that were discarded beyond the lower edge. After a resynchronization the peer starts
// again from that edge, so any higher number is out of sequence.
func (r *receiver) forgetDiscarded() { r.seen = r.next }

// congested reports whether DTs are piling up unread, with no credit to take away from their sender.
func (r *receiver) congested() bool { return !r.conn.usesCredit() && r.paused && len(r.unread) > 0 }
