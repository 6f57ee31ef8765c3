// Package x606 holds a run to the rules of ECTP. Clause numbers are those of X.606.
//
// The rules are filed by what they are about:
//
//	rules_send.go      a node sends a packet: its format, and a DT's data and place in the window (8.3, 9.3)
//	rules_repair.go    a parent sends an RD: its data, RBT and MRN (8.4.6)
//	rules_tree.go      the control tree: MCN, the deepest level, no loops (8.2.2)
//	rules_delivery.go  a user gets data, or the report of a loss: once, whole and in order (8.3, 8.4)
//	rules_finish.go    a connection or the run ends with data unsent or undelivered
//
// The other files work out from the trace what the rules need to know, and make no finding:
//
//	monitor.go  which event goes where
//	node.go     a node: its children, and what its user has asked for and been told
//	stream.go   the data that the top owner (TO) has been given, and has sent
package x606

import (
	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A Monitor follows one run of ECTP.
type Monitor struct {
	// parameters are those that the TO sets for the whole connection.
	parameters *scenario.Top
	findings   *report.Findings

	// nodes are in the scenario's order.
	nodes  []*node
	byName map[string]*node
	top    *node
	stream stream

	// parsed is reused for each packet.
	parsed packet.Parsed
}

// NewMonitor makes a monitor for a run of s, which adds what it finds to findings.
func NewMonitor(s *scenario.Scenario, findings *report.Findings) *Monitor {
	top := s.TopNode()
	m := &Monitor{parameters: &top.Member.Top, findings: findings, byName: map[string]*node{}}
	for i := range s.Nodes {
		n := newNode(&s.Nodes[i], s.Without(i))
		m.nodes = append(m.nodes, n)
		m.byName[n.name] = n
	}
	m.top = m.byName[top.Name]
	m.stream.isn = packet.Number(m.parameters.ISN)
	return m
}

// Observe takes the next event. It passes over timers, states and windows, since what an entity says of itself is no evidence.
func (m *Monitor) Observe(e *trace.Event) {
	switch e.Kind {
	case trace.Send:
		m.checkSend(m.byName[e.Node], e)
	case trace.Receive:
		m.observeReceive(e)
	case trace.Primitive:
		m.observePrimitive(m.byName[e.Node], e)
	case trace.Tree:
		m.checkNewParent(m.byName[e.Node], e)
	case trace.Fault:
		m.observeFault(e)
	}
}

// observeReceive follows what a parent learns from its children. No other packet is decoded, since a DT arrives
// once for every receiver.
func (m *Monitor) observeReceive(e *trace.Event) {
	sentAs := e.PacketType()
	if sentAs != packet.ACK && sentAs != packet.LR {
		return
	}
	parent := m.byName[e.Node]
	lsn, isChild := parent.children[e.Peer]
	p := m.decode(e.Octets)
	if p == nil || !isChild {
		return
	}
	switch p.Type {
	case packet.LR:
		delete(parent.children, e.Peer)
	case packet.ACK:
		parent.children[e.Peer] = max(lsn, m.stream.index(p.Ack.Value.LSN))
	}
}

func (m *Monitor) observePrimitive(n *node, e *trace.Event) {
	switch e.AsPrimitive().Name() {
	case vocab.TDataRequest:
		m.stream.recordRequest(e)
	case vocab.TDataIndication, vocab.TReportIndication:
		m.checkDelivery(&n.receiver, e)
	default:
		n.recordMembership(e)
	}
}

func (m *Monitor) observeFault(e *trace.Event) {
	switch {
	case e.IsCrash():
		m.byName[e.Node].receiver.crashed = true
	case e.Cause != trace.None && !e.KeepAlive:
		m.byName[e.Peer].faults.Add(e.Seq)
	}
}

// decode gives a packet that lasts until the next call, or nil if an entity would discard it.
func (m *Monitor) decode(octets []byte) *packet.Packet {
	err := m.parsed.Parse(octets)
	_, invalid := m.parsed.Layout.Invalid()
	if err != nil || invalid {
		return nil
	}
	return &m.parsed.Packet
}
