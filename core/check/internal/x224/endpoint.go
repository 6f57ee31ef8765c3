package x224

import (
	"time"

	"example.com/tpdu-explorer/core/internal/monitor"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// An endpoint is one user's end of a transport connection.
type endpoint struct {
	node, peer *node
	// connection is the number that the trace gives to the connection.
	connection int32
	// remote is the far end, once a CC has tied the two together.
	remote *endpoint

	// openSeq is the T-CONNECT primitive that made the endpoint.
	openSeq int
	// closed is set once the user has disconnected or been told of a disconnection, in the primitive closeSeq.
	closed   bool
	closeSeq int

	// responder is set if the endpoint was made by a CR, which arrived in the event crSeq.
	// initiator is the endpoint that had the CR's SRC-REF at that time, if there was one.
	responder bool
	crSeq     int
	initiator *endpoint
	// reportedUnasked is set once there is a finding that no user asked for the connection.
	reportedUnasked bool

	// agreed is set once a CC has fixed the terms. Until then they have only the class that the CR prefers.
	agreed bool
	terms  tpdu.Terms

	// heard is when a TPDU last reached the endpoint, on the network connection nc.
	heard moment
	nc    int32
	// retries has the moment at which the entity first retransmitted each TPDU, and exhausted that of the one which it
	// has sent for the N-th time.
	retries   map[retried]moment
	exhausted tpdu.Optional[moment]

	// normal and expedited are the TSDUs that the user has sent.
	normal, expedited stream
}

// A moment is a point in a run, with the count of the TPDUs to and from an endpoint that had been lost by then.
type moment struct {
	seq             int
	at              time.Duration
	lostIn, lostOut int
}

// A retried TPDU is known by its type and number.
type retried struct {
	kind   tpdu.Type
	number uint32
}

// observeConnectionPrimitive follows a primitive of the connection-mode transport service.
func (m *Monitor) observeConnectionPrimitive(n *node, e *trace.Event) {
	name := e.AsPrimitive().Name()
	if name == vocab.TConnectRequest || name == vocab.TConnectIndication {
		m.addEndpoint(n, e)
	}
	end := n.endpoints[int32(e.Ref)]
	if end == nil {
		return
	}
	switch name {
	case vocab.TConnectIndication:
		end.recordCR()
	case vocab.TConnectConfirm:
		end.recordCC()
	case vocab.TDisconnectRequest:
		end.recordClose(e)
	case vocab.TDisconnectIndication:
		m.checkDisconnection(end, e)
		end.recordClose(e)
	case vocab.TDataRequest:
		end.normal.recordRequest(e, end.expedited.requested())
	case vocab.TExpeditedRequest:
		end.expedited.recordRequest(e, 0)
	case vocab.TDataIndication, vocab.TExpeditedIndication:
		m.checkDelivery(end, e)
	}
}

func (m *Monitor) addEndpoint(n *node, e *trace.Event) {
	end := &endpoint{node: n, peer: m.node(e.Peer), connection: e.Connection, openSeq: e.Seq}
	end.heard = end.momentOf(e)
	n.endpoints[int32(e.Ref)] = end
	m.endpoints = append(m.endpoints, end)
}

// recordCR takes the CR behind a T-CONNECT indication.
func (end *endpoint) recordCR() {
	received := &end.node.lastNSDU
	cr, ok := received.lastTPDU().(tpdu.CR)
	if !ok {
		return
	}
	end.responder = true
	end.terms.Class = int(cr.Class)
	end.crSeq = received.arrival.Seq
	end.nc = received.arrival.NC
	end.initiator = end.peer.endpoints[int32(cr.Src)]
}

// recordCC takes the CC behind a T-CONNECT confirm. It gives the terms, and names the far end.
func (end *endpoint) recordCC() {
	received := &end.node.lastNSDU
	cc, ok := received.lastTPDU().(tpdu.CC)
	if !ok {
		return
	}
	end.agree(cc)
	remote := end.peer.endpoints[int32(cc.Src)]
	if remote == nil {
		// The network may have damaged the reference, which class 0 never uses again.
		remote = end.peer.endpoints[int32(end.peer.ccReferences[received.send])]
	}
	if remote != nil && remote.remote == nil && remote.peer == end.node {
		end.remote, remote.remote = remote, end
	}
}

func (end *endpoint) agree(cc tpdu.CC) {
	end.terms = cc.Terms()
	end.agreed = true
}

func (end *endpoint) recordClose(e *trace.Event) {
	end.closed = true
	end.closeSeq = e.Seq
}

// link gives the history of the network between the endpoint and its peer.
func (end *endpoint) link() *link { return end.node.linkTo(end.peer) }

// gone reports whether the user no longer believes in the connection, because it has been closed or the node has crashed.
func (end *endpoint) gone() bool { return end.closed || end.node.crashed }

// unasked reports whether the endpoint was made by a CR that no user stands behind: an old copy, or one whose
// initiator has been confirmed by another endpoint.
func (end *endpoint) unasked() bool {
	if !end.responder || end.remote != nil {
		return false
	}
	return end.initiator == nil || end.initiator.remote != nil
}

func (end *endpoint) usesCredit() bool { return monitor.UsesCredit(end.terms) }

func (end *endpoint) inbound() flow  { return flow{end.peer.index, end.connection} }
func (end *endpoint) outbound() flow { return flow{end.node.index, end.connection} }

func (end *endpoint) momentOf(e *trace.Event) moment {
	l := end.link()
	return moment{seq: e.Seq, at: e.T, lostIn: l.lost(end.inbound()), lostOut: l.lost(end.outbound())}
}

// hear takes a TPDU that the entity has found to be for the endpoint.
func (end *endpoint) hear(e *trace.Event) {
	end.heard = end.momentOf(e)
	end.nc = e.NC
}

// recordSend takes a TPDU that the endpoint's entity sends. An AK is left out of the retries, since no entity gives up
// a connection over one.
func (end *endpoint) recordSend(sent tpdu.TPDU, e *trace.Event) {
	which := retried{kind: sent.Type()}
	switch t := sent.(type) {
	case tpdu.CR:
		if !end.agreed {
			end.terms.Class = int(t.Class)
		}
	case tpdu.CC:
		end.agree(t)
		end.node.ccReferences[e.Seq] = t.Src
	case tpdu.DT:
		which.number = t.Number
	case tpdu.AK:
		return
	}
	send := e.AsSend()
	if send.Transmission() == 2 && send.MaxTransmissions() > 0 {
		if end.retries == nil {
			end.retries = map[retried]moment{}
		}
		end.retries[which] = end.momentOf(e)
	}
	if send.MaxTransmissions() > 0 && send.Transmission() >= send.MaxTransmissions() {
		since, retransmitted := end.retries[which]
		if !retransmitted {
			since = moment{seq: end.openSeq}
		}
		end.exhausted = tpdu.Some(since)
	}
}
