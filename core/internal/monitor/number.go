package monitor

import "example.com/tpdu-explorer/core/tpdu"

// Numbers on the wire wrap round (6.10.3). The monitor counts DTs and EDs from zero instead, and never wraps.

// wrap turns a count into its number on the wire.
func wrap(count int64, format tpdu.Format) int64 { return count & int64(format.Modulus()-1) }

// nearest turns a number on the wire into the count that is nearest to another.
func nearest(number uint32, to int64, format tpdu.Format) int64 {
	modulus := int64(format.Modulus())
	ahead := wrap(int64(number)-to, format)
	if ahead >= modulus/2 {
		ahead -= modulus
	}
	return to + ahead
}

// between turns a number on the wire into the count that lies from low to high. If none does, it gives the nearest to high.
func between(number uint32, low, high int64, format tpdu.Format) int64 {
	count := high - wrap(high-int64(number), format)
	if count < low {
		return nearest(number, high, format)
	}
	return count
}
