package network

import (
	"iter"
	"time"

	"example.com/tpdu-explorer/core/scenario"
)

// A Multicast carries ECTP's packets over a Topology, to one node or to many.
type Multicast struct {
	*Network
	*Topology
	// path holds the links to one receiver, and hits the faults that are for it. Both are reused.
	path, hits []int
}

// NewMulticast makes the network of an ECTP scenario.
func NewMulticast(s *scenario.Scenario) *Multicast {
	return &Multicast{Network: New(s), Topology: NewTopology(s)}
}

// Send takes one packet, and gives its Outcome at each of the receivers. The Outcome is reused.
// The network's random faults are drawn for each receiver, and a link's loss once for all who are behind it.
func (m *Multicast) Send(now time.Duration, from int, receivers []int, pdu string, octets []byte) iter.Seq2[int, *Outcome] {
	m.findDueFaults(from, receivers, pdu)
	// The draws that all receivers share are those of a link from the sender to itself, which carries nothing else.
	shared := m.nextPacket(m.link(from, from))
	return func(yield func(int, *Outcome) bool) {
		for _, to := range receivers {
			if !yield(to, m.carryTo(now, from, to, octets, shared)) {
				return
			}
		}
	}
}

// findDueFaults lists the scenario's faults that hit a packet. It counts once towards a fault's Nth, however many
// receivers it has.
func (m *Multicast) findDueFaults(from int, receivers []int, pdu string) {
	s := m.scenario
	m.due = m.due[:0]
	for i := range s.Faults {
		fault := &s.Faults[i]
		if !fault.Matches(pdu, s.Nodes[from].Name, fault.To) || !m.appliesToAny(fault, from, receivers) {
			continue
		}
		m.matched[i]++
		if m.isDue(i) {
			m.due = append(m.due, i)
		}
	}
}

// carryTo decides what becomes of a packet on its way to one of its receivers.
func (m *Multicast) carryTo(now time.Duration, from, to int, octets []byte, shared generator) *Outcome {
	m.hits = m.hits[:0]
	for _, i := range m.due {
		if m.appliesTo(&m.scenario.Faults[i], from, to) {
			m.hits = append(m.hits, i)
		}
	}
	var delay time.Duration
	m.path, delay = m.Path(m.path[:0], from, to)
	o := m.carry(now, from, to, octets, delay, m.hits)
	if len(o.Arrivals) > 0 && m.lostOn(m.path, shared) {
		o.Hits = append(o.Hits[:0], Hit{Name: scenario.Drop, OnLink: true})
		o.Arrivals = nil
	}
	return o
}

// lostOn draws whether any of some links loses the packet. Each link's number is the purpose of its draw.
func (m *Multicast) lostOn(links []int, shared generator) bool {
	for _, link := range links {
		if shared.happens(link, m.scenario.Nodes[link].Member.Link.Loss) {
			return true
		}
	}
	return false
}

// appliesToAny reports whether a fault is for any of a packet's receivers. One that names neither a receiver nor
// a link is even for a packet that has none.
func (m *Multicast) appliesToAny(fault *scenario.Fault, from int, receivers []int) bool {
	if fault.To == "" && fault.Link == "" {
		return true
	}
	for _, to := range receivers {
		if m.appliesTo(fault, from, to) {
			return true
		}
	}
	return false
}

// appliesTo reports whether a fault is for one receiver of a packet.
func (m *Multicast) appliesTo(fault *scenario.Fault, from, to int) bool {
	nodes := m.scenario.Nodes
	if fault.To != "" && fault.To != nodes[to].Name {
		return false
	}
	if fault.Link == "" {
		return true
	}
	m.path, _ = m.Path(m.path[:0], from, to)
	for _, link := range m.path {
		if nodes[link].Name == fault.Link {
			return true
		}
	}
	return false
}

// Hops counts the links between two nodes.
func (m *Multicast) Hops(a, b int) int {
	m.path, _ = m.Path(m.path[:0], a, b)
	return len(m.path)
}
