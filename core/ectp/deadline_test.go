package ectp

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

// A timerTracker follows the timer outputs of an entity, as a driver without Deadline must.
type timerTracker struct {
	// running is in the order in which the timers were last started or extended.
	running []trackedTimer
}

type trackedTimer struct {
	timer    Timer
	deadline time.Duration
}

func (tt *timerTracker) forget(timer Timer) {
	tt.running = slices.DeleteFunc(tt.running, func(t trackedTimer) bool { return t.timer == timer })
}

func (tt *timerTracker) follow(now time.Duration, outputs []entity.Output) {
	for _, o := range outputs {
		if o.Timer() == "" {
			continue
		}
		timer := Timer{Name: string(o.Timer()), Peer: o.Peer, Number: o.Number}
		tt.forget(timer)
		if o.Kind != entity.StopTimer {
			tt.running = append(tt.running, trackedTimer{timer, now + o.Duration})
		}
	}
}

// next gives the timer with the earliest deadline, and among equals the one that was started first.
func (tt *timerTracker) next() (first trackedTimer, ok bool) {
	for _, t := range tt.running {
		if !ok || t.deadline < first.deadline {
			first, ok = t, true
		}
	}
	return first, ok
}

// twins are two entities that get the same inputs. One has its timers tracked, and the other is asked for them.
type twins struct {
	name           string
	tracked, asked *Entity
	tracker        timerTracker
}

// An input is a request or a packet that is on its way to a node.
type input struct {
	at    time.Duration
	to    *twins
	apply func(e *Entity, now time.Duration) []entity.Output
}

// A twinRun is a connection of twins over a network that loses a tenth of the packets.
type twinRun struct {
	*testing.T
	random *rand.Rand
	nodes  []*twins
	now    time.Duration
	// inputs is in the order of time.
	inputs []input
	// expired counts the timers that have run out, and extended those of them that went on.
	expired  map[vocab.Timer]int
	extended int
}

func (r *twinRun) addNode(name string, role Role) *twins {
	config := rigConfig(role)
	config.Owners = slices.DeleteFunc(config.Owners, func(owner string) bool { return owner == name })
	config.Interval = 10 * time.Millisecond
	config.Timers.IAT = 2 * time.Second
	node := &twins{name: name, tracked: New(config), asked: New(config)}
	r.nodes = append(r.nodes, node)
	return node
}

func (r *twinRun) schedule(in input) {
	i := len(r.inputs)
	for i > 0 && r.inputs[i-1].at > in.at {
		i--
	}
	r.inputs = slices.Insert(r.inputs, i, in)
}

// carryOut checks that a node's twins have done the same and agree on the next deadline, and sends their packets.
func (r *twinRun) carryOut(node *twins, ofTracked, ofAsked []entity.Output) {
	if !reflect.DeepEqual(ofTracked, ofAsked) {
		r.Fatalf("%s at %v: with Expire\n%+v\nwith ExpireDue\n%+v", node.name, r.now, ofTracked, ofAsked)
	}
	node.tracker.follow(r.now, ofTracked)
	want, running := node.tracker.next()
	at, ok := node.asked.Deadline()
	if at != want.deadline || ok != running {
		r.Fatalf("%s at %v: Deadline gives %v, %t; the next timer is %+v", node.name, r.now, at, ok, want)
	}
	if node.asked.ExpireDue(at-1) != nil {
		r.Fatalf("%s at %v: a timer ran out before the deadline %v", node.name, r.now, at)
	}
	for _, o := range ofTracked {
		switch o.Kind {
		case entity.Transmit:
			r.transmit(node, o.Peer, o.Octets)
		case entity.ExtendTimer:
			r.extended++
		}
	}
}

// transmit gives a multicast packet to every other node. The delay is in whole ticks, so that deadlines often coincide.
func (r *twinRun) transmit(from *twins, destination string, octets []byte) {
	receive := func(e *Entity, now time.Duration) []entity.Output { return e.Receive(now, from.name, octets) }
	for _, to := range r.nodes {
		addressed := destination == to.name || destination == ToAll || destination == ToChildren
		if addressed && to != from && r.random.IntN(10) > 0 {
			r.schedule(input{r.now + time.Duration(1+r.random.IntN(2))*packet.Tick, to, receive})
		}
	}
}

