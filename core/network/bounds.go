package network

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/scenario"
)

// maxTransit bounds the transit delay, so that the timers which are derived from it cannot overflow.
const maxTransit = 24 * time.Hour

// usualDelay is the longest that an NSDU takes when no fault delays it. It is never zero, since times are derived from it.
func usualDelay(config *scenario.Network) time.Duration {
	return max(config.Delay+config.Jitter, time.Millisecond)
}

// sendingTime is how long the network's rate makes so many octets take, rounded up to the clock's microsecond.
func sendingTime(config *scenario.Network, octets int) time.Duration {
	if config.Rate == 0 {
		return 0
	}
	return time.Duration((8e6*int64(octets)+config.Rate-1)/config.Rate) * time.Microsecond
}

// Bounds gives E and M of X.224 12.2.1.1 for a network on which at most burst octets queue at once.
// They do not depend on the scenario's faults, so adding a fault changes no timer.
func Bounds(config *scenario.Network, burst int) (transit, lifetime time.Duration) {
	transit = min(usualDelay(config)+sendingTime(config, burst), maxTransit)
	return transit, cmp.Or(config.Lifetime, max(10*transit, time.Second))
}
