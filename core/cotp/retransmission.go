package cotp

import "example.com/tpdu-explorer/core/internal/reason"

// In OPEN three things may await an acknowledgement: an ED, the DT at the lower window edge, and an AK
// that reopened the window. Each has its own due time and count; the one timer T1 runs to the earliest (12.2.1.3 g).

func (c *connection) edDue() bool { return c.expedited.retained != nil && c.expedited.due <= c.now }
func (c *connection) dtDue() bool { return c.sender.outstanding() && c.sender.due <= c.now }

func (c *connection) aimT1() {
	if !c.uses(timeOuts) {
		return
	}
	deadline := never
	if c.expedited.retained != nil {
		deadline = c.expedited.due
	}
	if c.sender.outstanding() {
		deadline = min(deadline, c.sender.due)
	}
	if c.acker.transmissions > 0 {
		deadline = min(deadline, c.acker.due)
	}
	c.aim(timerT1, deadline)
}

// transferExhausted reports whether an ED or DT has gone unanswered N times.
func (c *connection) transferExhausted() bool {
	return c.edDue() && c.expedited.transmissions >= c.timers.N ||
		c.dtDue() && c.sender.queue[0].transmissions >= c.timers.N
}

// retransmit sends again whatever is due.
func retransmit(c *connection, _ *input) {
	a, s := &c.acker, &c.sender
	if c.edDue() {
		c.sendED(reason.Retransmit)
	}
	if c.dtDue() {
		s.due = c.now + c.timers.T1
		c.retransmitDTs()
	}
	if a.transmissions > 0 && a.due <= c.now {
		c.retransmitAK()
	}
	c.aimT1()
}

// retransmitAK sends the retained AK, unless DTs have come since and a newer one is owed.
func (c *connection) retransmitAK() {
	a := &c.acker
	if c.receiver.next != a.lower {
		c.sendAK(reason.Ack)
		return
	}
	count := a.transmissions + 1
	a.transmissions, a.due = count, c.now+c.timers.T1
	// After N transmissions an AK is left to the window timer (12.2.3.8.3 c).
	if count == c.timers.N {
		a.transmissions = 0
	}
	c.transmitAK(c.lastAK(), reason.RetransmitAK, count)
}

// retransmitDTs sends the first DT, and any other that a selective acknowledgement has shown to be missing.
func (c *connection) retransmitDTs() {
	s := &c.sender
	c.sendDT(s.lower, reason.Retransmit)
	lastHeld := int(s.next-s.lower) - 1
	for lastHeld > 0 && !s.queue[lastHeld].held {
		lastHeld--
	}
	for i := 1; i < lastHeld; i++ {
		if !s.queue[i].held && s.queue[i].transmissions < c.timers.N {
			c.sendDT(s.lower+uint64(i), reason.RetransmitGap)
		}
	}
}
