package check

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A group is what the checker knows of a run of ECTP: each parent's children and repairs, as the wire shows them.
type group struct {
	members map[string]*member
	order   []*member
	top     *member
	rules   *scenario.Top
	stream  groupStream
	parsed  packet.Parsed
}

type member struct {
	name   string
	parent *member
	// children holds the LSN that each child has reported, counted from the ISN.
	children map[string]int64
	repairs  map[packet.Number]repairs
	// hasty is set if it runs without back-off.
	hasty bool
	// rtt is the local RTT in its last heartbeat.
	rtt       time.Duration
	reception reception
	mishaps   history
}

type repairs struct {
	count int
	// next is the earliest time for another.
	next time.Duration
	// last is the event that sent the latest.
	last int
}

func newGroup(s *scenario.Scenario) *group {
	g := &group{members: map[string]*member{}, rules: &s.TopNode().Member.Top}
	for i := range s.Nodes {
		n := &s.Nodes[i]
		m := &member{name: n.Name, hasty: s.Without(i).Has(entity.BackOff), reception: reception{wants: !n.Member.Late && n.Member.Role != scenario.TO}}
		g.members[n.Name], g.order = m, append(g.order, m)
	}
	g.top, g.stream.isn = g.members[s.TopNode().Name], packet.Number(g.rules.ISN)
	return g
}

func (c *Checker) observeGroup(e *trace.Event) {
	switch g := c.group; {
	case e.Kind == trace.Send:
		c.groupSend(g.members[e.Node], e)
	case e.Kind == trace.Receive && (e.Name == "ACK" || e.Name == "LR"):
		g.hear(g.members[e.Node], e)
	case e.Kind == trace.Primitive:
		c.groupPrimitive(g.members[e.Node], e)
	case e.Kind == trace.Tree:
		c.tree(g.members[e.Node], e)
	case e.Kind == trace.Fault && e.Cause != trace.None && !e.KeepAlive:
		g.members[e.Peer].mishaps.note(e.Seq)
	case e.IsCrash():
		g.members[e.Node].reception.crashed = true
	}
}

// read parses a packet, and gives nil if an entity would discard it.
func (g *group) read(octets []byte) *packet.Packet {
	err := g.parsed.Parse(octets)
	if _, invalid := g.parsed.Layout.Invalid(); invalid || err != nil {
		return nil
	}
	return &g.parsed.Packet
}

func (c *Checker) groupSend(m *member, e *trace.Event) {
	g := c.group
	p := g.read(e.Octets)
	if p == nil || g.parsed.Layout.Checksum != tpdu.Correct || len(g.parsed.Layout.Departures) > 0 {
		c.find(trace.Error, "bad-packet", "9.3", e)
		return
	}
	switch p.Type {
	case packet.CR:
		c.newConnection(e)
	case packet.TC:
		if _, known := m.children[e.Peer]; known || !p.Members.Present {
			return
		}
		if m.children == nil {
			m.children = map[string]int64{}
		}
		if m.children[e.Peer] = g.stream.index(p.Number); len(m.children) > g.rules.MaxChildren {
			c.find(trace.Error, "too-many-children", "8.2.2", e).Limit = int32(g.rules.MaxChildren)
		}
	case packet.LR:
		delete(m.children, e.Peer)
	case packet.HB:
		m.rtt = p.Members.Value.RTT.Duration()
	case packet.DT:
		c.window(p.Number, e)
		c.sent(p, e)
	case packet.RD:
		c.repair(m, p, e)
	case packet.CT:
		m.end()
	}
}

func (m *member) end() { m.children, m.repairs, m.rtt = nil, nil, 0 }

func (g *group) hear(m *member, e *trace.Event) {
	lsn, isChild := m.children[e.Peer]
	switch p := g.read(e.Octets); {
	case p == nil || !isChild:
	case p.Type == packet.LR:
		delete(m.children, e.Peer)
	case p.Type == packet.ACK:
		m.children[e.Peer] = max(lsn, g.stream.index(p.Ack.Value.LSN))
	}
}

// window holds that the DT one window before this one is stable, or has been given up after MRN repairs (8.3, 8.4.6).
func (c *Checker) window(number packet.Number, e *trace.Event) {
	g := c.group
	oldest := number.Add(-32 * int64(g.rules.Bitmap))
	n, lacking := g.stream.index(oldest), ""
	for child, lsn := range g.top.children {
		if lsn <= n && g.top.repairs[oldest].count < g.rules.Timers.MRN && (lacking == "" || child < lacking) {
			lacking = child
		}
	}
	if delete(g.top.repairs, oldest); lacking != "" {
		f := c.find(trace.Error, "beyond-window", "8.3", e)
		f.Peer, f.Packet = lacking, uint32(oldest)
	}
}

// repair holds an RD against RBT and MRN. Without an RBT of the scenario's or a measured RTT, the least is one tick.
func (c *Checker) repair(m *member, p *packet.Packet, e *trace.Event) {
	timers, before := &c.group.rules.Timers, m.repairs[p.Number]
	switch {
	case !c.group.stream.has(c.group.stream.index(p.Number), p.Data):
		c.find(trace.Error, "wrong-repair", "8.4.6", e).Packet = uint32(p.Number)
	case e.T < before.next && !m.hasty:
		prove(c.find(trace.Error, "repair-too-soon", "8.4.6", e), before.last).Packet = uint32(p.Number)
	case before.count >= timers.MRN:
		prove(c.find(trace.Error, "too-many-repairs", "8.4.6", e), before.last).Packet = uint32(p.Number)
	}
	if m.repairs == nil {
		m.repairs = map[packet.Number]repairs{}
	}
	m.repairs[p.Number] = repairs{before.count + 1, e.T + cmp.Or(timers.RBT, 3*m.rtt, packet.Tick), e.Seq}
}

// tree follows a node's new parent upwards. A loop is reported once, and then cut.
func (c *Checker) tree(m *member, e *trace.Event) {
	g, levels := c.group, 0
	m.parent = g.members[e.Peer]
	for above := m.parent; above != nil; above, levels = above.parent, levels+1 {
		if above == m {
			c.find(trace.Error, "tree-loop", "8.2.2", e)
			m.parent = nil
			return
		}
	}
	if levels > g.rules.Levels() {
		c.find(trace.Error, "tree-too-deep", "8.2.2", e).Limit = int32(g.rules.Levels())
	}
}
