package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// The actions that several tables share, and those of class 4. The numbers are those of table A.12.
// Starting a timer that is running starts it afresh, so [4] and [8] are implied before [3] and [7].

func countUp(c *connection, _ *input)   { c.count++ }                     // [1]
func countZero(c *connection, _ *input) { c.count = 0 }                   // [2]
func startT1(c *connection, _ *input)   { c.start(timerT1, c.timers.T1) } // [3]
func stopT1(c *connection, _ *input)    { c.stop(timerT1) }               // [4]
func startW(c *connection, _ *input)    { c.start(timerW, c.timers.W) }   // [5]
func stopW(c *connection, _ *input)     { c.stop(timerW) }                // [6]
func startI(c *connection, _ *input)    { c.start(timerI, c.timers.I) }   // [7]
func stopI(c *connection, _ *input)     { c.stop(timerI) }                // [8]

// freeze is [0], and note 6 of table A.9. No other timer runs meanwhile.
func freeze(c *connection, _ *input) {
	c.stopAll()
	period := c.timers.L
	if !c.uses(timeOuts) {
		period = c.timers.TWR + c.config.Network.Transit + processing
	}
	c.start(timerL, c.frozenFor(entity.FrozenReferences, period))
}

// changeTable is [18] and [19], and [12] of table A.8: the selected class deals with its CC.
func changeTable(c *connection, in *input) {
	c.stop(timerT1)
	stopTTR(c, in)
	c.take(int(in.cc().Class))
	c.fire(in)
}

// preferCurrent sends the next TPDU on the network connection that has just become usable, so that the peer learns of it (note 6).
func preferCurrent(c *connection, _ *input) { c.turn = max(slices.Index(c.assigned, c.current), 0) }

// announce is [17] for a new network connection.
func announce(c *connection, in *input) {
	if c.current.open {
		preferCurrent(c, in)
		c.sendAK(reason.Announce)
	}
	c.sendWhatMayGo()
}

// takeCR is [9] for a responder.
func takeCR(c *connection, in *input) {
	cr := in.cr().Connect
	if c.current != nil {
		c.join(c.current, reason.Follow)
	}
	c.learn(cr)
	c.offer = c.selection(cr)
	c.terms = c.offer.Terms()
	c.terms.Size = c.sizeIn(c.offer)
}

// takeCC is [9] for an initiator.
func takeCC(c *connection, in *input) {
	cc := in.cc().Connect
	c.stop(timerTS1)
	c.awaitingRJ = false
	c.learn(cc)
	c.agree(cc.Terms())
	c.terms.Size = min(c.sizeIn(cc), c.sizeIn(c.offer))
}

// takeReference prepares the DR of [23], which answers a CC whose terms are not taken up.
func takeReference(c *connection, in *input) {
	cc := in.cc()
	c.remote, c.checksum = cc.Src, cc.Checksum
}

func takeResponse(c *connection, in *input) {
	if c.receiver.grant = in.credit; c.class.number != 0 {
		c.offer.Data = in.data
	}
	c.agree(c.terms)
}

// giveCredit is [10]. A CR or CC has four bits for it in either format.
func giveCredit(c *connection, _ *input) {
	if c.uses(flowControl) && !c.terms.NoFlowControl {
		c.offer.Credit = uint8(max(0, min(c.receiver.grant, tpdu.Normal.MaxCredit())))
	}
	c.acker.open(int(c.offer.Credit))
}

// sendRetained sends a CR, CC or DR, and counts it in sent if it could go.
func (c *connection) sendRetained(t tpdu.TPDU, sent *int, why reason.Reason) {
	count := *sent + 1
	if c.uses(timeOuts) {
		count = min(count, max(c.count, 2))
	}
	before := len(c.out)
	if o := c.retained(t.Append(nil), why, count); t.Type() == tpdu.TypeCC {
		c.transmitForReceipt(o, 0)
	} else {
		c.send(o)
	}
	*sent += len(c.out) - before
}

