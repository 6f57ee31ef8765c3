package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A Request holds the parameters of a T-CONNECT request.
type Request struct {
	Peer   string
	Called []byte
	// Class is the preferred class. Over CLNS it is 4 whatever is asked.
	Class int
	// Credit is how many DTs the entity may hold for this user.
	Credit int
	// Data are left out in class 0.
	Data []byte
}

// Connect is T-CONNECT request. The outputs carry the new connection's reference, or zero if there is none.
func (e *Entity) Connect(now time.Duration, r Request) []entity.Output {
	c := e.newConnection(r.Peer, r.Class)
	c.initiator, c.receiver.grant = true, r.Credit
	c.offer = c.proposal(r)
	c.timers.TWR = e.config.Timers.withDefaults(e.config.Network, announced{reassignment: c.offer.Reassignment}).TWR
	in := input{event: tconReq, reason: tpdu.ReasonUnspecified}
	switch {
	case len(r.Data) > tpdu.MaxConnectData || len(r.Called) > tpdu.MinSize || len(tpdu.CR{Connect: c.offer}.Append(nil)) > tpdu.MinSize:
		in.fault = reason.RequestTooLong
	case e.config.Network.ConnectionMode && !assignable(c, &in):
		in.fault = reason.TooManyNetworks
	case !c.takeReference():
		in.fault, in.reason = reason.NoReference, tpdu.ReasonReferenceOverflow
	}
	c.offer.Src = c.local
	e.begin(now, entity.Subject{Ref: c.local})
	c.fire(&in)
	return e.out
}

// Accept is T-CONNECT response.
func (e *Entity) Accept(now time.Duration, ref tpdu.Reference, credit int, data []byte) []entity.Output {
	if c := e.request(now, ref, len(data) <= tpdu.MaxConnectData); c != nil {
		c.fire(&input{event: tconResp, credit: credit, data: data})
		c.openAtOnce()
	}
	return e.out
}

// Send is T-DATA request.
func (e *Entity) Send(now time.Duration, ref tpdu.Reference, tsdu []byte) []entity.Output {
	if c := e.request(now, ref, true); c != nil {
		e.given = input{event: tdtReq, data: tsdu}
		c.fire(&e.given)
	}
	return e.out
}

// Expedite is T-EXPEDITED-DATA request. It is ignored unless Expedited reports true.
func (e *Entity) Expedite(now time.Duration, ref tpdu.Reference, tsdu []byte) []entity.Output {
	if c := e.request(now, ref, 1 <= len(tsdu) && len(tsdu) <= tpdu.MaxExpeditedData); c != nil {
		c.fire(&input{event: texReq, data: tsdu})
	}
	return e.out
}

// Disconnect is T-DISCONNECT request, which also refuses a connection. Data not yet delivered are dropped.
func (e *Entity) Disconnect(now time.Duration, ref tpdu.Reference, data []byte) []entity.Output {
	if c := e.request(now, ref, len(data) <= tpdu.MaxDisconnectData); c != nil {
		c.fire(&input{event: tdisReq, reason: tpdu.ReasonNormal, data: data})
	}
	return e.out
}

// Split assigns a connection of class 4 to one more network connection (6.23).
func (e *Entity) Split(now time.Duration, ref tpdu.Reference) []entity.Output {
	if c := e.request(now, ref, true); c != nil {
		c.fire(&input{event: newAssignment})
	}
	return e.out
}

// SetReading tells the entity whether its user takes TSDUs. While it does not, they use up its credit.
func (e *Entity) SetReading(now time.Duration, ref tpdu.Reference, reading bool) []entity.Output {
	if c := e.request(now, ref, true); c != nil {
		c.receiver.paused = !reading
		c.reconsiderCredit()
	}
	return e.out
}

// SetCredit changes how many DTs the entity may hold for its user. Lowering it reduces credit (12.2.3.6).
func (e *Entity) SetCredit(now time.Duration, ref tpdu.Reference, credit int) []entity.Output {
	if c := e.request(now, ref, true); c != nil {
		c.receiver.grant = credit
		c.reconsiderCredit()
	}
	return e.out
}

// Backlog counts the DTs and EDs of a connection that have not been sent yet.
func (e *Entity) Backlog(ref tpdu.Reference) (normal, expedited int) {
	if c := e.find(ref); c != nil {
		return c.sender.waiting(), len(c.expedited.queue)
	}
	return 0, 0
}

// Expedited reports whether a connection has agreed on expedited data.
func (e *Entity) Expedited(ref tpdu.Reference) bool {
	c := e.find(ref)
	return c != nil && c.terms.Options.Has(tpdu.Expedited)
}

// request starts on a user's request, and returns its connection unless the request is to be ignored.
func (e *Entity) request(now time.Duration, ref tpdu.Reference, fits bool) *connection {
	e.begin(now, entity.Subject{Ref: ref})
	c := e.find(ref)
	switch {
	case c == nil:
		e.explain(reason.RequestIgnored)
	case !fits:
		e.explain(reason.RequestTooLong)
		return nil
	}
	return c
}
