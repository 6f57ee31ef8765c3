package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// expedited is expedited data transfer in both directions (6.11, 12.2.3.4.2). One ED at a time is unacknowledged.
type expedited struct {
	queue         [][]byte // expedited TSDUs that are not sent yet
	retained      []byte   // the one that awaits its EA, or nil
	acknowledged  uint64   // how many have been, which is also the number of the retained one
	transmissions int
	due           time.Duration
	frozen        freezer

	delivered uint64 // how many have been received, which is also the number expected next
	last      uint32 // the number that the latest of them had
}

func (x *expedited) sent() uint64 {
	if x.retained != nil {
		return x.acknowledged + 1
	}
	return x.acknowledged
}

func (x *expedited) requested() uint64 { return x.sent() + uint64(len(x.queue)) }

// expeditedLets reports whether the EDs requested before a DT are far enough along for it to go.
// Where the network keeps order, it is enough that they have been sent.
func (c *connection) expeditedLets(s segment) bool {
	if !c.uses(timeOuts) || c.agreedOn(tpdu.NonBlockingExpedited) {
		return s.afterED <= c.expedited.sent()
	}
	return s.afterED <= c.expedited.acknowledged
}

// sendNextED sends an ED if one may go. If only frozen numbers hold it back, it returns when they thaw.
func (c *connection) sendNextED() time.Duration {
	x := &c.expedited
	// On the network's expedited flow, an ED could overtake the CC (6.11.1.4, note 2).
	if x.retained != nil || len(x.queue) == 0 || !c.maySend() || c.state == wboc && c.agreedOn(tpdu.NetworkExpedited) {
		return never
	}
	// Once this ED arrives, the receiver would take an old one with the following number for new.
	if free := x.frozen.free(x.acknowledged+1, c.terms.Format); free > c.now && c.uses(timeOuts) {
		return free
	}
	x.retained, x.queue, x.transmissions = x.queue[0], x.queue[1:], 0
	c.sendED(c.cite(reason.SendED, "6.11.1.4"))
	c.aimT1()
	return never
}

func (c *connection) sendED(why reason.Reason) {
	x := &c.expedited
	x.transmissions, x.due = x.transmissions+1, c.now+c.timers.T1
	ed := tpdu.ED{Format: c.terms.Format, Dst: c.remote, Number: c.wire(x.acknowledged), Checksum: c.checksum, Data: x.retained}
	c.send(c.retained(ed.Append(nil), why, x.transmissions))
}

func (c *connection) receiveEA(ea tpdu.EA) {
	x := &c.expedited
	switch {
	case x.sent() == 0:
		c.explainData(reason.Unexpected)
	// In class 2 the number means nothing (10.2.4.3).
	case x.retained == nil || ea.Number != c.wire(x.acknowledged) && c.uses(retention):
		c.explainData(c.cite(reason.EAStray, "6.11.1.4"))
	default:
		c.explainData(c.cite(reason.EA, "6.11.1.4"))
		x.retained = nil
		x.acknowledged++
		x.frozen.freeze(x.acknowledged, c.now, c.frozenFor(entity.FrozenNumbers, c.timers.L))
		c.aimT1()
	}
}

// receiveED applies cases a to d of 12.2.3.4.2.
func (c *connection) receiveED(ed tpdu.ED) {
	x := &c.expedited
	switch offset := c.offset(ed.Number, x.delivered); {
	case offset == 0:
		c.explainData(reason.ED)
		x.delivered++
		c.indicate(entity.ExpeditedIndication, ed.Data, reason.ED)
		c.reassemble()
	case x.delivered == 0:
		c.explainData(reason.Unexpected)
		return
	case offset == -1:
		c.explainData(reason.EDDuplicate)
	default:
		c.explainData(reason.EDStray)
		return
	}
	c.sendEA(ed.Number)
	c.reconsiderCredit()
}

func (c *connection) sendEA(number uint32) {
	c.transmit(tpdu.EA{Format: c.terms.Format, Dst: c.remote, Number: number, Checksum: c.checksum}.Append(nil), c.cite(reason.SendEA, ""))
}