// supervise bounds the wait for an answer where no T1 does (6.5.4, 6.7.1.5).
func (c *connection) supervise(t timer) {
	if c.stop(timerTS1); !c.uses(timeOuts) {
		c.start(t, c.timers.value(t))
	} else {
		c.stop(timerTS2)
	}
}

func sendCR(c *connection, in *input) {
	c.sendRetained(tpdu.CR{Connect: c.offer}, &c.crs, in.why)
	c.supervise(timerTS1)
}

func sendCC(c *connection, in *input) {
	c.sendRetained(tpdu.CC{Connect: c.offer}, &c.ccs, in.why)
	c.showWindows()
}

// repeatCC answers a repeated CR. It is no retransmission, so it does not count towards N.
func repeatCC(c *connection, in *input) { c.transmit(tpdu.CC{Connect: c.offer}.Append(nil), in.why) }

// confirmCC is [17] with note 9: the third message of the handshake. Sending the AK starts W, which is [5].
func confirmCC(c *connection, _ *input) {
	c.showWindows()
	c.sendAK(reason.ThirdMessage)
}

// topUpCredit lets a responder grant what did not fit in its CC, or what its user has changed since.
func topUpCredit(c *connection, _ *input) { c.reconsiderCredit() }

// keepRelease notes the reason and data for a DR. The first release decides them.
func keepRelease(c *connection, in *input) {
	if c.release == nil {
		c.release = &tpdu.DR{Reason: in.reason}
		if in.event == tdisReq {
			c.release.Data = in.data
		}
	}
}

// sendDR is [15].
func sendDR(c *connection, in *input) {
	keepRelease(c, in)
	c.release.Dst, c.release.Src, c.release.Checksum = c.remote, c.local, c.checksum
	c.sendRetained(*c.release, &c.drs, in.why)
	c.supervise(timerTS2)
}

// sendRefusal is [16] and [21]: a DR with no source reference, which is not retained. An invalid CR of class 0 gets an ER (6.6.3).
func sendRefusal(c *connection, in *input) {
	keepRelease(c, in)
	dr := tpdu.DR{Dst: c.remote, Reason: c.release.Reason, Checksum: c.checksum, Data: c.release.Data}
	if c.class.number == 0 && in.received != nil && in.reason == tpdu.ReasonProtocolError {
		d, invalid := in.received.Invalid()
		if !invalid {
			d = tpdu.Departure{Offset: int(in.received.Octets[0]), Cause: tpdu.CauseParameterValue}
		}
		c.sendER(in.received, d, in.why)
		return
	}
	// Class 0 has no data in a DR, and only the lowest reasons (13.5.3).
	if c.class.number == 0 {
		if dr.Data = nil; dr.Reason >= tpdu.ReasonNormal {
			dr.Reason = tpdu.ReasonUnspecified
		}
	}
	c.transmit(dr.Append(nil), in.why)
}

// rejectCC answers a CC that belongs to no connection (6.9.2.4.2 b).
func rejectCC(c *connection, in *input) {
	cc := in.cc()
	c.transmit(tpdu.DR{Dst: cc.Src, Src: cc.Dst, Reason: tpdu.ReasonMismatch, Checksum: cc.Checksum}.Append(nil), in.why)
}

// sendDC is [22], which also meets notes 8 and 10: the references are the DR's, turned round.
func sendDC(c *connection, in *input) {
	dr := in.dr()
	checksum := dr.Checksum
	if c.agreed {
		checksum = c.checksum
	}
	if dr.Src != 0 && (c.class.number != 0 || !c.initiator) {
		c.transmit(tpdu.DC{Dst: dr.Src, Src: dr.Dst, Checksum: checksum}.Append(nil), c.cite(reason.ConfirmRelease, ""))
	}
}

func tconInd(c *connection, in *input) {
	c.indicate(entity.ConnectIndication, in.cr().Data, in.why)
}

func tconConf(c *connection, in *input) {
	c.indicate(entity.ConnectConfirm, in.cc().Data, in.why)
}

func tdisInd(c *connection, in *input) {
	o := c.emit(entity.Indicate, entity.DisconnectIndication, in.why)
	o.Peer, o.Octets, o.Reason = c.peer, in.data, in.reason
}
