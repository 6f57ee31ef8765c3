package pcap

import (
	"iter"

	"example.com/tpdu-explorer/core/capture"
)

// Sightings calls Observations.
//
// Deprecated: Use [Reader.Observations].
func (r *Reader) Sightings() iter.Seq[*capture.Observation] { return r.Observations() }
