package report

import "slices"

// RecentFaults holds the Seq of the last few faults that hit a node or a link, oldest first. A proof cites only these,
// so that it stays short on a network that loses thousands of packets.
type RecentFaults []int

const maxRecentFaults = 4

// Add records a fault unless it is there already, and forgets the oldest if there are too many.
func (r *RecentFaults) Add(seq int) {
	faults := *r
	if slices.Contains(faults, seq) {
		return
	}
	if len(faults) == maxRecentFaults {
		faults = faults[1:]
	}
	faults = append(faults, seq)
	*r = faults
}
