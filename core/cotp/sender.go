package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A sender holds the transmit window (12.2.3.6).
type sender struct {
	queue       []segment // every DT that is not acknowledged yet, from the lower edge on
	lastAfterED uint64    // afterED of the last DT queued

	lower       uint64 // the lower window edge
	credit      uint16 // the upper window edge is lower + credit
	subsequence uint16 // of the last AK accepted
	acked       bool   // whether any AK has been accepted
	withdrawn   uint64 // the highest upper edge that was granted and then reduced

	next    uint64 // the next DT to send; a reduction of credit moves it back
	highest uint64 // one past the highest DT ever sent
	due     time.Duration
	frozen  freezer

	shown      entity.Window
	blocked    reason.Reason
	shownBlock reason.Reason
}

// open takes the initial credit, as if from an AK with number 0 and subsequence 0 (12.2.3.6).
func (s *sender) open(credit uint8) { s.credit = uint16(credit) }

func (s *sender) upper() uint64 { return s.lower + uint64(s.credit) }

func (s *sender) waiting() int { return len(s.queue) - int(s.next-s.lower) }

// outstanding reports whether a DT inside the window awaits its acknowledgement.
func (s *sender) outstanding() bool { return s.next > s.lower }

// advance drops the first few DTs, which need not be kept any longer.
func (s *sender) advance(count int64) {
	clear(s.queue[:count])
	s.queue, s.lower = s.queue[count:], s.lower+uint64(count)
	s.next = max(s.next, s.lower)
}

// sendWhatMayGo sends every ED and DT that nothing holds back, then sets the timers to match.
func (c *connection) sendWhatMayGo() {
	s := &c.sender
	thaw := c.sendNextED()
	for c.findBlock(); s.waiting() > 0 && s.blocked == reason.None; {
		why := c.whyNextDT()
		if !s.outstanding() {
			s.due = c.now + c.timers.T1
		}
		s.next++
		s.highest = max(s.highest, s.next)
		if c.sendDT(s.next-1, why); !c.numbered() {
			s.advance(1)
		}
		c.aimT1()
		c.findBlock()
		c.showWindows()
	}
	if s.blocked == reason.BlockedFrozen {
		thaw = min(thaw, c.nextDTFree())
	}
	if c.uses(timeOuts) {
		c.aim(timerL, thaw)
	}
	c.aimT1()
	c.showWindows()
}

func (c *connection) whyNextDT() reason.Reason {
	switch again := c.sender.next < c.sender.highest; {
	case again && c.uses(timeOuts):
		return reason.ResendReopened
	case again:
		return reason.ResendDT
	case !c.numbered():
		return reason.SendPlain
	case !c.credited():
		return reason.SendRetained
	case !c.uses(retention):
		return reason.SendCredited
	default:
		return c.cite(reason.SendDT, "11.2.3.3")
	}
}

// maxRetained is the most DTs that class 1 leaves unacknowledged: with more, a number in an RJ would be ambiguous.
const maxRetained = 63

// findBlock notes what, if anything, keeps the next DT from going.
func (c *connection) findBlock() {
	s := &c.sender
	switch {
	case s.waiting() == 0:
		s.blocked = reason.None
	case c.rejecting:
		s.blocked = reason.BlockedRejecting
	case c.awaitingRJ || !c.maySend():
		s.blocked = reason.BlockedResync
	case c.credited() && s.next >= s.upper():
		s.blocked = c.cite(reason.BlockedCredit, "10.2.4.2")
	case !c.credited() && s.next-s.lower >= maxRetained:
		s.blocked = reason.BlockedRetention
	case !c.expeditedLets(s.queue[s.next-s.lower]):
		s.blocked = c.cite(reason.BlockedExpedited, "6.11.1.4")
	case c.uses(timeOuts) && c.nextDTFree() > c.now:
		s.blocked = reason.BlockedFrozen
	case c.networkFull():
		s.blocked = reason.BlockedNetwork
	default:
		s.blocked = reason.None
	}
}

// nextDTFree looks a full window beyond the next DT. Sending it lets the receiver's window reach that far,
// and the receiver would take an old DT with any of those numbers for a new one (12.2.3.5).
func (c *connection) nextDTFree() time.Duration {
	return c.sender.frozen.free(c.sender.next+uint64(c.terms.Format.MaxCredit()), c.terms.Format)
}

