package ectp

import (
	"math"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// raiseHigh records that every packet before high has been sent. The child sends an ACK if its turn is among the new
// ones, whether that packet has arrived or is missing (8.4.3).
func (e *Entity) raiseHigh(high int64) {
	r := &e.receiver
	before := r.high
	r.high = max(r.high, high)
	if e.hasParent() && e.hasACKTurn(before, r.high) {
		e.sendACK(reason.ECTPACKTurn)
	}
}

// hasACKTurn reports whether any packet from first up to end has a sequence number that equals the child ID modulo AGN.
// Children with different IDs therefore take turns (8.4.3).
func (e *Entity) hasACKTurn(first, end int64) bool {
	agn := e.agn()
	for index := first; index < end; index++ {
		if int64(e.number(index))%agn == int64(e.child.id)%agn {
			return true
		}
	}
	return false
}

// expireAGT sends an ACK, since a child must send one in every AGT however few DTs there are (8.4.3).
func (e *Entity) expireAGT() {
	r := &e.receiver
	nothingMissing := r.next == r.high
	nothingNew := r.next == r.ackedNext && r.high == r.ackedHigh
	why := reason.ECTPACKTime
	if nothingMissing && nothingNew {
		why = reason.ECTPACKIdle
	}
	e.explain(why)
	e.sendACK(why)
}

// sendACK tells the parent the LSN, and in a bitmap which packets from there to HSN have arrived. Each 0 asks for a
// repair (8.4.2). Every ACK starts AGT afresh (8.4.3).
func (e *Entity) sendACK(why entity.Why) {
	r := &e.receiver
	ack := packet.Ack{
		LSN:    e.number(r.next),
		Valid:  uint8(min(r.high-r.next, e.windowSize(), math.MaxUint8)),
		Bitmap: make([]byte, e.windowSize()/8),
	}
	for i := range int64(ack.Valid) {
		if r.holds(r.next + i) {
			ack.Bitmap[i/8] |= 0x80 >> (i % 8)
		}
	}
	r.ackedNext, r.ackedHigh = r.next, r.high
	p := packet.Packet{Type: packet.ACK, Members: e.treeMembers(), Ack: tpdu.Some(ack), Time: tpdu.Some(e.echoTimestamp())}
	e.send(e.child.parent, &p, why)
	e.start(timerAGT, e.config.Timers.AGT)
}
