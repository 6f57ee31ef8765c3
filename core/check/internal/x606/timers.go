package x606

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
)

// timers are the times and counts of clause 10. X.606 leaves their values to the implementation, so the monitor takes
// them from the scenario, and works out the defaults that docs/multicast.md gives.
type timers struct {
	scenario.ECTPTimers
	// freeze is how long a port stays frozen.
	freeze time.Duration
}

func timersOf(s *scenario.Scenario) timers {
	t := timers{ECTPTimers: s.TopNode().Member.Top.Timers}
	roundTrip := 2 * network.NewTopology(s).Transit(s)
	t.RXT = cmp.Or(t.RXT, (roundTrip + 2*packet.Tick - 1).Truncate(packet.Tick))
	t.AGT = cmp.Or(t.AGT, max(200*time.Millisecond, t.RXT))
	t.HGT = cmp.Or(t.HGT, t.AGT)
	t.NDT = cmp.Or(t.NDT, 2*t.AGT)
	t.freeze = t.failure(max(t.AGT, t.HGT, t.NDT))
	t.IAT = cmp.Or(t.IAT, max(10*time.Second, 2*t.freeze))
	return t
}

// failure is how long a node that sends a packet in every period must be silent to be taken for dead (8.8.3).
func (t *timers) failure(period time.Duration) time.Duration { return time.Duration(t.NFT) * period }
