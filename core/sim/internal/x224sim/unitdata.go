package x224sim

import (
	"example.com/tpdu-explorer/core/cltp"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// sendUnitdata issues all of a send's T-UNITDATA requests at once, since a user of X.234 has no connection to wait for.
func (n *node) sendUnitdata(a *scenario.Action) {
	request := cltp.Request{Peer: a.To, Source: n.unitdataSelector(), Destination: a.TSAP.Octets()}
	if request.Destination == nil {
		request.Destination = n.sim.node(a.To).unitdataSelector()
	}
	for i := 0; i < a.Count && !n.engine.Stopped; i++ {
		request.Data = n.user.data.Next(a)
		outputs := n.cltp.Send(n.engine.Now, request)
		e := trace.Event{Kind: trace.Primitive, Name: string(vocab.TUnitdataRequest), Peer: a.To, Octets: request.Data, Cause: trace.None}
		n.handle(&e, outputs)
	}
}

// unitdataSelector gives the node's own selector, or else its number, since a UD must have both selectors.
func (n *node) unitdataSelector() []byte {
	if own := n.TSAP.Octets(); own != nil {
		return own
	}
	number := n.index + 1
	return []byte{byte(number >> 8), byte(number)}
}
