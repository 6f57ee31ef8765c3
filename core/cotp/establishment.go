package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// These are the predicates and actions of connection establishment (6.5). The initiator sends a CR and the responder
// answers with a CC. Class 4 counts the connection as open only once a third TPDU has acknowledged the CC (12.2.2).
// A number without a table is that of table A.11 or A.12.

// acceptable reports whether nothing stands against the T-CONNECT request (P0), the CR (P8) or the CC (P9).
func acceptable(_ *connection, in *input) bool { return in.problem == reason.None }

// prefers4 reports whether a CR prefers class 4 (P9 of tables A.4 and A.7). Such a CR may be a retransmission by an
// initiator that still counts on class 4, so the lower classes ignore a duplicate of it (6.5.4).
func prefers4(_ *connection, in *input) bool { return in.cr().Class == 4 }

// selectsOtherTable reports whether the CC selects a lower class that has another table (P11, and P10 of table A.7).
func selectsOtherTable(c *connection, in *input) bool {
	class := int(in.cc().Class)
	return class < c.class.number && c.entity.classesOverCONS[class].table != c.class.table
}

// noCRSent reports whether the CR has never left, for want of an open network connection (P4).
func noCRSent(c *connection, _ *input) bool { return c.sentCRs == 0 }

// remoteKnown reports whether a CR or CC has given the peer's reference.
func remoteKnown(c *connection, _ *input) bool { return c.remote != 0 }

// changeTable hands the CC to the table of the class that it selects ([18], [19], and [12] of table A.8).
func changeTable(c *connection, in *input) {
	c.timers.stop(timerT1)
	stopTTR(c, in)
	c.setClass(int(in.cc().Class))
	c.fire(in)
}

// recordCR takes the credit for sending from the CR ([9]), and selects the terms that the CC will give. The CR also
// tells the responder which network connection the initiator has assigned the connection to (6.1.1.3).
func recordCR(c *connection, in *input) {
	cr := in.cr().Connect
	if c.entity.currentNC != nil {
		c.assignment.add(c.entity.currentNC, reason.Follow)
	}
	c.recordPeer(&cr)
	c.selectTerms(&cr)
	c.checkTWR(cr.Reassignment)
}

// recordCC takes the credit for sending from the CC ([9]), and adopts the terms that it selects.
func recordCC(c *connection, in *input) {
	cc := in.cc().Connect
	c.timers.stop(timerTS1)
	c.sender.resume()
	c.recordPeer(&cc)
	c.agree(cc.Terms())
	c.terms.Size = min(c.config.sizeIn(&cc), c.config.sizeIn(&c.offer))
}

// recordRemote takes only the peer's reference from a CC whose terms are not adopted, so that the DR which answers it
// has the right DST-REF ([23] of table A.16). That DR has a checksum if the CC had one.
func recordRemote(c *connection, in *input) {
	cc := in.cc()
	c.remote = cc.Src
	c.checksum = cc.Checksum
}

// recordResponse takes the credit and the data from the T-CONNECT response. A CC of class 0 has no data (8.2.2).
func recordResponse(c *connection, in *input) {
	c.receiver.setCapacity(in.credit)
	if c.class.number != 0 {
		c.offer.Data = in.data
	}
	c.agree(c.terms)
}

// giveCredit puts the initial credit into the CR or CC, and opens the receive window by as much ([10]).
func giveCredit(c *connection, _ *input) {
	if c.usesCredit() {
		c.offer.Credit = c.receiver.initialCredit()
	}
	c.acknowledger.open(c.offer.Credit)
}

// updateCredit grants what did not fit into the CR or CC, or what the user has changed since.
func updateCredit(c *connection, _ *input) { c.receiver.updateCredit() }

// sendCR sends the CR if a network connection is open for it ([11]).
func sendCR(c *connection, in *input) {
	c.transmitCounted(tpdu.CR{Connect: c.offer}.Append(nil), &c.sentCRs, in.why)
	c.supervise(timerTS1)
}

// sendCC sends the CC if a network connection is open for it ([14]).
func sendCC(c *connection, in *input) {
	sent := c.transmitCounted(tpdu.CC{Connect: c.offer}.Append(nil), &c.sentCCs, in.why)
	c.requestReceipt(sent, 0)
	c.reportWindows()
}

// repeatCC sends the CC once more, as a repeated CR calls for (12.2.2.3). It does not count towards N.
func repeatCC(c *connection, in *input) {
	c.transmit(tpdu.CC{Connect: c.offer}.Append(nil), in.why, uncounted)
}

// completeHandshake sends the AK without which a responder of class 4 would not leave AKWAIT ([17], and note 9 of
// table A.13). Sending an AK also starts W ([5]).
func completeHandshake(c *connection, _ *input) {
	c.reportWindows()
	c.acknowledger.sendAK(reason.ThirdMessage)
}

// acknowledgeCC sends the AK that lets a responder of class 1 or 3 stop retaining its CC (note 4 of table A.9).
// With confirmation of receipt, the network's primitive has done that already.
func acknowledgeCC(c *connection, _ *input) {
	c.reportWindows()
	if !c.agreedOn(tpdu.ReceiptConfirmation) {
		c.acknowledger.sendAK(reason.AcknowledgeCC)
	}
}

// tconInd tells the user of the call, with the data of the CR.
func tconInd(c *connection, in *input) { c.indicate(vocab.TConnectIndication, in.cr().Data, in.why) }

// tconConf tells the user that the call is accepted, with the data of the CC.
func tconConf(c *connection, in *input) { c.indicate(vocab.TConnectConfirm, in.cc().Data, in.why) }
