package x224

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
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
	if end.remote == nil || end.remote.closed {
		return
	}
	l := end.link()
	if l.lastInjected > end.openSeq {
		return
	}
	var excused bool
	switch end.terms.Class {
	case 0, 2:
		// These classes recover from nothing.
		_, failed := end.firstFailure()
		excused = m.hadUnsignalledErrors(end) || failed
	case 4:
		excused = m.class4MayGiveUp(end, e.T)
	default:
		// Classes 1 and 3 recover from the failures that the network signals.
		excused = m.hadUnsignalledErrors(end) || end.reassignmentMayFail(e.T)
	}
	if !excused {
		m.report(&rule.Survive, end, e, l.faults...)
	}
}

// hadUnsignalledErrors reports whether the network may have lost, damaged, copied or reordered a TPDU of the connection
// without saying so. Only class 4 detects that.
func (m *Monitor) hadUnsignalledErrors(end *endpoint) bool {
	network := &m.scenario.Network
	reorders := network.Type == scenario.TypeC && network.Jitter > 0
	unsignalled := end.link().lastUnsignalled
	began := min(end.openSeq, end.remote.openSeq)
	return reorders || max(unsignalled[end.connection], unsignalled[allConnections]) > began
}

// firstFailure gives the time at which the endpoint's own network connection failed, if it has since a TPDU came on it.
func (end *endpoint) firstFailure() (at time.Duration, failed bool) {
	failures := end.link().failuresAfter(end.heard.seq)
	i := slices.IndexFunc(failures, func(f failure) bool { return f.nc == end.nc })
	if i < 0 {
		return 0, false
	}
	return failures[i].at, true
}

// reassignmentMayFail reports whether a connection of class 1 or 3 has met a failure that it cannot be counted on to
// mend: there may be no other network connection to move to, or TTR or TWR may have run out.
func (end *endpoint) reassignmentMayFail(now time.Duration) bool {
	since, failed := end.firstFailure()
	recoveryTime := min(end.node.recoveryTime(), end.peer.recoveryTime())
	return failed && (end.networkConnectionsLimited() || now-since >= recoveryTime)
}

// class4MayGiveUp reports whether the network has done enough for the endpoint to run out of retransmissions, for its
// inactivity timer to expire, or for it to be left without a network connection.
func (m *Monitor) class4MayGiveUp(end *endpoint, now time.Duration) bool {
	l := end.link()
	missed := l.lost(end.inbound()) - end.heard.lostIn + l.overdue(end.inbound(), now)
	failures := len(l.failuresAfter(end.heard.seq))
	inactive := missed+2*failures >= end.node.lossesUntilInactive(end.peer)
	stranded := failures > 0 && end.networkConnectionsLimited()
	return inactive || stranded || m.partitioned(end, now, failures > 0) || end.silencedByCrash(now, failures > 0) ||
		m.retransmitsLongEnough(end.node) && end.mayRunOutOfRetransmissions(now)
}

// silencedByCrash reports whether the peer's crash accounts for the endpoint's having heard nothing: it has broken the
// network connection, has lasted for half of the silence, or came before the peer's next AK was due.
func (end *endpoint) silencedByCrash(now time.Duration, failed bool) bool {
	peer := end.peer
	silence := now - end.heard.at
	w := peer.config.Timers.W
	beforeNextAK := w < silence && peer.crashedAt <= end.heard.at+w
	return peer.crashed && (failed || 2*(now-peer.crashedAt) >= silence || beforeNextAK)
}

// retransmitsLongEnough reports whether a node's N transmissions outlast a round trip. If not, it gives up without any fault.
func (m *Monitor) retransmitsLongEnough(n *node) bool {
	timers := &n.config.Timers
	return timers.T1 == 0 || timers.T1*time.Duration(cmp.Or(timers.N, defaultN)) >= 2*m.scenario.Network.Delay
}

// mayRunOutOfRetransmissions reports whether the endpoint has sent something N times, and the network has lost each
// retransmission or its answer. A failure of the network connection stands for two losses, since it also costs the
// tries that wait for a new one, and those are not seen.
func (end *endpoint) mayRunOutOfRetransmissions(now time.Duration) bool {
	l := end.link()
	since := end.exhausted.Value
	if !end.exhausted.Present && len(l.failures) == 0 {
		return false
	}
	losses := l.lost(end.inbound()) - since.lostIn + l.overdue(end.inbound(), now)
	losses += l.lost(end.outbound()) - since.lostOut + l.overdue(end.outbound(), now)
	failures := len(l.failuresAfter(max(since.seq, end.openSeq)))
	retransmissions := cmp.Or(end.node.config.Timers.N, defaultN) - 1
	return losses+2*failures >= max(retransmissions, 1)
}

// partitioned reports whether a partition has cut the endpoint off since it last heard from its peer. Few TPDUs may have
// been lost to it. It counts if it has lasted for half of that time, or has broken the network connection, since the
// call for another may then be lost too.
func (m *Monitor) partitioned(end *endpoint, now time.Duration, failed bool) bool {
	silence := now - end.heard.at
	return slices.ContainsFunc(m.scenario.Faults, func(f scenario.Fault) bool {
		if f.Do != scenario.Partition || !f.Joins(end.node.name, end.peer.name) {
			return false
		}
		until := now
		if f.For > 0 {
			until = min(now, f.At+f.For)
		}
		apart := until - max(f.At, end.heard.at)
		return apart > 0 && (failed || 2*apart >= silence)
	})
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
