package sim

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A flight is an ECTP packet on its way to one node or many.
type flight struct {
	from      *member
	pdu       string
	send      int
	keepAlive bool
}

// A landing is a flight's arrival at one node.
type landing struct {
	at      time.Duration
	to      *member
	octets  []byte
	outputs []entity.Output
	seq     int
}

// subscribe has each receiver listen to the TO and to its nearest owner ahead of the CR, so that it hears their first heartbeats.
func (g *group) subscribe() {
	top := g.members[g.net.Top]
	// Each receiver takes two searches among the listeners.
	if top.entity.Connected() || !g.affordSteps(len(g.members), 20) {
		return
	}
	for _, m := range g.members {
		if m.out = false; m != top && !m.away {
			top.setListener(m.index, true)
			g.members[g.index[m.firstChoice]].setListener(m.index, true)
		}
	}
}

func (m *member) setListener(index int, listens bool) {
	switch at, found := slices.BinarySearch(m.listeners, index); {
	case listens && !found:
		m.listeners = slices.Insert(m.listeners, at, index)
	case found && !listens:
		m.listeners = slices.Delete(m.listeners, at, at+1)
	}
}

func (m *member) present() bool { return !m.away && !m.out && !m.crashed }

// address gives the name of where a packet goes, and sets the audience to the nodes that it reaches.
func (g *group) address(from *member, to string) string {
	g.audience = g.audience[:0]
	gather := func(reaches func(*member) bool) {
		g.affordSteps(len(g.members), 1)
		for _, m := range g.members {
			if m != from && m.present() && reaches(m) {
				g.audience = append(g.audience, m.index)
			}
		}
	}
	switch {
	case to == ectp.ToAll:
		gather(func(*member) bool { return true })
		return scenario.Everyone
	case to != ectp.ToChildren:
		g.audience = append(g.audience, g.index[to])
		return to
	}
	g.affordSteps(len(from.listeners), 1)
	for _, i := range from.listeners {
		if g.members[i].present() {
			g.audience = append(g.audience, i)
		}
	}
	if g.scenario.Network.Addresses != scenario.Shared {
		return from.Name + "/" + scenario.Everyone
	}
	// On a shared address only its TTL limits a packet, and that must reach the furthest listener (Annex A).
	g.afford(0, 2*int64(len(g.members))*int64(g.longestPath))
	ttl := 0
	for _, i := range g.audience {
		ttl = max(ttl, g.net.Hops(from.index, i))
	}
	g.audience = g.audience[:0]
	gather(func(m *member) bool { return g.net.Hops(from.index, m.index) <= ttl })
	return scenario.Everyone
}

func (g *group) transmit(from *member, e trace.Event) {
	if e.Peer = g.address(from, e.Peer); e.Name == "DT" {
		g.news = g.now
	}
	f := &flight{from, e.Name, g.record(&e), g.keepAlive}
	// Each receiver's path is followed for the packet itself, and for each fault.
	if !g.afford(landingOctets*int64(len(g.audience)), 0) || !g.affordSteps(g.faultSteps+1, (len(g.audience)+1)*(1+g.longestPath/2)) {
		return
	}
	landings := make([]landing, 0, len(g.audience))
	for to, fate := range g.net.Send(g.now, from.index, g.audience, e.Name, e.Octets) {
		for _, hit := range fate.Hits {
			if g.recordHit(f, g.members[to], hit); hit.Bit != 0 {
				g.afford(int64(len(e.Octets)), 0) // damage is done to a copy
			}
		}
		if g.stopped {
			return
		}
		for _, at := range fate.Arrivals {
			landings = append(landings, landing{at: at, to: g.members[to], octets: fate.Octets})
		}
	}
	slices.SortStableFunc(landings, func(a, b landing) int { return cmp.Compare(a.at, b.at) })
	for len(landings) > 0 {
		count := 1
		for count < len(landings) && landings[count].at == landings[0].at {
			count++
		}
		together := landings[:count]
		g.agenda.add(&task{at: together[0].at, idle: f.keepAlive, do: func() { g.land(f, together) }})
		landings = landings[count:]
	}
}

func (g *group) recordHit(f *flight, to *member, hit network.Hit) {
	e := trace.Event{Kind: trace.Fault, Name: hit.Name, Node: f.from.Name, Peer: to.Name, Duration: hit.By, Number: int32(hit.Bit), Cause: f.send, Why: whyHit(hit)}
	if g.record(&e); picksOne(hit) {
		g.wake()
		f.keepAlive = false
	}
}

// land gives a packet to the nodes that it reaches at one instant. Those that make the same of it are recorded
// together, and their answers after them, so that a step can be "these five receive it".
func (g *group) land(f *flight, landings []landing) {
	// A heartbeat may send a receiver through its list of owners.
	steps := len(g.scenario.Faults)
	if f.pdu == "HB" {
		steps += g.owners
	}
	if !g.affordSteps(len(landings), steps) {
		return
	}
	g.keepAlive = f.keepAlive
	landings = slices.DeleteFunc(landings, func(l landing) bool {
		rule := g.net.Partition(g.now, f.from.index, l.to.index)
		switch {
		case rule != nil:
			g.recordHit(f, l.to, network.Hit{Name: scenario.Partition, Rule: rule})
		case l.to.crashed:
			g.recordHit(f, l.to, network.Hit{Name: scenario.Crash})
		}
		return rule != nil || l.to.crashed
	})
	for len(landings) > 0 && !g.stopped {
		// An entity reuses its outputs, so a copy that comes with its original waits for the next round.
		count := 1
		for count < len(landings) && landings[count].to != landings[count-1].to {
			count++
		}
		for i := range landings[:count] {
			l := &landings[i]
			if l.outputs = g.share(l.to.entity.Receive(g.now, f.from.Name, l.octets)); g.stopped {
				return
			}
		}
		g.recordLandings(f, landings[:count])
		landings = landings[count:]
	}
}

func (g *group) recordLandings(f *flight, landings []landing) {
	idle := func(l *landing) bool { return f.keepAlive && ectp.KeepsAlive(l.outputs) }
	for len(landings) > 0 {
		why, quiet := landings[0].outputs[0].Why, idle(&landings[0])
		var others []landing
		alike := slices.DeleteFunc(landings, func(l landing) bool {
			differs := l.outputs[0].Why != why || idle(&l) != quiet
			if differs {
				others = append(others, l)
			}
			return differs
		})
		g.keepAlive, landings = quiet, others
		for i := range alike {
			l := &alike[i]
			l.seq = g.record(&trace.Event{
				Kind: trace.Receive, Name: f.pdu, Node: l.to.Name, Peer: f.from.Name, Octets: l.octets, Cause: f.send, Why: why.Key, Clause: why.Clause,
			})
		}
		for i := range alike {
			l, silent := &alike[i], 1
			for silent < len(l.outputs) && l.outputs[silent].Kind != entity.Transmit {
				silent++
			}
			l.to.carryOut(l.outputs[1:silent], l.seq)
			l.outputs = l.outputs[silent:]
		}
		for _, l := range alike {
			l.to.carryOut(l.outputs, l.seq)
			l.to.serve(l.seq)
		}
	}
}
