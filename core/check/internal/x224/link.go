package x224

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A link is what the network has done between two nodes, in both directions. The rules use it to excuse an entity,
// and never to blame one. It says when each thing happened and what it hit, since a fault excuses only what it could cause.
type link struct {
	// inTransit holds the TPDUs that are on their way, in the order in which they were sent.
	// It is a part of room, whose start is used again once that is free.
	inTransit, room []transit
	taken           transit
	// lostOrLate counts the TPDUs of each flow that were lost, were damaged or arrived late.
	lostOrLate map[flow]int
	faults     report.RecentFaults
	// lastUnsignalled is the Seq of the latest loss, damage or copy on each connection of which the network told nobody.
	lastUnsignalled map[int32]int
	// lastInjected is the Seq of the latest octets that a script has sent, or 0.
	lastInjected int
	// failures lists the resets and disconnections of network connections.
	failures []failure

	// idleExchanges counts what the nodes have exchanged to no purpose since the event idleSince.
	idleExchanges, idleSince int
	reportedEndless          bool
}

// A flow is the TPDUs that one node sends on one connection. Damage counts against allConnections, since it can cost
// a whole NSDU or send a TPDU to another connection.
// Its fields make one word, since a map is much faster with such a key.
type flow struct{ from, connection int32 }

// A transit is a send, and the time by which the network's delay and jitter have it arrive.
type transit struct {
	seq  int
	due  time.Duration
	flow flow
	// parsed is the TPDU as it was decoded when it left, if nothing was wrong with it.
	parsed tpdu.Parsed
}

// A failure is the reset or the end of a network connection, as a node learns of it.
type failure struct {
	seq int
	at  time.Duration
	nc  int32
}

// linkTo gives the link between two nodes, which both share.
func (n *node) linkTo(peer *node) *link {
	if n.lastLink.peer == peer {
		return n.lastLink.link
	}
	l := n.links[peer]
	if l == nil {
		l = &link{lostOrLate: map[flow]int{}, lastUnsignalled: map[int32]int{}}
		n.links[peer] = l
		peer.links[n] = l
	}
	n.lastLink.peer, n.lastLink.link = peer, l
	return l
}

// recordSend takes a TPDU that should arrive within maxDelay.
func (l *link) recordSend(from *node, e *trace.Event, parsed *tpdu.Parsed, maxDelay time.Duration) {
	if !e.Enclosed() {
		if len(l.inTransit) == cap(l.inTransit) {
			l.room = append(slices.Grow(l.room[:0], 2*len(l.inTransit)+1), l.inTransit...)
			l.inTransit = l.room
		}
		l.inTransit = append(l.inTransit, transit{seq: e.Seq, due: e.T + maxDelay, flow: flow{from.index, e.Connection}})
		if len(parsed.Departures) == 0 {
			l.inTransit[len(l.inTransit)-1].parsed = *parsed
		}
	}
	if e.AsSend().Injected() {
		// One is added so that the first event of a run counts too.
		l.lastInjected = e.Seq + 1
	}
}

// recordArrival takes the time at which a send arrives, and gives what was in transit. Only the first copy counts.
func (l *link) recordArrival(send int, at time.Duration) *transit {
	t := l.takeFromTransit(send)
	if t != nil && at > t.due {
		l.lostOrLate[t.flow]++
	}
	return t
}

// takeFromTransit removes a send, and gives it until the next call. It gives nil if the send is not in transit.
func (l *link) takeFromTransit(send int) *transit {
	i := 0
	if len(l.inTransit) == 0 || l.inTransit[0].seq != send {
		var found bool
		i, found = slices.BinarySearchFunc(l.inTransit, send, func(t transit, seq int) int { return t.seq - seq })
		if !found {
			return nil
		}
	}
	l.taken = l.inTransit[i]
	// Closing the gap from the front costs nothing while TPDUs arrive in order.
	copy(l.inTransit[1:], l.inTransit[:i])
	l.inTransit = l.inTransit[1:]
	return &l.taken
}

// lost counts the TPDUs of a flow that have been lost, damaged or late so far.
func (l *link) lost(f flow) int {
	if len(l.lostOrLate) == 0 {
		return 0
	}
	return l.lostOrLate[f] + l.lostOrLate[flow{f.from, allConnections}]
}

// overdue counts the TPDUs of a flow that should have arrived by now, as one has that is behind another which is late.
func (l *link) overdue(f flow, now time.Duration) int {
	count := 0
	for i := range l.inTransit {
		if t := &l.inTransit[i]; t.due < now && t.flow == f {
			count++
		}
	}
	return count
}

// failuresAfter lists the failures since an event.
func (l *link) failuresAfter(seq int) []failure {
	first, _ := slices.BinarySearchFunc(l.failures, seq+1, func(f failure, seq int) int { return f.seq - seq })
	return l.failures[first:]
}

// recordTransitFault takes a fault that hits something on its way.
func (m *Monitor) recordTransitFault(e *trace.Event) {
	l := m.node(e.Node).linkTo(m.node(e.Peer))
	fault := e.AsFault()
	connection := e.Connection
	if fault.Name() == scenario.Corrupt {
		connection = allConnections
	}
	if fault.Name() != scenario.Duplicate && fault.Name() != scenario.Delay {
		if t := l.takeFromTransit(e.Cause); t != nil {
			l.lostOrLate[flow{t.flow.from, connection}]++
		}
	}
	if fault.Signalled() {
		return
	}
	l.faults.Add(e.Seq)
	// A delay does harm only on a network of type C, since the others keep the order.
	if fault.Name() != scenario.Delay || m.scenario.Network.Type == scenario.TypeC {
		l.lastUnsignalled[connection] = e.Seq
	}
}

// recordNetworkPrimitive notes the failures of network connections, and counts those that open.
func (m *Monitor) recordNetworkPrimitive(n *node, e *trace.Event) {
	name := e.AsPrimitive().Name()
	if name == vocab.NConnectConfirm {
		m.countIdleExchange(n.linkTo(m.node(e.Peer)), e)
	}
	if !isFailure(name) {
		return
	}
	l := n.linkTo(m.node(e.Peer))
	l.failures = append(l.failures, failure{seq: e.Seq, at: e.T, nc: e.NC})
	if e.Cause == m.lastTimedFault {
		l.faults.Add(e.Cause)
	}
}

// isFailure reports whether a primitive resets a network connection, or tells an entity that it has lost one.
func isFailure(p vocab.Primitive) bool {
	return p == vocab.NResetRequest || p == vocab.NResetIndication || p == vocab.NDisconnectIndication
}
