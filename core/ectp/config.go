package ectp

import (
	"cmp"
	"math"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
)

// A Role is a node's place in the control tree, which it knows before the connection is created (7.1).
type Role uint8

// The roles.
const (
	// LE is a leaf entity: a receiver that has no children.
	LE Role = iota
	// LO is a local owner: a receiver that also repairs the losses of its children.
	LO
	// TO is the top owner: the one sender, and the root of the tree.
	TO
)

// Config is what a node has been told when it enrolled (8.1), and its own choices. New checks none of it, and gives a
// default only to the times in Timers. Each field that must not be left at zero says so, and [Config.Validate]
// reports it.
type Config struct {
	Role Role
	// Late keeps the node out of a connection until it asks to join.
	Late bool
	// Owners are the nodes that could be its parent, the nearest first. Top is the TO, which is among them.
	Owners []string
	Top    string
	// Hops is how far the nearest of them is from the TO, and so how long it may take to appear.
	Hops int
	// IsOwner tells an LO's request to join from an LE's, which look alike. The TO and each LO must have it, unless the
	// tree has one level: a TJ during the creation of the tree panics without it.
	IsOwner func(name string) bool
	// Reserve is how many places a parent keeps for LOs while the tree is being created.
	Reserve int

	// Without holds the safeguards that are switched off.
	Without entity.Safeguards

	Addresses Addresses
	// Timers must have MRN and NFT set.
	Timers Timers
	// Transit is the delay that nearly every packet stays under. Timers that are zero are derived from it. At zero it
	// stands for a network without delay: RXT is then 10 ms, and a TJ or JR is retransmitted at that rate.
	Transit time.Duration

	// The rest is for the TO.

	// Info has the parameters that the CR announces, except that CCT is taken from Timers. Receivers discard the CR as
	// invalid if Tree or Words is zero, and with an MCN of zero the TO refuses every child.
	Info packet.Info
	// ISN is the sequence number of the first DT. Receivers discard a CR in which it is zero (8.3.2).
	ISN packet.Number
	// PacketSize is the most data in a DT. Send panics if it is zero.
	PacketSize int
	// Interval is the time from one DT to the next. At zero, only the window limits the rate.
	Interval time.Duration
	// RefuseLate turns every JR down.
	RefuseLate bool
}

// Addresses are those that packets name (7.3).
type Addresses struct {
	// Port is the node's own unicast port, and TopPort the TO's. DataPort and ControlPort are those of the multicast addresses.
	Port, TopPort, DataPort, ControlPort uint16
	// Top is the TO's IP address, and Group the multicast address for data.
	Top, Group [4]byte
	// ConnectionID takes the ports' place over UDP. It is zero over IP.
	ConnectionID uint32
}

// Timers are the times of 10.1 and the counts of 10.2. Each time that is zero is derived, but the counts are not.
type Timers struct {
	// Package vocab says what each timer is for.
	AGT, CCT, HGT, IAT, NDT, RBT, RXT, TCT time.Duration
	// MRN is the most retransmissions of a packet. At zero, no loss is ever repaired. A scenario's default is 8.
	MRN int
	// NFT is how many of a node's periodic packets may be missed before it is taken to have failed. At zero, the timers
	// that watch a node run for no time, so a parent ejects each child as soon as it has joined. A scenario's default is 6.
	NFT int
}

// WithDefaults fills in all but RBT and TCT, which depend on the run. The standard leaves the values to the implementation.
func (t Timers) WithDefaults(transit time.Duration) Timers {
	// RXT is a round trip, rounded up to whole ticks, and one tick more.
	t.RXT = cmp.Or(t.RXT, (2*transit + 2*packet.Tick - 1).Truncate(packet.Tick))
	t.AGT = cmp.Or(t.AGT, max(200*time.Millisecond, t.RXT))
	t.HGT = cmp.Or(t.HGT, t.AGT)
	t.NDT = cmp.Or(t.NDT, 2*t.AGT)
	// The CR has 16 bits for CCT.
	t.CCT = cmp.Or(t.CCT, min(max(time.Second, 10*t.RXT), math.MaxUint16*packet.Tick))
	t.IAT = cmp.Or(t.IAT, max(10*time.Second, 2*t.Longest()))
	return t
}

// Longest is the most time that any failure takes to be noticed by NFT. A port stays frozen that long.
func (t Timers) Longest() time.Duration { return time.Duration(t.NFT) * max(t.AGT, t.HGT, t.NDT) }
