package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// These are the predicates and actions that end a connection. A refusal is a DR in answer to the CR (6.6). A normal
// release is a DR and a DC, except in class 0, which disconnects the network connection (6.7). Classes 0 and 2 also
// release when their network connection fails (6.8). A number without a table is that of table A.11 or A.12.

// waitsForCC reports the local choice (P3) to hold a DR back until a CC has given the peer's reference.
// The other choice is a DR whose DST-REF is zero (6.7.1.5 b, 6.7.2.4).
func waitsForCC(c *connection, _ *input) bool { return !c.config.EarlyDR }

// abandons reports the local choice not to find another network connection only to finish a release (P6, and P5 of
// table A.7).
func abandons(c *connection, _ *input) bool { return c.config.Abandon }

// storeRelease keeps the reason and the data for a DR that may go later. The first release decides them.
func storeRelease(c *connection, in *input) {
	if c.release != nil {
		return
	}
	c.release = &tpdu.DR{Reason: in.reason}
	if in.event == tdisReq {
		c.release.Data = in.data
	}
}

// sendDR sends a DR from the local reference to the remote one, which is zero if no CC has come ([15]).
func sendDR(c *connection, in *input) {
	storeRelease(c, in)
	c.release.Dst, c.release.Src = c.remote, c.local
	c.release.Checksum = c.checksum
	c.transmitCounted(c.release.Append(nil), &c.sentDRs, in.why)
	c.supervise(timerTS2)
}

// sendRefusal answers a CR with a DR whose SRC-REF is zero ([16], [21]), and which need not be retained (6.13.4.1).
// An invalid CR of class 0 gets an ER instead, as 6.6.3 recommends.
func sendRefusal(c *connection, in *input) {
	storeRelease(c, in)
	if c.class.number == 0 && in.received != nil && in.reason == tpdu.ReasonProtocolError {
		departure, invalid := in.received.Invalid()
		if !invalid {
			departure = badValueIn(in.received)
		}
		c.sendER(in.received, departure, in.why)
		return
	}
	dr := tpdu.DR{Dst: c.remote, Reason: c.release.Reason, Checksum: c.checksum, Data: c.release.Data}
	// A DR of class 0 has no data, and only the reasons below 128 (13.5.3).
	if c.class.number == 0 {
		dr.Data = nil
		if dr.Reason >= tpdu.ReasonNormal {
			dr.Reason = tpdu.ReasonUnspecified
		}
	}
	c.transmit(dr.Append(nil), in.why, uncounted)
}

// rejectCC answers a CC that belongs to no connection with a DR that has the CC's references swapped (6.9.2.4.2 b).
func rejectCC(c *connection, in *input) {
	cc := in.cc()
	dr := tpdu.DR{Dst: cc.Src, Src: cc.Dst, Reason: tpdu.ReasonMismatch, Checksum: cc.Checksum}
	c.transmit(dr.Append(nil), in.why, uncounted)
}

// sendDC confirms a DR, unless its SRC-REF is zero ([22], and note 8 of table A.13). The DC has the DR's references
// swapped, so a DR whose DST-REF is zero gets a DC whose SRC-REF is zero (note 10). An initiator of class 0 sends none.
func sendDC(c *connection, in *input) {
	dr := in.dr()
	if dr.Src == 0 || c.class.number == 0 && c.initiator {
		return
	}
	dc := tpdu.DC{Dst: dr.Src, Src: dr.Dst, Checksum: dr.Checksum}
	if c.agreed {
		dc.Checksum = c.checksum
	}
	c.transmit(dc.Append(nil), whyDC(in), uncounted)
}

// ndisReq disconnects the network connection that this connection is on, or that a stray TPDU came on.
func ndisReq(c *connection, in *input) {
	nc := c.assignment.first()
	if nc == nil {
		nc = c.entity.currentNC
	}
	if nc != nil && !nc.isGone() {
		nc.disconnect(in.why)
	}
}

// tdisInd tells the user that the connection has ended, with the reason and the data of the DR if there was one.
func tdisInd(c *connection, in *input) {
	c.indicate(vocab.TDisconnectIndication, in.data, in.why).Reason = in.reason
}

// supervise bounds the wait for the answer to a CR by TS1 (6.5.4), or to a DR by TS2 (6.7.1.5, note 4).
// Class 4 needs neither, since T1 and N bound its wait.
func (c *connection) supervise(t timer) {
	c.timers.stop(timerTS1)
	if c.isClass4() {
		c.timers.stop(timerTS2)
		return
	}
	if t == timerTS2 {
		c.timers.supervisesER = false
	}
	c.timers.start(t)
}

// supervisionExpired ends a connection whose CR, DR or ER has had no answer within TS1 or TS2.
func (c *connection) supervisionExpired(t timer) {
	switch {
	case t == timerTS1:
		c.abandonAndSignal(reason.CRUnanswered)
	case c.state.hasUser():
		c.releaseAfterER()
	case c.timers.supervisesER:
		c.abandonAndSignal(reason.ERUnanswered)
	default:
		c.abandonAndSignal(reason.DRUnanswered)
	}
}

// abandonAndSignal ends a connection that the peer may still hold. Only a failure of the network connection can tell
// the peer, so one that is shared is reset, which the others on it then deal with (6.5.4, note 2; 6.7.1.5, note 6).
func (c *connection) abandonAndSignal(why reason.Reason) {
	nc := c.assignment.first()
	c.abandon(why)
	if nc != nil && nc.isOpen() {
		c.out.seal()
		nc.requestReset(reason.ResetShared.Citing(why.Clause), reason.ResetDone)
	}
}

// abandon ends a connection of classes 0 to 3 without sending a TPDU. It disconnects the network connection, unless
// another transport connection is on it.
func (c *connection) abandon(why reason.Reason) {
	in := &input{why: why}
	hadUser := c.state.hasUser()
	c.explain(why)
	c.enter(closed, why)
	if hadUser {
		tdisInd(c, in)
	}
	if c.uses(resynchronization) {
		freeze(c, in)
	}
	nc := c.assignment.first()
	if nc != nil && nc.userCount() == 1 {
		ndisReq(c, in)
	}
	c.cleanUp()
}
