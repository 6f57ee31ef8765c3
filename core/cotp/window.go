package cotp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// heldSpan is how many numbers from the lower edge Window.Held covers.
const heldSpan = 64

// showWindows reports each window that has changed since it was last reported.
func (c *connection) showWindows() {
	s, r, modulus := &c.sender, &c.receiver, c.terms.Format.Modulus()
	if !c.credited() {
		c.showBlock()
		return
	}
	send := entity.Window{Lower: c.wire(s.lower), Upper: c.wire(s.upper()), Next: c.wire(s.next), Waiting: s.waiting(), Modulus: modulus}
	for i := range min(s.highest-s.lower, heldSpan) {
		if s.queue[i].held {
			send.Held |= 1 << i
		}
	}
	if send != s.shown || s.blocked != s.shownBlock {
		s.shown, s.shownBlock = send, s.blocked
		c.showWindow(entity.SendWindow, &send, s.blocked)
	}

	receive := entity.Window{Lower: c.wire(r.next), Upper: c.wire(max(r.next, c.acker.upper())), Waiting: len(r.unread), Modulus: modulus}
	for _, e := range r.early {
		if e.number-r.next >= heldSpan {
			break
		}
		receive.Held |= 1 << (e.number - r.next)
	}
	if receive != r.shown {
		r.shown = receive
		c.showWindow(entity.ReceiveWindow, &receive, reason.None)
	}
}

func (c *connection) showWindow(kind entity.Kind, w *entity.Window, why reason.Reason) {
	if why == reason.None {
		why = c.cite(reason.Reason{Clause: "12.2.3.6"}, "10.2.4.2")
	}
	o := c.emit(kind, "", why)
	o.Window, o.Peer = *w, c.peer
}

// showBlock reports that a sender without a window has to wait, or no longer.
func (c *connection) showBlock() {
	if s := &c.sender; s.blocked != s.shownBlock {
		name := entity.Blocked
		if s.shownBlock = s.blocked; s.blocked == reason.None {
			name = entity.Unblocked
		}
		c.emit(entity.Flow, name, s.blocked).Peer = c.peer
	}
}
