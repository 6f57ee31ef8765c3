package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A netConn is this entity's end of a network connection. It passes each primitive of the network service on to the
// transport connections that are assigned to it.
type netConn struct {
	entity *Entity
	// id and peer never change.
	id   entity.NC
	peer string

	// open is set from the N-CONNECT confirm or response until the network connection is gone.
	open, gone bool
	// owner says whether this entity may assign transport connections to it, and peerOwner whether the peer may.
	owner, peerOwner bool
	// reference is its nc-reference under Annex B, or nil.
	reference *ncReference

	// users are the transport connections that are assigned to it, the oldest first.
	users []*connection
	// class is that of the last transport connection to come or leave.
	class int
	idle  countdown

	// inTransit counts the NSDUs that the peer has not taken yet.
	inTransit int
	// stopped is set while the network has been told to hold data back.
	stopped bool
	// turn decides which of the users is offered room first.
	turn     int
	receipts []receipt
	// resetDone explains the confirm of the reset that this entity last asked for.
	resetDone reason.Reason
}

func (nc *netConn) isOpen() bool   { return nc.open }
func (nc *netConn) isGone() bool   { return nc.gone }
func (nc *netConn) userCount() int { return len(nc.users) }

// lastClass gives the class by whose table a TPDU is dealt with if it belongs to no transport connection.
func (nc *netConn) lastClass() int { return nc.class }

func (nc *netConn) setOwners(local, remote bool) { nc.owner, nc.peerOwner = local, remote }

// handle takes an indication or a confirm for this network connection.
func (nc *netConn) handle(in *entity.Indication) {
	e := nc.entity
	switch in.Primitive() {
	case vocab.NDataIndication:
		nc.dataIndication(in.Octets, in.Confirm)
	case vocab.NConnectConfirm:
		e.explain(reason.NetworkConfirmed)
		nc.connectConfirm(in.Octets)
	case vocab.NAcknowledgeIndication:
		nc.acknowledgeIndication()
	case vocab.NResetIndication:
		e.explain(reason.NetworkReset)
		nc.reset(vocab.NResetResponse, reason.AnswerReset)
	case vocab.NResetConfirm:
		e.explain(nc.resetDone)
	case vocab.NDisconnectIndication:
		e.explain(reason.NetworkGone)
		nc.end(&ncInput{event: ncDisconnected, data: in.Octets})
	case entity.NReady:
		e.explain(reason.NetworkReady)
		nc.ready()
	}
}

// dataIndication takes an NSDU, and confirms its receipt if the sender asked for that (6.13.4.2 b).
func (nc *netConn) dataIndication(nsdu []byte, confirm bool) {
	if confirm {
		nc.request(vocab.NAcknowledgeRequest, nil, reason.ConfirmReceipt)
	}
	nc.entity.receive(nc.peer, nsdu)
	if nc.reference != nil {
		nc.reference.tpduReceived(nc)
	}
}

// connectConfirm lets the transport connections that were waiting go ahead, unless Annex B disconnects at once.
func (nc *netConn) connectConfirm(data []byte) {
	nc.open = true
	if nc.reference != nil {
		usable := nc.reference.confirm(data)
		if !usable {
			return
		}
	}
	nc.entity.fireEach(slices.Clone(nc.users), nc, nconConf)
	nc.updateIdleTimer()
}

// request gives the network a primitive. No TPDU after it may be concatenated with one before it.
func (nc *netConn) request(primitive vocab.Primitive, data []byte, why reason.Reason) {
	nc.entity.concatenator.endNSDU()
	o := nc.emit(entity.Request, string(primitive), why)
	o.Peer = nc.peer
	o.Octets = data
}

// emit adds an output about the network connection. The caller fills in what else its kind has.
func (nc *netConn) emit(kind entity.Kind, name string, why reason.Reason) *entity.Output {
	o := nc.entity.out.add(kind, why, nc.scope())
	o.NC = nc.id
	o.Name = name
	return o
}

// emitFor adds an output about a transport connection's use of this network connection.
func (nc *netConn) emitFor(c *connection, kind entity.Kind, name string, why reason.Reason) {
	o := c.emit(kind, name, why)
	o.NC = nc.id
	o.Peer = c.peer
}

// connect asks the network for the connection.
func (nc *netConn) connect(data []byte, why reason.Reason) {
	nc.entity.networks.add(nc)
	nc.request(vocab.NConnectRequest, data, why)
}

// accept answers the N-CONNECT indication, which opens the connection.
func (nc *netConn) accept(data []byte, why reason.Reason) {
	nc.open = true
	nc.entity.networks.add(nc)
	nc.request(vocab.NConnectResponse, data, why)
}

