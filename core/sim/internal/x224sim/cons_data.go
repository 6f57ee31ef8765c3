package x224sim

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// sendData queues the arrivals of an NSDU at the other end, in the order that the network connection keeps.
func (end *endpoint) sendData(u *nsdu, outcome *network.Outcome) {
	s := end.node.sim
	u.epoch = end.epoch
	if u.via == trace.InExpedited {
		end.channel.Expedite(outcome.Arrivals)
	} else {
		s.network.Keep(&end.channel, outcome.Arrivals)
	}
	if len(outcome.Arrivals) == 0 {
		// A lost NSDU gives up its place in the window after a round trip, as if it had arrived.
		end.freeWindow(u, 2*s.engine.Scenario.Network.Delay)
	}
	failure := outcome.Failure
	for _, at := range outcome.Arrivals {
		d := &delivery{nsdu: u}
		d.task.Idle = u.keepAlive
		end.peer.schedule(d, at, func() { end.peer.arriveOrFail(u, failure) })
	}
}

// arriveOrFail lets an NSDU arrive at this end, unless the network has drawn a reset or a break to take its place.
// Keep-alives are spared that, or an idle connection would never come to rest.
func (end *endpoint) arriveOrFail(u *nsdu, failure string) {
	if failure == "" || u.keepAlive || !end.established() {
		end.arrive(u)
		return
	}
	// The failure loses this NSDU along with the others that are buffered.
	end.buffered = append(end.buffered, u)
	end.peer.fail(failure, reason.Random)
}

// arrive loses, buffers or delivers an NSDU that has reached this end.
func (end *endpoint) arrive(u *nsdu) {
	s := end.node.sim
	s.engine.KeepAlive = u.keepAlive
	switch {
	case end.node.crashed:
		s.recordLoss(u, scenario.Crash)
	case end.state != connected:
		s.recordLoss(u, faultDisconnect)
	case end.resetting:
		s.recordLoss(u, scenario.Reset)
	case end.mustBuffer(u):
		end.buffered = append(end.buffered, u)
	default:
		end.deliver(u)
	}
}

// mustBuffer reports whether an NSDU has to wait, because the flow is stopped or others are waiting before it.
// Expedited data never wait.
func (end *endpoint) mustBuffer(u *nsdu) bool {
	if u.via == trace.InExpedited {
		return false
	}
	return end.flowStopped || len(end.buffered) > 0
}

// deliver gives an NSDU to this end's node. An end that no entity has confirms the receipt by itself.
func (end *endpoint) deliver(u *nsdu) {
	n := end.node
	end.peer.freeWindow(u, n.engine.Scenario.Network.Delay)
	n.receive(u, end.id)
	if end.id == 0 && u.confirm {
		end.sendWithoutEntity(vocab.NAcknowledgeRequest, n.engine.LastSeq())
	}
}

// freeWindow lets this end, which has sent an NSDU, send one more after a while. A duplicate frees nothing.
func (end *endpoint) freeWindow(u *nsdu, after time.Duration) {
	if !u.inWindow {
		return
	}
	u.inWindow = false
	n := end.node
	n.engine.Queue.Add(&engine.Task{At: n.engine.Now + after, Idle: u.keepAlive, Do: func() { end.indicateReady(u) }})
}

// indicateReady tells this end's entity that an NSDU has left the window, unless a reset has emptied the window since.
// That is recorded only if the entity was waiting for it.
func (end *endpoint) indicateReady(u *nsdu) {
	if end.state != connected || end.epoch != u.epoch {
		return
	}
	n := end.node
	outputs := n.entity.Network(n.engine.Now, entity.Indication{Name: entity.NReady, NC: end.id})
	if len(outputs) > 1 {
		seq := n.handle(&trace.Event{Kind: trace.Flow, Name: entity.NReady, Peer: end.peer.node.Name, Cause: u.tpdus[0].seq}, outputs)
		n.runUser(seq)
	}
}

// setFlowStopped stops or restarts the delivery of normal data. The entity is still busy with the input that made it
// ask, so what is buffered is delivered by a task of its own.
func (end *endpoint) setFlowStopped(stopped bool) {
	end.flowStopped = stopped
	if !stopped {
		n := end.node
		n.engine.Schedule(n.engine.Now, end.deliverBuffered)
	}
}

func (end *endpoint) deliverBuffered() {
	n := end.node
	for len(end.buffered) > 0 && !end.flowStopped {
		if n.crashed || n.engine.Stopped {
			return
		}
		u := end.buffered[0]
		end.buffered = end.buffered[1:]
		end.deliver(u)
	}
}

// discardBuffered loses the data that were waiting for this end to take them, and starts its flow control afresh.
func (end *endpoint) discardBuffered(fault string) {
	for _, u := range end.buffered {
		end.node.sim.recordLoss(u, fault)
	}
	end.buffered = nil
	end.flowStopped = false
	end.epoch++
}
