package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// Leave is T-LEAVE request. A receiver tells its parent with an LR (8.7.1), and stays out of every connection until
// its user joins again. An LO tells its children nothing, since an LR would put them out of the connection (8.7.2).
// They find out by its silence.
func (e *Entity) Leave(now time.Duration) []entity.Output {
	e.begin(now)
	if e.config.Role == TO {
		return e.ignoreRequest()
	}
	e.awaitsJoinRequest = true
	if e.disconnected() {
		e.explain(reason.ECTPStayOut)
		return e.outputs
	}
	why := reason.ECTPLeaveAlone
	if e.hasParent() {
		why = reason.ECTPLeave
		e.sendLeave(e.child.parent, why)
	}
	e.explain(why)
	e.close(noIndication, why)
	return e.outputs
}

// sendLeave sends an LR with F set, which says that its sender is leaving (9.3.12).
func (e *Entity) sendLeave(to string, why entity.Why) {
	e.send(to, &packet.Packet{Type: packet.LR, F: true}, why)
}

// sendEjection sends an LR without F, which says that its receiver must leave (9.3.12).
func (e *Entity) sendEjection(to string, why entity.Why) {
	e.send(to, &packet.Packet{Type: packet.LR}, why)
}

// receiveLR takes a child that leaves off the list (8.7.1). A node that gets an LR from its parent must leave the
// connection, whatever its F (8.7.2).
func (e *Entity) receiveLR(from string) {
	c := e.parent.find(from)
	switch {
	case c != nil:
		e.explain(reason.ECTPChildLeft)
		e.continueWithout(c)
	case from == e.child.parent:
		e.explain(reason.ECTPEjected)
		e.close(vocab.TLeaveIndication, reason.ECTPEjected)
	}
}

// continueWithout removes a child (8.8.2). What only that child lacked is then stable, which may open the TO's window.
func (e *Entity) continueWithout(c *member) {
	e.removeChild(c)
	e.releaseStable()
	e.sendNext()
}
