package entity

import "slices"

// Safeguards is a set of the mechanisms that an entity can be told to do without. It then no longer conforms.
type Safeguards uint16

// The safeguards: X.224's, and from BackOff on ECTP's.
const (
	Checksum Safeguards = 1 << iota
	ThreeWayHandshake
	FrozenReferences
	FrozenNumbers
	Retransmission
	Resequencing
	DuplicateDetection
	InactivityTimer
	WindowTimer
	Subsequence
	Resynchronization
	BackOff
	Heartbeat
)

// The safeguards of class 4, of X.224 and of ECTP.
const (
	OfClass4 = Resynchronization - 1
	OfX224   = BackOff - 1
	OfECTP   = BackOff | Heartbeat
)

var safeguardNames = []string{
	"checksum", "three-way-handshake", "frozen-references", "frozen-numbers", "retransmission", "resequencing",
	"duplicate-detection", "inactivity-timer", "window-timer", "subsequence", "resynchronization", "back-off", "heartbeat",
}

// SafeguardsNamed gives the set that has some names. It passes over those that it does not know.
func SafeguardsNamed(names ...string) (set Safeguards) {
	for _, name := range names {
		if i := slices.Index(safeguardNames, name); i >= 0 {
			set |= 1 << i
		}
	}
	return set
}

// Names lists the set.
func (s Safeguards) Names() []string {
	var names []string
	for i, name := range safeguardNames {
		if s.Has(1 << i) {
			names = append(names, name)
		}
	}
	return names
}

// Has reports whether the set has any of some safeguards.
func (s Safeguards) Has(others Safeguards) bool { return s&others != 0 }
