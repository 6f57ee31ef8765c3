package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// Leave is T-LEAVE request. A receiver tells its parent with an LR (8.7.1), and stays out of every connection until
// its user joins again.
func (e *Entity) Leave(now time.Duration) []entity.Output {
	e.begin(now)
	e.awaitsJoinRequest = true
	if e.config.Role == TO || e.disconnected() {
		return e.ignoreRequest()
	}
	e.explain(reason.ECTPLeave)
	e.announceLeave(reason.ECTPLeave)
	e.close(noIndication, reason.ECTPLeave)
	return e.outputs
}

// announceLeave sends an LR to the parent. An LO sends one to each child too, which X.606 does not ask for,
// so that they need not wait to find out.
func (e *Entity) announceLeave(why entity.Why) {
	if e.hasParent() {
		e.sendLeave(e.child.parent, why)
	}
	for _, c := range e.parent.children {
		e.sendLeave(c.name, reason.ECTPTellChildren)
	}
}

// sendLeave sends an LR with F set, which says that its sender is leaving (9.3.12).
func (e *Entity) sendLeave(to string, why entity.Why) {
	e.send(to, &packet.Packet{Type: packet.LR, F: true}, why)
}

// sendEjection sends an LR without F, which says that its receiver must leave (9.3.12).
func (e *Entity) sendEjection(to string, why entity.Why) {
	e.send(to, &packet.Packet{Type: packet.LR}, why)
}

// receiveLR takes a child that leaves off the list (8.7.1), and replaces a parent that leaves.
// A node that its parent ejects must leave the connection (8.7.2).
func (e *Entity) receiveLR(from string, lr *packet.Packet) {
	c := e.parent.find(from)
	fromParent := from == e.child.parent
	switch {
	case c != nil:
		e.explain(reason.ECTPChildLeft)
		e.continueWithout(c)
	case fromParent && lr.F:
		e.explain(reason.ECTPParentLeft)
		e.replaceParent(reason.ECTPParentLeft)
	case fromParent:
		e.explain(reason.ECTPEjected)
		e.leaveTree(reason.ECTPEjected)
		e.announceLeave(reason.ECTPEjected)
		e.close(vocab.TLeaveIndication, reason.ECTPEjected)
	}
}

// continueWithout removes a child (8.8.2). What only that child lacked is then stable, which may open the TO's window.
func (e *Entity) continueWithout(c *member) {
	e.removeChild(c)
	e.releaseStable()
	e.sendNext()
}
