package network

import (
	"time"

	"example.com/tpdu-explorer/core/scenario"
)

// A Channel is one direction of a network connection. It keeps what travels on it in order.
type Channel struct {
	// last is the latest arrival so far.
	last time.Duration
	// barrier is the latest arrival that nothing may overtake: that of expedited data, or of a primitive other than data.
	barrier time.Duration
}

// HoldUntil keeps the next primitive on the channel from arriving before a time.
func (c *Channel) HoldUntil(at time.Duration) { c.last = max(c.last, at) }

// Keep moves the arrivals of normal data behind those that were sent before. Only a network of type C lets them overtake.
func (n *Network) Keep(c *Channel, arrivals []time.Duration) {
	for i, at := range arrivals {
		earliest := c.last
		if n.scenario.Network.Type == scenario.TypeC {
			earliest = c.barrier
		}
		arrivals[i] = max(at, earliest)
		c.last = max(c.last, arrivals[i])
	}
}

// Expedite lets expedited data overtake normal data, and nothing overtake them.
func (c *Channel) Expedite(arrivals []time.Duration) {
	for i, at := range arrivals {
		c.barrier = max(at, c.barrier)
		c.last = max(c.last, c.barrier)
		arrivals[i] = c.barrier
	}
}

// Signal gives the time at which a primitive other than data reaches the far end. It keeps its place in any type of network.
func (n *Network) Signal(now time.Duration, from, to int, c *Channel) time.Duration {
	random := n.nextPacket(n.link(from, to))
	c.last = max(c.last, now+n.scenario.Network.Delay+n.jitter(random))
	c.barrier = c.last
	return c.last
}

// GiveUp is how long the network tries to reach a node before it tells the caller that it cannot.
func (n *Network) GiveUp() time.Duration {
	return max(time.Second, 2*usualDelay(&n.scenario.Network))
}

// randomFailure draws whether the network connection is reset or broken just as this NSDU is about to arrive.
func (n *Network) randomFailure(random generator) string {
	switch {
	case random.happens(forBreak, n.probabilities.Breaks):
		return scenario.Break
	case random.happens(forReset, n.probabilities.Resets):
		return scenario.Reset
	default:
		return ""
	}
}
