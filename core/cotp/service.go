package cotp

import (
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// A Request holds the parameters of a T-CONNECT request.
type Request struct {
	Peer   string
	Called []byte
	// Credit is how many DTs the entity may hold for this user.
	Credit int
	Data   []byte
}

// Connect is T-CONNECT request. The outputs carry the new connection's reference, or zero if there is none.
func (e *Entity) Connect(now time.Duration, r Request) []Output {
	c := e.newConnection(r.Peer)
	c.receiver.grant = r.Credit
	c.offer = c.proposal(r)
	in := input{event: tconReq, reason: tpdu.ReasonUnspecified}
	if len(r.Data) > tpdu.MaxConnectData || len(c.offer.Calling)+len(r.Called) > maxSelectors {
		in.fault = whyRequestTooLong
	} else if !c.takeReference() {
		in.fault, in.reason = whyNoReference, tpdu.ReasonReferenceOverflow
	}
	e.begin(now, c.local)
	c.fire(&in)
	return e.out
}

// Accept is T-CONNECT response.
func (e *Entity) Accept(now time.Duration, ref tpdu.Reference, credit int, data []byte) []Output {
	if c := e.request(now, ref, len(data) <= tpdu.MaxConnectData); c != nil {
		c.fire(&input{event: tconResp, credit: credit, data: data})
	}
	return e.out
}

// Send is T-DATA request.
func (e *Entity) Send(now time.Duration, ref tpdu.Reference, tsdu []byte) []Output {
	if c := e.request(now, ref, true); c != nil {
		c.fire(&input{event: tdtReq, data: tsdu})
	}
	return e.out
}

// Expedite is T-EXPEDITED-DATA request. It is ignored unless Expedited reports true.
func (e *Entity) Expedite(now time.Duration, ref tpdu.Reference, tsdu []byte) []Output {
	if c := e.request(now, ref, 1 <= len(tsdu) && len(tsdu) <= tpdu.MaxExpeditedData); c != nil {
		c.fire(&input{event: texReq, data: tsdu})
	}
	return e.out
}

// Disconnect is T-DISCONNECT request, which also refuses a connection. Data not yet delivered are dropped.
func (e *Entity) Disconnect(now time.Duration, ref tpdu.Reference, data []byte) []Output {
	if c := e.request(now, ref, len(data) <= tpdu.MaxDisconnectData); c != nil {
		c.fire(&input{event: tdisReq, reason: tpdu.ReasonNormal, data: data})
	}
	return e.out
}

// SetReading tells the entity whether its user takes TSDUs. While it does not, they use up its credit.
func (e *Entity) SetReading(now time.Duration, ref tpdu.Reference, reading bool) []Output {
	if c := e.request(now, ref, true); c != nil {
		c.receiver.paused = !reading
		c.reconsiderCredit()
	}
	return e.out
}

// SetCredit changes how many DTs the entity may hold for its user. Lowering it reduces credit (12.2.3.6).
func (e *Entity) SetCredit(now time.Duration, ref tpdu.Reference, credit int) []Output {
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
	e.begin(now, ref)
	c := e.find(ref)
	switch {
	case c == nil:
		e.explain(whyRequestIgnored)
	case !fits:
		e.explain(whyRequestTooLong)
		return nil
	}
	return c
}
