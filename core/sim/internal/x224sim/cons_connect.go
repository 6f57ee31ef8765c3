package x224sim

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A nodePair is a calling and a called node, by their indexes.
type nodePair struct{ calling, called int }

// A route is what the network remembers of the calls from one node to another.
type route struct {
	// refusals counts the calls in a row that came to nothing.
	refusals int
	// lastCall is when the latest call was put through.
	lastCall time.Duration
}

// refusalsBeforePacing is the number of refusals in a row after which the network spaces further calls out, as real
// networks do. Otherwise an entity that keeps calling over a network without delay would never see a timer run out.
const refusalsBeforePacing = 2

func (end *endpoint) nodePair() nodePair { return nodePair{end.node.index, end.peer.node.index} }

// connect carries out the N-CONNECT request of which e is the event, and returns the calling end.
func (c *cons) connect(n *node, id entity.NC, e *trace.Event) *endpoint {
	c.count++
	caller := &endpoint{node: n, number: c.count, id: id, state: connecting}
	called := &endpoint{node: c.sim.node(e.Peer), number: c.count, peer: caller}
	caller.peer = called
	c.forgetReleased()
	c.callers = append(c.callers, caller)

	start := c.startCall(caller.nodePair())
	e.NC = caller.number
	request := caller.recordDeparture(e, trace.InConnect)
	// A partition stops a call if it is in force when the call is made, or when it would arrive.
	partitionedAtStart := c.partitioned(caller)
	arrival := caller.callArrival(start)
	if _, hasNCM := tpdu.Find[tpdu.NCM](e.Octets); hasNCM {
		c.lastNCM[caller.nodePair()] = arrival
	}
	called.schedule(&delivery{primitiveSeq: request.seq}, arrival, func() {
		switch {
		case called.node.crashed:
			c.loseCall(caller, request.seq, scenario.Crash, start)
		case partitionedAtStart || c.partitioned(caller):
			c.loseCall(caller, request.seq, scenario.Partition, start)
		default:
			called.state = connecting
			called.indicate(vocab.NConnectIndication, request.userData, request.seq)
		}
	})
	return caller
}

// callArrival is primitiveArrival for an N-CONNECT request or response, neither of which overtakes an earlier call with
// an NCM from the same node. Annex B counts on that. The loser of a collision withdraws its call and accepts the
// winner's. If the withdrawn call came after that response, the winner would have to take it for a new recovery, and
// give up the good network connection for it (B.7.5).
func (end *endpoint) callArrival(departure time.Duration) time.Duration {
	end.channel.HoldUntil(end.node.sim.cons.lastNCM[end.nodePair()])
	return end.primitiveArrival(departure)
}

// startCall gives the time at which the network puts a call through.
func (c *cons) startCall(pair nodePair) time.Duration {
	r := c.routes[pair]
	start := c.sim.engine.Now
	if r.refusals >= refusalsBeforePacing {
		start = max(start, r.lastCall+c.sim.network.GiveUp())
	}
	r.lastCall = start
	c.routes[pair] = r
	return start
}

// countRefusal notes that a call from this end has come to nothing.
func (end *endpoint) countRefusal() {
	routes := end.node.sim.cons.routes
	r := routes[end.nodePair()]
	r.refusals++
	routes[end.nodePair()] = r
}

// partitioned reports whether a partition now cuts either direction between an endpoint and its peer.
func (c *cons) partitioned(end *endpoint) bool {
	s := c.sim
	s.engine.ChargeSteps(len(s.engine.Scenario.Faults), 2)
	now := s.engine.Now
	here, there := end.node.index, end.peer.node.index
	return s.network.Partition(now, here, there) != nil || s.network.Partition(now, there, here) != nil
}

// loseCall records that a call does not reach the called node. The caller is told once the network has given up.
func (c *cons) loseCall(caller *endpoint, requestSeq int, fault string, start time.Duration) {
	s := c.sim
	caller.peer.state = released
	seq := caller.recordLostPrimitive(requestSeq, fault)
	givesUp := max(s.engine.Now, start+s.network.GiveUp())
	s.engine.Schedule(givesUp, func() { caller.indicateDisconnect(nil, seq) })
}

// confirmConnect gives the calling end its N-CONNECT confirm.
func (end *endpoint) confirmConnect(response sentPrimitive) {
	end.state = connected
	delete(end.node.sim.cons.routes, end.nodePair())
	end.indicate(vocab.NConnectConfirm, response.userData, response.seq)
	end.sendInjections()
}
