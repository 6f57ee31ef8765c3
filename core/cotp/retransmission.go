package cotp

// Class 4 sends a TPDU again if it is not acknowledged within T1, and releases the connection after N transmissions
// (6.19, 12.2.1.3 g). The numbers are those of tables A.11 and A.12.
//
// For a CR, CC or DR the table does the counting. In OPEN three things may await an acknowledgement: an ED, the DT at
// the lower window edge, and an AK that reopened the window. The part that sent each keeps its count and its due time,
// and the one timer T1 runs to the earliest.

// countUp adds one to the count of transmissions ([1]).
func countUp(c *connection, _ *input) { c.count++ }

// countZero sets the count of transmissions to zero ([2]).
func countZero(c *connection, _ *input) { c.count = 0 }

// startT1 starts the retransmission timer ([3]). It starts afresh if it is running, so no [4] is needed before it.
func startT1(c *connection, _ *input) { c.timers.start(timerT1) }

// stopT1 stops the retransmission timer if it is running ([4]).
func stopT1(c *connection, _ *input) { c.timers.stop(timerT1) }

// exhausted reports whether the TPDU that is due has been sent N times (P7). An AK never ends a connection that way.
func exhausted(c *connection, _ *input) bool {
	if c.state == open {
		return c.expedited.exhausted() || c.sender.exhausted()
	}
	return c.count >= c.timers.N
}

// retransmit sends again whatever is due in OPEN.
func retransmit(c *connection, _ *input) {
	c.expedited.retransmitIfDue()
	c.sender.retransmitIfDue()
	c.acknowledger.retransmitIfDue()
	c.scheduleT1()
}

// scheduleT1 sets T1 for the first ED, DT or AK to fall due, and stops it if none awaits an acknowledgement.
func (c *connection) scheduleT1() {
	if c.isClass4() {
		c.timers.setDeadline(timerT1, min(c.expedited.dueAt(), c.sender.dueAt(), c.acknowledger.dueAt()))
	}
}
