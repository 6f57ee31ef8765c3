package ectp

import (
	"slices"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
)

// The values of Output.Peer in a Transmit that is multicast: on the data address, and on the node's own control address.
const (
	ToAll      = "\x00all"
	ToChildren = "\x00children"
)

// address fills in a packet's ports. The source is the node's own, and the destination is that of the multicast address
// or of the other node (7.3.1). Over UDP, which has ports itself, the two fields hold the connection ID (9.1).
func (e *Entity) address(p *packet.Packet, to string) {
	a := &e.config.Addresses
	if a.ConnectionID != 0 {
		p.Dst, p.Src = uint16(a.ConnectionID>>16), uint16(a.ConnectionID)
		return
	}
	p.Src = a.Port
	switch to {
	case ToAll:
		p.Dst = a.DataPort
	case ToChildren:
		p.Dst = a.ControlPort
	default:
		p.Dst = e.ports[to]
	}
}

// belongsToConnection reports whether a packet has the connection's ID, or else is for one of the node's ports (9.1).
func (e *Entity) belongsToConnection(p *packet.Packet) bool {
	a := &e.config.Addresses
	if a.ConnectionID != 0 {
		return uint32(p.Dst)<<16|uint32(p.Src) == a.ConnectionID
	}
	return p.Dst == a.Port || p.Dst == a.DataPort || p.Dst == a.ControlPort
}

// listenTo joins the control addresses of some owners, and leaves those of the rest. An owner multicasts its HBs and RDs
// there, so only those who listen get them (7.3.3).
func (e *Entity) listenTo(owners []string) {
	if slices.Equal(owners, e.child.listening) {
		return
	}
	for _, name := range e.child.listening {
		if !slices.Contains(owners, name) {
			e.emit(entity.Output{Kind: entity.Listen, Name: entity.Stop, Peer: name})
		}
	}
	for _, name := range owners {
		if !slices.Contains(e.child.listening, name) {
			e.emit(entity.Output{Kind: entity.Listen, Name: entity.Go, Peer: name})
		}
	}
	e.child.listening = owners
}
