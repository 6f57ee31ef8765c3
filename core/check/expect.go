package check

import (
	"strings"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// Count holds an event against the scenario's expectations. It is apart from Observe
// because only the events that end up in the trace count, findings among them.
func (c *Checker) Count(e *trace.Event) {
	if len(c.matches) == 0 {
		return
	}
	number, parsed := int64(0), false
	for i := range c.scenario.Expect {
		x := &c.scenario.Expect[i].Match
		if !matchesUnparsed(e, x) {
			continue
		}
		if x.Number >= 0 && !parsed {
			number, parsed = Number(e), true
		}
		if x.Number < 0 || x.Number == number {
			c.matches[i]++
		}
	}
}

// Matches reports whether an event has the fields that x gives.
func Matches(e *trace.Event, x *scenario.Match) bool {
	return matchesUnparsed(e, x) && (x.Number < 0 || x.Number == Number(e))
}

// matchesUnparsed leaves out the PDU's number, which takes parsing.
func matchesUnparsed(e *trace.Event, x *scenario.Match) bool {
	is := func(wanted, got string) bool { return wanted == "" || strings.EqualFold(wanted, got) }
	return x.Kind == e.Kind.String() && (x.Node == "" || x.Node == e.Node) &&
		is(x.Name, e.Name) && is(x.PDU, e.Name) && is(x.Action, e.Action.String()) && is(x.Why, e.Why) &&
		(x.Bytes < 0 || x.Bytes == len(e.Octets)) && e.T >= x.After && (x.Before == 0 || e.T < x.Before)
}

// Number gives the number by which a sent or received PDU is known: a DT's own, or the one that an acknowledgement asks for next.
// It is -1 if there is none.
func Number(e *trace.Event) int64 {
	if e.Kind != trace.Send && e.Kind != trace.Receive {
		return -1
	}
	if e.Group {
		var p packet.Parsed
		switch err := p.Parse(e.Octets); {
		case err != nil:
		case p.Type == packet.DT || p.Type == packet.RD:
			return int64(p.Number)
		case p.Type == packet.ACK:
			return int64(p.Ack.Value.LSN)
		}
		return -1
	}
	p, _ := tpdu.Parse(e.Octets)
	switch t := p.TPDU.(type) {
	case tpdu.DT:
		return int64(t.Number)
	case tpdu.ED:
		return int64(t.Number)
	case tpdu.EA:
		return int64(t.Number)
	case tpdu.AK:
		return int64(t.Next)
	case tpdu.RJ:
		return int64(t.Next)
	default:
		return -1
	}
}

func (c *Checker) unmetExpectations() {
	for i, x := range c.scenario.Expect {
		name := "expectation-count"
		if x.Count < 0 {
			name = "expectation-absent"
		}
		if seen := c.matches[i]; seen != x.Count && (x.Count >= 0 || seen == 0) {
			f := c.find(trace.Error, name, "", &trace.Event{Node: x.Node, Seq: trace.None})
			f.Number, f.Count, f.Limit = int32(i+1), int32(seen), int32(x.Count)
		}
	}
}
