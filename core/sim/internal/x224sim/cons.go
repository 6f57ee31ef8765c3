package x224sim

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
)

// cons is the provider of the connection-mode network service.
type cons struct {
	sim *simulation
	// callers holds the calling end of each network connection, the oldest first, and count is the latest one's number.
	callers []*endpoint
	count   int32
	routes  map[nodePair]route
	// lastNCM holds the time at which the latest call with an NCM from one node to another arrives.
	lastNCM map[nodePair]time.Duration
	// failures counts the N-RESET and N-DISCONNECT indications since a transport user was last told anything.
	failures int
}

// An endpoint is one end of a network connection.
type endpoint struct {
	node *node
	peer *endpoint
	// number is the trace's name for the network connection, and both ends share it.
	number int32
	// id is the entity's name for it. It is zero if no entity has this end, which then accepts and answers by itself.
	id    entity.NC
	state endpointState

	// channel orders what this end sends, and inbound is what is on its way to this end.
	channel network.Channel
	inbound []*delivery
	// resetting is set from an N-RESET request until its confirm. Whatever arrives meanwhile is from before the reset.
	resetting bool
	// epoch goes up each time that flow control starts afresh, as it does at a reset.
	epoch int
	// While the entity has stopped the flow, the normal data that arrive wait in buffered.
	flowStopped bool
	buffered    []*nsdu
	// injections wait for the network connection to open.
	injections []*scenario.Action
}

type endpointState uint8

const (
	// awaitingCall is the state of the called end until its N-CONNECT indication.
	awaitingCall endpointState = iota
	connecting
	connected
	released
)

// inUse reports whether this end knows of its network connection and has not released it.
func (end *endpoint) inUse() bool { return end.state == connecting || end.state == connected }

// established reports whether both ends are connected.
func (end *endpoint) established() bool { return end.state == connected && end.peer.state == connected }

// finished reports whether nothing more can happen on the network connection of which this is the calling end.
func (end *endpoint) finished() bool {
	called := end.peer
	callWasLost := called.state == awaitingCall && len(called.inbound) == 0
	return end.state == released && (called.state == released || callWasLost)
}

// forgetReleased leaves in callers only the network connections that either end still has.
func (c *cons) forgetReleased() {
	c.sim.engine.ChargeSteps(len(c.callers), 1)
	c.callers = slices.DeleteFunc(c.callers, (*endpoint).finished)
}

// A delivery is something on its way to an endpoint: an NSDU, or else the primitive whose event is primitiveSeq.
type delivery struct {
	task         engine.Task
	nsdu         *nsdu
	primitiveSeq int
}

// schedule queues a delivery to this end, and lists it as inbound so that a failure can destroy it.
func (end *endpoint) schedule(d *delivery, at time.Duration, arrive func()) {
	d.task.At = at
	d.task.Do = func() {
		end.removeInbound(d)
		arrive()
	}
	end.inbound = append(end.inbound, d)
	end.node.engine.Queue.Add(&d.task)
}

// removeInbound closes the gap from the front, which costs nothing while deliveries arrive in order.
func (end *endpoint) removeInbound(d *delivery) {
	i := slices.Index(end.inbound, d)
	copy(end.inbound[1:], end.inbound[:i])
	end.inbound = end.inbound[1:]
	end.node.engine.ChargeComparisons(i, 1)
}

// primitiveArrival gives the time at which a primitive that leaves this end at the given time reaches the other.
func (end *endpoint) primitiveArrival(departure time.Duration) time.Duration {
	return end.node.sim.network.Signal(departure, end.node.index, end.peer.node.index, &end.channel)
}
