package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// The state tables do not cover data transfer. These actions lead from their cells to the parts that do.

// store queues the TSDU of a T-DATA or T-EXPEDITED-DATA request until it may be sent ([20] of table A.12, [11] of
// table A.8). Expedited data are ignored unless they were agreed.
func store(c *connection, in *input) {
	switch {
	case in.event == tdtReq:
		c.sender.segment(in.data)
	case c.agreedOn(tpdu.Expedited):
		c.expedited.enqueue(in.data)
	default:
		c.explain(reason.NotExpedited)
	}
}

// transfer follows the data transfer procedures of the class, to which [3] and [4] of table A.5, [7] of table A.8 and
// note 16 of table A.13 point. It gives a received TPDU to its part, and then sends whatever may go.
func transfer(c *connection, in *input) {
	if in.received != nil {
		c.dispatch(in.received)
	}
	c.sendPending()
}

// dispatch gives a TPDU of the data transfer phase to the part that it concerns. Classes 0 to 3 trust the network to
// keep order and to lose nothing in silence, so much of what class 4 recovers from is a protocol error in them.
func (c *connection) dispatch(p *tpdu.Parsed) {
	lowerClass := !c.isClass4()
	switch t := p.TPDU.(type) {
	case tpdu.DT:
		if lowerClass {
			c.receiver.receiveLowerClassDT(p, &t)
		} else {
			c.receiver.receiveDT(&t)
		}
	case tpdu.AK:
		if lowerClass {
			c.sender.receiveLowerClassAK(p, &t)
		} else {
			c.sender.receiveAK(&t)
		}
	case tpdu.ED:
		if lowerClass {
			c.expedited.receiveLowerClassED(&t)
		} else {
			c.expedited.receiveED(&t)
		}
	case tpdu.EA:
		c.expedited.receiveEA(&t)
	case tpdu.RJ:
		c.sender.receiveRJ(p, &t)
	}
}

// maySend reports whether the data transfer procedures may send anything.
func (c *connection) maySend() bool {
	return (c.state == open || c.state == wboc) && !c.awaitsResynchronization() && !c.rejecting
}

// sendPending sends every ED and DT that nothing holds back, and then sets the timers to match.
func (c *connection) sendPending() {
	edThaw := c.expedited.sendNext()
	dtThaw := c.sender.sendQueued()
	if c.isClass4() {
		c.timers.setDeadline(timerL, min(edThaw, dtThaw))
	}
	c.scheduleT1()
	c.reportWindows()
}
