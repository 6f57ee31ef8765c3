package cotp

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A timer is one of a connection's. L runs for a frozen reference, and in OPEN for frozen sequence numbers.
type timer uint8

const (
	timerT1 timer = iota
	timerW
	timerI
	timerL
	timerAL
	timerTTR
	timerTWR
	timerTS1
	timerTS2
	timerCount
)

var (
	timerNames   = [timerCount]string{"T1", "W", "I", "L", "AL", "TTR", "TWR", "TS1", "TS2"}
	timerClauses = [timerCount]string{"12.2.1.1.4", "12.2.3.1.2", "12.2.3.3", "12.2.1.1.6", "12.2.1.1.3", "6.12.4", "6.12.4", "6.5.4", "6.7.1.5"}
)

func (t timer) String() string { return timerNames[t] }

// Timers are the values of table 7, of 6.12.4, and of the supervisory timers. Idle is how long an unused
// network connection is kept. Each that is zero, except AL, is derived from the network.
type Timers struct {
	T1, W, I, L, AL          time.Duration
	N                        int
	TTR, TWR, TS1, TS2, Idle time.Duration
}

func (t *Timers) value(of timer) time.Duration {
	return [timerCount]time.Duration{t.T1, t.W, t.I, t.L, t.AL, t.TTR, t.TWR, t.TS1, t.TS2}[of]
}

// announced holds the times that a CR or CC gives.
type announced struct {
	ackTime, inactivity time.Duration
	reassignment        tpdu.Optional[uint16]
}

const (
	processing          = 10 * time.Millisecond // x of 12.2.1.1.4
	defaultN            = 8
	shortestDefaultI    = 16 * time.Second
	shortestDefaultTTR  = 30 * time.Second
	shortestDefaultIdle = 10 * time.Second
	windowsPerSilence   = 8 // how many AKs in a row may be lost before the peer's I runs out
)

// DefaultI gives the inactivity time of an entity that sets none, when no peer's W is above w.
func (t Timers) DefaultI(n Network, w time.Duration) time.Duration {
	return max(t.withDefaults(n, announced{ackTime: t.AL}).I, windowsPerSilence*w)
}

// T1For gives the retransmission time towards a peer that announces an acknowledgement time.
func (t Timers) T1For(n Network, ackTime time.Duration) time.Duration {
	return t.withDefaults(n, announced{ackTime: ackTime}).T1
}

// withDefaults applies the formulas of 12.2.1.1 and 6.12.4. The standard has none for I, and only a bound for W.
func (t Timers) withDefaults(n Network, peer announced) Timers {
	t.N = cmp.Or(t.N, defaultN)
	t.T1 = cmp.Or(t.T1, 2*n.Transit+peer.ackTime+processing)
	persistence := t.T1*time.Duration(t.N-1) + processing
	t.L = cmp.Or(t.L, 2*n.Lifetime+persistence+peer.ackTime)
	t.I = cmp.Or(t.I, max(shortestDefaultI, 2*time.Duration(t.N)*t.T1))
	t.W = cmp.Or(t.W, max(cmp.Or(peer.inactivity, t.I)/windowsPerSilence, time.Millisecond).Truncate(time.Microsecond))

	t.TTR = cmp.Or(t.TTR, max(min(max(shortestDefaultTTR, 20*n.Transit), twoMinutes-2*n.Transit), time.Second))
	if ttr := peer.reassignment; ttr.Present {
		t.TWR = cmp.Or(t.TWR, time.Duration(ttr.Value)*time.Second+2*n.Transit+time.Second)
	}
	t.TWR = cmp.Or(t.TWR, twoMinutes)
	t.TS1, t.TS2 = cmp.Or(t.TS1, 2*t.TTR+4*n.Transit), cmp.Or(t.TS2, 2*t.TTR+4*n.Transit)
	t.Idle = cmp.Or(t.Idle, max(shortestDefaultIdle, 4*n.Transit))
	return t
}

type timers struct {
	Timers
	running  [timerCount]bool
	deadline [timerCount]time.Duration
}

func (c *connection) start(t timer, d time.Duration) {
	if c.lacksTimer(t) {
		return
	}
	c.timers.running[t], c.timers.deadline[t] = true, c.now+d
	c.emit(entity.StartTimer, t.String(), c.timerClause(t)).Duration = d
}

func (c *connection) stop(t timer) {
	if c.timers.running[t] {
		c.timers.running[t] = false
		c.emit(entity.StopTimer, t.String(), c.timerClause(t))
	}
}

func (c *connection) stopAll() {
	for t := range timerCount {
		c.stop(t)
	}
}

func (c *connection) timerClause(t timer) reason.Reason {
	switch why := (reason.Reason{Clause: timerClauses[t]}); t {
	case timerL:
		return c.cite(why, "6.18.2.2")
	case timerAL:
		return c.cite(why, "6.13.4.4")
	default:
		return why
	}
}

// never is a deadline that is not set.
const never = time.Duration(1<<63 - 1)

// aim makes a timer run out at a deadline, and leaves it alone if it is going to already.
func (c *connection) aim(t timer, deadline time.Duration) {
	if deadline == never {
		c.stop(t)
	} else if !c.timers.running[t] || c.timers.deadline[t] != deadline {
		c.start(t, max(0, deadline-c.now))
	}
}

// Expire tells the entity that a timer has run out. Both arguments are as in its StartTimer. One that is not running is ignored.
func (e *Entity) Expire(now time.Duration, of entity.Subject, name string) []entity.Output {
	e.begin(now, of)
	switch c, t := e.holder(of.Ref), slices.Index(timerNames[:], name); {
	case of.NCRef != 0:
		e.ncTimerExpired(of.NCRef, name)
	case name == idleTimer:
		e.idleExpired(e.network(of.NC))
	case c != nil && t >= 0 && c.timers.running[t]:
		c.timers.running[t] = false
		c.expire(timer(t))
	}
	return e.out
}

func (c *connection) expire(t timer) {
	switch {
	case t == timerT1:
		c.fire(&input{event: retransmissionTimer})
		c.endStranding()
	case t == timerI:
		c.fire(&input{event: inactivityTimer})
	case t == timerTTR:
		c.fire(&input{event: ttrTimer})
	case t == timerTWR && c.initiator:
		c.abandon(reason.NoAnswer)
	case t == timerTWR:
		c.fire(&input{event: twrTimer})
	case t == timerTS1 || t == timerTS2:
		c.unanswered(t)
	case t == timerL && c.state == refwait:
		c.fire(&input{event: referenceTimer})
		c.explainThaw()
	case t == timerL && c.state == closed:
		c.explain(c.cite(reason.Thawed, "6.18.2.2"))
		c.explainThaw()
		c.settle()
	case t == timerL:
		c.explain(reason.NumbersThawed)
		c.sendWhatMayGo()
	case t == timerW:
		c.explain(reason.WindowTimer)
		c.sendAK(reason.WindowTimer)
	default:
		c.explain(c.cite(reason.AckTimer, "6.13.4.4"))
		c.sendAK(reason.AckTimer)
	}
}
