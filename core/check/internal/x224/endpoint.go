package x224

import (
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

	// responder is set if the endpoint was made by cr, which arrived in the event crSeq.
	// initiator is the endpoint that had the CR's SRC-REF at that time, if there was one.
	responder bool
	cr        tpdu.Connect
	crSeq     int
	initiator *endpoint
	// reportedUnasked is set once there is a finding that no user asked for the connection.
	reportedUnasked bool

	// agreed is set once a CC has fixed the terms.
	agreed bool
	terms  tpdu.Terms
	window window

	// exhausted is set once the entity has sent a TPDU for the N-th time.
	exhausted bool
	sequence  sequence
	// normal and expedited are the TSDUs that the user has sent.
	normal, expedited stream
}

// observeConnectionPrimitive follows a primitive of the connection-mode transport service.
func (m *Monitor) observeConnectionPrimitive(e *trace.Event) {
	n := m.node(e.Node)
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
	// An acknowledgement that has already arrived belongs to the endpoint that had the reference before.
	n.applyAcknowledgements()
	end := &endpoint{node: n, peer: m.node(e.Peer), connection: e.Connection, openSeq: e.Seq}
	n.endpoints[int32(e.Ref)] = end
	m.endpoints = append(m.endpoints, end)
}

// recordCR takes the CR behind a T-CONNECT indication. Its CDT is the responder's first credit.
func (end *endpoint) recordCR() {
	received := &end.node.lastNSDU
	cr, ok := received.lastTPDU().(tpdu.CR)
	if !ok {
		return
	}
	end.window.credit = int64(cr.Credit)
	end.window.grantSeq = received.seq
	end.responder = true
	end.cr = cr.Connect
	end.crSeq = received.seq
	end.initiator = end.peer.endpoints[int32(cr.Src)]
}

// recordCC takes the CC behind a T-CONNECT confirm. It gives the terms and the initiator's first credit, and names the far end.
func (end *endpoint) recordCC() {
	received := &end.node.lastNSDU
	cc, ok := received.lastTPDU().(tpdu.CC)
	if !ok {
		return
	}
	end.node.applyAcknowledgements()
	end.agree(cc)
	end.window.credit = int64(cc.Credit)
	end.window.grantSeq = received.seq

	remote := end.peer.endpoints[int32(cc.Src)]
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

// lacksChecksum reports whether a TPDU is without the checksum that the connection's terms require (6.17.3).
func (end *endpoint) lacksChecksum(p *tpdu.Parsed) bool {
	return end.terms.Checksummed() && p.Checksum == tpdu.Absent
}
