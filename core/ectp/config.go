package ectp

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
)

// A Role is one of 7.1.
type Role uint8

// The roles: leaf entity, local owner and top owner.
const (
	LE Role = iota
	LO
	TO
)

// Config is what a node has been told when it enrolled (8.1), and its own choices.
type Config struct {
	Role Role
	// Late keeps the node out of a connection until it asks to join.
	Late bool
	// Owners are the nodes that could be its parent, the nearest first. Top is the TO, which is among them.
	Owners []string
	Top    string
	// Hops is how far the nearest of them is from the TO, and so how long it may take to appear.
	Hops int
	// IsOwner tells an LO's request to join from an LE's, which look alike. Reserve places are kept for LOs while the tree is made.
	IsOwner func(name string) bool
	Reserve int

	// Without holds the safeguards that are switched off.
	Without entity.Safeguards

	Addresses Addresses
	Timers    Timers
	// Transit is the delay that nearly every packet stays under.
	Transit time.Duration

	// The rest is for the TO. The connection's CCT is that of Timers.
	Info packet.Info
	ISN  packet.Number
	// PacketSize is the most data in a DT, and Interval the time from one DT to the next.
	PacketSize int
	Interval   time.Duration
	// RefuseLate turns every JR down.
	RefuseLate bool
}

// Addresses are those that packets name.
type Addresses struct {
	Port, TopPort, DataPort, ControlPort uint16
	Top, Group                           [4]byte
	// ConnectionID takes the ports' place over UDP. It is zero over IP.
	ConnectionID uint32
}

// Timers are the times of 10.1 and the counts of 10.2. Each time that is zero is derived.
type Timers struct {
	AGT, CCT, HGT, IAT, NDT, RBT, RXT, TCT time.Duration
	MRN, NFT                               int
}

// WithDefaults fills in all but RBT and TCT, which depend on the run. The standard leaves the values to the implementation.
func (t Timers) WithDefaults(transit time.Duration) Timers {
	t.RXT = cmp.Or(t.RXT, (2*transit + 2*packet.Tick - 1).Truncate(packet.Tick))
	t.AGT = cmp.Or(t.AGT, max(200*time.Millisecond, t.RXT))
	t.HGT, t.NDT = cmp.Or(t.HGT, t.AGT), cmp.Or(t.NDT, 2*t.AGT)
	t.CCT = cmp.Or(t.CCT, min(max(time.Second, 10*t.RXT), (1<<16-1)*packet.Tick))
	t.IAT = cmp.Or(t.IAT, max(10*time.Second, 2*t.Longest()))
	return t
}

// Longest is the most time that any failure takes to be noticed by NFT. A port stays frozen that long.
func (t Timers) Longest() time.Duration { return time.Duration(t.NFT) * max(t.AGT, t.HGT, t.NDT) }
