package capture

import (
	"slices"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A conversation has two sides. Side 0 is the node that was seen first.
type conversation struct {
	first string
	// connections has the newest last.
	connections []*connection
	// held counts the octets that wait for the rest of their TSDU.
	held int
}

// maxConnections is how many a conversation remembers.
const maxConnections = 256

type connection struct {
	number int32
	ends   [2]end
	// cr is present if the capture has it, and terms if it has the CC.
	cr     tpdu.Optional[tpdu.Connect]
	caller int
	terms  tpdu.Optional[tpdu.Terms]
	// acknowledged is set by an AK or RJ, which tell class 1 from class 0 where the terms are not known.
	acknowledged bool
}

type end struct {
	// ref is zero until it has been seen.
	ref   tpdu.Reference
	state string
	// flow is that of the DTs that this end sends.
	flow flow
}

// A remark is a finding on a TPDU's place among the connections.
type remark struct {
	severity     trace.Severity
	name, clause string
	number       int
}

// side gives that of the sender in hand.
func (o *observer) side() int {
	if o.seen.From == o.current.first {
		return 0
	}
	return 1
}

func (c *conversation) newest(fits func(*connection) bool) *connection {
	for _, candidate := range slices.Backward(c.connections) {
		if fits(candidate) {
			return candidate
		}
	}
	return nil
}

func (o *observer) newConnection() *connection {
	o.connections++
	c, all := &connection{number: o.connections}, &o.current.connections
	if len(*all) == maxConnections {
		o.current.held -= (*all)[0].ends[0].flow.held + (*all)[0].ends[1].flow.held
		*all = slices.Delete(*all, 0, 1)
	}
	*all = append(*all, c)
	return c
}

func (c *connection) alive() bool { return c.ends[0].state != "CLOSED" || c.ends[1].state != "CLOSED" }

// connectionOf finds a TPDU's connection by its references (6.9), or begins one.
func (o *observer) connectionOf(p *tpdu.Parsed) (*connection, remark) {
	me, them, known := o.side(), 1-o.side(), o.current
	if cr, ok := p.TPDU.(tpdu.CR); ok {
		if c := known.newest(func(c *connection) bool {
			return c.alive() && c.cr.Present && c.caller == me && c.ends[me].ref == cr.Src
		}); c != nil && cr.Class != 0 {
			return c, remark{}
		}
		if known.newest(func(c *connection) bool { return c.alive() && c.terms.Present && c.terms.Value.Class == 0 }) != nil && o.seen.Carrier == TCP {
			return o.newConnection(), remark{trace.Warning, "capture-second-cr", "6.5.4", 0}
		}
		return o.newConnection(), remark{}
	}
	unanswered := known.newest(func(c *connection) bool { return c.ends[them].state == "WFCC" })
	c := known.newest(func(c *connection) bool {
		return p.Format == tpdu.Short || c.ends[them].ref == p.Dst && (p.Dst != 0 || c.cr.Present)
	})
	switch kind := p.TPDU.Type(); {
	case p.Format == tpdu.Short && c != nil:
		// A DT without DST-REF belongs to the connection that is open, even if a later CR has had no answer.
		if open := known.newest(func(c *connection) bool { return c.ends[me].state == "OPEN" }); open != nil {
			c = open
		}
		return c, remark{}
	case c != nil:
		return c, remark{}
	case kind == tpdu.TypeCC && unanswered != nil:
		return unanswered, remark{trace.Warning, "capture-wrong-reference", "6.5.4 a", int(unanswered.ends[them].ref)}
	}
	// The other direction of a connection whose start was missed, or a DR that gives no reference.
	c = known.newest(func(c *connection) bool {
		return c.alive() && (c.ends[them].ref == 0 || p.Dst == 0 && p.TPDU.Type() == tpdu.TypeDR)
	})
	if c != nil {
		c.ends[them].ref = max(c.ends[them].ref, p.Dst)
		return c, remark{}
	}
	c = o.newConnection()
	c.ends[them].ref = p.Dst
	return c, remark{trace.Note, "capture-midstream", "", 0}
}

// describe adds to a send what its connection shows of it.
func (c *connection) describe(e *trace.Event, p *tpdu.Parsed, side int) {
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		if c.cr.Present {
			e.Count = 2
		}
	case tpdu.CC:
		if c.terms.Present {
			e.Count = 2
		}
	case tpdu.DT:
		if !c.numbered(t) {
			e.Why = "seen-plain"
		} else if c.ends[side].flow.repeats(t) {
			e.Count = 2
		}
	}
}

