package network

import "example.com/tpdu-explorer/core/scenario"

// A dice gives the random numbers for one packet. It is SplitMix64 keyed by seed, link and the packet's
// ordinal on the link, so what happens to one packet changes the luck of no earlier one.
// Stored links depend on its exact output.
type dice uint64

// What a number is drawn for. Each purpose has its own, whatever else is drawn.
const (
	forBreak = iota - 2
	forReset
	forLoss
	forJitter
	forDuplicate
	forCopyDelay
	forCorrupt
	forBit
	forScriptedBit // plus the fault's index
)

func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

func newDice(seed int64, from, to int, ordinal uint64) dice {
	return dice(mix(mix(mix(uint64(seed))^(uint64(from)<<32|uint64(to))) ^ ordinal))
}

// below draws a number from 0 up to n.
func (d dice) below(purpose int, n int64) int64 {
	return int64(mix(uint64(d)+uint64(purpose)*0x9e3779b97f4a7c15) % uint64(n))
}

func (d dice) happens(purpose int, c scenario.Chance) bool {
	return c > 0 && d.below(purpose, int64(scenario.Certain)) < int64(c)
}
