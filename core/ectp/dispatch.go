package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// Receive gives the entity a packet. It discards one that has a wrong checksum (8.3.1), is invalid or belongs to another
// connection (9.1), or arrives while the port is frozen (7.3.1).
func (e *Entity) Receive(now time.Duration, from string, octets []byte) []entity.Output {
	e.begin(now)
	p := &e.parsed
	err := p.Parse(octets)
	_, invalid := p.Layout.Invalid()
	switch {
	case p.Layout.Checksum == tpdu.Wrong:
		e.explain(reason.ECTPWrongChecksum)
	case err != nil || invalid:
		e.explain(reason.ECTPInvalid)
	case !e.belongsToConnection(&p.Packet):
		e.explain(reason.ECTPOtherConnection)
	case e.state == vocab.StateFrozen:
		e.explain(reason.ECTPFrozen)
		e.overhear(from, p.Type)
	default:
		e.dispatch(from, &p.Packet)
	}
	return e.outputs
}

// dispatch gives a valid packet to its procedure. If none takes it, it is ignored.
func (e *Entity) dispatch(from string, p *packet.Packet) {
	// An answer goes to the port that the other node has sent from (9.3). A DT is the TO's, whose port is known.
	if p.Type != packet.DT {
		e.ports[from] = p.Src
	}
	e.explain(reason.ECTPIgnored)
	if e.Connected() {
		e.recordArrival(from, p.Type)
		e.dispatchConnected(from, p)
	} else {
		e.dispatchUnconnected(from, p)
	}
}

// dispatchConnected takes a DT, ND or CT only from the TO, a JR only at the TO, and an RD, HB or TC only at a receiver (table 1).
func (e *Entity) dispatchConnected(from string, p *packet.Packet) {
	atReceiver := e.config.Role != TO
	fromTop := from == e.config.Top && atReceiver
	switch {
	case p.Type == packet.DT && fromTop:
		e.receiveData(p)
	case p.Type == packet.RD && atReceiver:
		e.receiveData(p)
	case p.Type == packet.ND && fromTop:
		e.receiveND(p)
	case p.Type == packet.CT && fromTop:
		e.receiveCT(p)
	case p.Type == packet.HB && atReceiver:
		e.receiveHB(from, p)
	case p.Type == packet.TC && atReceiver:
		e.receiveTC(from, p)
	case p.Type == packet.TJ:
		e.receiveTJ(from)
	case p.Type == packet.ACK || p.Type == packet.CC:
		e.receiveFromChild(from, p)
	case p.Type == packet.LR:
		e.receiveLR(from)
	case p.Type == packet.JR && !atReceiver:
		e.receiveJR(from)
	}
}

// dispatchUnconnected takes only the packets by which the TO brings a node into the connection.
func (e *Entity) dispatchUnconnected(from string, p *packet.Packet) {
	e.explain(reason.ECTPOutside)
	e.overhear(from, p.Type)
	if from != e.config.Top || e.awaitsJoinRequest {
		return
	}
	switch p.Type {
	case packet.CR:
		e.receiveCR(p)
	case packet.JC:
		e.receiveJC(p)
	case packet.DT, packet.ND, packet.HB:
		e.joinAfterMissedCR()
	}
}
