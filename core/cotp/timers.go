package cotp

import (
	"math"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// A timer names one of the timers of a transport connection, a network connection or an nc-reference.
type timer uint8

const (
	timerT1 timer = iota
	timerW
	timerI
	// L runs for a frozen reference, and in OPEN for frozen sequence numbers.
	timerL
	timerAL
	timerTTR
	timerTWR
	timerTS1
	timerTS2

	timerIdle
	timerTTRNC
	timerTPDNC
	timerCount

	// The timers below this number belong to a transport connection.
	connectionTimers = timerIdle
)

// timerDefinitions gives each timer's name, and the clause that defines it. Package vocab says what each is for.
var timerDefinitions = [timerCount]struct {
	name   vocab.Timer
	clause string
}{
	timerT1:    {vocab.TimerT1, "12.2.1.1.4"},
	timerW:     {vocab.TimerW, "12.2.3.1.2"},
	timerI:     {vocab.TimerI, "12.2.3.3"},
	timerL:     {vocab.TimerL, "12.2.1.1.6"},
	timerAL:    {vocab.TimerAL, "12.2.1.1.3"},
	timerTTR:   {vocab.TimerTTR, "6.12.4"},
	timerTWR:   {vocab.TimerTWR, "6.12.4"},
	timerTS1:   {vocab.TimerTS1, "6.5.4"},
	timerTS2:   {vocab.TimerTS2, "6.7.1.5"},
	timerIdle:  {vocab.TimerIdle, "6.1.1.3"},
	timerTTRNC: {vocab.TimerTTRNC, "B.6.2.4"},
	timerTPDNC: {vocab.TimerTPDNC, "B.6.2.4"},
}

func (t timer) String() string { return string(timerDefinitions[t].name) }

// clause gives the reason in an output that starts or stops the timer, which is a clause without a sentence.
func (t timer) clause() reason.Reason { return reason.Reason{Clause: timerDefinitions[t].clause} }

// timerNamed returns the timer that has a name, or timerCount if there is none.
func timerNamed(name vocab.Timer) timer {
	for t := range timerCount {
		if timerDefinitions[t].name == name {
			return t
		}
	}
	return timerCount
}

// never is a deadline that is not set.
const never time.Duration = math.MaxInt64

// A clock holds the time of the input that is being handled.
type clock struct {
	now time.Duration
	// starts counts how often a timer has been started.
	starts uint64
}

// A countdown is the state of one timer. Its zero value is a timer that is not running.
type countdown struct {
	running  bool
	deadline time.Duration
	// order is higher in a timer that was started later.
	order uint64
}

// start sets a countdown to run out after a period. One too long for the clock to count never does.
func (c *countdown) start(clock *clock, period time.Duration) {
	clock.starts++
	*c = countdown{running: true, deadline: clock.now + period, order: clock.starts}
	if period > 0 && c.deadline < clock.now {
		c.deadline = never
	}
}

// timers are the timers of one transport connection, and the values that it gives them.
type timers struct {
	conn *connection
	Timers
	countdowns [connectionTimers]countdown
	// supervisesER says that TS2 was last started for an ER, and not for a DR.
	supervisesER bool
}

// derive works out the values from the entity's configuration and from what a CR or CC has announced. Once this end
// has announced its I, that value stands, since the peer sets its W by it (12.2.1.1.7).
func (ts *timers) derive(peer announced) {
	c := ts.conn
	wanted := c.config.Timers
	if c.offer.Inactivity.Present {
		wanted.I = ts.I
	}
	ts.Timers = wanted.withDefaults(c.config.Network, peer)
}

func (ts *timers) running(t timer) bool { return ts.countdowns[t].running }

// start starts a timer afresh with its usual value.
func (ts *timers) start(t timer) { ts.startFor(t, ts.of(t)) }

// startFor starts a timer afresh with another period than its usual one.
func (ts *timers) startFor(t timer, period time.Duration) {
	c := ts.conn
	if c.config.lacksTimer(t) {
		return
	}
	ts.countdowns[t].start(&c.entity.clock, period)
	c.emit(entity.StartTimer, t.String(), ts.clause(t)).Duration = period
}

// setDeadline makes a timer run out at a time, and leaves it alone if it is going to already.
func (ts *timers) setDeadline(t timer, deadline time.Duration) {
	current := &ts.countdowns[t]
	if deadline == never {
		ts.stop(t)
	} else if !current.running || current.deadline != deadline {
		ts.startFor(t, max(0, deadline-ts.conn.now()))
	}
}

// stop stops a timer if it is running.
func (ts *timers) stop(t timer) {
	if ts.countdowns[t].running {
		ts.countdowns[t].running = false
		ts.conn.emit(entity.StopTimer, t.String(), ts.clause(t))
	}
}

func (ts *timers) stopAll() {
	for t := range connectionTimers {
		ts.stop(t)
	}
}

// clause cites a timer. TS2 and TWR each have a second use, which another clause gives.
func (ts *timers) clause(t timer) reason.Reason {
	switch {
	case t == timerTS2 && ts.supervisesER:
		return reason.Reason{Clause: reason.ERUnanswered.Clause}
	case t == timerTWR && ts.conn.initiator:
		return reason.Reason{Clause: reason.NoAnswer.Clause}
	default:
		return t.clause()
	}
}

// expire hands a timer that has run out to the table or to the procedure that it serves.
func (ts *timers) expire(t timer) {
	if t >= connectionTimers || !ts.running(t) {
		return
	}
	ts.countdowns[t].running = false
	c := ts.conn
	switch t {
	case timerT1:
		c.fire(&input{event: retransmissionTimer})
		c.assignment.reassignIfOverdue()
	case timerW:
		c.explain(c.whyTimedAK(reason.WindowTimer))
		c.acknowledger.sendAK(reason.WindowTimer)
	case timerI:
		c.fire(&input{event: inactivityTimer})
	case timerL:
		c.thaw()
	case timerAL:
		c.explain(c.whyTimedAK(reason.AckTimer))
		c.acknowledger.sendAK(reason.AckTimer)
	case timerTTR:
		c.fire(&input{event: ttrTimer})
	case timerTWR:
		c.twrExpired()
	case timerTS1, timerTS2:
		c.supervisionExpired(t)
	}
}

// Expire tells the entity that a timer has run out. The subject and the name are as in its StartTimer output.
// A timer that is not running is ignored. A program that keeps no timers of its own uses [Entity.ExpireDue] instead.
func (e *Entity) Expire(now time.Duration, of entity.Subject, name string) []entity.Output {
	e.begin(now, of)
	t := timerNamed(vocab.Timer(name))
	switch {
	case of.NCRef != 0:
		if r := e.ncms.byID(of.NCRef); r != nil {
			r.expire(t)
		}
	case t == timerIdle:
		if nc := e.networks.byID(of.NC); nc != nil {
			nc.expire(t)
		}
	default:
		if c := e.connections.holder(of.Ref); c != nil {
			c.timers.expire(t)
		}
	}
	return e.out.list
}
