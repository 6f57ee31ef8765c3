package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// The way from the state tables, which do not cover data transfer, to the procedures that do.

// store is [20], and the first half of note 16 for a request.
func store(c *connection, in *input) {
	switch {
	case in.event == tdtReq:
		c.segment(in.data)
	case c.terms.Options.Has(tpdu.Expedited):
		c.expedited.queue = append(c.expedited.queue, in.data)
	default:
		c.explain(reason.NotExpedited)
	}
}

// transfer is note 16: the data transfer procedures of the class.
func transfer(c *connection, in *input) {
	if in.received != nil {
		c.receiveData(in.received)
	}
	c.sendWhatMayGo()
}

func (c *connection) receiveData(p *tpdu.Parsed) {
	mends := c.uses(timeOuts)
	switch t := p.TPDU.(type) {
	case tpdu.DT:
		if mends {
			c.receiveDT(t)
		} else {
			c.receiveOrderedDT(p, t)
		}
	case tpdu.AK:
		if mends {
			c.receiveAK(t)
		} else {
			c.receiveOrderedAK(p, t)
		}
	case tpdu.ED:
		if mends {
			c.receiveED(t)
		} else {
			c.receiveOrderedED(t)
		}
	case tpdu.EA:
		c.receiveEA(t)
	case tpdu.RJ:
		c.receiveRJ(p, t)
	}
}

// explainData says what data transfer made of a TPDU, unless the cell that it fired has more to say.
func (c *connection) explainData(why reason.Reason) {
	if c.out[c.verdict].Why == reason.None {
		c.explain(why)
	}
}
