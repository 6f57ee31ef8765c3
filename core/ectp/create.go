package ectp

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// Create is T-CREATE request. The TO multicasts a CR with the ISN and the connection's parameters, and gives the
// receivers until CCT runs out to answer (8.2.1 step 1). Its HBs invite them to be its children (8.2.2 step 1).
func (e *Entity) Create(now time.Duration) []entity.Output {
	e.begin(now)
	if e.config.Role != TO || e.Connected() {
		return e.ignoreRequest()
	}
	if e.state == vocab.StateFrozen {
		e.explain(reason.ECTPStillFrozen)
		e.indicate(vocab.TTerminateIndication, reason.ECTPStillFrozen)
		return e.outputs
	}
	e.explain(reason.ECTPCreate)
	e.info = e.config.Info
	e.info.CCT = packet.TicksOf(e.config.Timers.CCT)
	e.lastPacket = now
	e.enter(vocab.StateCreating, reason.ECTPCreate)
	e.send(ToAll, &packet.Packet{Type: packet.CR, Number: e.isn, Info: tpdu.Some(e.info)}, reason.ECTPCreate)
	e.start(timerCCT, e.info.CCT.Duration())
	e.start(timerIAT, e.config.Timers.IAT)
	e.parent.reserving = true
	e.sendHB(reason.ECTPInvite)
	return e.outputs
}

// expireCCT completes the creation with the receivers that have answered by now (8.2.1 step 4). Data may then flow.
func (e *Entity) expireCCT() {
	e.explain(reason.ECTPCreated)
	e.parent.reserving = false
	e.enterRequestedState(reason.ECTPCreated)
	e.emit(entity.Output{Kind: entity.Indicate, Name: string(vocab.TCreateConfirm), Count: e.arn(), Why: reason.ECTPCreated})
	e.startNDT()
	if e.sender.paused {
		e.sendND(reason.ECTPPause)
	}
	e.sendNext()
}

// receiveCR brings a receiver into the connection, and starts its search for a parent (8.2.1 step 2).
// A JR that it may have sent needs no answer now.
func (e *Entity) receiveCR(cr *packet.Packet) {
	e.explain(reason.ECTPCalled)
	e.stop(timerRXT)
	e.child = child{}
	e.enterConnection(cr, reason.ECTPCalled)
	e.indicate(vocab.TCreateIndication, reason.ECTPCalled)
	e.receiver.started = true
	e.startSearch(reason.ECTPCalled)
}

// enterConnection takes the ISN and the parameters from a CR or JC. From then on the node watches for the silence of
// the whole network (8.2.1) and for that of the TO (8.8.3).
func (e *Entity) enterConnection(p *packet.Packet, why entity.Why) {
	e.info = p.Info.Value
	e.isn = cmp.Or(p.Number, 1)
	e.lastPacket = e.now
	e.lastFromTop = e.now
	// The TO sends nothing to all until CCT has run out, so its silence until then is no failure. A JC does not say
	// how much of CCT is left.
	e.creationEnd = e.now + e.info.CCT.Duration()
	e.child.target = ""
	e.child.waitsForNearest = true
	e.enter(vocab.StateSearching, why)
	e.start(timerIAT, e.config.Timers.IAT)
	e.start(watchTop(e.config.Top), e.failureTime(e.config.Timers.NDT))
}

// confirmCreation follows a node's first joining of the tree. An LO invites children, and holds its CC back until TCT
// runs out (8.2.2 step 5). A node that can have none sends its CC at once (step 8). A late joiner sends no CC.
func (e *Entity) confirmCreation() {
	if e.canBeParent() {
		e.sendHB(reason.ECTPInvite)
	}
	switch {
	case e.child.late:
		// Its ACKs add it to the ARN.
	case e.canBeParent():
		e.parent.reserving = true
		e.start(timerTCT, cmp.Or(e.config.Timers.TCT, e.defaultTCT()))
	default:
		e.sendCC(reason.ECTPConfirm)
	}
}

// defaultTCT is half of CCT in a tree of two levels (8.2.2 step 5). In a deeper one it is CCT × (MTL − CTL) ÷ MTL,
// so that an LO's runs out before its parent's (8.2.2 a).
func (e *Entity) defaultTCT() time.Duration {
	cct := e.info.CCT.Duration()
	if e.info.Tree == twoLevels {
		return cct / 2
	}
	mtl := time.Duration(e.mtl())
	ctl := time.Duration(e.child.level)
	return (cct * (mtl - ctl) / mtl).Truncate(time.Microsecond)
}

// expireTCT has an LO send one CC for itself and all the receivers that have answered it (8.2.2 step 9).
func (e *Entity) expireTCT() {
	why := reason.ECTPAggregate
	if !e.hasParent() {
		why = reason.ECTPAggregateAlone
	}
	e.explain(why)
	e.sendCC(why)
}

// sendCC tells the parent, if the node still has one, how many receivers are at and below the node (8.2.1 step 3).
func (e *Entity) sendCC(why entity.Why) {
	e.parent.reserving = false
	if e.hasParent() {
		e.send(e.child.parent, &packet.Packet{Type: packet.CC, Members: e.treeMembers()}, why)
	}
}
