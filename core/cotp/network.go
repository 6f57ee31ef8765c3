package cotp

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// Network gives the entity a primitive of the network service. An NSDU that is discarded whole has one
// Handled output, and any other has one for each TPDU.
func (e *Entity) Network(now time.Duration, in entity.Indication) []entity.Output {
	e.begin(now, entity.Subject{NC: in.NC})
	e.currentNC = e.networks.byID(in.NC)
	primitive := in.Primitive()
	switch {
	case primitive == vocab.NDataIndication && !e.config.Network.ConnectionMode:
		e.receive(in.Peer, in.Octets)
	case primitive == vocab.NConnectIndication && e.config.Network.ConnectionMode:
		e.networks.connectIndication(in.Peer, in.Octets)
	case e.currentNC != nil:
		e.currentNC.handle(&in)
	}
	return e.out.list
}

// OpenNetwork opens a network connection before any transport connection needs it.
func (e *Entity) OpenNetwork(now time.Duration, peer string) []entity.Output {
	e.begin(now, entity.Subject{})
	switch {
	case !e.config.Network.ConnectionMode:
		e.explain(reason.RequestIgnored)
	case !e.networks.mayOpen():
		e.explain(reason.TooManyNetworks)
	default:
		e.explain(reason.OpenAhead)
		e.networks.open(peer, tpdu.RightAll, reason.OpenAhead)
	}
	return e.out.list
}

// A networkManager holds the network connections of an entity over CONS. It opens and accepts them, and finds one for
// a transport connection to be assigned to (6.1.1).
type networkManager struct {
	entity *Entity
	// list holds the network connections that are open or opening, the oldest first.
	list   []*netConn
	lastID entity.NC
}

// byID returns the network connection that has a number, or nil.
func (m *networkManager) byID(id entity.NC) *netConn {
	for _, nc := range m.list {
		if nc.id == id {
			return nc
		}
	}
	return nil
}

// newNetConn numbers a network connection. It joins the list once it is requested or accepted.
func (m *networkManager) newNetConn(peer string) *netConn {
	m.lastID++
	// A stray TPDU on a network connection that has never been used is dealt with as the highest class would.
	supported := allClasses &^ m.entity.config.Unsupported
	highest := slices.Max(append(supported.List(), 0))
	return &netConn{entity: m.entity, id: m.lastID, peer: peer, class: highest, resetDone: reason.ResetDone}
}

func (m *networkManager) add(nc *netConn) { m.list = append(m.list, nc) }

func (m *networkManager) remove(nc *netConn) {
	m.list = slices.DeleteFunc(m.list, func(other *netConn) bool { return other == nc })
}

// mayOpen reports whether the entity may have one more network connection.
func (m *networkManager) mayOpen() bool {
	network := &m.entity.config.Network
	return network.ConnectionMode && (!network.MaxConnections.Present || len(m.list) < network.MaxConnections.Value)
}

// open asks for a network connection. Without Annex B, the entity that opens one is its only owner (table B.2).
// With Annex B the right is the configured one, as far as that is among those allowed.
func (m *networkManager) open(peer string, allowed tpdu.Right, why reason.Reason) *netConn {
	management := m.entity.config.Management
	if management != nil {
		return m.entity.ncms.open(peer, max(management.Right&allowed, tpdu.RightSender))
	}
	nc := m.newNetConn(peer)
	nc.setOwners(true, false)
	nc.connect(nil, why)
	return nc
}

// connectIndication accepts or refuses a network connection. Its user data may hold a UN, which names the protocol
// that it is for, and an NCM. An entity without Annex B ignores the NCM (B.7.1).
func (m *networkManager) connectIndication(peer string, data []byte) {
	e := m.entity
	nc := m.newNetConn(peer)
	e.out.heading().NC = nc.id
	un, hasUN := tpdu.Find[tpdu.UN](data)
	ncm, hasNCM := tpdu.Find[tpdu.NCM](data)
	switch {
	case hasUN && un.Protocol != tpdu.ProtocolX224:
		e.explain(reason.OtherProtocol)
		nc.request(vocab.NDisconnectRequest, nil, reason.OtherProtocol)
	case hasNCM && e.config.Management != nil:
		e.ncms.receiveNCM(nc, ncm)
	case !m.mayOpen():
		e.explain(reason.RefuseNetwork)
		nc.request(vocab.NDisconnectRequest, nil, reason.RefuseNetwork)
	default:
		e.explain(reason.NetworkCalled)
		nc.setOwners(false, true)
		nc.accept(nil, reason.AcceptNetwork)
	}
}

// candidateFor returns the oldest open network connection that a transport connection could be assigned to. Failing
// that it returns the oldest that is still opening, or nil.
func (m *networkManager) candidateFor(c *connection) *netConn {
	var opening *netConn
	for _, nc := range m.list {
		if !nc.suits(c) {
			continue
		}
		if nc.isOpen() {
			return nc
		}
		if opening == nil {
			opening = nc
		}
	}
	return opening
}
