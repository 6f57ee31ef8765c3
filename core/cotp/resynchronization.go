package cotp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// Reassignment after failure (6.12) and resynchronization (6.14): the predicates of table A.7 and the actions of table A.8.

// outOfTime is P4.
func outOfTime(c *connection, _ *input) bool { return c.ttrExpired }

// initiates is P6.
func initiates(c *connection, _ *input) bool { return c.initiator }

// passive is P8: the responder may send nothing until the initiator has spoken (6.14.4.2).
func passive(c *connection, _ *input) bool { return !c.initiator && c.timers.running[timerTWR] }

// maySend reports whether the data transfer procedures may send anything.
func (c *connection) maySend() bool {
	return (c.state == open || c.state == wboc) && !passive(c, nil) && !c.rejecting
}

// interrupt notes a failure. Whatever was on its way is lost, so an ER that was is forgotten too (6.12.4, note 3).
func (c *connection) interrupt(t timer) {
	c.awaitingRJ, c.rejecting = true, false
	c.stop(timerAL)
	c.stop(timerTS1)
	c.stop(timerTS2)
	if !c.timers.running[t] {
		c.start(t, c.timers.value(t))
	}
}

func startTWR(c *connection, _ *input) { c.interrupt(timerTWR) } // [4]
func stopTWR(c *connection, _ *input)  { c.stop(timerTWR) }      // [5]
func startTTR(c *connection, _ *input) { c.interrupt(timerTTR) } // [8]

// stopTTR is [9].
func stopTTR(c *connection, _ *input) {
	c.ttrExpired = false
	c.stop(timerTTR)
	c.stop(timerTWR)
}

// noteTTR is [10]. The note to 6.12.3 a 3 bounds the wait that follows by TWR.
func noteTTR(c *connection, _ *input) {
	c.ttrExpired = true
	c.start(timerTWR, c.timers.TWR)
}

// resynchronize is [2] with the RJ: steps a and b of 6.14.4.3. The peer's RJ starts the DTs again.
func resynchronize(c *connection, in *input) {
	if c.expedited.retained != nil {
		c.sendED(reason.ResendED)
	}
	c.receiver.seen = c.receiver.next
	c.sendRJ(in.why)
}

// startOver follows a CC that is sent again. The initiator has had nothing, so everything goes again (6.14.4.2 b 4),
// any change to the CC's credit too.
func startOver(c *connection, _ *input) {
	c.awaitingRJ, c.sender.next = false, c.sender.lower
	c.acker.open(int(c.offer.Credit))
	c.reconsiderCredit()
	if c.expedited.retained != nil {
		c.sendED(reason.ResendED)
	}
	c.sendWhatMayGo()
}

// sendRJ says where the peer is to go on from, and with how much credit, which may be less than before (11.2.3.2).
func (c *connection) sendRJ(why reason.Reason) {
	a := &c.acker
	a.withdrawn = max(a.withdrawn, a.upper())
	a.lower, a.credit = c.receiver.next, c.creditNow()
	c.stop(timerAL)
	c.transmit(tpdu.RJ{Window: c.lastAK().Window}.Append(nil), why)
	c.showWindows()
}

// receiveRJ goes back to the DT that the peer expects.
func (c *connection) receiveRJ(p *tpdu.Parsed, rj tpdu.RJ) {
	s := &c.sender
	advance := c.offset(rj.Next, s.lower)
	if advance < 0 || advance > int64(s.highest-s.lower) {
		c.violation(p, reason.BadAK)
		return
	}
	if c.awaitingRJ {
		c.explainData(reason.RJ)
	} else {
		c.explainData(reason.RJReduces)
	}
	if s.advance(advance); !c.goesOnRegardless() {
		s.next = s.lower
	}
	s.credit, c.awaitingRJ = rj.Credit, false
}

// acknowledgeCC is the AK of note 4. With confirmation of receipt, the network's primitive has done it already.
func acknowledgeCC(c *connection, _ *input) {
	if c.showWindows(); !c.agreedOn(tpdu.ReceiptConfirmation) {
		c.sendAK(reason.AcknowledgeCC)
	}
}

// A receipt is an N-DATA request whose confirmation is awaited (6.13.4.2).
type receipt struct {
	of    *connection
	below uint64 // it confirms every DT before this one
}

// confirmed hands an N-DATA-ACKNOWLEDGE indication to the oldest request that asked for one.
func (e *Entity) confirmed(nc *netConn) {
	e.explain(reason.LateReceipt)
	if len(nc.receipts) == 0 {
		return
	}
	r := nc.receipts[0]
	nc.receipts = nc.receipts[1:]
	r.of.fire(&input{event: nackInd, confirmed: r.below})
}

func takeReceipt(c *connection, in *input) {
	if s := &c.sender; in.confirmed > s.lower {
		s.advance(int64(in.confirmed - s.lower))
	}
}

// transmitForReceipt sends a CC or DT of class 1, and asks the network to confirm it if that was agreed.
func (c *connection) transmitForReceipt(o entity.Output, below uint64) {
	o.Confirm = c.agreedOn(tpdu.ReceiptConfirmation)
	if nc := c.send(o); nc != nil && o.Confirm {
		nc.receipts = append(nc.receipts, receipt{c, below})
	}
}
