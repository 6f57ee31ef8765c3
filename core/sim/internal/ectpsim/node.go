package ectpsim

import (
	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
)

// A node is one system: an entity, with its user and its timers.
type node struct {
	*scenario.Node
	index  int
	sim    *simulation
	engine *engine.Engine
	entity *ectp.Entity
	// timers holds those that are running.
	timers  map[ectp.Timer]*timer
	crashed bool

	// firstOwner is the owner to whose control address the node listens from the start.
	firstOwner string
	// listeners are the indexes, in order, of the nodes that listen to this node's control address.
	listeners []int
	hasParent bool
	children  int

	// optedOut is set while the user has left, or has yet to join late. ejected is set from a T-LEAVE indication,
	// which tells the user that it cannot take part.
	optedOut, ejected bool
	// pending holds the user's sends, and a terminate that waits behind them.
	pending []engine.PendingRequest
	data    engine.DataSource
}

func newNode(s *simulation, index int, config *ectp.Config) *node {
	n := &node{
		Node:     &s.engine.Scenario.Nodes[index],
		index:    index,
		sim:      s,
		engine:   s.engine,
		entity:   ectp.New(*config),
		timers:   map[ectp.Timer]*timer{},
		optedOut: config.Late,
		data:     engine.DataSource{Node: index},
	}
	if len(config.Owners) > 0 {
		n.firstOwner = config.Owners[0]
	}
	return n
}

// takesPart reports whether multicast packets reach the node.
func (n *node) takesPart() bool { return !n.optedOut && !n.ejected && !n.crashed }
