package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A Request holds the parameters of a T-CONNECT request.
type Request struct {
	// Peer is the network address, in any form. The entity only compares it, and hands it back in its outputs.
	Peer string
	// Called is the transport selector of the user at the other end.
	Called []byte
	// Class is the preferred class. Over CLNS it is 4 whatever is asked.
	Class int
	// Credit is how many DTs the entity may hold for this user. At zero, a peer that needs credit can send no data.
	Credit int
	// Data are left out in class 0.
	Data []byte
}

// Connect is T-CONNECT request. The outputs carry the new connection's reference, or zero if there is none.
func (e *Entity) Connect(now time.Duration, r Request) []entity.Output {
	c := e.newConnection(r.Peer, r.Class)
	c.initiator = true
	c.receiver.setCapacity(r.Credit)
	c.propose(&r)
	// The initiator's TWR follows from the TTR that it announces.
	c.timers.derive(announced{ackTime: e.config.Timers.AL, reassignment: c.offer.Reassignment})

	in := input{event: tconReq}
	in.problem, in.reason = c.admitRequest(&r)
	c.offer.Src = c.local
	e.begin(now, entity.Subject{Ref: c.local})
	c.fire(&in)
	if in.problem == reason.None {
		c.checkTTR()
	}
	return e.out.list
}

// Accept is T-CONNECT response. The credit and the data are as in a [Request].
func (e *Entity) Accept(now time.Duration, ref tpdu.Reference, credit int, data []byte) []entity.Output {
	c := e.beginRequest(now, ref, len(data) <= tpdu.MaxConnectData)
	if c != nil {
		c.fire(&input{event: tconResp, credit: credit, data: data})
		c.openWithoutHandshake()
	}
	return e.out.list
}

// Send is T-DATA request. The TSDU may have any length, and waits in the entity until it may be sent.
func (e *Entity) Send(now time.Duration, ref tpdu.Reference, tsdu []byte) []entity.Output {
	c := e.beginRequest(now, ref, true)
	if c != nil {
		e.input = input{event: tdtReq, data: tsdu}
		c.fire(&e.input)
	}
	return e.out.list
}

// Expedite is T-EXPEDITED-DATA request. It is ignored unless Expedited reports true.
func (e *Entity) Expedite(now time.Duration, ref tpdu.Reference, tsdu []byte) []entity.Output {
	c := e.beginRequest(now, ref, len(tsdu) <= tpdu.MaxExpeditedData)
	switch {
	case c == nil:
	case len(tsdu) == 0:
		c.explain(reason.RequestEmpty)
	default:
		c.fire(&input{event: texReq, data: tsdu})
	}
	return e.out.list
}

// Disconnect is T-DISCONNECT request, which also refuses a connection. Data not yet delivered are dropped.
func (e *Entity) Disconnect(now time.Duration, ref tpdu.Reference, data []byte) []entity.Output {
	c := e.beginRequest(now, ref, len(data) <= tpdu.MaxDisconnectData)
	if c != nil {
		c.fire(&input{event: tdisReq, reason: tpdu.ReasonNormal, data: data})
	}
	return e.out.list
}

// Split assigns a connection of class 4 to one more network connection, after which its TPDUs may take any of them (6.23).
func (e *Entity) Split(now time.Duration, ref tpdu.Reference) []entity.Output {
	c := e.beginRequest(now, ref, true)
	if c != nil {
		c.fire(&input{event: newAssignment})
	}
	return e.out.list
}

// SetReading tells the entity whether its user takes TSDUs. While it does not, they use up its credit.
func (e *Entity) SetReading(now time.Duration, ref tpdu.Reference, reading bool) []entity.Output {
	c := e.beginRequest(now, ref, true)
	if c != nil {
		c.receiver.setReading(reading)
		c.receiver.updateCredit()
	}
	return e.out.list
}

// SetCredit changes how many DTs the entity may hold for its user. Lowering it takes back credit that the peer has
// been given, in the two classes that allow that: class 3 (11.2.3.2) and class 4 (12.2.3.6).
func (e *Entity) SetCredit(now time.Duration, ref tpdu.Reference, credit int) []entity.Output {
	c := e.beginRequest(now, ref, true)
	if c != nil {
		c.receiver.setCapacity(credit)
		c.receiver.updateCredit()
	}
	return e.out.list
}

// Backlog counts the DTs and EDs of a connection that have not been sent yet.
func (e *Entity) Backlog(ref tpdu.Reference) (normal, expedited int) {
	c := e.connections.find(ref)
	if c == nil {
		return 0, 0
	}
	return c.sender.waiting(), c.expedited.waiting()
}

// Terms gives the class, format, options and TPDU size that a connection's CC has selected, and the timer values that
// this end keeps to, with every default filled in. T1, W, L and TWR allow for what the peer has announced. Each class
// uses only some of the timers. The result is false before the connection is accepted, and after it has ended.
func (e *Entity) Terms(ref tpdu.Reference) (terms tpdu.Terms, timers Timers, ok bool) {
	c := e.connections.find(ref)
	if c == nil || !c.agreed || c.state.ended() {
		return tpdu.Terms{}, Timers{}, false
	}
	return c.terms, c.timers.Timers, true
}

// Expedited reports whether a connection has agreed on expedited data.
func (e *Entity) Expedited(ref tpdu.Reference) bool {
	c := e.connections.find(ref)
	return c != nil && c.agreedOn(tpdu.Expedited)
}

// beginRequest starts on a user's request, and returns its connection. It returns nil if the request is to be
// ignored, because there is no such connection or because the data do not fit.
func (e *Entity) beginRequest(now time.Duration, ref tpdu.Reference, dataFit bool) *connection {
	e.begin(now, entity.Subject{Ref: ref})
	c := e.connections.find(ref)
	switch {
	case c == nil:
		e.explain(reason.RequestIgnored)
		return nil
	case !dataFit:
		e.explain(reason.RequestTooLong)
		return nil
	default:
		return c
	}
}
