package sim

import (
	"example.com/tpdu-explorer/core/cltp"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// sendDatagrams is the user of X.234, who has no connection to wait for.
func (n *node) sendDatagrams(a *scenario.Action) {
	w := n.world
	r := cltp.Request{Peer: a.To, Source: n.selector(), Destination: a.TSAP.Octets()}
	if r.Destination == nil {
		r.Destination = w.nodes[w.index[a.To]].selector()
	}
	for i := 0; i < a.Count && !w.stopped; i++ {
		r.Data = n.data(a)
		request := trace.Event{Kind: trace.Primitive, Name: trace.UnitdataRequest, Peer: a.To, Octets: r.Data, Cause: trace.None}
		n.handle(&request, n.datagrams.Send(w.now, r))
	}
}

// selector gives the node's own, or else its number, since a UD must have both selectors.
func (n *node) selector() []byte {
	if own := n.TSAP.Octets(); own != nil {
		return own
	}
	return []byte{byte((n.index + 1) >> 8), byte(n.index + 1)}
}
