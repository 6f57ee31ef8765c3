package network

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
)

// Oversize is the fault that discards an NSDU longer than the network carries.
const Oversize = "oversize"

// A Hit is one fault on one NSDU.
type Hit struct {
	Name string
	// Rule is the scenario's fault. It is nil if the fault is random, or comes of the network's limits.
	Rule *scenario.Fault
	// By is how late the NSDU or its copy is, and Bit which bit was flipped, counted from 1.
	By  time.Duration
	Bit int
	// OnLink marks a random loss on a link that other receivers may share.
	OnLink bool
}

// losesNSDU reports whether the fault keeps the NSDU from arriving at all.
func (h *Hit) losesNSDU() bool {
	return h.Name == scenario.Drop || h.Name == scenario.Partition || h.Name == Oversize
}

// An Outcome is what becomes of one NSDU.
type Outcome struct {
	Hits []Hit
	// Octets arrive once at each of Arrivals.
	Octets   []byte
	Arrivals []time.Duration
	// Failure is Reset or Break if that is to happen to the NSDU's network connection in place of its arrival.
	Failure string
}

// reset makes the outcome that of an NSDU to which nothing has happened yet.
func (o *Outcome) reset(nsdu []byte) {
	o.Hits = o.Hits[:0]
	o.Octets = nsdu
	o.Arrivals = o.Arrivals[:0]
}

// applyHits turns the hits into arrivals, given when the NSDU would arrive without them.
// A lost NSDU suffers nothing else, and a duplicate shares its original's delay and damage.
func (o *Outcome) applyHits(arrival time.Duration) {
	for _, h := range o.Hits {
		if h.losesNSDU() {
			o.Hits = append(o.Hits[:0], h)
			return
		}
	}
	copied := false
	for _, h := range o.Hits {
		switch h.Name {
		case scenario.Delay:
			arrival += h.By
		case scenario.Corrupt:
			// The sender and the trace keep the octets as they were sent.
			if !copied {
				o.Octets = slices.Clone(o.Octets)
				copied = true
			}
			o.Octets[(h.Bit-1)/8] ^= 0x80 >> ((h.Bit - 1) % 8)
		}
	}
	o.Arrivals = append(o.Arrivals, arrival)
	for _, h := range o.Hits {
		if h.Name == scenario.Duplicate {
			o.Arrivals = append(o.Arrivals, arrival+h.By)
		}
	}
}
