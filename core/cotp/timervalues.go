package cotp

import (
	"cmp"
	"math"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// Timers are the times that an entity keeps to. Each that is zero, except AL, is derived from the [Network].
type Timers struct {
	// These are class 4's, from table 7. T1 is the wait before a retransmission, W the longest time between two AKs,
	// I the silence after which a connection is released, L the least that a reference or number stays frozen,
	// and AL the longest that an acknowledgement is put off. Classes 1 to 3 keep to AL too.
	T1, W, I, L, AL time.Duration
	// N is how many times class 4 sends a TPDU before it gives up.
	N int
	// TTR is how long the initiator of class 1 or 3 tries to recover from a failure, and TWR how long the responder
	// waits for that (6.12.4). TS1 bounds the wait for the answer to a CR, and TS2 for that to a DR or ER. Idle is how
	// long an unused network connection is kept.
	TTR, TWR, TS1, TS2, Idle time.Duration
	// NoReassignment makes TTR zero, whatever it is set to. The initiator then gives a connection up when its network
	// connection fails (6.12.4, note 1), and the entity reopens none under Annex B (B.7.6.1).
	NoReassignment bool
}

// announced holds the times that a CR or CC gives.
type announced struct {
	ackTime, inactivity time.Duration
	// reassignment is the initiator's TTR in seconds.
	reassignment tpdu.Optional[uint16]
}

const (
	// processingTime is the allowance for local work that 12.2.1.1.4 calls x.
	processingTime      = 10 * time.Millisecond
	defaultN            = 8
	shortestDefaultI    = 16 * time.Second
	shortestDefaultTTR  = 30 * time.Second
	shortestDefaultIdle = 10 * time.Second
	// aksPerInactivity is how many times W fits into the peer's I, so that the peer outlasts the loss of several AKs.
	aksPerInactivity = 8
	// twoMinutes is the bound that the standard sets on recovery, in 6.12.4 and again in B.6.2.4.
	twoMinutes = 2 * time.Minute
	// These are the longest times that a CR or CC can announce (13.3.4 i, n and o).
	longestAL  = math.MaxUint16 * time.Millisecond
	longestTTR = math.MaxUint16 * time.Second
	longestI   = math.MaxUint32 * time.Millisecond
)

// DefaultI gives the inactivity time of an entity that sets none, when no peer's W is above w.
func (t Timers) DefaultI(n Network, w time.Duration) time.Duration {
	return max(t.withDefaults(n, announced{ackTime: t.AL}).I, aksPerInactivity*w)
}

// T1For gives the retransmission time towards a peer that announces an acknowledgement time.
func (t Timers) T1For(n Network, ackTime time.Duration) time.Duration {
	return t.withDefaults(n, announced{ackTime: ackTime}).T1
}

// withDefaults fills in each value that is zero, and keeps AL, I and TTR to what a CR or CC can announce.
func (t Timers) withDefaults(n Network, peer announced) Timers {
	t.AL = min(t.AL, longestAL)
	t.N = cmp.Or(t.N, defaultN)
	// T1 covers a round trip and the time that the peer may take to acknowledge (12.2.1.1.4).
	t.T1 = cmp.Or(t.T1, 2*n.Transit+peer.ackTime+processingTime)
	// The persistence time R runs from a TPDU's first transmission to its last (12.2.1.1.5).
	persistence := t.T1*time.Duration(t.N-1) + processingTime
	// After L no copy of a TPDU, or of its acknowledgement, can still arrive (12.2.1.1.6).
	t.L = cmp.Or(t.L, 2*n.Lifetime+persistence+peer.ackTime)
	// The standard has no formula for I. Ours outlasts two full rounds of retransmissions.
	t.I = cmp.Or(t.I, max(shortestDefaultI, 2*time.Duration(t.N)*t.T1))
	t.I = roundUp(min(t.I, longestI), time.Millisecond)
	// W must be well below the peer's I, or an idle connection would be released (12.2.3.1).
	peersI := cmp.Or(peer.inactivity, t.I)
	t.W = cmp.Or(t.W, max(peersI/aksPerInactivity, time.Millisecond).Truncate(time.Microsecond))

	// TTR must leave time, within two minutes, for a disconnection and a TPDU to cross the network (6.12.4).
	wantedTTR := max(shortestDefaultTTR, 20*n.Transit)
	t.TTR = cmp.Or(t.TTR, max(min(wantedTTR, twoMinutes-2*n.Transit).Truncate(time.Second), time.Second))
	t.TTR = min(t.TTR, longestTTR)
	// TWR must exceed the announced TTR by more than those two crossings. If none is announced it is two minutes.
	if peer.reassignment.Present {
		t.TWR = cmp.Or(t.TWR, time.Duration(peer.reassignment.Value)*time.Second+2*n.Transit+time.Second)
	}
	t.TWR = cmp.Or(t.TWR, twoMinutes)
	// The supervisory timers should outlast TTR (6.12.4, note 3).
	t.TS1 = cmp.Or(t.TS1, 2*t.TTR+4*n.Transit)
	t.TS2 = cmp.Or(t.TS2, 2*t.TTR+4*n.Transit)
	t.Idle = cmp.Or(t.Idle, max(shortestDefaultIdle, 4*n.Transit))
	if t.NoReassignment {
		t.TTR = 0
	}
	return t
}

func roundUp(d, unit time.Duration) time.Duration { return (d + unit - 1).Truncate(unit) }

// of gives the value of one of a connection's timers.
func (t *Timers) of(which timer) time.Duration {
	return [connectionTimers]time.Duration{t.T1, t.W, t.I, t.L, t.AL, t.TTR, t.TWR, t.TS1, t.TS2}[which]
}

// announceIn puts AL and I into a CR or CC, in milliseconds. AL is an upper bound, and so is rounded up.
func (t *Timers) announceIn(offer *tpdu.Connect) {
	offer.AckTime = tpdu.Some(uint16(roundUp(t.AL, time.Millisecond).Milliseconds()))
	offer.Inactivity = tpdu.Some(uint32(t.I.Milliseconds()))
}

// announcedTTR gives TTR for a CR, in seconds. It is rounded up, so that the responder waits long enough.
func (t *Timers) announcedTTR() uint16 { return uint16(roundUp(t.TTR, time.Second) / time.Second) }
