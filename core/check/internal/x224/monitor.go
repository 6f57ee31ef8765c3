// Package x224 holds a run to the rules of X.224 and X.234 that package rule lists. Package monitor judges what each
// node sends, and wire.go, receive.go and simultaneous.go feed it. The rules here are about the service, which only a run shows:
//
//	rules_delivery.go    a user gets a TSDU: once, whole and in order
//	rules_handshake.go   data pass on a connection that nobody asked for
//	rules_disconnect.go  a user is told of a disconnection that the class should have prevented
//	rules_settle.go      two nodes go on for ever to no purpose
//	rules_finish.go      the run ends with data undelivered, or with a connection half open
//	rules_unitdata.go    a user of X.234 gets a TSDU
//
// The other files work out from the trace what those rules need to know, and make no finding:
//
//	monitor.go   which event goes where
//	node.go      a node, and what its user has chosen
//	endpoint.go  one end of a connection, followed through its primitives
//	link.go      what the network has done between two nodes
package x224

import (
	"example.com/tpdu-explorer/core/check/internal/report"
	"example.com/tpdu-explorer/core/internal/monitor"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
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
	// sent and passage are reused for each TPDU that is sent.
	sent    tpdu.Parsed
	passage monitor.Passage

	// lastTimedFault is the Seq of the latest fault that happened at a time, and did not hit a particular TPDU.
	lastTimedFault int
	// lastStimulus is the Seq of the latest event that gives the nodes something to do: a fault, a user's act or new data.
	lastStimulus int
}

// NewMonitor makes a monitor for a run of s, which adds what it finds to findings.
func NewMonitor(s *scenario.Scenario, findings *report.Findings) *Monitor {
	m := &Monitor{scenario: s, findings: findings, nodes: map[string]*node{}, datagrams: map[datagram]bool{}}
	for i := range s.Nodes {
		m.nodes[s.Nodes[i].Name] = newNode(s, i)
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
		m.lastStimulus = e.Seq
		m.node(e.Node).recordUserAction(e)
	case trace.Fault:
		m.observeFault(e)
	}
}

func (m *Monitor) observeSend(e *trace.Event) {
	n := m.node(e.Node)
	n.takeNSDU()
	network := &m.scenario.Network
	peer := m.node(e.Peer)
	l := n.linkTo(peer)
	if peer.config.Manual && network.Jitter == 0 && network.Rate == 0 && !e.Enclosed() {
		peer.expect(e, e.T+network.Delay)
	}
	sent := m.checkSend(n, e)
	l.recordSend(n, e, &m.sent, network.Delay+network.Jitter)

	send := e.AsSend()
	kind := e.TPDUType()
	carriesData := kind == tpdu.TypeDT || kind == tpdu.TypeED || kind == tpdu.TypeUD
	switch {
	case send.Injected() || carriesData && send.Transmission() <= 1:
		m.lastStimulus = e.Seq
	case !e.KeepAlive && !e.Enclosed() && !carriesData && send.MaxTransmissions() == 0:
		m.countIdleExchange(l, e)
	}

	end := n.endpoints[int32(e.Ref)]
	if end == nil || sent == nil || send.Injected() {
		return
	}
	end.recordSend(sent, e)
	if kind == tpdu.TypeDT {
		m.checkDTIsAskedFor(end, e)
	}
}

func (m *Monitor) observeReceive(e *trace.Event) {
	if e.Enclosed() {
		return
	}
	n := m.node(e.Node)
	if n.config.Manual && n.receivedEarly[e.Cause] {
		delete(n.receivedEarly, e.Cause)
	} else {
		n.recordReceive(e)
	}
	n.updateExpected(e)
	// A TPDU that arrives as it was sent need not be decoded again.
	if t := n.linkTo(m.node(e.Peer)).recordArrival(e.Cause, e.T); t != nil && n.lastNSDU.events == 1 {
		n.lastNSDU.known = t.parsed
	}
	if end := n.endpoints[int32(e.Ref)]; end != nil && e.Cell != "" {
		end.hear(e)
	}
	// Each DT may draw an AK, however many are on their way.
	if e.TPDUType() == tpdu.TypeDT {
		m.lastStimulus = e.Seq
	}
}

func (m *Monitor) observePrimitive(e *trace.Event) {
	n := m.node(e.Node)
	n.takeNSDU()
	name := e.AsPrimitive().Name()
	if name.OfNetwork() {
		m.checkNetworkPrimitive(n, e)
		m.recordNetworkPrimitive(n, e)
		return
	}
	m.lastStimulus = e.Seq
	switch name {
	case vocab.TUnitdataRequest:
		m.recordUnitdataRequest(e)
	case vocab.TUnitdataIndication:
		m.checkUnitdataIndication(e)
	default:
		m.observeConnectionPrimitive(n, e)
	}
}

func (m *Monitor) observeFault(e *trace.Event) {
	// A loss that the entities bring about themselves, by a reset or a disconnection, is no fault of the network's.
	if !e.AsFault().Signalled() {
		m.lastStimulus = e.Seq
	}
	switch {
	case e.IsCrash():
		m.node(e.Node).recordCrash(e)
	case e.Cause == trace.None:
		m.lastTimedFault = e.Seq
	default:
		m.node(e.Peer).updateExpected(e)
		m.recordTransitFault(e)
	}
}

// report makes an error of a rule that an endpoint's user has seen broken, with the clause of its class.
func (m *Monitor) report(r *rule.Rule, end *endpoint, about *trace.Event, proof ...int) *trace.Event {
	return m.findings.AddBreach(trace.Error, r, m.scopeOf(end), about, proof...)
}

// scopeOf gives the class of an endpoint, over the run's network service. Until a CC, that is the class of its CR.
func (m *Monitor) scopeOf(end *endpoint) rule.Scope {
	classes := classesOf(m.scenario)
	if classes == rule.CONS && end.terms.Class < 4 {
		return rule.Class0 << end.terms.Class
	}
	return classes & rule.Class4
}
