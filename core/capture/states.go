package capture

import (
	"cmp"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// advance infers the states that a TPDU leads to, as the tables of Annex A would have them.
func (a *analyzer) advance(c *connection, p *tpdu.Parsed, arrival int) {
	side := a.side()
	sender, receiver := &c.ends[side], &c.ends[1-side]
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		if !c.hasCR {
			c.hasCR = true
			c.offersClass1 = t.Responses().Has(1)
			c.initiator = side
			sender.ref = t.Src
			if !c.confirmed {
				a.enter(c, vocab.StateWFCC, vocab.StateWFTRESP, arrival)
			}
		}
	case tpdu.CC:
		if !c.confirmed {
			a.confirm(c, &t.Connect, arrival)
		}
	case tpdu.DR:
		sender.ref = cmp.Or(sender.ref, t.Src)
		if c.awaitsDC(&t, side) {
			a.enter(c, vocab.StateClosing, vocab.StateClosed, arrival)
		} else {
			a.enter(c, vocab.StateClosed, vocab.StateClosed, arrival)
		}
	case tpdu.DC:
		a.enter(c, vocab.StateClosed, vocab.StateClosed, arrival)
	case tpdu.ER:
		// An ER alone does not show whether the connection goes on.
	default:
		// Data and acknowledgements show that a connection is open, and complete the three-way handshake of class 4.
		if sender.state == stateUnknown || receiver.state == vocab.StateAKWait {
			a.enter(c, vocab.StateOpen, vocab.StateOpen, arrival)
		}
		a.transfer(c, p, arrival)
	}
}

// awaitsDC reports whether the side that sends a DR then waits for a DC. A refusal, and a DR of class 0, get none.
func (c *connection) awaitsDC(dr *tpdu.DR, side int) bool {
	answersCR := c.hasCR && !c.confirmed && c.initiator != side
	if dr.Src == 0 || answersCR || c.isClass(0) {
		return false
	}
	return c.ends[side].state != vocab.StateClosed
}

// confirm opens a connection with its first CC, and shows the initial credit of each side.
func (a *analyzer) confirm(c *connection, cc *tpdu.Connect, arrival int) {
	responder := a.side()
	c.confirmed = true
	c.ends[responder].ref = cc.Src
	if c.ends[responder].state == vocab.StateClosed {
		return
	}
	if cc.Class == 4 {
		a.enter(c, vocab.StateAKWait, vocab.StateOpen, arrival)
	} else {
		a.enter(c, vocab.StateOpen, vocab.StateOpen, arrival)
	}
	for _, sender := range [...]int{1 - responder, responder} {
		c.ends[sender].flow.start(0)
		a.showWindow(c, sender, arrival)
	}
}

// enter gives new states to the sender and the receiver of the current observation.
func (a *analyzer) enter(c *connection, sender, receiver vocab.State, cause int) {
	a.enterAt(c, a.side(), a.observation.From, sender, cause)
	a.enterAt(c, 1-a.side(), a.observation.To, receiver, cause)
}

// enterAt gives one end a state, and records it if it is new. An end that was never seen to open closes without an event.
func (a *analyzer) enterAt(c *connection, side int, node string, state vocab.State, cause int) {
	before := c.ends[side].state
	c.ends[side].state = state
	if state == before || before == stateUnknown && state == vocab.StateClosed {
		return
	}
	a.infer(&trace.Event{Kind: trace.State, Name: string(state), Node: node, Connection: c.number, Cause: cause})
}
