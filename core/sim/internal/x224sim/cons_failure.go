package x224sim

import (
	"slices"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// maxFailures ends a run in which the network fails again and again while no user is told anything.
// Classes 1 and 3 would go on for ever if every resynchronization succeeded and no DT did.
const maxFailures = 5000

func (c *cons) countFailure() {
	c.failures++
	if c.failures > maxFailures && !c.sim.engine.Stopped {
		c.sim.engine.CutShort()
	}
}

// failMatching applies a scripted reset, break or partition, and counts the network connections that it hits.
// A partition breaks them.
func (c *cons) failMatching(f *scenario.Fault) (failed int) {
	failure := scenario.Break
	if f.Do == scenario.Reset {
		failure = scenario.Reset
	}
	c.forgetReleased()
	// The list is copied because an entity may open another network connection at once, which this fault is too early for.
	for _, caller := range slices.Clone(c.callers) {
		if !c.sim.engine.Stopped && caller.isHitBy(f) {
			caller.fail(failure, reason.Scripted)
			failed++
		}
	}
	return failed
}

// isHitBy reports whether a scripted fault is for this end's network connection. Only an established one can be reset.
func (end *endpoint) isHitBy(f *scenario.Fault) bool {
	if f.Do == scenario.Reset && !end.established() {
		return false
	}
	if f.NC != 0 && int32(f.NC) != end.number {
		return false
	}
	return f.Joins(end.node.Name, end.peer.node.Name)
}

// fail is a reset or a break by the network itself. Whatever was in flight is lost, and both ends are told at once,
// this one first.
func (end *endpoint) fail(failure string, why reason.Reason) {
	n := end.node
	n.engine.KeepAlive = false
	seq := n.engine.Record(&trace.Event{Kind: trace.Fault, Name: failure, NC: end.number, Why: why.Key, Cause: trace.None})
	end.discardInbound(failure)
	end.peer.discardInbound(failure)
	end.indicateFailure(failure, seq)
	end.peer.indicateFailure(failure, seq)
}

// discardInbound loses everything that is buffered at this end or on its way to it.
func (end *endpoint) discardInbound(fault string) {
	s := end.node.sim
	end.discardBuffered(fault)
	for _, d := range end.inbound {
		s.engine.Queue.Remove(&d.task)
		if d.nsdu != nil {
			s.recordLoss(d.nsdu, fault)
		} else {
			end.peer.recordLostPrimitive(d.primitiveSeq, fault)
		}
	}
	end.inbound = nil
	end.resetting = false
	end.peer.channel = network.Channel{}
}

func (end *endpoint) indicateFailure(failure string, cause int) {
	switch {
	case !end.inUse():
		end.state = released
	case failure == scenario.Reset:
		end.indicate(vocab.NResetIndication, nil, cause)
	default:
		end.state = released
		end.indicate(vocab.NDisconnectIndication, nil, cause)
	}
}

// disconnectCrashed releases the network connections of a node that has crashed. Each peer is told after the usual delay.
func (c *cons) disconnectCrashed(n *node, cause int) {
	c.forgetReleased()
	for _, caller := range c.callers {
		for _, end := range [...]*endpoint{caller, caller.peer} {
			if end.node != n || !end.inUse() {
				continue
			}
			end.state = released
			end.discardBuffered(scenario.Crash)
			n.engine.Schedule(end.primitiveArrival(n.engine.Now), func() { end.peer.indicateDisconnect(nil, cause) })
		}
	}
}
