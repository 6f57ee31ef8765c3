package cotp

import "example.com/tpdu-explorer/core/tpdu"

// The predicates of table A.15.

// acceptable is P0 for a request, P8 for a CR and P9 for a CC.
func acceptable(_ *connection, in *input) bool { return in.fault == Why{} }

// patient is the local choice P3.
func patient(c *connection, _ *input) bool { return !c.config.EarlyDR }

// exhausted is P7.
func exhausted(c *connection, _ *input) bool {
	if c.state == Open {
		return c.transferExhausted()
	}
	return c.count >= c.timers.N
}

// The actions of table A.16. Starting a timer that is running starts it afresh, so [4] and [8] are implied before [3] and [7].

func countUp(c *connection, _ *input)   { c.count++ }                // [1]
func countZero(c *connection, _ *input) { c.count = 0 }              // [2]
func startT1(c *connection, _ *input)   { c.start(T1, c.timers.T1) } // [3]
func stopT1(c *connection, _ *input)    { c.stop(T1) }               // [4]
func startW(c *connection, _ *input)    { c.start(W, c.timers.W) }   // [5]
func stopW(c *connection, _ *input)     { c.stop(W) }                // [6]
func startI(c *connection, _ *input)    { c.start(I, c.timers.I) }   // [7]
func stopI(c *connection, _ *input)     { c.stop(I) }                // [8]

// freeze is [0]. No other timer runs in REFWAIT.
func freeze(c *connection, _ *input) {
	for t := range timerCount {
		c.stop(t)
	}
	c.start(L, c.timers.L)
}

// takeCR is [9] for a responder.
func takeCR(c *connection, in *input) {
	cr := in.received.TPDU.(tpdu.CR).Connect
	c.learn(cr)
	c.offer = c.selection(cr)
	c.terms = c.offer.Terms()
}

// takeCC is [9] for an initiator.
func takeCC(c *connection, in *input) {
	cc := in.received.TPDU.(tpdu.CC).Connect
	c.learn(cc)
	c.agree(cc.Terms())
}

// takeReference prepares the DR of [23], which answers a CC whose terms are not taken up.
func takeReference(c *connection, in *input) {
	cc := in.received.TPDU.(tpdu.CC)
	c.remote, c.checksum = cc.Src, cc.Checksum
}

func takeResponse(c *connection, in *input) {
	c.receiver.grant, c.offer.Data = in.credit, in.data
	c.agree(c.terms)
}

// giveCredit is [10]. A CR or CC has four bits for it in either format.
func giveCredit(c *connection, _ *input) {
	c.offer.Credit = uint8(max(0, min(c.receiver.grant, tpdu.Normal.MaxCredit())))
	c.acker.open(int(c.offer.Credit))
}

func sendCR(c *connection, in *input) {
	c.offer.Src = c.local
	c.transmitRetained(tpdu.CR{Connect: c.offer}.Append(nil), in.why, c.count)
}

func sendCC(c *connection, in *input) {
	c.transmitRetained(tpdu.CC{Connect: c.offer}.Append(nil), in.why, c.count)
	c.showWindows()
}

// repeatCC answers a repeated CR. It is no retransmission, so it does not count towards N.
func repeatCC(c *connection, in *input) { c.transmit(tpdu.CC{Connect: c.offer}.Append(nil), in.why) }

// confirmCC is [17] with note 9: the third message of the handshake. Sending the AK starts W, which is [5].
func confirmCC(c *connection, _ *input) {
	c.showWindows()
	c.sendAK(whyThirdMessage)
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
	c.transmitRetained(c.release.Append(nil), in.why, c.count)
}

// sendRefusal is [16] and [21]: a DR with no source reference, which is not retained (6.6.3).
func sendRefusal(c *connection, in *input) {
	c.transmit(tpdu.DR{Dst: c.remote, Reason: in.reason, Checksum: c.checksum, Data: in.data}.Append(nil), in.why)
}

// rejectCC answers a CC that belongs to no connection (6.9.2.4.2 b).
func rejectCC(c *connection, in *input) {
	cc := in.received.TPDU.(tpdu.CC)
	c.transmit(tpdu.DR{Dst: cc.Src, Src: cc.Dst, Reason: tpdu.ReasonMismatch, Checksum: cc.Checksum}.Append(nil), in.why)
}

// sendDC is [22], which also meets notes 8 and 10: the references are the DR's, turned round.
func sendDC(c *connection, in *input) {
	dr := in.received.TPDU.(tpdu.DR)
	checksum := dr.Checksum
	if c.agreed {
		checksum = c.checksum
	}
	if dr.Src != 0 {
		c.transmit(tpdu.DC{Dst: dr.Src, Src: dr.Dst, Checksum: checksum}.Append(nil), whyConfirmRelease)
	}
}

func tconInd(c *connection, in *input) {
	c.indicate(ConnectIndication, in.received.TPDU.(tpdu.CR).Data, in.why)
}

func tconConf(c *connection, in *input) {
	c.indicate(ConnectConfirm, in.received.TPDU.(tpdu.CC).Data, in.why)
}

func tdisInd(c *connection, in *input) {
	c.emit(Output{Kind: Indicate, Primitive: DisconnectIndication, Peer: c.peer, Octets: in.data, Reason: in.reason, Why: in.why})
}

// store is [20], and the first half of note 16 for a request.
func store(c *connection, in *input) {
	switch {
	case in.event == tdtReq:
		c.segment(in.data)
	case c.terms.Options.Has(tpdu.Expedited):
		c.expedited.queue = append(c.expedited.queue, in.data)
	default:
		c.explain(whyNotExpedited)
	}
}

// transfer is note 16: the data transfer procedures of 12.2.3.
func transfer(c *connection, in *input) {
	if in.received != nil {
		switch t := in.received.TPDU.(type) {
		case tpdu.DT:
			c.receiveDT(t)
		case tpdu.AK:
			c.receiveAK(t)
		case tpdu.ED:
			c.receiveED(t)
		case tpdu.EA:
			c.receiveEA(t)
		}
		if in.why == whyEstablished {
			c.explain(whyEstablished)
		}
	}
	c.sendWhatMayGo()
}
