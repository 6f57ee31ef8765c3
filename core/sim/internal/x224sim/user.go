package x224sim

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A user is the user of a node's transport service. Besides following the script, it answers a T-CONNECT indication
// at once, reads at once, and holds its data until a connection is open.
type user struct {
	// connections lists those that it knows of, the oldest first.
	connections []*connection
	pending     []engine.PendingRequest
	data        engine.DataSource
	// credit and stoppedReading apply to each connection that it opens or accepts.
	credit         int
	stoppedReading bool
}

// A connection is a transport connection as its user sees it.
type connection struct {
	ref    tpdu.Reference
	peer   string
	number int32
	// unanswered is set from the T-CONNECT indication until the response.
	unanswered bool
	open       bool
	// trigger is the Seq of the indication or of the opening, until the user has acted on it. Otherwise it is None.
	trigger int
}

// indicate takes a primitive from the entity. The user acts on it later, in runUser, since an entity must not be
// given an input while its outputs are still being read.
func (u *user) indicate(o *entity.Output, number int32, seq int) {
	switch o.Primitive() {
	case vocab.TConnectIndication:
		u.connections = append(u.connections, &connection{ref: o.Ref, peer: o.Peer, number: number, unanswered: true, trigger: seq})
	case vocab.TDisconnectIndication:
		u.forget(o.Ref)
	}
}

func (u *user) opened(ref tpdu.Reference, seq int) {
	for _, c := range u.connections {
		if c.ref == ref {
			c.open = true
			c.trigger = seq
		}
	}
}

func (u *user) forget(ref tpdu.Reference) {
	u.connections = slices.DeleteFunc(u.connections, func(c *connection) bool { return c.ref == ref })
}

// matches reports whether the connection has the peer and the number that an action names, if it names any.
func (c *connection) matches(a *scenario.Action) bool {
	if a.To != "" && a.To != c.peer {
		return false
	}
	return a.Connection == 0 || int32(a.Connection) == c.number
}

// connectionFor finds the connection that an action means: the newest that is open, or else the newest, or else nil.
func (u *user) connectionFor(a *scenario.Action) *connection {
	var newest, newestOpen *connection
	for _, c := range u.connections {
		if !c.matches(a) {
			continue
		}
		newest = c
		if c.open {
			newestOpen = c
		}
	}
	if newestOpen != nil {
		return newestOpen
	}
	return newest
}

func (u *user) firstUnanswered() *connection {
	for _, c := range u.connections {
		if c.unanswered {
			return c
		}
	}
	return nil
}

// runUser lets the user act on what the entity has just told it, and issue the data for which there is now room.
func (n *node) runUser(cause int) {
	u := &n.user
	n.engine.ChargeSteps(len(u.pending), len(u.connections)+1)
	if n.engine.Stopped {
		return
	}
	for c := u.firstUnanswered(); c != nil; c = u.firstUnanswered() {
		n.answer(c)
	}
	for i := range u.pending {
		n.issueData(&u.pending[i], cause)
	}
	u.pending = slices.DeleteFunc(u.pending, func(p engine.PendingRequest) bool { return p.Left == 0 })
	for _, c := range u.connections {
		c.trigger = trace.None
	}
}

// answer accepts or refuses a connection, as the scenario says of the node.
func (n *node) answer(c *connection) {
	c.unanswered = false
	reply := []byte(n.Reply)
	if n.Refuse {
		n.requestDisconnect(c, reply, c.trigger)
		return
	}
	n.cotp.SetReading(n.engine.Now, c.ref, !n.user.stoppedReading)
	outputs := n.cotp.Accept(n.engine.Now, c.ref, n.user.credit, reply)
	n.handleRequest(vocab.TConnectResponse, c, reply, c.trigger, outputs)
}

// issueData issues as many repeats of a send or an expedite as its connection is ready for.
func (n *node) issueData(p *engine.PendingRequest, cause int) {
	c := n.user.connectionFor(p.Action)
	if c == nil || !c.open {
		return
	}
	if c.trigger != trace.None {
		cause = c.trigger
	}
	expedited := p.Action.Do == scenario.Expedite
	if expedited && !n.cotp.Expedited(c.ref) {
		p.Left = 0
		scope := rule.Class4CLNS
		if n.engine.Scenario.Network.Service == scenario.CONS {
			scope = rule.CONS
		}
		clause := reason.NotExpedited.In(scope).Clause
		n.engine.Report(finding.NotExpedited, &trace.Event{Severity: trace.Warning, Clause: clause, Node: n.Name, Cause: cause})
		return
	}
	for p.Left > 0 && !n.engine.Stopped && n.hasRoom(c, expedited) {
		data := n.user.data.Next(p.Action)
		if expedited {
			n.handleRequest(vocab.TExpeditedRequest, c, data, cause, n.cotp.Expedite(n.engine.Now, c.ref, data))
		} else {
			n.handleRequest(vocab.TDataRequest, c, data, cause, n.cotp.Send(n.engine.Now, c.ref, data))
		}
		p.Left--
	}
}

// hasRoom reports whether few enough DTs, or EDs, are waiting in the entity for the user to give it more.
func (n *node) hasRoom(c *connection, expedited bool) bool {
	dts, eds := n.cotp.Backlog(c.ref)
	if expedited {
		return eds < engine.MaxBacklog
	}
	return dts < engine.MaxBacklog
}

func (n *node) requestDisconnect(c *connection, data []byte, cause int) int {
	n.user.forget(c.ref)
	outputs := n.cotp.Disconnect(n.engine.Now, c.ref, data)
	return n.handleRequest(vocab.TDisconnectRequest, c, data, cause, outputs)
}

// handleRequest records a primitive that the user has given to the entity, and carries out the entity's outputs for it.
// It returns the primitive's Seq.
func (n *node) handleRequest(primitive vocab.Primitive, c *connection, data []byte, cause int, outputs []entity.Output) int {
	e := trace.Event{Kind: trace.Primitive, Name: string(primitive), Peer: c.peer, Connection: c.number, Octets: data, Cause: cause}
	return n.handle(&e, outputs)
}
