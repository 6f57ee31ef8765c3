package network

import "example.com/tpdu-explorer/core/scenario"

// A generator gives the random numbers for one packet. Each number is a SplitMix64 hash of the seed, the link, the
// packet's number on that link and the purpose of the draw, so a new fault changes no choice that was made before it.
// The links that users have stored depend on its exact output.
type generator uint64

// The purposes of a draw. Each purpose gets its own number, whatever else is drawn for the packet.
const (
	forBreak = iota - 2
	forReset
	forLoss
	forJitter
	forDuplicate
	forCopyDelay
	forCorrupt
	forBit
	// The index of the scenario's fault is added to forScriptedBit.
	forScriptedBit
)

// goldenGamma is the increment of SplitMix64.
const goldenGamma = 0x9e3779b97f4a7c15

// mix is one step of SplitMix64.
func mix(x uint64) uint64 {
	x += goldenGamma
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

func newGenerator(seed int64, linkID, packetNumber uint64) generator {
	state := mix(uint64(seed))
	state = mix(state ^ linkID)
	return generator(mix(state ^ packetNumber))
}

// below draws a number that is at least 0 and less than n.
func (g generator) below(purpose int, n int64) int64 {
	return int64(mix(uint64(g)+uint64(purpose)*goldenGamma) % uint64(n))
}

// happens draws whether something of the given probability happens.
func (g generator) happens(purpose int, probability scenario.Chance) bool {
	return probability > 0 && g.below(purpose, int64(scenario.Certain)) < int64(probability)
}
