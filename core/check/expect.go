package check

import (
	"strings"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// Count holds an event against the scenario's expectations. It is apart from Observe
// because only the events that end up in the trace count, findings among them.
func (c *Checker) Count(e *trace.Event) {
	for i := range c.scenario.Expect {
		if meets(e, &c.scenario.Expect[i]) {
			c.matches[i]++
		}
	}
}

func meets(e *trace.Event, x *scenario.Expectation) bool {
	is := func(wanted, got string) bool { return wanted == "" || strings.EqualFold(wanted, got) }
	return x.Kind == e.Kind.String() && (x.Node == "" || x.Node == e.Node) &&
		is(x.Name, e.Name) && is(x.PDU, e.Name) && is(x.Action, e.Action.String()) && is(x.Why, e.Why) &&
		(x.Bytes < 0 || x.Bytes == len(e.Octets)) && e.T >= x.After && (x.Before == 0 || e.T < x.Before)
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