// step gives one node its next input, or has one timer run out. It reports whether there was either.
func (r *twinRun) step() bool {
	var node *twins
	var first trackedTimer
	for _, candidate := range r.nodes {
		next, running := candidate.tracker.next()
		if running && (node == nil || next.deadline < first.deadline) {
			node, first = candidate, next
		}
	}
	switch {
	case len(r.inputs) > 0 && (node == nil || r.inputs[0].at <= first.deadline):
		in := r.inputs[0]
		r.inputs = r.inputs[1:]
		r.now = in.at
		r.carryOut(in.to, in.apply(in.to.tracked, r.now), in.apply(in.to.asked, r.now))
	case node != nil:
		r.now = first.deadline
		r.expired[vocab.Timer(first.timer.Name)]++
		node.tracker.forget(first.timer)
		r.carryOut(node, node.tracked.Expire(r.now, first.timer), node.asked.ExpireDue(r.now))
	default:
		return false
	}
	return true
}

// play creates a connection, sends 40 DTs, and aborts the connection. It goes on until no timer is left.
func (r *twinRun) play(seed uint64) {
	r.random = rand.New(rand.NewPCG(seed, 606))
	r.nodes = nil
	top := r.addNode("S", TO)
	r.addNode("L", LO)
	r.addNode("M", LO)
	r.addNode("P", LE)
	leaver := r.addNode("Q", LE)
	r.schedule(input{0, top, (*Entity).Create})
	r.schedule(input{time.Second, top, func(e *Entity, now time.Duration) []entity.Output { return e.Send(now, make([]byte, 40)) }})
	r.schedule(input{2 * time.Second, leaver, (*Entity).Leave})
	r.schedule(input{4 * time.Second, top, func(e *Entity, now time.Duration) []entity.Output { return e.Terminate(now, true) }})
	for r.step() {
		if r.now > time.Minute {
			r.Fatal("the run has no end")
		}
	}
}

func TestDeadlineAgreesWithADriverThatTracksTimers(t *testing.T) {
	seeds := uint64(100)
	if testing.Short() {
		seeds = 10
	}
	r := twinRun{expired: map[vocab.Timer]int{}}
	for seed := range seeds {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			r.T = t
			r.inputs = nil
			r.play(seed)
		})
	}
	for _, name := range vocab.Timers() {
		ofECTP := Timer{Name: string(name)}.clause() != ""
		if ofECTP && r.expired[name] == 0 {
			t.Errorf("%s never ran out", name)
		}
	}
	if r.extended == 0 {
		t.Error("no timer was extended")
	}
}

func TestALateDriverGetsEachTimerThatIsDueInOrder(t *testing.T) {
	r := newRig(t, rigConfig(TO))
	if at, ok := r.Deadline(); ok || r.ExpireDue(time.Hour) != nil {
		t.Fatalf("a new entity has a deadline at %v", at)
	}
	// CCT is started first, and is due at 1 s. HGT is due at 200 ms.
	r.Create(0)
	const late = 5 * time.Second
	r.want(r.ExpireDue(late), "children:HB 15")
	r.want(r.ExpireDue(late), "T-CREATE.confirm")
	// HGT has been started again from the time of the call.
	if at, _ := r.Deadline(); at != late+200*time.Millisecond || r.ExpireDue(late) != nil {
		t.Errorf("the next deadline is %v", at)
	}
}

func TestTimersWithOneDeadlineRunOutInTheOrderOfTheirLastStart(t *testing.T) {
	config := rigConfig(TO)
	config.Timers.HGT = time.Hour
	config.Timers.CCT = time.Minute
	r := newRig(t, config)
	r.Create(0)
	r.receive("P", tj, "P:TC")
	r.receive("Q", tj, "Q:TC")
	r.receive("P", tj, "P:TC")
	// Each child may be silent for NFT × AGT, which is 3 × 200 ms.
	r.want(r.ExpireDue(600*time.Millisecond), "Q:LR")
	r.want(r.ExpireDue(600*time.Millisecond), "P:LR")
}

func TestATimerTooLongForTheClockIsNeverDue(t *testing.T) {
	config := rigConfig(TO)
	config.Timers.IAT = math.MaxInt64
	e := New(config)
	e.Create(time.Second)
	if at, _ := e.Deadline(); at != 1200*time.Millisecond {
		t.Errorf("the deadline is %v, want that of HGT", at)
	}
}
