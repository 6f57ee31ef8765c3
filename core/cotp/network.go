package cotp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A netConn is this entity's end of a network connection.
type netConn struct {
	id   entity.NC
	peer string
	// open is set from the N-CONNECT confirm or response until the connection is gone.
	open, gone bool
	// owner says whether this entity may assign transport connections to it, and peerOwner whether the peer may (table B.2).
	owner, peerOwner bool
	users            int  // how many transport connections are assigned to it
	class            int  // of the latest of them
	idling           bool // its idle timer is running
	joinable         bool // by the transport connection that last looked for a candidate

	sent     int  // NSDUs that the peer has not taken yet
	stopped  bool // the network has been told to hold data back
	turn     int  // which transport connection is offered room first
	receipts []receipt
	managed  *ncReference
}

const idleTimer = "idle"

// Network gives the entity a primitive of the network service. An NSDU that is discarded whole has one
// Handled output, and any other has one for each TPDU.
func (e *Entity) Network(now time.Duration, in entity.Indication) []entity.Output {
	e.begin(now, entity.Subject{NC: in.NC})
	nc := e.network(in.NC)
	e.current = nc
	switch {
	case in.Name == entity.NDataIndication && !e.config.Network.ConnectionMode:
		e.receive(in.Peer, in.Octets)
	case in.Name == entity.NConnectIndication && e.config.Network.ConnectionMode:
		e.called(in.Peer, in.Octets)
	case nc == nil:
	case in.Name == entity.NDataIndication:
		if in.Confirm {
			e.ask(nc, entity.NAcknowledgeRequest, nil, reason.ConfirmReceipt)
		}
		e.receive(nc.peer, in.Octets)
		e.heardOn(nc)
	case in.Name == entity.NConnectConfirm:
		e.explain(reason.NetworkConfirmed)
		if nc.open = true; nc.managed == nil || nc.managed.fire(&ncInput{event: ncConfirmed, data: in.Octets}) {
			e.opened(nc)
		}
	case in.Name == entity.NAcknowledgeIndication:
		e.confirmed(nc)
	case in.Name == entity.NResetIndication:
		e.explain(reason.NetworkReset)
		e.reset(nc, entity.NResetResponse, reason.AnswerReset)
	case in.Name == entity.NResetConfirm:
		e.explain(reason.ResetDone)
	case in.Name == entity.NDisconnectIndication:
		e.explain(reason.NetworkGone)
		e.lose(nc, &ncInput{event: ncDisconnected, data: in.Octets})
	case in.Name == entity.NReady:
		e.explain(reason.NetworkReady)
		e.ready(nc)
	}
	return e.out
}

// OpenNetwork opens a network connection before any transport connection needs it.
func (e *Entity) OpenNetwork(now time.Duration, peer string) []entity.Output {
	e.begin(now, entity.Subject{})
	if !e.mayOpen() {
		e.explain(reason.TooManyNetworks)
		return e.out
	}
	e.explain(reason.OpenAhead)
	e.open(peer, tpdu.RightAll, reason.OpenAhead)
	return e.out
}

func (e *Entity) network(id entity.NC) *netConn {
	for _, nc := range e.networks {
		if nc.id == id {
			return nc
		}
	}
	return nil
}

func (e *Entity) newNetwork(peer string) *netConn {
	e.lastNC++
	// A stray TPDU on a connection that has never been used is dealt with as the highest class would.
	return &netConn{id: e.lastNC, peer: peer, class: slices.Max(append((0x1f &^ e.config.Unsupported).List(), 0))}
}

// ask gives the network a primitive.
func (e *Entity) ask(nc *netConn, primitive string, data []byte, why reason.Reason) {
	e.joining = joining{}
	e.out = append(e.out, entity.Output{Kind: entity.Request, Name: primitive, Subject: entity.Subject{NC: nc.id}, Peer: nc.peer, Octets: data, Why: why})
}

func (e *Entity) mayOpen() bool {
	limit := e.config.Network.MaxConnections
	return e.config.Network.ConnectionMode && (!limit.Present || len(e.networks) < limit.Value)
}

// open asks for a network connection. Under Annex B its right is the configured one, as far as that is among those allowed.
func (e *Entity) open(peer string, allowed tpdu.Right, why reason.Reason) *netConn {
	if m := e.config.Management; m != nil {
		return e.openManaged(peer, max(m.Right&allowed, tpdu.RightSender))
	}
	nc := e.newNetwork(peer)
	nc.owner, e.networks = true, append(e.networks, nc)
	e.ask(nc, entity.NConnectRequest, nil, why)
	return nc
}