func (c *connection) numbered(dt tpdu.DT) bool {
	if t := c.terms.Value; c.terms.Present {
		return t.Class != 0 && !t.NoFlowControl
	}
	return dt.Format != tpdu.Short || c.acknowledged
}

// judge adds the departures that show against the agreed terms, or against class 0 for what can only be that.
func (c *connection) judge(p *tpdu.Parsed) {
	if c.terms.Present {
		p.Against(c.terms.Value)
	} else if p.Format == tpdu.Short && !c.acknowledged {
		p.Against(p.Loosest(0))
	}
}

// enter gives the sender and the receiver in hand new states. An empty one is left as it is.
func (o *observer) enter(c *connection, sender, receiver string, cause int) {
	for i, state := range [...]string{sender, receiver} {
		e, node := &c.ends[(o.side()+i)%2], [...]string{o.seen.From, o.seen.To}[i]
		if state != "" && state != e.state && (state != "CLOSED" || e.state != "") {
			o.infer(trace.Event{Kind: trace.State, Name: state, Node: node, Connection: c.number, Cause: cause})
		}
		if state != "" {
			e.state = state
		}
	}
}

// follow works out the states that a TPDU leads to, as the tables of Annex A would have them.
func (o *observer) follow(c *connection, p *tpdu.Parsed, arrival int) {
	me, them := &c.ends[o.side()], &c.ends[1-o.side()]
	switch t := p.TPDU.(type) {
	case tpdu.CR:
		if !c.cr.Present {
			c.cr, c.caller, me.ref = tpdu.Some(t.Connect), o.side(), t.Src
			o.enter(c, "WFCC", "WFTRESP", arrival)
		}
	case tpdu.CC:
		o.confirm(c, t, arrival)
	case tpdu.DR:
		// A refusal, and a DR of class 0, get no DC.
		if t.Src == 0 || !c.terms.Present && c.cr.Present && c.caller != o.side() || c.terms.Present && c.terms.Value.Class == 0 || me.state == "CLOSED" {
			o.enter(c, "CLOSED", "CLOSED", arrival)
		} else {
			me.ref = t.Src
			o.enter(c, "CLOSING", "CLOSED", arrival)
		}
	case tpdu.DC:
		o.enter(c, "CLOSED", "CLOSED", arrival)
	case tpdu.ER:
	default:
		if me.state == "" || them.state == "AKWAIT" {
			o.enter(c, "OPEN", "OPEN", arrival)
		}
		o.transfer(c, p, arrival)
	}
}

func (o *observer) confirm(c *connection, cc tpdu.CC, arrival int) {
	if c.terms.Present {
		return
	}
	cr, terms := c.cr.Value, cc.Terms()
	offered := cr.Offers(terms.Class)
	if o.seen.Carrier == TCP {
		terms.Size, offered.Size = cc.SizeOr(tpdu.TPKTSize), cr.SizeOr(tpdu.TPKTSize)
	}
	// A CC that states no size has not raised it.
	if c.cr.Present && (!cr.Responses().Has(terms.Class) || cc.SizeOr(0) > offered.Size || !offered.Options.Has(terms.Options)) {
		o.find(trace.Warning, "not-offered", "6.5.4", arrival, 0)
	}
	state := "OPEN"
	if terms.Class == 4 {
		state = "AKWAIT"
	}
	c.terms, c.ends[o.side()].ref = tpdu.Some(terms), cc.Src
	if c.ends[o.side()].state == "CLOSED" {
		return
	}
	if o.enter(c, state, "OPEN", arrival); terms.Class >= 2 && !terms.NoFlowControl {
		o.grant(c, o.side(), tpdu.Window{Format: terms.Format, Credit: uint16(cc.Credit)}, arrival)
		if c.cr.Present {
			o.grant(c, 1-o.side(), tpdu.Window{Format: terms.Format, Credit: uint16(cr.Credit)}, arrival)
		}
	}
}
