package cotp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// The entity reports its windows so that they can be shown. No procedure depends on these outputs.

// heldSpan is how many numbers from the lower edge Window.Held covers.
const heldSpan = 64

// reportWindows reports each window that has changed since it was last reported.
func (c *connection) reportWindows() {
	if !c.usesCredit() {
		c.sender.reportBlocked()
		return
	}
	c.sender.reportWindow()
	c.receiver.reportWindow()
}

func (s *sender) reportWindow() {
	c := s.conn
	window := entity.Window{
		Lower: c.wireNumber(s.lower), Upper: c.wireNumber(s.upper()), Next: c.wireNumber(s.next),
		Waiting: s.waiting(), Modulus: c.terms.Format.Modulus(),
	}
	for i := range min(s.highest-s.lower, heldSpan) {
		if s.queue[i].held {
			window.Held |= 1 << i
		}
	}
	if window != s.reported || s.blocked != s.reportedBlocked {
		s.reported = window
		s.reportedBlocked = s.blocked
		c.emitWindow(entity.SendWindow, &window, s.blocked)
	}
}

// reportBlocked reports that a sender without a window has to wait, or no longer has to.
func (s *sender) reportBlocked() {
	if s.blocked == s.reportedBlocked {
		return
	}
	s.reportedBlocked = s.blocked
	name := entity.Blocked
	if s.blocked == reason.None {
		name = entity.Unblocked
	}
	s.conn.emit(entity.Flow, name, s.blocked).Peer = s.conn.peer
}

func (r *receiver) reportWindow() {
	c := r.conn
	window := entity.Window{
		Lower: c.wireNumber(r.next), Upper: c.wireNumber(max(r.next, c.acknowledger.upper())),
		Waiting: len(r.unread), Modulus: c.terms.Format.Modulus(),
	}
	for _, e := range r.early {
		if e.number-r.next >= heldSpan {
			break
		}
		window.Held |= 1 << (e.number - r.next)
	}
	if window != r.reported {
		r.reported = window
		c.emitWindow(entity.ReceiveWindow, &window, reason.None)
	}
}

// emitWindow adds the output for a window. Unless the sender is blocked, it cites the class's clause on flow control.
func (c *connection) emitWindow(kind entity.Kind, window *entity.Window, why reason.Reason) {
	if why == reason.None {
		why = reason.Reason{Clause: "12.2.3.6"}
	}
	o := c.emit(kind, "", why)
	o.Window = *window
	o.Peer = c.peer
}
