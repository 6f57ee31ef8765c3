package cotp

import (
	"math"
	"reflect"
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

// A timerTracker follows the StartTimer and StopTimer outputs of an entity, as a driver without Deadline must.
type timerTracker struct {
	// running is in the order in which the timers were started.
	running []trackedTimer
}

type trackedTimer struct {
	of       entity.Subject
	name     vocab.Timer
	deadline time.Duration
}

func (tt *timerTracker) forget(of entity.Subject, name vocab.Timer) {
	tt.running = slices.DeleteFunc(tt.running, func(t trackedTimer) bool { return t.of == of && t.name == name })
}

func (tt *timerTracker) follow(now time.Duration, outputs []entity.Output) {
	for _, o := range outputs {
		if o.Timer() != "" {
			tt.forget(o.Subject, o.Timer())
		}
		if o.Kind == entity.StartTimer {
			tt.running = append(tt.running, trackedTimer{o.Subject, o.Timer(), now + o.Duration})
		}
	}
}

// next gives the timer with the earliest deadline, and among equals the one that was started first.
func (tt *timerTracker) next() (first trackedTimer, ok bool) {
	for _, t := range tt.running {
		if !ok || t.deadline < first.deadline {
			first = t
			ok = true
		}
	}
	return first, ok
}

// twins are two entities that get the same inputs. One has its timers tracked, and the other is asked for them.
type twins struct {
	t              *testing.T
	seed           uint64
	tracked, asked *Entity
	tracker        timerTracker
}

// compare checks that the twins have done the same, and that they agree on the next deadline.
func (tw *twins) compare(now time.Duration, ofTracked, ofAsked []entity.Output) {
	if !reflect.DeepEqual(ofTracked, ofAsked) {
		tw.t.Fatalf("seed %d at %v: with Expire\n%+v\nwith ExpireDue\n%+v", tw.seed, now, ofTracked, ofAsked)
	}
	tw.tracker.follow(now, ofTracked)
	want, running := tw.tracker.next()
	at, ok := tw.asked.Deadline()
	if at != want.deadline || ok != running {
		tw.t.Fatalf("seed %d at %v: Deadline gives %v, %t; the next timer is %+v", tw.seed, now, at, ok, want)
	}
	if tw.asked.ExpireDue(at-1) != nil {
		tw.t.Fatalf("seed %d at %v: a timer ran out before the deadline %v", tw.seed, now, at)
	}
}

// runTwins plays one random run, and counts the timers that run out in it by name.
func runTwins(t *testing.T, seed uint64, expired map[vocab.Timer]int) {
	run := newRandomRun(seed)
	nodes := map[string]*twins{}
	for _, node := range randomNodes {
		nodes[node] = &twins{t: t, seed: seed, tracked: New(run.configs[node]), asked: New(run.configs[node])}
	}
	run.give = func(node string, input func(*Entity) []entity.Output) []entity.Output {
		tw := nodes[node]
		outputs := input(tw.tracked)
		tw.compare(run.now, outputs, input(tw.asked))
		return outputs
	}
	// Open connections of class 4 exchange AKs for ever, so the run has a limit.
	for range 2000 {
		var node string
		first := trackedTimer{deadline: never}
		for _, name := range randomNodes {
			if next, ok := nodes[name].tracker.next(); ok && next.deadline < first.deadline {
				node = name
				first = next
			}
		}
		if len(run.queue) > 0 && run.queue[0].at <= first.deadline {
			run.step()
			continue
		}
		if node == "" {
			return
		}
		tw := nodes[node]
		run.now = first.deadline
		expired[first.name]++
		tw.tracker.forget(first.of, first.name)
		outputs := tw.tracked.Expire(run.now, first.of, string(first.name))
		tw.compare(run.now, outputs, tw.asked.ExpireDue(run.now))
		run.carryOut(node, outputs)
	}
}

func TestDeadlineAgreesWithADriverThatTracksTimers(t *testing.T) {
	seeds := uint64(500)
	if testing.Short() {
		seeds = 50
	}
	expired := map[vocab.Timer]int{}
	for seed := range seeds {
		runTwins(t, seed, expired)
	}
	t.Log(expired)
	for _, definition := range timerDefinitions {
		if expired[definition.name] == 0 {
			t.Errorf("%s never ran out", definition.name)
		}
	}
}

func TestALateDriverGetsEachTimerThatIsDueInOrder(t *testing.T) {
	e := New(Config{Timers: Timers{T1: time.Second}})
	if at, ok := e.Deadline(); ok || e.ExpireDue(time.Hour) != nil {
		t.Fatalf("a new entity has a deadline at %v", at)
	}
	// T1 is due at 1 s for references 1 and 2, and at 1.5 s for reference 3.
	for _, at := range []time.Duration{0, 0, 500 * time.Millisecond} {
		e.Connect(at, Request{Peer: "B"})
	}
	const late = 5 * time.Second
	for want := 1; want <= 3; want++ {
		outputs := e.ExpireDue(late)
		if len(outputs) == 0 || int(outputs[0].Ref) != want {
			t.Fatalf("got %+v, want T1 of reference %d", outputs, want)
		}
	}
	// Each retransmission has started T1 from the time of the call.
	if at, _ := e.Deadline(); at != late+time.Second || e.ExpireDue(late) != nil {
		t.Errorf("the next deadline is %v", at)
	}
}

func TestATimerTooLongForTheClockIsNeverDue(t *testing.T) {
	b := newRig(t, Config{Timers: Timers{I: math.MaxInt64, W: time.Minute}})
	b.now = time.Second
	b.open(4).wantRunning("W I")
	if at, _ := b.entity.Deadline(); at != time.Second+time.Minute {
		t.Errorf("the deadline is %v, want that of W", at)
	}
}