func (c *connection) sendDT(n uint64, why reason.Reason) {
	s := &c.sender
	seg := &s.queue[n-s.lower]
	seg.transmissions++
	dt := tpdu.DT{Format: c.dtFormat(), Dst: c.remote, EOT: seg.eot, Checksum: c.checksum, Data: seg.data}
	if c.numbered() {
		dt.Number = c.wire(n)
	}
	// The DT after which the sender would have to wait is the one worth a prompt AK (6.13.4.3).
	dt.RequestAck = c.agreedOn(tpdu.RequestAck) && (c.credited() && s.next == s.upper() || s.waiting() == 0)
	// An ED that half the number space has passed since is long delivered, and its number would mislead.
	if seg.namesED && c.expedited.sent()-seg.afterED < uint64(dt.Format.Modulus()/2) {
		dt.AfterED = tpdu.Some(c.wire(seg.afterED - 1))
	}
	c.transmitForReceipt(c.retained(dt.Append(make([]byte, 0, dt.HeaderSize()+len(dt.Data))), why, seg.transmissions), n+1)
}

// inSequence reports whether ak, which is advance ahead of the lower edge, is at least as recent as the last AK accepted (12.2.3.7).
func (s *sender) inSequence(ak tpdu.AK, advance int64) bool {
	if advance != 0 {
		return advance > 0
	}
	if ak.Subsequence != s.subsequence {
		return ak.Subsequence > s.subsequence
	}
	return ak.Credit >= s.credit
}

// receiveAK moves the transmit window (12.2.3.6).
func (c *connection) receiveAK(ak tpdu.AK) {
	c.blindToSubsequence(&ak)
	s := &c.sender
	advance := c.offset(ak.Next, s.lower)
	if advance > int64(s.highest-s.lower) {
		c.explainData(reason.AKAhead)
		return
	}
	if !s.inSequence(ak, advance) {
		c.explainData(reason.AKOld)
		return
	}
	confirm := s.wantsConfirmation(ak, advance)
	formerUpper := s.upper()
	if advance > 0 {
		s.advance(advance)
		s.due = c.now + c.timers.T1
		s.frozen.freeze(s.lower, c.now, c.frozenFor(entity.FrozenNumbers, c.timers.L))
	}
	s.credit, s.subsequence, s.acked = ak.Credit, ak.Subsequence, true
	if s.upper() < formerUpper {
		s.withdraw(formerUpper)
	}
	c.markHeld(ak.Selective)
	c.explainData(s.describe(ak, advance, formerUpper))
	if ak.Confirmation.Present {
		c.receiveConfirmation(ak.Confirmation.Value)
	}
	c.aimT1()
	c.findBlock()
	c.showWindows()
	if confirm {
		c.sendConfirmation()
	}
}

// withdraw takes back the DTs that a reduction of credit has left outside the window.
// The receiver is free to drop them, so they go again as soon as the window reaches them.
func (s *sender) withdraw(formerUpper uint64) {
	s.withdrawn = max(s.withdrawn, formerUpper)
	for ; s.next > s.upper(); s.next-- {
		s.queue[s.next-1-s.lower].transmissions = 0
	}
}

func (s *sender) describe(ak tpdu.AK, advance int64, formerUpper uint64) reason.Reason {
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

// wantsConfirmation applies cases a, b and c of 12.2.3.9 to an AK that is in sequence and not yet taken in.
func (s *sender) wantsConfirmation(ak tpdu.AK, advance int64) bool {
	if advance != 0 {
		return false
	}
	if ak.Credit > s.credit {
		return s.credit == 0 || s.lower < s.withdrawn
	}
	duplicate := s.acked && ak.Credit == s.credit && ak.Subsequence == s.subsequence && len(ak.Selective) == 0
	return duplicate && !ak.Confirmation.Present
}

// markHeld notes the DTs that a selective acknowledgement covers (6.13.4.4).
func (c *connection) markHeld(blocks []tpdu.Block) {
	s := &c.sender
	for _, b := range blocks {
		last := min(c.offset(b.Last, s.lower), int64(s.highest-s.lower)-1)
		for i := max(c.offset(b.First, s.lower), 1); i <= last; i++ {
			s.queue[i].held = true
		}
	}
}
