package capture

import (
	"example.com/tpdu-explorer/core/internal/monitor"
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
	// hasCR is set if the capture has the CR, and initiator is then the side that sent it.
	hasCR     bool
	initiator int
	// offersClass1 is set if a CC may select that class.
	offersClass1 bool
	// confirmed is set once the states have followed a CC.
	confirmed bool
	// acknowledged is set by an AK or RJ, which tell class 1 from class 0 where the terms are not known.
	acknowledged bool
}

type end struct {
	// ref is zero until a TPDU has shown it.
	ref   tpdu.Reference
	state vocab.State
	// flow is that of the DTs that this end sends.
	flow flow
	// wire holds what the end sends to the rules, and has its terms and its window.
	wire *monitor.End
	// notedNoCredit and notedNoDT are set once the end has a note of that name.
	notedNoCredit, notedNoDT bool
}

// stateUnknown is the state of an end until a TPDU has shown it.
const stateUnknown vocab.State = ""

// alive reports whether either end has yet to close.
func (c *connection) alive() bool {
	return c.ends[0].state != vocab.StateClosed || c.ends[1].state != vocab.StateClosed
}

// terms gives those that a CC has selected, if the capture has one.
func (c *connection) terms() (terms tpdu.Terms, agreed bool) { return c.ends[0].wire.Terms() }

// isClass reports whether a CC has selected a class.
func (c *connection) isClass(class int) bool {
	terms, agreed := c.terms()
	return agreed && terms.Class == class
}

// buffered counts the octets that both directions hold.
func (c *connection) buffered() int { return c.ends[0].flow.buffered + c.ends[1].flow.buffered }

// numbers reports whether the number of a DT counts.
func (c *connection) numbers(dt *tpdu.DT) bool {
	if terms, agreed := c.terms(); agreed {
		return monitor.NumbersDTs(terms)
	}
	return dt.Format != tpdu.Short || c.acknowledged
}

// describeSend adds to the send of a TPDU what its connection shows of it.
func (c *connection) describeSend(e *trace.Event, p *tpdu.Parsed, side int) {
	e.Connection = c.number
	e.Checked = c.checked(side)
	retransmitted := false
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		retransmitted = c.hasCR
	case tpdu.CC:
		retransmitted = c.confirmed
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
