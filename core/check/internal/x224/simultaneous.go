package x224

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// The simulator runs a script's line before anything that arrives at the same instant. Nothing outside could tell that
// order, so a move that answers such a TPDU is not blamed for it.

// expect notes a TPDU that is on its way to a node without an entity, and will arrive at a known time.
func (n *node) expect(send *trace.Event, at time.Duration) {
	arrival := *send
	arrival.Node, arrival.Peer = send.Peer, send.Node
	arrival.T = at
	arrival.Cause = send.Seq
	n.expected = append(n.expected, arrival)
}

// updateExpected takes the arrival of a send, or a fault that hits it. A copy leaves the original as it was.
func (n *node) updateExpected(e *trace.Event) {
	i := slices.IndexFunc(n.expected, func(arrival trace.Event) bool { return arrival.Cause == e.Cause })
	switch {
	case i < 0 || e.AsFault().Name() == scenario.Duplicate:
	case e.AsFault().Name() == scenario.Delay:
		n.expected[i].T += e.Duration
	default:
		n.expected = slices.Delete(n.expected, i, i+1)
	}
}

// receiveEarly gives the monitor the next NSDU that is due to arrive at this instant, and reports whether there was one.
func (n *node) receiveEarly(now time.Duration) bool {
	found := false
	for i := range n.expected {
		arrival := &n.expected[i]
		if arrival.T != now || n.receivedEarly[arrival.Cause] {
			continue
		}
		if found && !arrival.Joined {
			break
		}
		n.recordReceive(arrival)
		n.receivedEarly[arrival.Cause] = true
		found = true
	}
	n.takeNSDU()
	return found
}
