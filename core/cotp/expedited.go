package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// expedited is expedited data transfer in both directions (6.11, 12.2.3.4). Each expedited TSDU travels in one ED,
// which needs no credit and is acknowledged by an EA. Only one ED in each direction may be unacknowledged.
type expedited struct {
	conn *connection

	// queue holds the expedited TSDUs that are not sent yet.
	queue [][]byte
	// retained is the one that awaits its EA, or nil.
	retained []byte
	// acknowledged counts the EDs that have had their EA, and so is the number of the retained one.
	acknowledged  uint64
	transmissions int
	due           time.Duration
	frozen        frozenNumbers

	// indicated counts the EDs that have been passed to the user.
	indicated uint64
	// lastNumber is the number that the latest of them had in classes 1 to 3.
	lastNumber uint32
}

func (x *expedited) enqueue(tsdu []byte) { x.queue = append(x.queue, tsdu) }

// waiting counts the EDs that are not sent yet.
func (x *expedited) waiting() int { return len(x.queue) }

// sent counts the EDs that have been sent, whether or not they are acknowledged.
func (x *expedited) sent() uint64 {
	if x.retained != nil {
		return x.acknowledged + 1
	}
	return x.acknowledged
}

// requested counts the user's T-EXPEDITED-DATA requests.
func (x *expedited) requested() uint64 { return x.sent() + uint64(len(x.queue)) }

// delivered counts the EDs that the user has been given. In class 4 that is also the number expected next.
func (x *expedited) delivered() uint64 { return x.indicated }

// blocksDT reports whether a DT must wait for the EDs that were requested before it, which it may not overtake.
// Where the network keeps order, it is enough that they have been sent. Class 4 waits for their EAs (12.2.3.4.2).
// If expedited data do not block, the DT names the last of them and goes at once, unless that ED is so far ahead
// that the receiver would take its number for an old one.
func (x *expedited) blocksDT(edsBefore uint64) bool {
	c := x.conn
	switch {
	case !c.isClass4():
		return edsBefore > x.sent()
	case c.agreedOn(tpdu.NonBlockingExpedited):
		return edsBefore > x.acknowledged+c.halfSpace()
	default:
		return edsBefore > x.acknowledged
	}
}

// longDelivered reports whether so many EDs have followed the n-th, counting from one, that the receiver could take
// its number for that of an ED still to come. The next ED counts too, since it may overtake a DT that is sent now.
func (x *expedited) longDelivered(n uint64) bool { return x.acknowledged+1 >= n+x.conn.halfSpace() }

// sendNext sends an ED if one may go. If only frozen numbers hold it back, it returns the time at which they thaw.
func (x *expedited) sendNext() (thaw time.Duration) {
	c := x.conn
	if x.retained != nil || len(x.queue) == 0 || !c.maySend() {
		return never
	}
	// On the network's expedited flow an ED could overtake the CC, so that must be acknowledged first (6.11.1.4, note 2).
	if c.state == wboc && c.agreedOn(tpdu.NetworkExpedited) {
		return never
	}
	if c.sender.awaitsAKForOldED() {
		return never
	}
	// Once this ED arrives, the receiver would take an old one with the following number for new.
	freeAt := x.frozen.freeAt(x.acknowledged+1, c.terms.Format)
	if c.isClass4() && freeAt > c.now() {
		return freeAt
	}
	x.retained = x.queue[0]
	x.queue = x.queue[1:]
	x.transmissions = 0
	x.sendRetained(reason.SendED)
	c.scheduleT1()
	return never
}

// sendRetained transmits the ED that awaits its EA, if there is one.
func (x *expedited) sendRetained(why reason.Reason) {
	if x.retained == nil {
		return
	}
	c := x.conn
	x.transmissions++
	x.due = c.now() + c.timers.T1
	ed := tpdu.ED{Format: c.terms.Format, Dst: c.remote, Number: c.wireNumber(x.acknowledged), Checksum: c.checksum, Data: x.retained}
	c.transmit(ed.Append(nil), why, x.transmissions)
}

// dueAt gives the time at which an ED is to be retransmitted, or never.
func (x *expedited) dueAt() time.Duration {
	if x.retained == nil {
		return never
	}
	return x.due
}

// exhausted reports whether an ED is due, and has been sent N times already.
func (x *expedited) exhausted() bool {
	return x.dueAt() <= x.conn.now() && x.transmissions >= x.conn.timers.N
}

// retransmitIfDue sends an ED again that has had no EA within T1 (12.2.3.4.2).
func (x *expedited) retransmitIfDue() {
	if x.dueAt() <= x.conn.now() {
		x.sendRetained(reason.Retransmit)
	}
}

// receiveEA frees the retained ED if the EA has its number (table 5). In class 2 any number will do (10.2.4.3).
// In class 4 an EA before any ED is a protocol error (12.2.3.4.2), and is discarded like any other that is not awaited.
func (x *expedited) receiveEA(ea *tpdu.EA) {
	c := x.conn
	wrongNumber := c.uses(retention) && ea.Number != c.wireNumber(x.acknowledged)
	switch {
	case x.sent() == 0 && c.isClass4():
		c.explainTransfer(reason.EAWithoutED)
	case x.retained == nil || wrongNumber:
		c.explainTransfer(reason.EAStray)
	default:
		c.explainTransfer(reason.EA)
		x.retained = nil
		x.acknowledged++
		x.frozen.freeze(c, x.acknowledged)
		c.scheduleT1()
	}
}

// receiveED takes an ED in class 4 (12.2.3.4.2). The next in sequence is delivered and acknowledged (a), and a repeat
// of the last is only acknowledged (b). A first ED that is not number 0 is a protocol error (c), which class 4 may
// ignore. Any other is discarded (d).
func (x *expedited) receiveED(ed *tpdu.ED) {
	c := x.conn
	offset := c.offset(ed.Number, x.indicated)
	switch {
	case offset == 0:
		c.explainTransfer(reason.ED)
		x.indicated++
		c.indicate(vocab.TExpeditedIndication, ed.Data, reason.ED)
		// DTs that named this ED have been waiting for it.
		c.receiver.reassemble()
	case x.indicated == 0:
		c.explainTransfer(reason.FirstEDNotZero)
		return
	case offset == -1:
		c.explainTransfer(reason.EDDuplicate)
	default:
		c.explainTransfer(reason.EDStray)
		return
	}
	x.sendEA(ed.Number)
	c.receiver.updateCredit()
}

// receiveLowerClassED takes an ED in classes 1 to 3. In classes 1 and 3, two EDs in a row have the same number only if a
// resynchronization has repeated the first, so the second is acknowledged and not delivered (9.2.3.2, 11.2.3.4).
// In class 2 the number means nothing (10.2.4.3).
func (x *expedited) receiveLowerClassED(ed *tpdu.ED) {
	c := x.conn
	if c.uses(resynchronization) && x.indicated > 0 && ed.Number == x.lastNumber {
		c.explainTransfer(reason.EDDuplicate)
	} else {
		x.indicated++
		x.lastNumber = ed.Number
		c.explainTransfer(reason.ED)
		c.indicate(vocab.TExpeditedIndication, ed.Data, reason.ED)
	}
	if c.maySend() {
		x.sendEA(ed.Number)
	}
}

// sendEA acknowledges the ED that has a number.
func (x *expedited) sendEA(number uint32) {
	c := x.conn
	ea := tpdu.EA{Format: c.terms.Format, Dst: c.remote, Number: number, Checksum: c.checksum}
	c.transmit(ea.Append(nil), reason.SendEA, uncounted)
}
