package x224

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// What the rules assume of a timer or count that the scenario leaves to the entity.
const (
	defaultN = 8
	// defaultRecoveryTime is the usual default of TTR. That of TWR is longer.
	defaultRecoveryTime = 30 * time.Second
	// defaultAKsPerI follows from W being an eighth of I.
	defaultAKsPerI = 8
)

// checkDisconnection requires that an established connection survive all that its class is meant to survive.
// It looks at the first T-DISCONNECT indication of a connection that neither user has asked to end.
func (m *Monitor) checkDisconnection(end *endpoint, e *trace.Event) {
	if end.remote == nil || end.remote.gone() {
		return
	}
	l := end.link()
	if m.partitioned || l.injected {
		return
	}
	var clause string
	var excused bool
	switch end.terms.Class {
	case 0, 2:
		// These classes recover from nothing.
		clause = "6.7"
		excused = m.hadUnsignalledErrors(l) || l.failures > 0
	case 4:
		clause = "12.1"
		excused = end.class4MayGiveUp(e.T)
	default:
		// Classes 1 and 3 recover from the failures that the network signals.
		clause = "6.12"
		excused = m.hadUnsignalledErrors(l) || end.reassignmentMayFail(e.T)
	}
	if !excused {
		m.findings.Add(trace.Error, finding.NeedlessDisconnection, clause, e, l.faults...)
	}
}

// hadUnsignalledErrors reports whether the network may have lost, damaged, copied or reordered a TPDU without saying so.
// Only class 4 detects that.
func (m *Monitor) hadUnsignalledErrors(l *link) bool {
	network := &m.scenario.Network
	reorders := network.Type == scenario.TypeC && network.Jitter > 0
	return l.unsignalled || reorders
}

// reassignmentMayFail reports whether a connection of class 1 or 3 has met a failure that it cannot be counted on to
// mend: there may be no other network connection to move to, or TTR or TWR may have run out.
func (end *endpoint) reassignmentMayFail(now time.Duration) bool {
	l := end.link()
	if l.failures == 0 {
		return false
	}
	recoveryTime := min(end.node.recoveryTime(), end.peer.recoveryTime())
	return end.networkConnectionsLimited() || now-l.firstFailure >= recoveryTime
}

// class4MayGiveUp reports whether the network has done enough for either end to run out of retransmissions,
// for its inactivity timer to expire, or for it to be left without a network connection.
func (end *endpoint) class4MayGiveUp(now time.Duration) bool {
	l := end.link()
	losses := l.losses(now)
	outOfRetransmissions := end.mayRunOutOfRetransmissions(losses, l.failures) || end.remote.mayRunOutOfRetransmissions(losses, l.failures)
	inactive := losses >= min(end.node.lossesUntilInactive(end.peer), end.peer.lossesUntilInactive(end.node))
	stranded := l.failures > 0 && end.networkConnectionsLimited()
	return outOfRetransmissions || inactive || stranded
}

// mayRunOutOfRetransmissions reports whether the endpoint has sent something N times, and the network has lost that many
// TPDUs. A failure of the network connection stands for two losses, since it also costs the tries that wait for a new one.
func (end *endpoint) mayRunOutOfRetransmissions(losses, failures int) bool {
	n := cmp.Or(end.node.config.Timers.N, defaultN)
	if failures > 0 {
		return losses+2*failures >= n
	}
	return end.exhausted && losses >= n
}

// lossesUntilInactive is how many of a peer's AKs in a row have to be lost for the node's I to run out.
func (n *node) lossesUntilInactive(peer *node) int {
	i := n.config.Timers.I
	w := peer.config.Timers.W
	if i > 0 && w > 0 {
		return max(int(i/w)-1, 1)
	}
	return defaultAKsPerI - 1
}

// recoveryTime is the least time for which a node of class 1 or 3 can be counted on to try to mend a failure.
func (n *node) recoveryTime() time.Duration {
	t := &n.config.Timers
	if t.NoReassignment {
		return 0
	}
	return min(cmp.Or(t.TTR, defaultRecoveryTime), cmp.Or(t.TWR, defaultRecoveryTime))
}

// networkConnectionsLimited reports whether either node may be unable to get another network connection.
func (end *endpoint) networkConnectionsLimited() bool {
	return end.node.config.MaxNC >= 0 || end.peer.config.MaxNC >= 0
}
