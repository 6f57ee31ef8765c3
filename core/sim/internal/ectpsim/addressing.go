package ectpsim

import (
	"slices"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/scenario"
)

// A packet goes to one node, to the data address that every node listens to, or to its sender's control address.

// listenerOctets is about the memory that it takes for a node to listen to one more control address.
const listenerOctets = 400

// subscribeReceivers has each receiver listen to the TO and to its first owner ahead of the CR, so that it hears their
// first heartbeats. A node that was ejected from the last connection may take part in this one.
func (s *simulation) subscribeReceivers() {
	if s.top.entity.Connected() {
		return
	}
	// Each receiver takes two binary searches among the listeners.
	s.engine.ChargeSteps(len(s.nodes), 20)
	if s.engine.Stopped {
		return
	}
	for _, n := range s.nodes {
		n.ejected = false
		if n != s.top && !n.optedOut {
			s.top.setListener(n.index, true)
			s.node(n.firstOwner).setListener(n.index, true)
		}
	}
}

// listen joins or leaves an owner's control address. That is no event, so it is charged for here.
func (n *node) listen(owner *node, listens bool) {
	n.engine.Charge(listenerOctets, 0)
	owner.setListener(n.index, listens)
}

func (n *node) setListener(index int, listens bool) {
	at, listed := slices.BinarySearch(n.listeners, index)
	switch {
	case listens && !listed:
		n.listeners = slices.Insert(n.listeners, at, index)
	case listed && !listens:
		n.listeners = slices.Delete(n.listeners, at, at+1)
	}
}

// resolve takes the Peer of a Transmit output, and sets s.receivers to the nodes that the packet is for.
// It returns the trace's name for the destination.
func (s *simulation) resolve(from *node, to string) string {
	switch to {
	case ectp.ToAll:
		s.selectReceivers(from, func(*node) bool { return true })
		return scenario.Everyone
	case ectp.ToChildren:
		return s.resolveControlAddress(from)
	default:
		s.receivers = append(s.receivers[:0], s.engine.NodeIndex(to))
		return to
	}
}

func (s *simulation) resolveControlAddress(from *node) string {
	s.engine.ChargeSteps(len(from.listeners), 1)
	s.receivers = s.receivers[:0]
	for _, i := range from.listeners {
		if s.nodes[i].takesPart() {
			s.receivers = append(s.receivers, i)
		}
	}
	if s.engine.Scenario.Network.Addresses != scenario.Shared {
		return from.Name + "/" + scenario.Everyone
	}
	// On a shared address only its TTL limits a packet, and that must reach the furthest listener (X.606 Annex A).
	s.engine.Charge(0, 2*int64(len(s.nodes))*int64(s.longestPath))
	ttl := 0
	for _, i := range s.receivers {
		ttl = max(ttl, s.network.Hops(from.index, i))
	}
	s.selectReceivers(from, func(n *node) bool { return s.network.Hops(from.index, n.index) <= ttl })
	return scenario.Everyone
}

// selectReceivers sets s.receivers to the other nodes that take part and are in reach.
func (s *simulation) selectReceivers(from *node, inReach func(*node) bool) {
	s.engine.ChargeSteps(len(s.nodes), 1)
	s.receivers = s.receivers[:0]
	for _, n := range s.nodes {
		if n != from && n.takesPart() && inReach(n) {
			s.receivers = append(s.receivers, n.index)
		}
	}
}