// called is N-CONNECT indication.
func (e *Entity) called(peer string, data []byte) {
	nc := e.newNetwork(peer)
	e.out[e.verdict].NC = nc.id
	un, named := tpdu.Find[tpdu.UN](data)
	ncm, managed := tpdu.Find[tpdu.NCM](data)
	switch {
	case named && un.Protocol != tpdu.ProtocolX224:
		e.explain(reason.OtherProtocol)
		e.ask(nc, entity.NDisconnectRequest, nil, reason.OtherProtocol)
	case managed && e.config.Management != nil:
		e.manage(nc, ncm)
	case !e.mayOpen():
		e.explain(reason.RefuseNetwork)
		e.ask(nc, entity.NDisconnectRequest, nil, reason.RefuseNetwork)
	default:
		nc.peerOwner = true
		e.explain(reason.NetworkCalled)
		e.accept(nc, nil, reason.AcceptNetwork)
	}
}

func (e *Entity) accept(nc *netConn, data []byte, why reason.Reason) {
	nc.open, e.networks = true, append(e.networks, nc)
	e.ask(nc, entity.NConnectResponse, data, why)
}

// usersOf lists the transport connections that are assigned to a network connection.
func (e *Entity) usersOf(nc *netConn) []*connection {
	var users []*connection
	for _, c := range e.connections {
		if slices.Contains(c.assigned, nc) {
			users = append(users, c)
		}
	}
	return users
}

// tell fires an event in each of some connections.
func (e *Entity) tell(users []*connection, nc *netConn, what event) {
	for _, c := range users {
		e.current = nc
		c.fire(&input{event: what})
	}
}

func (e *Entity) opened(nc *netConn) {
	e.tell(e.usersOf(nc), nc, nconConf)
	e.watchIdle(nc)
}

// reset answers or requests a reset, unless class 0 is about to disconnect instead (6.8.3), and tells every user of the connection.
func (e *Entity) reset(nc *netConn, primitive string, why reason.Reason) {
	nc.sent, nc.stopped, nc.receipts = 0, false, nil
	users := e.usersOf(nc)
	if len(users) == 0 || users[0].class.number != 0 {
		e.ask(nc, primitive, nil, why)
	}
	e.tell(users, nc, nrstInd)
}

// disconnect ends a network connection, which is a failure for any transport connection still on it.
func (e *Entity) disconnect(nc *netConn, why reason.Reason) {
	e.ask(nc, entity.NDisconnectRequest, nc.diagnosis(tpdu.DiagnosisNotNeeded), why)
	e.lose(nc, &ncInput{event: ncReleased})
}

// lose forgets a network connection. Annex B hears of it first, so that one it reopens is there for the reassignments.
func (e *Entity) lose(nc *netConn, in *ncInput) {
	users := e.drop(nc)
	if r := nc.managed; r != nil && r.nc == nc {
		in.needed = slices.ContainsFunc(users, func(c *connection) bool { return c.initiator && c.uses(retention) })
		r.nc = nil
		r.fire(in)
	}
	e.tell(users, nil, ndisInd)
}

// drop takes a network connection from the entity and from its users, whom it returns.
func (e *Entity) drop(nc *netConn) []*connection {
	users := e.usersOf(nc)
	nc.open, nc.gone = false, true
	e.networks = slices.DeleteFunc(e.networks, func(other *netConn) bool { return other == nc })
	e.watchIdle(nc)
	for _, c := range users {
		c.unassign(nc)
	}
	return users
}

// watchIdle runs a timer while a network connection that this entity owns is unused. Keeping it for a while lets
// a last DR or DC arrive, and lets the next transport connection use it (6.1.1.3, note 3).
func (e *Entity) watchIdle(nc *netConn) {
	idle := nc.open && nc.owner && nc.users == 0
	if idle == nc.idling {
		return
	}
	o := entity.Output{Kind: entity.StopTimer, Name: idleTimer, Subject: entity.Subject{NC: nc.id}, Why: reason.Reason{Clause: "6.1.1.3"}}
	if nc.idling = idle; idle {
		o.Kind, o.Duration = entity.StartTimer, e.config.Timers.withDefaults(e.config.Network, announced{}).Idle
	}
	e.out = append(e.out, o)
}

func (e *Entity) idleExpired(nc *netConn) {
	if nc != nil && nc.idling {
		nc.idling = false
		e.explain(reason.Idle)
		e.disconnect(nc, reason.Idle)
	}
}
