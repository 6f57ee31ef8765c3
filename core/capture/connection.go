package capture

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A connection is what a capture has shown of one transport connection.
type connection struct {
	number int32
	// ends has an end for each side of the conversation.
	ends [2]end
	// cr is present if the capture has the CR, and initiator is then the side that sent it.
	cr        tpdu.Optional[tpdu.Connect]
	initiator int
	// terms are present if the capture has the CC.
	terms tpdu.Optional[tpdu.Terms]
	// acknowledged is set by an AK or RJ, which tell class 1 from class 0 where the terms are not known.
	acknowledged bool
}

type end struct {
	// ref is zero until a TPDU has shown it.
	ref   tpdu.Reference
	state vocab.State
	// flow is that of the DTs that this end sends.
	flow flow
}

// stateUnknown is the state of an end until a TPDU has shown it.
const stateUnknown vocab.State = ""

// alive reports whether either end has yet to close.
func (c *connection) alive() bool {
	return c.ends[0].state != vocab.StateClosed || c.ends[1].state != vocab.StateClosed
}

// isClass0 reports whether a CC has selected class 0.
func (c *connection) isClass0() bool { return c.terms.Present && c.terms.Value.Class == 0 }

// buffered counts the octets that both directions hold.
func (c *connection) buffered() int { return c.ends[0].flow.buffered + c.ends[1].flow.buffered }

// numbers reports whether the number of a DT counts. It does not in class 0, or in class 2 without explicit flow control (13.7.3).
func (c *connection) numbers(dt *tpdu.DT) bool {
	if c.terms.Present {
		return c.terms.Value.Class != 0 && !c.terms.Value.NoFlowControl
	}
	return dt.Format != tpdu.Short || c.acknowledged
}

// describeSend adds to the send of a TPDU what its connection shows of it.
func (c *connection) describeSend(e *trace.Event, p *tpdu.Parsed, side int) {
	e.Connection = c.number
	retransmitted := false
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		retransmitted = c.cr.Present
	case tpdu.CC:
		retransmitted = c.terms.Present
	case tpdu.DT:
		if c.numbers(&t) {
			retransmitted = c.ends[side].flow.isDuplicate(&t)
		} else {
			e.Why = reason.SeenPlain.Key
		}
	}
	if retransmitted {
		// The analyzer does not count transmissions, so it gives every retransmission as the second.
		e.Count = 2
	}
}

// checkAgainstTerms adds the departures that show against the agreed terms, or against class 0 for what can only be that.
func (c *connection) checkAgainstTerms(p *tpdu.Parsed) {
	if c.terms.Present {
		p.Against(c.terms.Value)
	} else if p.Format == tpdu.Short && !c.acknowledged {
		p.Against(p.Loosest(0))
	}
}
