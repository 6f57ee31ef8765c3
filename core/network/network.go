// Package network simulates the network service: it decides whether, when and in what state each NSDU arrives.
// It keeps no clock and delivers nothing itself, which is left to the simulator.
//
//   - network.go takes an NSDU from one node to another, and outcome.go describes the result.
//   - faults.go decides which scripted and random faults hit it, with the random numbers of random.go.
//   - cons.go adds the ordering and the failures of a connection-mode network.
//   - multicast.go carries ECTP's packets over the tree of subnets in topology.go.
//   - bounds.go gives the delays from which the entities derive their timers.
package network

import (
	"time"

	"example.com/tpdu-explorer/core/scenario"
)

// A Network joins every pair of nodes. A connection-mode one also passes each arrival through a Channel.
type Network struct {
	scenario      *scenario.Scenario
	probabilities scenario.Chances
	links         map[uint64]*link
	// matched counts, for each of the scenario's faults, the transmissions that it could have hit.
	matched []int

	// due lists the scenario's faults that hit the current NSDU. It and outcome are reused for each NSDU.
	due     []int
	outcome Outcome
}

// A link is one direction between two nodes.
type link struct {
	id      uint64
	packets uint64
	// busyUntil is when the link has finished sending its last packet.
	busyUntil time.Duration
}

// New makes the network of a scenario.
func New(s *scenario.Scenario) *Network {
	return &Network{
		scenario:      s,
		probabilities: s.Network.Odds(),
		links:         map[uint64]*link{},
		matched:       make([]int, len(s.Faults)),
	}
}

// Send takes an NSDU that holds PDUs of the given types. The Outcome is reused by the next call.
func (n *Network) Send(now time.Duration, from, to int, pdus []string, nsdu []byte) *Outcome {
	s := n.scenario
	n.due = n.due[:0]
	for i := range s.Faults {
		// Every PDU that matches counts towards the fault's Nth, and a hit on any of them hits the whole NSDU.
		hit := false
		for _, pdu := range pdus {
			if s.Faults[i].Matches(pdu, s.Nodes[from].Name, s.Nodes[to].Name) {
				n.matched[i]++
				hit = hit || n.isDue(i)
			}
		}
		if hit {
			n.due = append(n.due, i)
		}
	}
	return n.carry(now, from, to, nsdu, s.Network.Delay, n.due)
}

// carry decides what becomes of an NSDU on its way to one receiver, given which of the scenario's faults hit it.
func (n *Network) carry(now time.Duration, from, to int, nsdu []byte, delay time.Duration, faults []int) *Outcome {
	config := &n.scenario.Network
	l := n.link(from, to)
	random := n.nextPacket(l)
	l.busyUntil = max(l.busyUntil, now) + sendingTime(config, len(nsdu))

	o := &n.outcome
	o.reset(nsdu)
	n.addScriptedHits(random, faults)
	n.addRandomHits(random)
	if partition := n.Partition(now, from, to); partition != nil {
		o.Hits = append(o.Hits, Hit{Name: scenario.Partition, Rule: partition})
	}
	if config.MaxNSDU > 0 && len(nsdu) > config.MaxNSDU {
		o.Hits = append(o.Hits, Hit{Name: Oversize})
	}
	o.applyHits(l.busyUntil + delay + n.jitter(random))
	o.Failure = n.randomFailure(random)
	return o
}

func (n *Network) link(from, to int) *link {
	id := uint64(from)<<32 | uint64(to)
	l := n.links[id]
	if l == nil {
		l = &link{id: id}
		n.links[id] = l
	}
	return l
}

// nextPacket counts one more packet on a link, and gives the generator of that packet's random numbers.
func (n *Network) nextPacket(l *link) generator {
	random := newGenerator(n.scenario.Seed, l.id, l.packets)
	l.packets++
	return random
}

func (n *Network) jitter(random generator) time.Duration {
	microseconds := random.below(forJitter, n.scenario.Network.Jitter.Microseconds()+1)
	return time.Duration(microseconds) * time.Microsecond
}
