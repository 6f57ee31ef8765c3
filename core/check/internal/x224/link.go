package x224

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A link is what the network has done between two nodes, in both directions. The rules use it to excuse an entity,
// and never to blame one.
type link struct {
	// inTransit holds the TPDUs that are on their way, in the order in which they were sent.
	inTransit []transit
	// lostOrLate counts the TPDUs that were lost, were damaged or arrived late.
	lostOrLate int
	faults     report.RecentFaults
	// unsignalled is set by a loss, damage or copy of which the network tells nobody.
	unsignalled bool
	// injected is set once a script has sent octets of its own.
	injected bool
	// failures counts the resets and disconnections of network connections. The first was at the time firstFailure.
	failures     int
	firstFailure time.Duration
}

// A transit is a send, and the time by which the network's delay and jitter have it arrive.
type transit struct {
	seq int
	due time.Duration
}

// never is the time of arrival of a TPDU that is lost or damaged.
const never time.Duration = 1<<63 - 1

// linkTo gives the link between two nodes, which both share.
func (n *node) linkTo(peer *node) *link {
	l := n.links[peer]
	if l == nil {
		l = &link{}
		n.links[peer] = l
		peer.links[n] = l
	}
	return l
}

// recordSend takes a TPDU that should arrive within maxDelay.
func (l *link) recordSend(e *trace.Event, maxDelay time.Duration) {
	if !e.Enclosed() {
		l.inTransit = append(l.inTransit, transit{seq: e.Seq, due: e.T + maxDelay})
	}
	if e.AsSend().Injected() {
		l.injected = true
	}
}

// recordArrival takes the time at which a send arrives. Only the first of its copies counts.
func (l *link) recordArrival(send int, at time.Duration) {
	i, found := l.findInTransit(send)
	if !found {
		return
	}
	if at > l.inTransit[i].due {
		l.lostOrLate++
	}
	// Closing the gap from the front costs nothing while TPDUs arrive in order.
	copy(l.inTransit[1:], l.inTransit[:i])
	l.inTransit = l.inTransit[1:]
}

func (l *link) findInTransit(send int) (index int, found bool) {
	if len(l.inTransit) > 0 && l.inTransit[0].seq == send {
		return 0, true
	}
	return slices.BinarySearchFunc(l.inTransit, send, func(t transit, seq int) int { return t.seq - seq })
}

// losses counts the TPDUs that were lost, damaged or late, and those that are overdue, as one is behind another that is late.
func (l *link) losses(now time.Duration) int {
	count := l.lostOrLate
	for _, t := range l.inTransit {
		if t.due < now {
			count++
		}
	}
	return count
}

// recordTimedFault takes a fault that happens at a time, such as a partition or a reset.
func (m *Monitor) recordTimedFault(e *trace.Event) {
	m.lastTimedFault = e.Seq
	if e.AsFault().Name() == scenario.Partition {
		m.partitioned = true
	}
}

// recordTransitFault takes a fault that hits something on its way.
func (m *Monitor) recordTransitFault(e *trace.Event) {
	l := m.node(e.Node).linkTo(m.node(e.Peer))
	fault := e.AsFault()
	if fault.Name() != scenario.Duplicate && fault.Name() != scenario.Delay {
		l.recordArrival(e.Cause, never)
	}
	if fault.Signalled() {
		return
	}
	l.faults.Add(e.Seq)
	// A delay does harm only on a network of type C, since the others keep the order.
	if fault.Name() != scenario.Delay || m.scenario.Network.Type == scenario.TypeC {
		l.unsignalled = true
	}
}

// recordNetworkPrimitive counts the failures of network connections.
func (m *Monitor) recordNetworkPrimitive(e *trace.Event) {
	if !isFailure(e.AsPrimitive().Name()) {
		return
	}
	l := m.node(e.Node).linkTo(m.node(e.Peer))
	if l.failures == 0 {
		l.firstFailure = e.T
	}
	l.failures++
	if e.Cause == m.lastTimedFault {
		l.faults.Add(e.Cause)
	}
}

// isFailure reports whether a primitive resets a network connection, or tells an entity that it has lost one.
func isFailure(p vocab.Primitive) bool {
	return p == vocab.NResetRequest || p == vocab.NResetIndication || p == vocab.NDisconnectIndication
}
