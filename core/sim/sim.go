// Package sim runs a scenario: it wires entities, their users and a network together, and records what happens.
// A run is a pure function of its scenario.
package sim

import (
	"iter"
	"time"

	"example.com/tpdu-explorer/core/check"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// Options limit a run.
type Options struct {
	// MaxEvents ends the run, with a finding, once it has this many events, or has taken more memory or work
	// than a page can spare. Zero is no limit on any of them.
	MaxEvents int
	// Watch, if set, is called every so often while the run goes on.
	Watch func()
}

// endOfTime keeps simulated time far from overflowing.
const endOfTime = 100 * 365 * 24 * time.Hour

// Run gives the events of a scenario in order, the checker's findings among them.
// It keeps none, and the Event is reused: copy what is to be kept, as trace.Collect does.
func Run(s *scenario.Scenario, o Options) iter.Seq[*trace.Event] {
	return func(yield func(*trace.Event) bool) {
		w := &world{scenario: s, index: map[string]int{}, routes: map[[2]int]route{}, faultSteps: faultSteps(s)}
		held := spareHeld.Get().(*[]trace.Event)
		w.recorder = recorder{yield: yield, watch: o.Watch, checker: check.New(s), limit: o.MaxEvents, expectations: len(s.Expect), held: (*held)[:0]}
		defer func() {
			*held = w.held
			spareHeld.Put(held)
		}()
		if s.Protocol == scenario.ECTP {
			w.populateGroup()
		} else {
			w.populate()
		}
		w.run()
	}
}

type world struct {
	recorder
	scenario   *scenario.Scenario
	network    *network.Network
	nodes      []*node
	index      map[string]int
	agenda     agenda
	standstill standstill
	faultSteps int
	// group takes the place of nodes for ECTP.
	group *group

	// patience is how long after the last real activity an inactivity timer could still run out.
	patience time.Duration
	transit  time.Duration
	parts    []tpdu.Parsed
	types    []string
	// edges is room for the windows of the next few events.
	edges []trace.Edges
	// unfinished is an NSDU to which its entity is still adding TPDUs.
	unfinished *parcel

	connectionCount, networkCount int32
	networks                      []*netEnd
	routes                        map[[2]int]route
	// failures counts the resets and disconnects since a user last heard anything.
	failures int
}

func (w *world) nextConnection() int32 {
	w.connectionCount++
	return w.connectionCount
}

func (w *world) populate() {
	s := w.scenario
	configs := entityConfigs(s)
	w.network = network.New(s)
	for i := range s.Nodes {
		w.index[s.Nodes[i].Name] = i
		w.nodes = append(w.nodes, newNode(w, i, configs[i]))
		w.transit = configs[i].Network.Transit
	}
	for i := range s.Faults {
		if f := &s.Faults[i]; f.Timed() {
			w.later(f.At, func() { w.strike(i) })
		}
	}
	for i := range s.Script {
		a := &s.Script[i]
		w.later(a.At, func() { w.nodes[w.index[a.Node]].perform(a) })
	}
}

func (w *world) run() {
	until, settled := w.scenario.Until, true
	for !w.stopped {
		next := w.agenda.next()
		// Whether only keep-alive traffic is left shows by looking ahead: it is held back, and
		// dropped if nothing else comes of it before every inactivity timer has had its chance.
		w.holding = until == 0 && w.agenda.work == 0
		if next == nil || w.holding && next.at > w.lastActive+w.patience {
			break
		}
		if until > 0 && next.at > until {
			settled = w.agenda.work == 0 && until > w.lastActive+w.patience
			break
		}
		if until == 0 && w.group != nil && w.group.endless() {
			w.find(trace.Event{Name: "no-progress", Severity: trace.Warning, Cause: trace.None})
			break
		}
		if next.at > endOfTime {
			w.cutShort()
			return
		}
		if w.standsStill(next) {
			w.find(trace.Event{Name: "time-stands-still", Severity: trace.Warning, Cause: trace.None})
			settled = false
			break
		}
		w.agenda.remove(next)
		w.now, w.keepAlive = next.at, false
		next.do()
	}
	if !w.stopped {
		w.dropHeld()
		w.finish(settled)
	}
}

// finish reports what the scenario asked for and never got to, then lets the checker have the last word.
func (w *world) finish(settled bool) {
	w.keepAlive = false
	for _, n := range w.nodes {
		if len(n.user.held) > 0 && settled && !n.crashed {
			w.find(trace.Event{Name: "never-sent", Severity: trace.Note, Node: n.Name, Cause: trace.None})
		}
	}
	if g := w.group; g != nil {
		if top := g.members[g.net.Top]; len(top.held) > 0 && settled && !top.crashed {
			w.find(trace.Event{Name: "never-sent", Severity: trace.Note, Node: top.Name, Cause: trace.None})
		}
	}
	for i := range w.scenario.Faults {
		if w.network.Missed(i) {
			w.find(trace.Event{Name: "fault-missed", Severity: trace.Note, Cause: trace.None, Number: int32(i + 1)})
		}
	}
	for _, finding := range w.checker.Finish(settled) {
		if w.affordSteps(w.expectations, 1) {
			w.publish(&finding, false)
		}
	}
}

// strike carries out the scenario's i-th fault, which happens at a time.
func (w *world) strike(i int) {
	f := &w.scenario.Faults[i]
	e := trace.Event{Kind: trace.Fault, Name: f.Do, Node: f.Node, Why: trace.Scripted, Cause: trace.None}
	switch f.Do {
	case scenario.Crash:
		if n := w.nodes[w.index[f.Node]]; !n.crashed {
			n.crash(w.record(&e))
		}
	case scenario.Partition:
		e.Node, e.Peer, e.Duration = f.From, f.To, f.For
		w.record(&e)
		w.strikeNetworks(f)
	default:
		if !w.strikeNetworks(f) {
			w.find(trace.Event{Name: "no-network-connection", Severity: trace.Note, Cause: trace.None, Number: int32(i + 1)})
		}
	}
}
