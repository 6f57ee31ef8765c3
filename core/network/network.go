// Package network simulates the network service: it decides what becomes of each NSDU.
package network

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
)

// A Network joins every pair of nodes. A connection-mode one also passes each arrival through a Channel.
type Network struct {
	scenario *scenario.Scenario
	chances  scenario.Chances
	links    map[uint64]*link
	// matched counts, for each fault, the transmissions that it could have hit.
	matched []int
	due     []int
	fate    Fate
}

// A link is one direction between two nodes.
type link struct {
	packets uint64
	free    time.Duration // when it has finished sending the last packet
}

// Oversize is the fault that discards an NSDU longer than the network carries.
const Oversize = "oversize"

// A Hit is a fault that struck an NSDU.
type Hit struct {
	Name string
	// Rule is the scenario's fault, or nil if chance or the network's limits did it.
	Rule *scenario.Fault
	// By is how late the NSDU or its copy is, and Bit which bit was flipped, counted from 1.
	By  time.Duration
	Bit int
	// OnLink marks a loss by the chance of a link that others may share.
	OnLink bool
}

// A Fate is what becomes of one NSDU.
type Fate struct {
	Hits []Hit
	// Octets arrive once at each of Arrivals.
	Octets   []byte
	Arrivals []time.Duration
	// Failure is Reset or Break if that is to strike its network connection in place of its arrival.
	Failure string
}

// New makes the network of a scenario.
func New(s *scenario.Scenario) *Network {
	return &Network{scenario: s, chances: s.Network.Odds(), links: map[uint64]*link{}, matched: make([]int, len(s.Faults))}
}

// Send takes an NSDU that holds PDUs of the given types. The Fate is reused by the next call.
func (n *Network) Send(now time.Duration, from, to int, pdus []string, nsdu []byte) *Fate {
	s := n.scenario
	n.due = n.due[:0]
	for i := range s.Faults {
		rule, hit := &s.Faults[i], false
		for _, pdu := range pdus {
			hit = rule.Matches(pdu, s.Nodes[from].Name, s.Nodes[to].Name) && n.count(i) || hit
		}
		if hit {
			n.due = append(n.due, i)
		}
	}
	return n.carry(now, from, to, nsdu, s.Network.Delay, n.due)
}

// count notes one more transmission that matches the scenario's i-th fault, and reports whether it is to be hit.
func (n *Network) count(i int) bool {
	rule := &n.scenario.Faults[i]
	if rule.Timed() {
		return false
	}
	n.matched[i]++
	return rule.Nth == nil || slices.Contains(rule.Nth, n.matched[i])
}

// carry decides the fate of an NSDU on the way to one receiver, given which of the scenario's faults hit it.
func (n *Network) carry(now time.Duration, from, to int, nsdu []byte, delay time.Duration, faults []int) *Fate {
	config := &n.scenario.Network
	l := n.link(from, to)
	d := n.dice(l, from, to)
	l.free = max(l.free, now) + sendingTime(config, len(nsdu))

	f := &n.fate
	f.Hits, f.Octets, f.Arrivals = f.Hits[:0], nsdu, f.Arrivals[:0]
	n.scriptedHits(d, faults)
	n.randomHits(d)
	if rule := n.Partition(now, from, to); rule != nil {
		f.Hits = append(f.Hits, Hit{Name: scenario.Partition, Rule: rule})
	}
	if config.MaxNSDU > 0 && len(nsdu) > config.MaxNSDU {
		f.Hits = append(f.Hits, Hit{Name: Oversize})
	}
	f.apply(l.free + delay + n.jitter(d))
	f.Failure = n.failure(d)
	return f
}

func (n *Network) link(from, to int) *link {
	key := uint64(from)<<32 | uint64(to)
	l := n.links[key]
	if l == nil {
		l = &link{}
		n.links[key] = l
	}
	return l
}

// dice counts one more packet on a link, and gives its luck.
func (n *Network) dice(l *link, from, to int) dice {
	l.packets++
	return newDice(n.scenario.Seed, from, to, l.packets-1)
}

func (n *Network) jitter(d dice) time.Duration {
	return time.Duration(d.below(forJitter, n.scenario.Network.Jitter.Microseconds()+1)) * time.Microsecond
}

func (n *Network) scriptedHits(d dice, faults []int) {
	s := n.scenario
	for _, i := range faults {
		rule := &s.Faults[i]
		h := Hit{Name: rule.Do, Rule: rule}
		switch bits := 8 * len(n.fate.Octets); rule.Do {
		case scenario.Delay:
			h.By = cmp.Or(rule.By, 4*usualDelay(&s.Network))
		case scenario.Duplicate:
			h.By = cmp.Or(rule.By, usualDelay(&s.Network))
		case scenario.Corrupt:
			h.Bit = 1 + (cmp.Or(rule.Bit, 1+int(d.below(forScriptedBit+i, int64(bits))))-1)%bits
		}
		n.fate.Hits = append(n.fate.Hits, h)
	}
}

func (n *Network) randomHits(d dice) {
	config, f := &n.scenario.Network, &n.fate
	if d.happens(forLoss, n.chances.Loss) {
		f.Hits = append(f.Hits, Hit{Name: scenario.Drop})
	}
	if d.happens(forCorrupt, n.chances.Corrupt) {
		f.Hits = append(f.Hits, Hit{Name: scenario.Corrupt, Bit: 1 + int(d.below(forBit, 8*int64(len(f.Octets))))})
	}
	if d.happens(forDuplicate, n.chances.Duplicate) {
		by := time.Duration(1+d.below(forCopyDelay, usualDelay(config).Microseconds())) * time.Microsecond
		f.Hits = append(f.Hits, Hit{Name: scenario.Duplicate, By: by})
	}
}

// apply turns the hits into arrivals. A lost NSDU suffers nothing else, and a copy shares its original's delay and damage.
func (f *Fate) apply(arrival time.Duration) {
	for _, h := range f.Hits {
		if h.Name == scenario.Drop || h.Name == scenario.Partition || h.Name == Oversize {
			f.Hits = append(f.Hits[:0], h)
			return
		}
	}
	copied := false
	for _, h := range f.Hits {
		switch h.Name {
		case scenario.Delay:
			arrival += h.By
		case scenario.Corrupt:
			if !copied {
				f.Octets, copied = slices.Clone(f.Octets), true
			}
			f.Octets[(h.Bit-1)/8] ^= 0x80 >> ((h.Bit - 1) % 8)
		}
	}
	f.Arrivals = append(f.Arrivals, arrival)
	for _, h := range f.Hits {
		if h.Name == scenario.Duplicate {
			f.Arrivals = append(f.Arrivals, arrival+h.By)
		}
	}
}

// Partition finds a partition that cuts a link at the given time, or nil. It loses what is sent or would arrive then.
func (n *Network) Partition(now time.Duration, from, to int) *scenario.Fault {
	s := n.scenario
	for i := range s.Faults {
		f := &s.Faults[i]
		if f.Do == scenario.Partition && f.At <= now && (f.For == 0 || now < f.At+f.For) && f.Matches("", s.Nodes[from].Name, s.Nodes[to].Name) {
			return f
		}
	}
	return nil
}

// Missed reports whether the scenario's i-th fault is for a PDU and has met none to hit.
func (n *Network) Missed(i int) bool {
	f := &n.scenario.Faults[i]
	return !f.Timed() && (n.matched[i] == 0 || f.Nth != nil && n.matched[i] < slices.Min(f.Nth))
}
