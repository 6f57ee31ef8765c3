package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A sender queues the DTs of a connection, sends them as the transmit window allows, and retains each until it is
// acknowledged (6.13.4.1). The procedures that move the window are in sendwindow.go.
type sender struct {
	conn *connection

	// queue holds every DT that is not acknowledged yet, from the lower window edge on.
	queue []segment
	// lastAfterED is the afterED of the last DT that was queued.
	lastAfterED uint64

	// The transmit window holds credit numbers, from its lower edge on.
	lower  uint64
	credit uint16
	// subsequence is that of the last AK accepted, and hasAK is set once there has been one.
	subsequence uint16
	hasAK       bool
	// withdrawn is the highest upper edge that was granted and then reduced.
	withdrawn uint64

	// next is the DT to send next. An RJ or a reduction of credit moves it back.
	next uint64
	// highest is one past the highest DT ever sent.
	highest uint64
	// due is when the oldest DT is to be retransmitted.
	due    time.Duration
	frozen frozenNumbers
	// awaitingRJ holds DTs back after a failure, until the peer has said where to go on (6.14.4.3 c).
	awaitingRJ bool
	// whyResend says what last made a sender of class 1 or 3 go back.
	whyResend reason.Reason

	// blocked says what keeps the next DT from going.
	blocked reason.Reason
	// These are the window and the value of blocked that were last reported.
	reported        entity.Window
	reportedBlocked reason.Reason
}

// waiting counts the DTs that are still to be sent.
func (s *sender) waiting() int {
	count := len(s.queue) - int(s.next-s.lower)
	for n := s.next; n < s.highest; n++ {
		if s.held(n) {
			count--
		}
	}
	return count
}

// outstanding reports whether a DT inside the window awaits its acknowledgement.
func (s *sender) outstanding() bool { return s.oldest() < s.next }

// sendQueued sends every DT that nothing holds back. If frozen numbers stop it, it returns the time at which they thaw.
func (s *sender) sendQueued() (thaw time.Duration) {
	c := s.conn
	s.blocked = s.whyBlocked()
	for s.waiting() > 0 && s.blocked == reason.None {
		why := s.whySend()
		if !s.outstanding() {
			s.due = c.now() + c.timers.T1
		}
		n := s.next
		s.next++
		s.highest = max(s.highest, s.next)
		s.skipHeld()
		s.sendDT(n, why)
		// A DT without a number is never acknowledged, so it is not kept.
		if !c.numbered() {
			s.advance(1)
		}
		c.scheduleT1()
		s.blocked = s.whyBlocked()
		c.reportWindows()
	}
	if s.blocked == reason.BlockedFrozen {
		return s.nextFreeAt()
	}
	return never
}

// whySend gives the reason for sending the next DT.
func (s *sender) whySend() reason.Reason {
	c := s.conn
	sentBefore := s.next < s.highest
	switch {
	case sentBefore && c.isClass4():
		return reason.ResendReopened
	case sentBefore:
		return s.whyResend
	case !c.numbered():
		return reason.SendPlain
	case !c.usesCredit():
		return reason.SendRetained
	case !c.uses(retention):
		return reason.SendCredited
	default:
		return reason.SendDT
	}
}

// maxRetained is the most DTs that class 1 leaves unacknowledged: with more, a number in an RJ would be ambiguous.
const maxRetained = 63

// whyBlocked says what, if anything, keeps the next DT from going.
func (s *sender) whyBlocked() reason.Reason {
	c := s.conn
	switch {
	case s.waiting() == 0:
		return reason.None
	case c.rejecting:
		return reason.BlockedRejecting
	case s.awaitingRJ || !c.maySend():
		return reason.BlockedResync
	case c.usesCredit() && s.next >= s.upper():
		return reason.BlockedCredit
	case !c.usesCredit() && s.next-s.lower >= maxRetained:
		return reason.BlockedRetention
	case c.expedited.blocksDT(s.queue[s.next-s.lower].afterED):
		if !c.isClass4() {
			return reason.BlockedBehindED
		}
		return reason.BlockedExpedited
	case c.isClass4() && s.nextFreeAt() > c.now():
		return reason.BlockedFrozen
	case c.assignment.full():
		return reason.BlockedNetwork
	default:
		return reason.None
	}
}

