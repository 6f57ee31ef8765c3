package network

import (
	"iter"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
)

// A Multicast carries ECTP's packets over a Topology, to one node or to many.
type Multicast struct {
	*Network
	*Topology
	links, hits []int
}

// NewMulticast makes the network of an ECTP scenario.
func NewMulticast(s *scenario.Scenario) *Multicast {
	return &Multicast{Network: New(s), Topology: NewTopology(s)}
}

// Send takes one packet, and gives its Fate at each of the nodes that it is for. The Fate is reused.
// The network's chances are drawn for each receiver, and a link's once for all who are behind it.
func (m *Multicast) Send(now time.Duration, from int, audience []int, pdu string, octets []byte) iter.Seq2[int, *Fate] {
	s := m.scenario
	m.due = m.due[:0]
	for i := range s.Faults {
		rule := &s.Faults[i]
		if !rule.Matches(pdu, s.Nodes[from].Name, rule.To) {
			continue
		}
		anyone := rule.To == "" && rule.Link == ""
		if (anyone || slices.ContainsFunc(audience, func(to int) bool { return m.reaches(rule, from, to) })) && m.count(i) {
			m.due = append(m.due, i)
		}
	}
	luck := m.dice(m.link(from, from), from, from)
	lostOn := func(link int) bool { return luck.happens(link, s.Nodes[link].Member.Link.Loss) }
	return func(yield func(int, *Fate) bool) {
		for _, to := range audience {
			m.hits = m.hits[:0]
			for _, i := range m.due {
				if m.reaches(&s.Faults[i], from, to) {
					m.hits = append(m.hits, i)
				}
			}
			var delay time.Duration
			m.links, delay = m.Path(m.links[:0], from, to)
			f := m.carry(now, from, to, octets, delay, m.hits)
			if len(f.Arrivals) > 0 && slices.ContainsFunc(m.links, lostOn) {
				f.Hits, f.Arrivals = append(f.Hits[:0], Hit{Name: scenario.Drop, OnLink: true}), nil
			}
			if !yield(to, f) {
				return
			}
		}
	}
}

// reaches reports whether a fault is for one receiver of a packet.
func (m *Multicast) reaches(rule *scenario.Fault, from, to int) bool {
	nodes := m.scenario.Nodes
	if rule.To != "" && rule.To != nodes[to].Name {
		return false
	}
	m.links, _ = m.Path(m.links[:0], from, to)
	return rule.Link == "" || slices.ContainsFunc(m.links, func(link int) bool { return nodes[link].Name == rule.Link })
}

// Hops counts the links between two nodes.
func (m *Multicast) Hops(a, b int) int {
	m.links, _ = m.Path(m.links[:0], a, b)
	return len(m.links)
}
