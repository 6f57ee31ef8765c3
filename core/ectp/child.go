package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// A child is a receiver's place in the control tree, and how far it has got in finding one.
type child struct {
	// parent is empty while the node is not on the tree. id is the child ID that the parent has given it.
	parent string
	id     uint8
	// level is CTL. It stays while the node has lost its parent, and is zero until it has had one.
	level uint8
	// lastFromParent is when the parent last showed that it is alive.
	lastFromParent time.Duration
	// late is set for a node that came in by a JR, and userJoined if that was at its user's request.
	late, userJoined bool

	// candidates are the parent list, by name. listening names the owners whose control addresses the node has joined.
	candidates map[string]*candidate
	listening  []string
	// waitsForNearest keeps the node from asking any owner before the nearest has sent an HB.
	waitsForNearest bool
	// rounds counts the times that the parent list has been used up.
	rounds int

	// target is the node that owes an answer to a TJ or JR, which has been sent to it transmissions times.
	target        string
	transmissions int
}

func (e *Entity) hasParent() bool { return e.child.parent != "" }

// startRequest sends the first TJ to an owner, or the first JR to the TO.
func (e *Entity) startRequest(to string, why entity.Why) {
	e.child.target = to
	e.child.transmissions = 0
	e.sendRequest(why)
}

// sendRequest sends the TJ or JR, and waits RXT for its answer (8.2.2 step 6, 8.6 step 1).
func (e *Entity) sendRequest(why entity.Why) {
	p := packet.Packet{Type: packet.TJ}
	if e.state == vocab.StateJoining {
		p.Type = packet.JR
	}
	e.child.transmissions++
	e.sendCounted(e.child.target, &p, why, e.child.transmissions)
	e.start(timerRXT, e.config.Timers.RXT)
}

// expireRXT sends an unanswered TJ or JR again (10.1 g), at most MRN times after the first (10.2 f).
// After that a late joiner gives up, and any other node asks the next candidate.
func (e *Entity) expireRXT() {
	switch {
	case e.child.transmissions <= e.config.Timers.MRN:
		e.explain(reason.ECTPRetry)
		e.sendRequest(reason.ECTPRetry)
	case e.state == vocab.StateJoining:
		e.giveUpJoining()
	default:
		e.ruleOut(e.child.target, entity.Silent)
		e.askNext(reason.ECTPCandidateSilent, reason.ECTPLastCandidateSilent)
	}
}

// receiveTC joins the tree if the owner accepts, and asks the next candidate if it refuses (8.2.2 step 8).
// X.606 gives F both meanings (9.1 h, 9.3.4), so the presence of the tree members element decides (table 3).
func (e *Entity) receiveTC(from string, tc *packet.Packet) {
	accepts := tc.Members.Present
	awaited := from == e.child.target
	switch {
	case awaited && accepts:
		e.joinTree(from, tc)
	case awaited:
		e.takeRefusal(from)
	case accepts && from != e.child.parent:
		// The node has given up on this owner, which must not keep a place for it.
		e.explain(reason.ECTPStaleTC)
		e.sendLeave(from, reason.ECTPStaleTC)
	}
}

// takeRefusal turns to another candidate (8.2.2 step 8). A node that may join no other cannot be on the tree,
// as step 4 says of an LO in a tree of two levels.
func (e *Entity) takeRefusal(from string) {
	e.stop(timerRXT)
	e.ruleOut(from, entity.Refused)
	if len(e.eligibleOwners()) == 1 {
		e.explain(reason.ECTPOnlyParentRefused)
		e.close(vocab.TLeaveIndication, reason.ECTPOnlyParentRefused)
		return
	}
	e.askNext(reason.ECTPRefused, reason.ECTPLastRefused)
}

// joinTree takes the child ID and the level that a TC gives (9.3.4). AGT starts now, and not at the first DT as 8.4.3
// has it, since the parent would eject a child that is silent on an idle connection (8.8.3).
func (e *Entity) joinTree(parent string, tc *packet.Packet) {
	c := &e.child
	firstTime := c.level == 0
	c.parent = parent
	c.id = tc.Members.Value.ChildID
	c.level = max(tc.Members.Value.CTL, 1)
	c.lastFromParent = e.now
	c.target = ""
	c.waitsForNearest = false

	e.explain(reason.ECTPAccepted)
	e.stop(timerRXT)
	e.stop(timerSearch)
	e.listenTo([]string{parent})
	e.enter(vocab.StateOpen, reason.ECTPAccepted)
	e.reportPlace(reason.ECTPAccepted)
	e.start(watchParent(parent), e.failureTime(e.config.Timers.HGT))
	e.start(timerAGT, e.config.Timers.AGT)

	// The TC has the number of the first packet that the parent can repair.
	e.continueStreamFrom(e.index(tc.Number, e.receiver.high))
	if firstTime {
		e.confirmCreation()
	}
}

// reportPlace outputs the node's parent, child ID and level.
func (e *Entity) reportPlace(why entity.Why) {
	e.emit(entity.Output{Kind: entity.Tree, Peer: e.child.parent, Count: int(e.child.id), Limit: int(e.child.level), Why: why})
}

// leaveTree forgets the parent, and outputs that the node has none.
func (e *Entity) leaveTree(why entity.Why) {
	e.child.parent = ""
	e.emit(entity.Output{Kind: entity.Tree, Why: why})
}

// replaceParent looks for another parent when the node's own has fallen silent (8.8.3).
// An LO keeps its own children meanwhile.
func (e *Entity) replaceParent(why entity.Why) {
	former := e.child.parent
	e.stop(watchParent(former))
	e.stop(timerAGT)
	e.leaveTree(why)
	e.child.forgetRefusals()
	e.ruleOut(former, entity.Silent)
	e.startSearch(why)
}
