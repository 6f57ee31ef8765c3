package capture

import (
	"example.com/tpdu-explorer/core/internal/finding"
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
		if !c.cr.Present {
			c.cr = tpdu.Some(t.Connect)
			c.initiator = side
			sender.ref = t.Src
			a.enter(c, vocab.StateWFCC, vocab.StateWFTRESP, arrival)
		}
	case tpdu.CC:
		if !c.terms.Present {
			a.confirm(c, &t.Connect, arrival)
		}
	case tpdu.DR:
		if c.awaitsDC(&t, side) {
			sender.ref = t.Src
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
	answersCR := c.cr.Present && !c.terms.Present && c.initiator != side
	if dr.Src == 0 || answersCR || c.isClass0() {
		return false
	}
	return c.ends[side].state != vocab.StateClosed
}

// confirm takes a connection's terms from its first CC, opens it, and notes the initial credit of each side.
func (a *analyzer) confirm(c *connection, cc *tpdu.Connect, arrival int) {
	overTCP := a.observation.Carrier == TCP
	if c.cr.Present && !withinOffer(cc, &c.cr.Value, overTCP) {
		a.report(trace.Warning, finding.NotOffered, "6.5.4", arrival, 0)
	}
	terms := cc.Terms()
	if overTCP {
		terms.Size = cc.SizeOr(tpdu.TPKTSize)
	}
	responder := a.side()
	c.terms = tpdu.Some(terms)
	c.ends[responder].ref = cc.Src
	if c.ends[responder].state == vocab.StateClosed {
		return
	}
	if terms.Class == 4 {
		a.enter(c, vocab.StateAKWait, vocab.StateOpen, arrival)
	} else {
		a.enter(c, vocab.StateOpen, vocab.StateOpen, arrival)
	}
	if terms.Class < 2 || terms.NoFlowControl {
		return
	}
	a.grant(c, responder, tpdu.Window{Format: terms.Format, Credit: uint16(cc.Credit)}, arrival)
	if c.cr.Present {
		a.grant(c, 1-responder, tpdu.Window{Format: terms.Format, Credit: uint16(c.cr.Value.Credit)}, arrival)
	}
}

// withinOffer reports whether a CC selects only what its CR has offered: a valid class, no larger size, and no other option (6.5.4).
func withinOffer(cc, cr *tpdu.Connect, overTCP bool) bool {
	selected := cc.Terms()
	offered := cr.Offers(selected.Class)
	if overTCP {
		offered.Size = cr.SizeOr(tpdu.TPKTSize)
	}
	// A CC that states no size has not raised it.
	sizeFits := cc.SizeOr(0) <= offered.Size
	return cr.Responses().Has(selected.Class) && sizeFits && offered.Options.Has(selected.Options)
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
