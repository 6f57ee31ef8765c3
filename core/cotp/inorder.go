package cotp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// Data transfer in classes 0 to 3, which trust the network to keep order and to lose nothing in silence.
// What class 4 would mend is a protocol error here.

// numbered reports whether TPDU-NR means anything (6.10.1).
func (c *connection) numbered() bool { return c.credited() || c.uses(retention) }

// receiveOrderedDT is 8.2.3, 9.2.3.1, 10.2.3, 10.2.4.1 and 11.2.3.1.
func (c *connection) receiveOrderedDT(p *tpdu.Parsed, dt tpdu.DT) {
	r, why := &c.receiver, reason.DTTaken
	if c.numbered() {
		offset := c.offset(dt.Number, r.next)
		number := r.next + uint64(offset)
		switch {
		case offset < 0 && c.uses(resynchronization):
			c.explainData(reason.DTResent)
			return
		case offset < 0 || number > max(r.seen, r.next):
			c.violation(p, reason.OutOfSequence)
			return
		case c.credited() && number >= max(c.acker.upper(), c.acker.withdrawn):
			c.violation(p, reason.NoCredit)
			return
		case offset > 0 || c.credited() && number >= c.acker.upper():
			r.seen = max(r.seen, number+1)
			c.explainData(reason.DTWithdrawn)
			return
		}
		why = c.cite(reason.DTInSequence, "6.10.3")
	}
	r.unread, r.next = append(r.unread, segment{data: dt.Data, eot: dt.EOT}), r.next+1
	if c.reassemble(); len(r.unread) > 0 {
		why = reason.DTKept
	}
	c.explainData(why)
	c.showWindows()
	if c.numbered() && !c.agreedOn(tpdu.ReceiptConfirmation) {
		c.acknowledge(reason.Ack, dt.RequestAck)
	}
	c.holdNetwork()
}

// sendOrderedAK never lowers the upper window edge (10.2.4.2 c).
func (c *connection) sendOrderedAK(why reason.Reason) {
	a, next := &c.acker, c.receiver.next
	a.lower, a.credit = next, max(c.creditNow(), int(max(a.upper(), next)-next))
	if why == reason.Ack && !c.credited() {
		why = reason.AckRetention
	}
	c.transmit(c.lastAK().Append(nil), c.cite(why, "10.2.4.2"))
	c.stop(timerAL)
	c.showWindows()
}

// receiveOrderedAK moves the window, which in these classes only ever goes forward (10.2.4.2, 11.2.3.3).
func (c *connection) receiveOrderedAK(p *tpdu.Parsed, ak tpdu.AK) {
	s := &c.sender
	advance, formerUpper := c.offset(ak.Next, s.lower), s.upper()
	if advance < 0 || advance > int64(s.highest-s.lower) || c.credited() && advance+int64(ak.Credit) < int64(s.credit) {
		c.violation(p, reason.BadAK)
		return
	}
	s.advance(advance)
	s.credit = ak.Credit
	switch why := s.describe(ak, advance, formerUpper); {
	case !c.credited():
		c.explainData(reason.AKRetention)
	case why == reason.AKAdvances && !c.uses(retention):
		c.explainData(reason.AKCredit)
	default:
		c.explainData(c.cite(why, "10.2.4.2"))
	}
}

// receiveOrderedED takes any number but the last one's, which only resynchronization can repeat (9.2.3.2, 10.2.4.3, 11.2.3.4).
func (c *connection) receiveOrderedED(ed tpdu.ED) {
	x := &c.expedited
	if c.uses(resynchronization) && x.delivered > 0 && ed.Number == x.last {
		c.explainData(c.cite(reason.EDDuplicate, "6.14.4.3 c"))
	} else {
		x.delivered, x.last = x.delivered+1, ed.Number
		c.explainData(c.cite(reason.ED, "6.11.1.4"))
		c.indicate(entity.ExpeditedIndication, ed.Data, c.cite(reason.ED, "6.11.1.4"))
	}
	if c.maySend() {
		c.sendEA(ed.Number)
	}
}
