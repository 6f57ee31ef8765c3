package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// maxRejected keeps an ER within the smallest TPDU size: 5 octets of fixed part, 2 for the parameter, 4 for a checksum.
const maxRejected = tpdu.MinSize - 11

// unexpected deals with a TPDU whose cell is blank. Class 4 must expect stragglers, and ignores it.
func (c *connection) unexpected(p *tpdu.Parsed) {
	t, isCR := p.TPDU.(tpdu.CR)
	switch {
	case c.state == closed:
		c.explain(c.cite(reason.Stray, ""))
	case isCR && t.Class == 4 && !c.uses(timeOuts):
		c.explain(c.cite(reason.DuplicateCR, ""))
	case c.uses(timeOuts):
		c.explain(c.cite(reason.Unexpected, ""))
	default:
		c.protocolError(p, tpdu.Departure{Offset: 1, Cause: tpdu.CauseType}, reason.OutOfPlace)
	}
}

// violation rejects a well-formed TPDU whose number breaks the rules of data transfer.
func (c *connection) violation(p *tpdu.Parsed, why reason.Reason) {
	c.protocolError(p, tpdu.Departure{Offset: int(p.Octets[0]), Cause: tpdu.CauseParameterValue}, why)
}

// protocolError answers an invalid TPDU with an ER where that can do good, and otherwise discards it (6.22).
func (c *connection) protocolError(p *tpdu.Parsed, d tpdu.Departure, why reason.Reason) {
	if tpdu.TypeOf(p.Octets) == tpdu.TypeER || !c.mayReject(p) {
		c.explain(c.cite(reason.Invalid, ""))
		return
	}
	why = c.cite(why, "")
	c.explain(why)
	c.sendER(p, d, why)
	if !c.timers.running[timerTS2] {
		c.start(timerTS2, c.timers.TS2)
	}
	// Only class 4 can go on without the TPDU. The others would pass up a TSDU with a hole in it.
	if c.rejecting = !c.uses(timeOuts); c.rejecting {
		c.stop(timerAL)
	}
}

// mayReject says when an ER is sent. It makes the peer release the connection, so class 4 sends one only when a checksum
// shows that the peer is at fault and not the network. The others send one, to avoid a loop (6.22.1.3, note 2).
func (c *connection) mayReject(p *tpdu.Parsed) bool {
	if c.uses(timeOuts) {
		return (c.state == open || c.state == akwait) && p.Checksum == tpdu.Correct
	}
	return c.state.hasUser() && !c.rejecting && !passive(c, nil) && len(c.assigned) > 0
}

func (c *connection) sendER(p *tpdu.Parsed, d tpdu.Departure, why reason.Reason) {
	rejected := p.Octets[:min(d.Offset+1, len(p.Octets), maxRejected)]
	if len(rejected) > 0 && p.TPDU != nil {
		rejected = rejected[:min(len(rejected), int(rejected[0])+1)]
	}
	c.transmit(tpdu.ER{Dst: c.remote, Cause: d.Cause, Rejected: rejected, Checksum: c.checksum}.Append(nil), why)
}

// unanswered is the expiry of TS1 or TS2: a CR, DR or ER has had no answer.
func (c *connection) unanswered(t timer) {
	in := &input{event: tdisReq, reason: tpdu.ReasonProtocolError, fault: reason.ERUnanswered, why: reason.ERUnanswered}
	if t == timerTS1 || !c.state.hasUser() {
		c.abandon(map[timer]reason.Reason{timerTS1: reason.CRUnanswered, timerTS2: reason.DRUnanswered}[t])
		return
	}
	// The entity releases the connection as if its user had asked (6.22.1.3, note 4).
	c.explain(in.why)
	tdisInd(c, in)
	c.fire(in)
}

// abandon ends a connection of classes 0 to 3 without a word to the peer. Disconnecting the network connection
// tells the peer as much, and is done unless it would harm another transport connection.
func (c *connection) abandon(why reason.Reason) {
	in, told := &input{why: why}, c.state.hasUser()
	c.explain(why)
	c.enter(closed, why)
	if told {
		tdisInd(c, in)
	}
	if c.uses(resynchronization) {
		freeze(c, in)
	}
	if len(c.assigned) > 0 && c.assigned[0].users == 1 {
		ndisReq(c, in)
	}
	c.settle()
}

// blamePeer gives a release that a misplaced TPDU causes its reason.
func blamePeer(_ *connection, in *input) { in.reason = tpdu.ReasonProtocolError }
