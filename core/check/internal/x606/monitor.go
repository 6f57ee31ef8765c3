// Package x606 holds a run to the rules of ECTP, which core/internal/rule lists. Clause numbers are those of X.606.
//
// The rules are filed by what they are about:
//
//	rules_send.go      any packet that a node sends: its format, route and ports (7.3, 7.4, 9.3)
//	rules_join.go      CR, TJ, JR and their answers (8.2, 8.6)
//	rules_tree.go      the control tree: MCN, levels, loops and counts (8.2.2)
//	rules_data.go      the TO's DTs, NDs and CT (8.3, 8.5, 8.9)
//	rules_ack.go       a child's ACKs (8.4.2, 8.4.3)
//	rules_repair.go    a parent's RDs, and what it retains (8.4.4, 8.4.6)
//	rules_leave.go     leaving, ejection and the failure of a node (8.7, 8.8.3)
//	rules_delivery.go  a user gets data, or the report of a loss: all that arrived, once and in order (8.3, 8.4)
//	rules_finish.go    a connection or the run ends with data unsent or undelivered, or never settles
//
// The other files work out from the trace what the rules need to know:
//
//	monitor.go   which event goes where
//	timers.go    the times that the scenario gives the nodes
//	node.go      a node and its part in a connection
//	receiver.go  the packets that have reached a node
//	stream.go    the data that the top owner (TO) has been given, and has sent
//	duties.go    what a node must do at once, or by a deadline
//	faults.go    which faults could have caused what
package x606

import (
	"time"

	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A Monitor follows one run of ECTP.
type Monitor struct {
	// parameters are those that the TO sets for the whole connection.
	parameters *scenario.Top
	timers     timers
	overUDP    bool
	findings   *report.Findings

	// nodes are in the scenario's order. owners counts the TO and the LOs among them.
	nodes  []*node
	byName map[string]*node
	top    *node
	owners int

	stream     stream
	connection connection
	// owing are the nodes that have been given duties at the instant owingSince.
	owing      []*node
	owingSince time.Duration
	faults     faults
	// lastStimulus is the latest primitive, DT or fault, and unsettled is set once traffic has gone on too long after it.
	lastStimulus moment
	unsettled    bool

	// parsed is the packet that was last decoded, and valid says whether an entity would take it.
	parsed packet.Parsed
	valid  bool
}

// A moment is an event's time, and its place in the trace.
type moment struct {
	t   time.Duration
	seq int
}

func momentOf(e *trace.Event) moment { return moment{e.T, e.Seq} }

// NewMonitor makes a monitor for a run of s, which adds what it finds to findings.
func NewMonitor(s *scenario.Scenario, findings *report.Findings) *Monitor {
	top := s.TopNode()
	m := &Monitor{
		parameters: &top.Member.Top,
		timers:     timersOf(s),
		overUDP:    s.Network.Service == scenario.UDP,
		findings:   findings,
		byName:     map[string]*node{},
	}
	for i := range s.Nodes {
		n := newNode(&s.Nodes[i], s.Without(i))
		m.nodes = append(m.nodes, n)
		m.byName[n.name] = n
		if n.owner {
			m.owners++
		}
	}
	m.top = m.byName[top.Name]
	m.stream.isn = packet.Number(m.parameters.ISN)
	return m
}

// Observe takes the next event. It takes only the time from those of timers, states and windows, since what an entity
// says of itself is no evidence.
func (m *Monitor) Observe(e *trace.Event) {
	if e.T > m.owingSince {
		m.checkDuties()
	}
	n := m.byName[e.Node]
	if n == nil {
		return
	}
	if n.connected || n.request.to != nil {
		m.checkDeadlines(n, e)
	}
	switch e.Kind {
	case trace.Send:
		m.checkSend(n, e)
	case trace.Receive:
		m.observeReceive(n, e)
	case trace.Primitive:
		m.observePrimitive(n, e)
	case trace.Tree:
		m.checkNewParent(n, e)
	case trace.Fault:
		m.observeFault(n, e)
	}
}

// observeReceive follows what a node learns from a packet, and what it owes in answer.
func (m *Monitor) observeReceive(n *node, e *trace.Event) {
	p := m.decode(e.Octets)
	if p == nil {
		return
	}
	from := m.byName[e.Peer]
	if !n.connected {
		m.receiveOutside(n, from, p, e)
		return
	}
	m.recordSignOfLife(n, from, p, e)
	switch p.Type {
	case packet.DT, packet.RD, packet.ND:
		m.receiveData(n, p, e)
	case packet.HB:
		m.receiveHB(n, from, p)
	case packet.TJ:
		m.owe(n, &rule.JoinUnanswered, e)
	case packet.JR:
		m.owe(n, &rule.LateJoinUnanswered, e)
	case packet.TC:
		m.receiveTC(n, from, p, e)
	case packet.CC, packet.ACK:
		m.receiveFromChild(n, from, p, e)
	case packet.LR:
		m.receiveLR(n, from, e)
	case packet.CT:
		n.oldCT = e.Cause < m.connection.crSeq && n.connection == m.connection.count
		m.owe(n, &rule.StayedAfterCT, e)
	}
}

func (m *Monitor) observePrimitive(n *node, e *trace.Event) {
	m.lastStimulus = momentOf(e)
	switch name := e.AsPrimitive().Name(); name {
	case vocab.TDataRequest:
		m.stream.recordRequest(e)
	case vocab.TDataIndication, vocab.TReportIndication:
		m.checkDelivery(n, e)
	case vocab.TPauseRequest, vocab.TResumeRequest, vocab.TTerminateRequest:
		m.connection.recordRequest(name)
	case vocab.TJoinRequest:
		n.joinRequest = e.Seq
	case vocab.TCreateIndication, vocab.TJoinConfirm:
		m.enter(n, e)
	case vocab.TLeaveRequest:
		m.userLeaves(n, e)
	case vocab.TLeaveIndication, vocab.TTerminateIndication:
		m.checkEnd(n, e)
	}
}

// decode gives a packet that lasts until the next call, or nil if an entity would discard it. The receivers of
// a multicast share its octets, which are decoded only once.
func (m *Monitor) decode(octets []byte) *packet.Packet {
	last := m.parsed.Layout.Octets
	same := len(octets) > 0 && len(octets) == len(last) && &octets[0] == &last[0]
	if !same {
		err := m.parsed.Parse(octets)
		_, invalid := m.parsed.Layout.Invalid()
		m.valid = err == nil && !invalid
	}
	if !m.valid {
		return nil
	}
	return &m.parsed.Packet
}

// broke reports that the node of an event has broken a rule. The result may be given more values until the next finding.
func (m *Monitor) broke(r *rule.Rule, about *trace.Event, proof ...int) *trace.Event {
	return m.findings.AddBreach(trace.Error, r, rule.ECTP, about, proof...)
}

// brokeOver is broke for a rule whose sentence names a packet.
func (m *Monitor) brokeOver(index int64, r *rule.Rule, about *trace.Event, proof ...int) {
	m.broke(r, about, proof...).Packet = m.stream.number(index)
}
