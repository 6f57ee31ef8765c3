package trace

import (
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/tpdu"
)

// A send or a receive names the type of its PDU as it was sent, whatever damage has done to the octets since.

// tpduTypes has the commonest types first.
var tpduTypes = [...]tpdu.Type{
	tpdu.TypeDT, tpdu.TypeAK, tpdu.TypeCR, tpdu.TypeCC, tpdu.TypeDR, tpdu.TypeDC, tpdu.TypeED, tpdu.TypeEA, tpdu.TypeRJ,
	tpdu.TypeER, tpdu.TypeUD, tpdu.TypeUN, tpdu.TypeNCM, tpdu.TypeDIAG, tpdu.TypeNCMC,
}

// TPDUType gives the type of the TPDU that is sent or received. It is 0 for a packet of ECTP, for octets of no known
// type, and for an event of another kind.
func (e *Event) TPDUType() tpdu.Type {
	if e.Group || e.Kind != Send && e.Kind != Receive {
		return 0
	}
	for _, t := range tpduTypes {
		if t.String() == e.Name {
			return t
		}
	}
	return 0
}

// PacketType gives the type of the packet of ECTP that is sent or received. It is 0 for a TPDU, for octets of no known
// type, and for an event of another kind.
func (e *Event) PacketType() packet.Type {
	if !e.Group || e.Kind != Send && e.Kind != Receive {
		return 0
	}
	for t := packet.CR; t <= packet.CT; t++ {
		if t.String() == e.Name {
			return t
		}
	}
	return 0
}
