package network

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
)

// isDue reports whether the scenario's i-th fault hits the transmission that it has just matched.
func (n *Network) isDue(i int) bool {
	fault := &n.scenario.Faults[i]
	if fault.Timed() {
		return false
	}
	return fault.Nth == nil || slices.Contains(fault.Nth, n.matched[i])
}

// Missed reports whether the scenario's i-th fault is for a PDU and has met none to hit.
func (n *Network) Missed(i int) bool {
	fault := &n.scenario.Faults[i]
	switch {
	case fault.Timed():
		return false
	case n.matched[i] == 0:
		return true
	default:
		return fault.Nth != nil && n.matched[i] < slices.Min(fault.Nth)
	}
}

// addScriptedHits adds some of the scenario's faults to the outcome, and chooses whatever they leave to the network.
func (n *Network) addScriptedHits(random generator, faults []int) {
	s := n.scenario
	for _, i := range faults {
		fault := &s.Faults[i]
		h := Hit{Name: fault.Do, Rule: fault}
		switch fault.Do {
		case scenario.Delay:
			h.By = cmp.Or(fault.By, 4*usualDelay(&s.Network))
		case scenario.Duplicate:
			h.By = cmp.Or(fault.By, usualDelay(&s.Network))
		case scenario.Corrupt:
			bits := 8 * len(n.outcome.Octets)
			bit := cmp.Or(fault.Bit, 1+int(random.below(forScriptedBit+i, int64(bits))))
			// A bit beyond the end of the NSDU wraps round to its start.
			h.Bit = 1 + (bit-1)%bits
		}
		n.outcome.Hits = append(n.outcome.Hits, h)
	}
}

// addRandomHits draws whether the NSDU is lost, damaged or duplicated.
func (n *Network) addRandomHits(random generator) {
	o := &n.outcome
	if random.happens(forLoss, n.probabilities.Loss) {
		o.Hits = append(o.Hits, Hit{Name: scenario.Drop})
	}
	if random.happens(forCorrupt, n.probabilities.Corrupt) {
		bit := 1 + random.below(forBit, 8*int64(len(o.Octets)))
		o.Hits = append(o.Hits, Hit{Name: scenario.Corrupt, Bit: int(bit)})
	}
	if random.happens(forDuplicate, n.probabilities.Duplicate) {
		microseconds := 1 + random.below(forCopyDelay, usualDelay(&n.scenario.Network).Microseconds())
		o.Hits = append(o.Hits, Hit{Name: scenario.Duplicate, By: time.Duration(microseconds) * time.Microsecond})
	}
}

// Partition finds a partition that cuts a link at the given time, or nil. It loses what is sent or would arrive then.
func (n *Network) Partition(now time.Duration, from, to int) *scenario.Fault {
	s := n.scenario
	for i := range s.Faults {
		fault := &s.Faults[i]
		if fault.Do != scenario.Partition || !inForce(fault, now) {
			continue
		}
		if fault.Matches("", s.Nodes[from].Name, s.Nodes[to].Name) {
			return fault
		}
	}
	return nil
}

// inForce reports whether a partition has begun and has not ended. One without a duration never ends.
func inForce(partition *scenario.Fault, now time.Duration) bool {
	if now < partition.At {
		return false
	}
	return partition.For == 0 || now < partition.At+partition.For
}
