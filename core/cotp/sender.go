package cotp

import (
	"time"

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

	shown      Window
	blocked    Why
	shownBlock Why
}

// open takes the initial credit, as if from an AK with number 0 and subsequence 0 (12.2.3.6).
func (s *sender) open(credit uint8) { s.credit = uint16(credit) }

func (s *sender) upper() uint64 { return s.lower + uint64(s.credit) }

func (s *sender) waiting() int { return len(s.queue) - int(s.next-s.lower) }

// outstanding reports whether a DT inside the window awaits its acknowledgement.
func (s *sender) outstanding() bool { return s.next > s.lower }

// sendWhatMayGo sends every ED and DT that nothing holds back, then sets the timers to match.
func (c *connection) sendWhatMayGo() {
	s := &c.sender
	thaw := c.sendNextED()
	for c.findBlock(); s.waiting() > 0 && s.blocked == (Why{}); {
		why := whySendDT
		if s.next < s.highest {
			why = whyResendReopened
		}
		if !s.outstanding() {
			s.due = c.now + c.timers.T1
		}
		s.next++
		s.highest = max(s.highest, s.next)
		c.sendDT(s.next-1, why)
		c.aimT1()
		c.findBlock()
		c.showWindows()
	}
	if s.blocked == whyBlockedFrozen {
		thaw = min(thaw, c.nextDTFree())
	}
	c.aim(L, thaw)
	c.aimT1()
	c.showWindows()
}

// findBlock notes what, if anything, keeps the next DT from going.
func (c *connection) findBlock() {
	s := &c.sender
	switch {
	case s.waiting() == 0:
		s.blocked = Why{}
	case s.next >= s.upper():
		s.blocked = whyBlockedCredit
	case !c.expeditedLets(s.queue[s.next-s.lower]):
		s.blocked = whyBlockedExpedited
	case c.nextDTFree() > c.now:
		s.blocked = whyBlockedFrozen
	default:
		s.blocked = Why{}
	}
}

// nextDTFree looks a full window beyond the next DT. Sending it lets the receiver's window reach that far,
// and the receiver would take an old DT with any of those numbers for a new one (12.2.3.5).
func (c *connection) nextDTFree() time.Duration {
	return c.sender.frozen.free(c.sender.next+uint64(c.terms.Format.MaxCredit()), c.terms.Format)
}

func (c *connection) sendDT(n uint64, why Why) {
	s := &c.sender
	seg := &s.queue[n-s.lower]
	seg.transmissions++
	dt := tpdu.DT{Format: c.terms.Format, Dst: c.remote, Number: c.wire(n), EOT: seg.eot, Checksum: c.checksum, Data: seg.data}
	// The DT after which the sender would have to wait is the one worth a prompt AK (6.13.4.3).
	dt.RequestAck = c.terms.Options.Has(tpdu.RequestAck) && (s.next == s.upper() || s.waiting() == 0)
	// An ED that half the number space has passed since is long delivered, and its number would mislead.
	if seg.namesED && c.expedited.sent()-seg.afterED < uint64(dt.Format.Modulus()/2) {
		dt.AfterED = tpdu.Some(c.wire(seg.afterED - 1))
	}
	c.transmitRetained(dt.Append(make([]byte, 0, dt.HeaderSize()+len(dt.Data))), why, seg.transmissions)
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
	s := &c.sender
	advance := c.offset(ak.Next, s.lower)
	if advance > int64(s.highest-s.lower) {
		c.explain(whyAKAhead)
		return
	}
	if !s.inSequence(ak, advance) {
		c.explain(whyAKOld)
		return
	}
	confirm := s.wantsConfirmation(ak, advance)
	formerUpper := s.upper()
	if advance > 0 {
		clear(s.queue[:advance])
		s.queue, s.lower = s.queue[advance:], s.lower+uint64(advance)
		s.next, s.due = max(s.next, s.lower), c.now+c.timers.T1
		s.frozen.freeze(s.lower, c.now, c.timers.L)
	}
	s.credit, s.subsequence, s.acked = ak.Credit, ak.Subsequence, true
	if s.upper() < formerUpper {
		s.withdraw(formerUpper)
	}
	c.markHeld(ak.Selective)
	c.explain(s.describe(ak, advance, formerUpper))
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

func (s *sender) describe(ak tpdu.AK, advance int64, formerUpper uint64) Why {
	switch {
	case s.upper() < formerUpper:
		return whyAKReduces
	case advance > 0 && ak.Credit == 0:
		return whyAKCloses
	case advance > 0:
		return whyAKAdvances
	case s.upper() > formerUpper:
		return whyAKOpens
	case len(ak.Selective) > 0:
		return whyAKSelective
	case ak.Confirmation.Present:
		return whyAKConfirms
	default:
		return whyAKRepeats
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