// requestReset resets the network connection. It takes the reason for that, and the one for the confirm that will follow.
func (nc *netConn) requestReset(why, done reason.Reason) {
	nc.resetDone = done
	nc.reset(vocab.NResetRequest, why)
}

// reset answers or requests a reset, once for the whole network connection, and tells every user of it.
// Class 0 disconnects in place of that (6.8.3).
func (nc *netConn) reset(primitive vocab.Primitive, why reason.Reason) {
	nc.inTransit = 0
	nc.stopped = false
	nc.receipts = nil
	if len(nc.users) == 0 || nc.users[0].class.number != 0 {
		nc.request(primitive, nil, why)
	}
	nc.entity.fireEach(slices.Clone(nc.users), nc, nrstInd)
}

// disconnect ends the network connection, which is a failure for any transport connection that is still on it.
func (nc *netConn) disconnect(why reason.Reason) {
	nc.requestDisconnect(tpdu.DiagnosisNotNeeded, why)
	nc.end(&ncInput{event: ncReleased})
}

// requestDisconnect issues the N-DISCONNECT request. Under Annex B it carries a DIAG, which helps the peer decide
// whether to recover (B.7.6.2).
func (nc *netConn) requestDisconnect(code tpdu.Diagnosis, why reason.Reason) {
	var data []byte
	if nc.reference != nil {
		data = tpdu.DIAG{Code: code}.Append(nil)
	}
	nc.request(vocab.NDisconnectRequest, data, why)
}

// end follows a disconnection by either side. Annex B hears of it before the transport connections do, so that a
// network connection which it reopens is there for their reassignments.
func (nc *netConn) end(in *ncInput) {
	users := nc.drop()
	if nc.reference != nil {
		in.needed = slices.ContainsFunc(users, func(c *connection) bool { return c.initiator && c.uses(retention) })
		nc.reference.networkEnded(nc, in)
	}
	nc.entity.fireEach(users, nil, ndisInd)
}

// drop takes the network connection from the entity and from its users, and returns those.
func (nc *netConn) drop() []*connection {
	users := slices.Clone(nc.users)
	nc.open = false
	nc.gone = true
	nc.entity.networks.remove(nc)
	nc.updateIdleTimer()
	for _, c := range users {
		c.assignment.remove(nc)
	}
	return users
}

// fireEach fires an event of the network service in each of some transport connections.
func (e *Entity) fireEach(users []*connection, current *netConn, what event) {
	for _, c := range users {
		e.currentNC = current
		c.fire(&input{event: what})
	}
}

// attach notes that a transport connection has been assigned to this network connection.
func (nc *netConn) attach(c *connection, why reason.Reason) {
	// The users hear of a failure in the order in which they were created, whenever they were assigned.
	at := len(nc.users)
	for at > 0 && nc.users[at-1].serial > c.serial {
		at--
	}
	nc.users = append(nc.users, nil)
	copy(nc.users[at+1:], nc.users[at:])
	nc.users[at] = c

	nc.class = c.class.number
	nc.emitFor(c, entity.Assignment, entity.Assigned, why)
	nc.updateIdleTimer()
}

// detach notes that a transport connection has left this network connection.
func (nc *netConn) detach(c *connection) {
	nc.users = slices.DeleteFunc(nc.users, func(other *connection) bool { return other == c })
	nc.class = c.class.number
	nc.emitFor(c, entity.Assignment, entity.Unassigned, reason.None)
	nc.updateIdleTimer()
}

// updateIdleTimer runs a timer while a network connection that this entity owns is unused. Only an owner should release
// it, and not at once, so that a last DR or DC can arrive (6.1.1.3, note 3). The next transport connection can use it too.
func (nc *netConn) updateIdleTimer() {
	e := nc.entity
	idle := nc.open && nc.owner && len(nc.users) == 0
	switch {
	case idle && !nc.idle.running:
		period := e.config.Timers.withDefaults(e.config.Network, announced{}).Idle
		nc.idle.start(&e.clock, period)
		nc.emit(entity.StartTimer, timerIdle.String(), timerIdle.clause()).Duration = period
	case !idle && nc.idle.running:
		nc.idle.running = false
		nc.emit(entity.StopTimer, timerIdle.String(), timerIdle.clause())
	}
}

// expire releases the network connection when its idle timer has run out.
func (nc *netConn) expire(t timer) {
	if t != timerIdle || !nc.idle.running {
		return
	}
	nc.idle.running = false
	nc.entity.explain(reason.Idle)
	nc.disconnect(reason.Idle)
}