// nextFreeAt gives the time from which frozen numbers let the next DT go. It looks a full window beyond that DT.
// Sending it lets the receiver's window reach that far, and the receiver would take an old DT with any of those
// numbers for a new one (12.2.3.5).
func (s *sender) nextFreeAt() time.Duration {
	format := s.conn.terms.Format
	return s.frozen.freeAt(s.next+uint64(format.MaxCredit()), format)
}

// format gives the format of a DT. Classes 0 and 1 do not multiplex, so theirs has no DST-REF (13.7.1).
func (s *sender) format() tpdu.Format {
	if s.conn.class.number < 2 {
		return tpdu.Short
	}
	return s.conn.terms.Format
}

// sendDT encodes and transmits the n-th DT.
func (s *sender) sendDT(n uint64, why reason.Reason) {
	c := s.conn
	seg := &s.queue[n-s.lower]
	seg.transmissions++
	dt := tpdu.DT{Format: s.format(), Dst: c.remote, EOT: seg.eot, Checksum: c.checksum, Data: seg.data}
	if c.numbered() {
		dt.Number = c.wireNumber(n)
	}
	// The sender chooses which DTs ask for an AK at once (6.13.4.3). We ask on the last one before a pause.
	if c.agreedOn(tpdu.RequestAck) {
		dt.RequestAck = c.usesCredit() && s.next == s.upper() || s.waiting() == 0
	}
	// The number of an ED that is long delivered would mislead the receiver, and it has nothing to wait for.
	if seg.namesED && !c.expedited.longDelivered(seg.afterED) {
		dt.AfterED = tpdu.Some(c.wireNumber(seg.afterED - 1))
		seg.namedED = true
	}
	octets := dt.Append(make([]byte, 0, dt.HeaderSize()+len(dt.Data)))
	sent := c.transmit(octets, why, seg.transmissions)
	c.requestReceipt(sent, n+1)
}

// awaitsAKForOldED reports whether the next ED must wait for an AK. That is so while a DT may be on its way with the
// number of an ED that one more would leave half the number space behind.
func (s *sender) awaitsAKForOldED() bool {
	if !s.conn.agreedOn(tpdu.NonBlockingExpedited) {
		return false
	}
	for i := range s.next - s.lower {
		seg := &s.queue[i]
		if seg.namedED && !seg.held {
			return s.conn.expedited.longDelivered(seg.afterED)
		}
	}
	return false
}

// dueAt gives the time at which a DT is to be retransmitted, or never.
func (s *sender) dueAt() time.Duration {
	if !s.outstanding() {
		return never
	}
	return s.due
}

// exhausted reports whether the oldest DT is due, and has been sent N times already.
func (s *sender) exhausted() bool {
	return s.dueAt() <= s.conn.now() && s.queue[s.oldest()-s.lower].transmissions >= s.conn.timers.N
}

// retransmitIfDue sends the oldest DT again (12.2.1.3 g). It also sends any DT that a selective
// acknowledgement has shown to be missing, which the standard leaves to the sender.
func (s *sender) retransmitIfDue() {
	c := s.conn
	if s.dueAt() > c.now() {
		return
	}
	s.due = c.now() + c.timers.T1
	oldest := s.oldest()
	s.sendDT(oldest, reason.Retransmit)
	lastHeld := int(s.next-s.lower) - 1
	for lastHeld > 0 && !s.queue[lastHeld].held {
		lastHeld--
	}
	for i := int(oldest-s.lower) + 1; i < lastHeld; i++ {
		if !s.queue[i].held && s.queue[i].transmissions < c.timers.N {
			s.sendDT(s.lower+uint64(i), reason.RetransmitGap)
		}
	}
}

// suspend holds every DT back until an RJ comes.
func (s *sender) suspend() { s.awaitingRJ = true }

// resume lets DTs go without an RJ.
func (s *sender) resume() { s.awaitingRJ = false }

// rewind makes the oldest unacknowledged DT the next to be sent.
func (s *sender) rewind(why reason.Reason) {
	s.next = s.lower
	s.whyResend = why
}
