package cltp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// Over CONS an entity opens a network connection when it has a UD for a peer to which it has none. Once that is open,
// either end may send UDs on it, and either may release it (6.3.4.1).

// Network gives the entity a primitive of the network service.
func (e *Entity) Network(now time.Duration, in entity.Indication) []entity.Output {
	e.begin(now, in.NC)
	m := e.machineOn(in.NC)
	switch {
	case in.Primitive() == vocab.NDataIndication && !e.config.ConnectionMode:
		e.machineFor(in.Peer).receive(in.Octets)
	case in.Primitive() == vocab.NConnectIndication && e.config.ConnectionMode:
		e.connectIndication(in.Peer, in.Octets)
	case m != nil:
		m.handle(&in)
	}
	return e.out
}

// connectIndication accepts or refuses a network connection. Its UN must name this protocol (8.3).
func (e *Entity) connectIndication(peer string, data []byte) {
	m := &machine{entity: e, peer: peer, nc: e.nextNC()}
	e.heading().NC = m.nc
	un, _ := tpdu.Find[tpdu.UN](data)
	limit := e.config.MaxConnections
	switch {
	case un.Protocol != tpdu.ProtocolX234:
		m.answerCall(vocab.NDisconnectRequest, reason.UDNotForUDs)
	case limit.Present && len(e.connected) >= limit.Value:
		m.answerCall(vocab.NDisconnectRequest, reason.UDRefuse)
	default:
		e.connected = append(e.connected, m)
		m.answerCall(vocab.NConnectResponse, reason.UDAccept)
	}
}

func (e *Entity) nextNC() entity.NC {
	e.lastNC++
	return e.lastNC
}

func (m *machine) answerCall(answer vocab.Primitive, why reason.Reason) {
	m.entity.explain(why)
	m.request(answer, nil, why)
}

// handle takes an indication or a confirm for the machine's network connection.
func (m *machine) handle(in *entity.Indication) {
	switch in.Primitive() {
	case vocab.NDataIndication:
		if in.Confirm {
			m.request(vocab.NAcknowledgeRequest, nil, reason.None)
		}
		m.receive(in.Octets)
	case vocab.NConnectConfirm:
		m.fire(nconConf, &input{})
	case vocab.NResetIndication:
		m.fire(nrstInd, &input{})
	case vocab.NDisconnectIndication:
		m.fire(ndisInd, &input{})
	case entity.NReady:
		m.entity.explain(reason.UDReady)
		// Nothing may be sent before the N-CONNECT confirm (6.3.4.1).
		if m.state == ready {
			m.inTransit = max(m.inTransit-1, 0)
			sendRetained(m, &input{})
		}
	}
}

// request gives the network a primitive.
func (m *machine) request(primitive vocab.Primitive, data []byte, why reason.Reason) {
	m.emit(entity.Request, string(primitive), why).Octets = data
}

// hasRoom reports whether the network connection would take another NSDU.
func (m *machine) hasRoom() bool {
	room := m.entity.config.Room
	return room == 0 || m.inTransit < room
}

// overCLNS reports whether the network service is connectionless (P1 of table A.1, which table A.4 prints as P0).
func overCLNS(m *machine) bool { return !m.entity.config.ConnectionMode }

// hasNetworkConnection reports whether there is one to the peer already (the P1 of table A.4).
func hasNetworkConnection(m *machine) bool { return m.nc != 0 }

// abandons reports whether UDs are retained (P2), and the local choice (P3) is not to open another network connection
// for them.
func abandons(m *machine) bool { return retaining(m) && m.entity.config.Abandon }

// nconReq asks for a network connection, with a UN which says that it is to carry only UDs (6.3.4.1).
func nconReq(m *machine, in *input) {
	e := m.entity
	m.nc = e.nextNC()
	m.inTransit = 0
	e.connected = append(e.connected, m)
	m.request(vocab.NConnectRequest, tpdu.UN{Protocol: tpdu.ProtocolX234}.Append(nil), in.why)
}

// nrstResp answers a reset (6.3.4.1). The reset has emptied the network connection, and what it held is not sent again.
func nrstResp(m *machine, in *input) {
	m.inTransit = 0
	m.request(vocab.NResetResponse, nil, in.why)
}

// ndisReq releases the network connection.
func ndisReq(m *machine, in *input) { m.request(vocab.NDisconnectRequest, nil, in.why) }

// forgetNetworkConnection follows the end of the network connection, which stops its timer (6.3.4.2).
func forgetNetworkConnection(m *machine, _ *input) {
	e := m.entity
	m.stopTimer()
	e.connected = slices.DeleteFunc(e.connected, func(other *machine) bool { return other == m })
}
