package capture

import (
	"iter"

	"example.com/tpdu-explorer/core/trace"
)

// Sighting is another name for Observation.
//
// Deprecated: Use [Observation].
type Sighting = Observation

// Sight calls Observe.
//
// Deprecated: Use [Observe].
func Sight(events iter.Seq[*trace.Event], carrier Carrier, lookahead int, explain func(*trace.Event) string) iter.Seq[*Sighting] {
	return Observe(events, carrier, lookahead, explain)
}
