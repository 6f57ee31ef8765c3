// Package ectpsim simulates the nodes of an ECTP scenario, and the multicast network between them. A node is an entity
// of package ectp, and a user who follows the script.
//
// Data pass through the files in this order:
//
//   - user.go carries out a line of the script, and holds the data until the connection is ready for them.
//   - outputs.go records the entity's outputs and carries them out, with the help of timers.go.
//   - send.go asks addressing.go who a packet is for, and package network what becomes of it.
//   - receive.go gives the packet to each receiver's entity, whose outputs go to outputs.go again.
//   - tsdus.go keeps one copy of a TSDU that many receivers deliver.
//
// config.go configures the entities, and treeplan.go plans a parent for each local owner. node.go ties an entity to its
// user, and faults.go records faults and crashes nodes. progress.go says when a run has come to rest.
package ectpsim

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
)

// A simulation is the nodes and the network of one run.
type simulation struct {
	engine  *engine.Engine
	network *network.Multicast
	nodes   []*node
	// top is the top owner, which is the only sender.
	top *node

	// owners counts the TO and the LOs, and longestPath bounds the links between two nodes.
	owners, longestPath int
	// timers and transit are the same in every node's configuration.
	timers  ectp.Timers
	transit time.Duration

	// lastProgress is when a user last did or was told anything, or a DT was sent. After stallTimeout without any
	// of these the run has stalled.
	lastProgress, stallTimeout time.Duration

	// receivers lists the nodes that the packet which is being sent is for. It is reused.
	receivers []int
	// recentTSDUs are the last few long TSDUs that users have been given.
	recentTSDUs [][]byte
}

// New makes the nodes and the network of the engine's scenario.
func New(e *engine.Engine) engine.Protocol {
	s := &simulation{engine: e, network: network.NewMulticast(e.Scenario)}
	s.longestPath = 2 * slices.Max(s.network.Depth)
	configs := entityConfigs(e.Scenario, s.network.Topology)
	for i := range configs {
		config := &configs[i]
		s.nodes = append(s.nodes, newNode(s, i, config))
		if config.Role != ectp.LE {
			s.owners++
		}
		s.stallTimeout = max(s.stallTimeout, stallTimeout(config))
	}
	top := s.network.Top
	s.top = s.nodes[top]
	s.timers = configs[top].Timers
	s.transit = configs[top].Transit
	return s
}

func (s *simulation) node(name string) *node { return s.nodes[s.engine.NodeIndex(name)] }

// Perform has a node's user carry out one line of the script.
func (s *simulation) Perform(a *scenario.Action) {
	s.noteProgress()
	s.node(a.Node).perform(a)
}

// Mark marks an event as one of ECTP.
func (s *simulation) Mark(e *trace.Event) { e.Group = true }

// ReportUnsentData notes if the TO's user is still waiting for a connection to take its data.
func (s *simulation) ReportUnsentData() {
	if len(s.top.pending) > 0 && !s.top.crashed {
		s.engine.ReportNeverSent(s.top.Name, trace.None)
	}
}

// FaultMissed reports whether the scenario's i-th fault has met no packet to hit.
func (s *simulation) FaultMissed(i int) bool { return s.network.Missed(i) }
