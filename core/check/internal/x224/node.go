package x224

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/monitor"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A node is what the monitor knows of one entity and its user.
type node struct {
	name   string
	index  int32
	config *scenario.Node
	// without holds the safeguards that the scenario has switched off.
	without entity.Safeguards
	links   map[*node]*link
	// endpoints holds the latest endpoint to have each reference. The key is widened since maps are much slower with keys of 16 bits.
	endpoints map[int32]*endpoint
	// ccReferences has the SRC-REF of each CC as it was sent, by the Seq of the send.
	ccReferences map[int]tpdu.Reference
	// lastLink is the one that was looked up last.
	lastLink struct {
		peer *node
		link *link
	}

	// wire judges what the node sends.
	wire     *monitor.Entity
	lastNSDU nsdu
	// expected has the arrivals that are due at a node without an entity, and receivedEarly the sends among them that
	// wire has been given ahead of their events.
	expected      []trace.Event
	receivedEarly map[int]bool

	crashed   bool
	crashSeq  int
	crashedAt time.Duration

	// paused and credit hold what the user has last chosen for each connection, and for allConnections.
	paused map[int32]bool
	credit map[int32]int
}

// allConnections is the connection number of a choice that the user makes for every connection.
const allConnections = 0

func newNode(s *scenario.Scenario, i int) *node {
	config := &s.Nodes[i]
	return &node{
		name:          config.Name,
		index:         int32(i),
		config:        config,
		without:       s.Without(i),
		wire:          monitor.NewEntity(settingOf(s, i)),
		links:         map[*node]*link{},
		endpoints:     map[int32]*endpoint{},
		ccReferences:  map[int]tpdu.Reference{},
		receivedEarly: map[int]bool{},
		paused:        map[int32]bool{},
		credit:        map[int32]int{allConnections: config.Credit},
	}
}

func (n *node) recordCrash(e *trace.Event) {
	n.crashed = true
	n.crashSeq = e.Seq
	n.crashedAt = e.T
}

// recordUserAction follows the user's flow control. A choice for all connections replaces those for single ones.
func (n *node) recordUserAction(e *trace.Event) {
	action := e.AsUser()
	switch action.Name() {
	case scenario.StopReading, scenario.ResumeReading:
		if e.Connection == allConnections {
			clear(n.paused)
		}
		n.paused[e.Connection] = action.Name() == scenario.StopReading
	case scenario.Grant:
		if e.Connection == allConnections {
			clear(n.credit)
		}
		n.credit[e.Connection] = action.Credit()
	}
}

// stoppedReading reports whether the user has stopped reading from a connection.
func (n *node) stoppedReading(connection int32) bool {
	if paused, ok := n.paused[connection]; ok {
		return paused
	}
	return n.paused[allConnections]
}

// grantedCredit gives the credit that the user allows on a connection.
func (n *node) grantedCredit(connection int32) int {
	if credit, ok := n.credit[connection]; ok {
		return credit
	}
	return n.credit[allConnections]
}
