package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/tpdu"
)

// A concatenator puts several TPDUs into one NSDU (6.4.2). An NSDU may start with any number of AKs, EAs, RJs, ERs and
// DCs, each from a different connection. It may have one TPDU of another type, which must be its last.
type concatenator struct {
	// last is the index among the outputs of the NSDU's latest TPDU, if another may follow it. Otherwise it is zero.
	last int
	// size counts the octets in the NSDU so far.
	size int
	// members are the connections that have a TPDU in it.
	members []tpdu.Reference
}

// endNSDU makes the next TPDU start a new NSDU.
func (n *concatenator) endNSDU() { *n = concatenator{} }

// add takes the Transmit output that a connection has just made. It puts that TPDU into the NSDU of the one before it
// if it can, and reports whether it did.
func (n *concatenator) add(c *connection) (concatenated bool) {
	if !c.config.Concatenate {
		return false
	}
	index := len(c.out.list) - 1
	o := &c.out.list[index]
	kind := tpdu.TypeOf(o.Octets)
	mayLead := kind == tpdu.TypeAK || kind == tpdu.TypeEA || kind == tpdu.TypeRJ || kind == tpdu.TypeER || kind == tpdu.TypeDC
	// Class 0 cannot separate TPDUs, and until the class is agreed the peer may be of class 0.
	allowed := c.agreed && c.class.number != 0 && !o.Expedited

	if allowed && n.last > 0 {
		previous := &c.out.list[n.last]
		limit := c.config.Network.MaxNSDU
		samePath := previous.NC == o.NC && previous.Peer == o.Peer
		fits := limit == 0 || n.size+len(o.Octets) <= limit
		secondOfConnection := mayLead && slices.Contains(n.members, c.local)
		concatenated = samePath && fits && !secondOfConnection
		previous.More = concatenated
	}
	if !concatenated {
		n.endNSDU()
	}

	n.last = 0
	if allowed && mayLead {
		n.last = index
		n.size += len(o.Octets)
		n.members = append(n.members, c.local)
	}
	return concatenated
}
