// Package x224 holds a run to the rules of X.224 and X.234. Clause numbers are those of X.224, except in rules_unitdata.go.
//
// The rules are filed by the event at which they are checked:
//
//	rules_send.go        an entity sends a TPDU: its format, its checksum, the terms of a CC, the window
//	rules_sequence.go    an entity sends a TPDU that must fit those it sent before: DT numbers, one ED at a time, credit
//	rules_delivery.go    a user gets a TSDU: once, whole and in order
//	rules_disconnect.go  a user is told of a disconnection that the class should have prevented
//	rules_finish.go      the run ends with data undelivered, or with a connection half open
//	rules_unitdata.go    a user of X.234 gets a TSDU
//	rules_player.go      a student who plays an entity sends a TPDU
//
// The other files work out from the trace what the rules need to know, and make no finding:
//
//	monitor.go   which event goes where
//	node.go      a node, and what its user has chosen
//	endpoint.go  one end of a connection, followed through its primitives
//	receive.go   the TPDUs that have reached a node
//	window.go    the transmit window that they grant
//	link.go      what the network has done between two nodes
//	player.go    the connection of a student who plays an entity
package x224

import (
	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A Monitor follows one run of X.224 or X.234.
type Monitor struct {
	scenario *scenario.Scenario
	findings *report.Findings

	nodes map[string]*node
	// recentNodes are the last two that were looked up by name.
	recentNodes [2]*node
	// endpoints holds every end of a connection that there has been, oldest first.
	endpoints []*endpoint
	// datagrams holds each TSDU that X.234 has been asked to carry.
	datagrams map[datagram]bool
	player    player

	// lastTimedFault is the Seq of the latest fault that happened at a time, and did not hit a particular TPDU.
	lastTimedFault int
	// partitioned is set once there has been a partition, which may outlast the timers of any class.
	partitioned bool
}

// NewMonitor makes a monitor for a run of s, which adds what it finds to findings.
func NewMonitor(s *scenario.Scenario, findings *report.Findings) *Monitor {
	m := &Monitor{scenario: s, findings: findings, nodes: map[string]*node{}, datagrams: map[datagram]bool{}}
	for i := range s.Nodes {
		m.nodes[s.Nodes[i].Name] = newNode(&s.Nodes[i], s.Without(i))
	}
	return m
}

// node finds a node by its name. Most events are between the same two nodes as the last, which are found without hashing.
func (m *Monitor) node(name string) *node {
	for _, n := range &m.recentNodes {
		if n != nil && n.name == name {
			return n
		}
	}
	n := m.nodes[name]
	m.recentNodes = [2]*node{n, m.recentNodes[0]}
	return n
}

// Observe takes the next event. It passes over timers, states and windows, since what an entity says of itself is no evidence.
func (m *Monitor) Observe(e *trace.Event) {
	switch e.Kind {
	case trace.Send:
		m.observeSend(e)
	case trace.Receive:
		m.observeReceive(e)
	case trace.Primitive:
		m.observePrimitive(e)
	case trace.User:
		m.node(e.Node).recordUserAction(e)
	case trace.Fault:
		m.observeFault(e)
	}
}

func (m *Monitor) observeSend(e *trace.Event) {
	n := m.node(e.Node)
	n.applyAcknowledgements()
	network := &m.scenario.Network
	n.linkTo(m.node(e.Peer)).recordSend(e, network.Delay+network.Jitter)
	m.checkSend(n, e)
}

func (m *Monitor) observeReceive(e *trace.Event) {
	if e.Enclosed() {
		return
	}
	n := m.node(e.Node)
	n.recordReceive(e)
	if e.Node == m.scenario.Play {
		m.player.receive(e.Octets)
	}
	n.linkTo(m.node(e.Peer)).recordArrival(e.Cause, e.T)
}

func (m *Monitor) observePrimitive(e *trace.Event) {
	name := e.AsPrimitive().Name()
	switch {
	case name.OfNetwork():
		m.recordNetworkPrimitive(e)
	case name == vocab.TUnitdataRequest:
		m.recordUnitdataRequest(e)
	case name == vocab.TUnitdataIndication:
		m.checkUnitdataIndication(e)
	default:
		m.observeConnectionPrimitive(e)
	}
}

func (m *Monitor) observeFault(e *trace.Event) {
	switch {
	case e.IsCrash():
		m.node(e.Node).recordCrash(e)
	case e.Cause == trace.None:
		m.recordTimedFault(e)
	default:
		m.recordTransitFault(e)
	}
}
