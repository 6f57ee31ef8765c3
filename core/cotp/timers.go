package cotp

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// A Timer is one of a connection's timers (table 7).
type Timer uint8

// The timers. L runs for a frozen reference in REFWAIT, and for frozen sequence numbers in OPEN.
const (
	T1 Timer = iota
	W
	I
	L
	AL
	timerCount
)

var timerInfo = [timerCount]struct{ name, clause string }{
	{"T1", "12.2.1.1.4"}, {"W", "12.2.3.1.2"}, {"I", "12.2.3.3"}, {"L", "12.2.1.1.6"}, {"AL", "12.2.1.1.3"},
}

func (t Timer) String() string { return timerInfo[t].name }

// Timers are the values of table 7. Each that is zero, except AL, is derived from the network.
type Timers struct {
	T1, W, I, L, AL time.Duration
	N               int
}

// announced holds the times that a peer gives in its CR or CC.
type announced struct{ ackTime, inactivity time.Duration }

const (
	processing        = 10 * time.Millisecond // x of 12.2.1.1.4
	defaultN          = 8
	shortestDefaultI  = 16 * time.Second
	windowsPerSilence = 8 // how many AKs in a row may be lost before the peer's I runs out
)

// DefaultI gives the inactivity time of an entity that sets none, when no peer's W is above w.
func (t Timers) DefaultI(n Network, w time.Duration) time.Duration {
	return max(t.withDefaults(n, announced{ackTime: t.AL}).I, windowsPerSilence*w)
}

// withDefaults applies the formulas of 12.2.1.1. The standard has none for I, and only a bound for W.
func (t Timers) withDefaults(n Network, peer announced) Timers {
	t.N = cmp.Or(t.N, defaultN)
	t.T1 = cmp.Or(t.T1, 2*n.Transit+peer.ackTime+processing)
	persistence := t.T1*time.Duration(t.N-1) + processing
	t.L = cmp.Or(t.L, 2*n.Lifetime+persistence+peer.ackTime)
	t.I = cmp.Or(t.I, max(shortestDefaultI, 2*time.Duration(t.N)*t.T1))
	t.W = cmp.Or(t.W, max(cmp.Or(peer.inactivity, t.I)/windowsPerSilence, time.Millisecond).Truncate(time.Microsecond))
	return t
}

type timers struct {
	Timers
	running  [timerCount]bool
	deadline [timerCount]time.Duration
}

func (c *connection) start(t Timer, d time.Duration) {
	c.timers.running[t], c.timers.deadline[t] = true, c.now+d
	c.emit(Output{Kind: StartTimer, Timer: t, Duration: d, Why: Why{Clause: timerInfo[t].clause}})
}

func (c *connection) stop(t Timer) {
	if c.timers.running[t] {
		c.timers.running[t] = false
		c.emit(Output{Kind: StopTimer, Timer: t, Why: Why{Clause: timerInfo[t].clause}})
	}
}

// never is a deadline that is not set.
const never = time.Duration(1<<63 - 1)

// aim makes a timer run out at a deadline, and leaves it alone if it is going to already.
func (c *connection) aim(t Timer, deadline time.Duration) {
	if deadline == never {
		c.stop(t)
	} else if !c.timers.running[t] || c.timers.deadline[t] != deadline {
		c.start(t, max(0, deadline-c.now))
	}
}

// Expire tells the entity that a timer has run out. One that is not running is ignored.
func (e *Entity) Expire(now time.Duration, ref tpdu.Reference, t Timer) []Output {
	e.begin(now, ref)
	c := e.find(ref)
	if c == nil || !c.timers.running[t] {
		return e.out
	}
	c.timers.running[t] = false
	switch {
	case t == T1:
		c.fire(&input{event: retransmissionTimer})
	case t == I:
		c.fire(&input{event: inactivityTimer})
	case t == L && c.state == RefWait:
		c.fire(&input{event: referenceTimer})
	case t == L:
		e.explain(whyNumbersThawed)
		c.sendWhatMayGo()
	case t == W:
		e.explain(whyWindowTimer)
		c.sendAK(whyWindowTimer)
	default:
		e.explain(whyAckTimer)
		c.sendAK(whyAckTimer)
	}
	return e.out
}
