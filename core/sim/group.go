package sim

import (
	"bytes"
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A group is the part of the world that only ECTP has.
type group struct {
	*world
	net     *network.Multicast
	members []*member
	timers  ectp.Timers

	// owners counts the TO and the LOs, and longestPath bounds the links between two nodes.
	owners, longestPath int

	audience []int
	// delivered are the last TSDUs that a user got. Each receiver reassembles its own copy, and only one need stay in memory.
	delivered [][]byte
	// scripted counts the lines of the script and the timed faults that are still to come.
	scripted int
	// news is when a user last did or heard anything, and stalled how long a run may go on without that.
	news, stalled time.Duration
}

// A member carries out what its entity asks for, and records it.
type member struct {
	*scenario.Node
	group  *group
	index  int
	entity *ectp.Entity
	timers map[ectp.Timer]*groupTimer
	// firstChoice is the owner to whose control address it listens from the start, and listeners those who listen to its own.
	firstChoice string
	listeners   []int
	children    int
	hasParent   bool
	// away is set while its user does not want to take part, and out once it has been told that it cannot.
	away, out, crashed bool

	held  []heldData
	tsdus uint64
}

type groupTimer struct {
	task
	started int
}

func (w *world) populateGroup() {
	s := w.scenario
	g := &group{world: w, net: network.NewMulticast(s)}
	w.group, w.network, w.inGroup = g, g.net.Network, true
	g.longestPath = 2 * slices.Max(g.net.Depth)
	for i, config := range enrol(s, g.net.Topology) {
		m := &member{Node: &s.Nodes[i], group: g, index: i, entity: ectp.New(config), timers: map[ectp.Timer]*groupTimer{}, away: config.Late}
		if config.Role != ectp.LE {
			g.owners++
		}
		if len(config.Owners) > 0 {
			m.firstChoice = config.Owners[0]
		}
		w.index[m.Name], g.members = i, append(g.members, m)
		t := config.Timers
		g.timers, w.transit = t, config.Transit
		// The longest honest silence is a search for a parent, or MRN repairs of one packet.
		tries := time.Duration(t.MRN+len(config.Owners)) * 2 * max(t.AGT, t.HGT, t.RBT, t.RXT)
		g.stalled = max(g.stalled, 4*max(t.IAT, t.Longest(), t.CCT, t.TCT, tries, config.Interval, config.Transit))
	}
	g.setPatience()
	for i := range s.Faults {
		if f := &s.Faults[i]; f.Timed() {
			g.script(f.At, func() { g.strike(f) })
		}
	}
	for i := range s.Script {
		a := &s.Script[i]
		g.script(a.At, func() { g.members[w.index[a.Node]].perform(a) })
	}
}

func (g *group) script(at time.Duration, do func()) {
	g.scripted++
	g.later(at, func() {
		g.scripted, g.news = g.scripted-1, g.now
		do()
	})
}

// endless reports whether the nodes are busy only with themselves, as when a child keeps losing and finding a parent,
// or asks a dead one for ever. The run is then judged as one that has come to rest.
func (g *group) endless() bool { return g.scripted == 0 && g.now > g.news+g.stalled }

// setPatience lets an idle run go on until every failure would have shown. Only a TO without children can fall silent for IAT.
func (g *group) setPatience() {
	if g.patience = g.timers.Longest() + 2*g.transit; g.members[g.net.Top].children == 0 {
		g.patience = max(g.patience, g.timers.IAT)
	}
}

func (g *group) strike(f *scenario.Fault) {
	e := trace.Event{Kind: trace.Fault, Name: f.Do, Node: f.Node, Why: trace.Scripted, Cause: trace.None}
	if f.Do == scenario.Partition {
		e.Node, e.Peer, e.Duration = f.From, f.To, f.For
		g.record(&e)
	} else if m := g.members[g.index[f.Node]]; !m.crashed {
		m.crash(g.record(&e))
	}
}

func (m *member) crash(cause int) {
	if m.crashed = true; m.hasParent {
		m.group.record(&trace.Event{Kind: trace.Tree, Node: m.Name, Cause: cause})
	}
	var running []ectp.Timer
	for key := range m.timers {
		running = append(running, key)
	}
	slices.SortFunc(running, func(a, b ectp.Timer) int { return m.timers[a].started - m.timers[b].started })
	for _, key := range running {
		m.stop(key, trace.Event{Node: m.Name, Name: key.Name, Peer: key.Peer, Packet: key.Number, Cause: cause})
	}
}

// handle records an input with the entity's verdict on it, and carries out the outputs.
func (m *member) handle(input *trace.Event, outputs []entity.Output) int {
	input.Node, input.Why, input.Clause = m.Name, outputs[0].Why.Key, cmp.Or(outputs[0].Why.Clause, input.Clause)
	seq := m.group.record(input)
	m.carryOut(outputs[1:], seq)
	return seq
}

func (m *member) carryOut(outputs []entity.Output, cause int) {
	g := m.group
	for i := 0; i < len(outputs) && !g.stopped; i++ {
		o := &outputs[i]
		e := trace.Event{
			Node: m.Name, Name: o.Name, Peer: o.Peer, Cause: cause, Why: o.Why.Key, Clause: o.Why.Clause,
			Packet: o.Number, Count: int32(min(o.Count, 1<<31-1)), Limit: int32(o.Limit),
		}
		switch key := (ectp.Timer{Name: o.Name, Peer: o.Peer, Number: o.Number}); o.Kind {
		case entity.Transmit:
			e.Kind, e.Octets = trace.Send, o.Octets
			g.transmit(m, e)
		case entity.Indicate:
			e.Kind, e.Octets, e.Abnormal = trace.Primitive, o.Octets, o.Abnormal
			m.out, g.news = o.Name == trace.LeaveIndication, g.now
			g.record(&e)
		case entity.StartTimer:
			e.Kind, e.Action, e.Duration = trace.Timer, trace.Start, o.Duration
			m.start(key, o.Duration, g.record(&e))
		case entity.StopTimer:
			m.stop(key, e)
		case entity.Listen:
			g.afford(listenOctets, 0)
			g.members[g.index[o.Peer]].setListener(m.index, o.Name == entity.Go)
		default:
			m.hasParent = o.Kind == entity.Tree && o.Peer != "" || o.Kind != entity.Tree && m.hasParent
			g.report(o, &e)
		}
	}
}

// report records an output that only says how things stand.
func (g *group) report(o *entity.Output, e *trace.Event) {
	switch o.Kind {
	case entity.Enter:
		e.Kind = trace.State
	case entity.Tree:
		e.Kind = trace.Tree
	case entity.Members:
		e.Kind = trace.Members
	case entity.Candidate:
		e.Kind = trace.Candidate
	default:
		g.describeWindow(e, o)
	}
	g.record(e)
}

// share puts an equal TSDU that another receiver has reassembled in the place of each that outputs deliver.
func (g *group) share(outputs []entity.Output) []entity.Output {
	const kept = 8
	for i := range outputs {
		o := &outputs[i]
		if o.Kind != entity.Indicate || len(o.Octets) <= g.scenario.Nodes[g.net.Top].Member.Top.PacketSize {
			continue
		}
		g.afford(0, int64(len(o.Octets))) // reassembling it has taken a copy
		if equal := slices.IndexFunc(g.delivered, func(earlier []byte) bool { return bytes.Equal(earlier, o.Octets) }); equal >= 0 {
			o.Octets = g.delivered[equal]
		} else {
			g.afford(int64(len(o.Octets)), 0)
			g.delivered = append(g.delivered[max(0, len(g.delivered)-kept):], o.Octets)
		}
	}
	return outputs
}

// idleInGroup reports whether an idle connection has the timer too.
func idleInGroup(name string) bool {
	return name == "AGT" || name == "HGT" || name == "NDT" || name == "IAT" || name == ectp.WatchTop || name == ectp.WatchParent || name == ectp.WatchChild
}

func (m *member) start(key ectp.Timer, d time.Duration, seq int) {
	t := m.timers[key]
	if t == nil {
		t = &groupTimer{}
		t.idle, t.do = idleInGroup(key.Name), func() { m.expire(key, t) }
		m.timers[key] = t
		m.watch(key, 1)
	}
	t.at, t.started = m.group.now+d, seq
	m.group.agenda.add(&t.task)
}

func (m *member) stop(key ectp.Timer, e trace.Event) {
	e.Kind, e.Action = trace.Timer, trace.Stop
	m.group.record(&e)
	m.group.agenda.remove(&m.timers[key].task)
	m.forget(key)
}

func (m *member) forget(key ectp.Timer) {
	delete(m.timers, key)
	m.watch(key, -1)
}

// watch counts a node's children by the timers that watch them.
func (m *member) watch(key ectp.Timer, change int) {
	if key.Name == ectp.WatchChild {
		m.children += change
		m.group.setPatience()
	}
}

func (m *member) expire(key ectp.Timer, t *groupTimer) {
	g := m.group
	outputs := g.share(m.entity.Expire(g.now, key))
	if last := &outputs[len(outputs)-1]; last.Kind == entity.ExtendTimer {
		m.start(key, last.Duration, t.started)
		return
	}
	m.forget(key)
	g.keepAlive = ectp.KeepsAlive(outputs)
	m.serve(m.handle(&trace.Event{Kind: trace.Timer, Name: key.Name, Peer: key.Peer, Packet: key.Number, Action: trace.Expire, Cause: t.started}, outputs))
}
