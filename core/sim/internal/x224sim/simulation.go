// Package x224sim simulates the nodes of an X.224 or X.234 scenario, and the network between them. A node is an
// entity of package cotp or cltp, and a user who follows the script.
//
// Data pass through the files in this order:
//
//   - script.go carries out a line of the script. user.go holds the data until the connection is ready for them.
//     unitdata.go is the user of X.234, and inject.go sends octets that no entity has made.
//   - outputs.go records the entity's outputs and carries them out, with the help of timers.go.
//   - send.go gathers TPDUs into an NSDU (nsdu.go), and asks package network what becomes of it.
//   - receive.go gives the NSDU to the peer's entity, whose outputs go to outputs.go again.
//
// Over a connection-mode network an NSDU passes through cons_data.go between the last two. cons.go has the network
// connections, cons_connect.go opens them, cons_primitives.go carries their other primitives, and cons_failure.go
// resets and breaks them.
//
// config.go configures the entities, node.go ties one to its user, and faults.go records faults and crashes nodes.
package x224sim

import (
	"time"

	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A simulation is the nodes and the network of one run.
type simulation struct {
	engine  *engine.Engine
	network *network.Network
	nodes   []*node
	// cons stays empty over a connectionless network.
	cons cons

	// connectionCount is the number of the latest transport connection. Both ends of one share its number.
	connectionCount int32
	// transit bounds the time that an NSDU takes, and longestInactivity is the longest that a timer I has been set to,
	// plus that time.
	transit, longestInactivity time.Duration

	// unfinished is the NSDU to which an entity is still adding TPDUs, or nil.
	unfinished *nsdu
	// These two are reused for each NSDU.
	parsed    []tpdu.Parsed
	typeNames []string
}

// New makes the nodes and the network of the engine's scenario.
func New(e *engine.Engine) engine.Protocol {
	s := &simulation{engine: e, network: network.New(e.Scenario)}
	s.cons = cons{sim: s, routes: map[nodePair]route{}, lastNCM: map[nodePair]time.Duration{}}
	configs := entityConfigs(e.Scenario)
	for i := range configs {
		s.nodes = append(s.nodes, newNode(s, i, &configs[i]))
		s.transit = configs[i].Network.Transit
	}
	return s
}

func (s *simulation) node(name string) *node { return s.nodes[s.engine.NodeIndex(name)] }

func (s *simulation) nextConnectionNumber() int32 {
	s.connectionCount++
	return s.connectionCount
}

// Perform has a node's user carry out one line of the script.
func (s *simulation) Perform(a *scenario.Action) { s.node(a.Node).perform(a) }

// Mark adds nothing, since an event is of X.224 or X.234 unless it says otherwise.
func (s *simulation) Mark(*trace.Event) {}

// IdleTimeout lets the last keep-alive arrive, and the longest inactivity timer run out after it.
func (s *simulation) IdleTimeout() time.Duration { return s.longestInactivity }

// Stalled is never so. These entities give up by themselves, except over a network that keeps failing, which
// maxFailures bounds.
func (s *simulation) Stalled() bool { return false }

// ReportUnsentData notes each user that is still waiting for a connection to take its data.
func (s *simulation) ReportUnsentData() {
	for _, n := range s.nodes {
		if len(n.user.pending) > 0 && !n.crashed {
			s.engine.ReportNeverSent(n.Name, trace.None)
		}
	}
}

// FaultMissed reports whether the scenario's i-th fault has met no TPDU to hit.
func (s *simulation) FaultMissed(i int) bool { return s.network.Missed(i) }
