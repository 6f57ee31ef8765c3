package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// This is the sender's side of explicit flow control (6.16). The number in an AK or RJ acknowledges every DT below it
// and becomes the lower window edge. That number plus the credit becomes the upper edge, which no DT may reach.

// open takes the credit of the peer's CR or CC, which counts as an AK with number 0 and subsequence 0 (12.2.3.6).
func (s *sender) open(credit uint8) { s.credit = uint16(credit) }

// upper gives the upper window edge, which is the first number outside the window.
func (s *sender) upper() uint64 { return s.lower + uint64(s.credit) }

// everSent counts the DTs from the lower edge on that have been sent at least once. No more can be acknowledged.
func (s *sender) everSent() int64 { return int64(s.highest - s.lower) }

// advance moves the lower edge past some DTs, which need not be retained any longer.
func (s *sender) advance(count int64) {
	clear(s.queue[:count])
	s.queue = s.queue[count:]
	s.lower += uint64(count)
	s.next = max(s.next, s.lower)
}

// receiveAK moves the window in class 4, where the upper edge may go back as well as forward (12.2.3.6).
// An AK that a later one has overtaken is discarded (12.2.3.7).
func (s *sender) receiveAK(ak *tpdu.AK) {
	c := s.conn
	s.ignoreSubsequence(ak)
	advance := c.offset(ak.Next, s.lower)
	if advance > s.everSent() {
		c.explainTransfer(reason.AKAhead)
		return
	}
	if !s.inSequence(ak, advance) {
		c.explainTransfer(reason.AKOld)
		return
	}

	confirm := s.needsConfirmation(ak, advance)
	formerUpper := s.upper()
	if advance > 0 {
		s.advance(advance)
		s.due = c.now() + c.timers.T1
		s.frozen.freeze(c, s.lower)
	}
	s.credit = ak.Credit
	s.subsequence = ak.Subsequence
	s.hasAK = true
	if s.upper() < formerUpper {
		s.withdraw(formerUpper)
	}
	s.markHeld(ak.Selective)
	s.skipHeld()
	c.explainTransfer(s.effectOf(ak, advance, formerUpper))

	if ak.Confirmation.Present {
		c.acknowledger.receiveConfirmation(ak.Confirmation.Value)
	}
	c.scheduleT1()
	s.blocked = s.whyBlocked()
	c.reportWindows()
	if confirm {
		c.acknowledger.sendConfirmation(tpdu.Confirmation{LowerEdge: c.wireNumber(s.lower), Subsequence: s.subsequence, Credit: s.credit})
	}
}

// inSequence reports whether an AK is at least as recent as the last one accepted. AKs are ordered by their number,
// then by their subsequence, and then by their credit (12.2.3.7).
func (s *sender) inSequence(ak *tpdu.AK, advance int64) bool {
	if advance != 0 {
		return advance > 0
	}
	if ak.Subsequence != s.subsequence {
		return ak.Subsequence > s.subsequence
	}
	return ak.Credit >= s.credit
}

// needsConfirmation reports whether an AK, in sequence and not yet applied, is to be answered with a flow control
// confirmation (12.2.3.9). One that repeats the last and is no confirmation itself is (a). So is one that raises only
// the upper edge, if the window was closed (b) or is still below an edge that was withdrawn (c).
func (s *sender) needsConfirmation(ak *tpdu.AK, advance int64) bool {
	if advance != 0 {
		return false
	}
	if ak.Credit > s.credit {
		return s.credit == 0 || s.lower < s.withdrawn
	}
	duplicate := s.hasAK && ak.Credit == s.credit && ak.Subsequence == s.subsequence && len(ak.Selective) == 0
	return duplicate && !ak.Confirmation.Present
}

// withdraw takes back the DTs that a reduction of credit has left outside the window.
// The receiver is free to drop them, so they go again as soon as the window reaches them. It must keep those that it
// has acknowledged selectively (12.2.3.5).
func (s *sender) withdraw(formerUpper uint64) {
	s.withdrawn = max(s.withdrawn, formerUpper)
	for s.next > s.upper() {
		s.next--
		s.queue[s.next-s.lower].transmissions = 0
	}
}

// effectOf says what an AK that has just been applied did to the window.
func (s *sender) effectOf(ak *tpdu.AK, advance int64, formerUpper uint64) reason.Reason {
	switch {
	case s.upper() < formerUpper:
		return reason.AKReduces
	case advance > 0 && ak.Credit == 0:
		return reason.AKCloses
	case advance > 0:
		return reason.AKAdvances
	case s.upper() > formerUpper:
		return reason.AKOpens
	case len(ak.Selective) > 0:
		return reason.AKSelective
	case ak.Confirmation.Present:
		return reason.AKConfirms
	default:
		return reason.AKRepeats
	}
}

// receiveLowerClassAK moves the window in classes 1 to 3. An AK that lowers either edge, or that acknowledges a DT which
// was never sent, is a protocol error (10.2.4.2, 11.2.3.3).
func (s *sender) receiveLowerClassAK(p *tpdu.Parsed, ak *tpdu.AK) {
	c := s.conn
	advance := c.offset(ak.Next, s.lower)
	lowersUpper := c.usesCredit() && advance+int64(ak.Credit) < int64(s.credit)
	if advance < 0 || advance > s.everSent() || lowersUpper {
		c.protocolError(p, badValueIn(p), reason.BadAK)
		return
	}
	formerUpper := s.upper()
	s.advance(advance)
	s.credit = ak.Credit

	effect := s.effectOf(ak, advance, formerUpper)
	switch {
	case advance == 0 && (!c.usesCredit() || s.upper() == formerUpper):
		c.explainTransfer(reason.AKSame)
	case !c.usesCredit():
		c.explainTransfer(reason.AKRetention)
	case effect == reason.AKAdvances && !c.uses(retention):
		c.explainTransfer(reason.AKCredit)
	default:
		c.explainTransfer(effect)
	}
}

// receiveRJ goes back to the DT that the peer expects, and takes the RJ's credit even if that lowers the upper edge
// (11.2.3.2). After a failure it is the RJ that lets DTs go again (6.14.4.3 d).
func (s *sender) receiveRJ(p *tpdu.Parsed, rj *tpdu.RJ) {
	c := s.conn
	advance := c.offset(rj.Next, s.lower)
	if advance < 0 || advance > s.everSent() {
		c.protocolError(p, badValueIn(p), reason.BadRJ)
		return
	}
	// Only class 3 has a use for an RJ outside a resynchronization.
	why, whyResend := reason.RJ, reason.ResendDT
	if !s.awaitingRJ && c.usesCredit() {
		why, whyResend = reason.RJReduces, reason.ResendDTOnRequest
	}
	c.explainTransfer(why)
	s.advance(advance)
	if s.skipsLostDTs() {
		c.explain(reason.NotResent)
	} else {
		s.rewind(whyResend)
	}
	s.credit = rj.Credit
	s.resume()
}

// receiveReceipt stops retaining the DTs below a number, whose receipt the network has confirmed (table 5).
func (s *sender) receiveReceipt(below uint64) {
	if below > s.lower {
		s.advance(int64(below - s.lower))
	}
}
