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
	links    map[[2]int]*link
	// matched counts, for each fault, the transmissions that it could have hit.
	matched []int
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
	return &Network{scenario: s, chances: s.Network.Odds(), links: map[[2]int]*link{}, matched: make([]int, len(s.Faults))}
}

// Send takes an NSDU that holds PDUs of the given types. The Fate is reused by the next call.
func (n *Network) Send(now time.Duration, from, to int, pdus []string, nsdu []byte) *Fate {
	config, d := &n.scenario.Network, n.nextDice(from, to)
	l := n.links[[2]int{from, to}]
	l.free = max(l.free, now) + sendingTime(config, len(nsdu))

	f := &n.fate
	f.Hits, f.Octets, f.Arrivals = f.Hits[:0], nsdu, f.Arrivals[:0]
	n.scriptedHits(d, from, to, pdus)
	n.randomHits(d)
	if rule := n.Partition(now, from, to); rule != nil {
		f.Hits = append(f.Hits, Hit{Name: scenario.Partition, Rule: rule})
	}
	if config.MaxNSDU > 0 && len(nsdu) > config.MaxNSDU {
		f.Hits = append(f.Hits, Hit{Name: Oversize})
	}
	f.apply(l.free + n.delay(d))
	f.Failure = n.failure(d)
	return f
}

// nextDice counts one more packet on a link, and gives its luck.
func (n *Network) nextDice(from, to int) dice {
	l := n.links[[2]int{from, to}]
	if l == nil {
		l = &link{}
		n.links[[2]int{from, to}] = l
	}
	l.packets++
	return newDice(n.scenario.Seed, from, to, l.packets-1)
}

func (n *Network) delay(d dice) time.Duration {
	config := &n.scenario.Network
	return config.Delay + time.Duration(d.below(forJitter, config.Jitter.Microseconds()+1))*time.Microsecond
}

func (n *Network) scriptedHits(d dice, from, to int, pdus []string) {
	s := n.scenario
	for i := range s.Faults {
		rule := &s.Faults[i]
		hit := false
		for _, pdu := range pdus {
			if rule.Matches(pdu, s.Nodes[from].Name, s.Nodes[to].Name) && !rule.Timed() {
				n.matched[i]++
				hit = hit || rule.Nth == nil || slices.Contains(rule.Nth, n.matched[i])
			}
		}
		if !hit {
			continue
		}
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
	for _, h := range f.Hits {
		switch h.Name {
		case scenario.Delay:
			arrival += h.By
		case scenario.Corrupt:
			f.Octets = slices.Clone(f.Octets)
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
