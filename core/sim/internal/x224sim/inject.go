package x224sim

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// inject sends a script's octets as one NSDU, without the entity's knowledge. Over a connection-mode network it uses
// the newest network connection to the peer, and opens one if there is none.
func (n *node) inject(a *scenario.Action) {
	if n.engine.Scenario.Network.Service != scenario.CONS {
		n.transmitInjected(nil, a)
		return
	}
	end := n.newestEndpointTo(a.To)
	if end == nil {
		end = n.connectForInjection(a.To)
	}
	if end.state == connecting {
		end.injections = append(end.injections, a)
		return
	}
	n.transmitInjected(end, a)
}

// newestEndpointTo finds the node's end of its newest network connection to a peer, or nil.
func (n *node) newestEndpointTo(peer string) *endpoint {
	var newest *endpoint
	n.sim.cons.forgetReleased()
	for _, caller := range n.sim.cons.callers {
		for _, end := range [...]*endpoint{caller, caller.peer} {
			if end.node == n && end.peer.node.Name == peer && end.inUse() {
				newest = end
			}
		}
	}
	return newest
}

// connectForInjection opens a network connection that the node's entity knows nothing of.
func (n *node) connectForInjection(peer string) *endpoint {
	request := trace.Event{
		Kind:  trace.Primitive,
		Name:  string(vocab.NConnectRequest),
		Node:  n.Name,
		Peer:  peer,
		Why:   reason.InjectedOpen.Key,
		Cause: trace.None,
	}
	// An entity of X.234 refuses a network connection unless a UN says that it is for X.234.
	if n.engine.Scenario.Protocol == scenario.X234 {
		request.Octets = tpdu.UN{Protocol: tpdu.ProtocolX234}.Append(nil)
	}
	return n.sim.cons.connect(n, 0, &request)
}

// sendInjections sends the octets that were waiting for the network connection to open.
func (end *endpoint) sendInjections() {
	for _, a := range end.injections {
		if end.state == connected {
			end.node.transmitInjected(end, a)
		}
	}
}

// transmitInjected sends an action's octets from an endpoint, which is nil over a connectionless network.
func (n *node) transmitInjected(end *endpoint, a *scenario.Action) {
	e := trace.Event{Node: n.Name, Peer: a.To, Why: reason.Injected.Key, Cause: trace.None}
	if end != nil {
		e.NC = end.number
	}
	n.transmit(end, &e, a.Hex, false)
}
