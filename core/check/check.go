// Package check judges a run from its octets and primitives alone. It shares no state with the entities.
package check

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A Checker watches the events of one run.
type Checker struct {
	scenario *scenario.Scenario
	nodes    map[string]*node
	recent   [2]*node // the last to be looked up
	ends     []*end   // every connection end there has been, oldest first
	matches  []int    // for each expectation
	findings []trace.Event
	// datagrams holds a digest of each TSDU that X.234 has been asked to carry.
	datagrams map[datagram]bool
	// lastFailure is the latest fault that happened at a time.
	lastFailure int
	// cut is set by a partition, which may outlast any class.
	cut bool
	// group is set for ECTP, which has none of the ends and datagrams.
	group *group
	// player follows the connection of the node that a student plays.
	player player
}

type node struct {
	name      string
	manual    bool
	config    *scenario.Node
	without   entity.Safeguards
	histories map[*node]*history
	// ends holds the latest connection end to have each reference, which is widened since maps are much slower with keys of 16 bits.
	ends map[int32]*end

	// nsdu holds the TPDUs that arrived last, and from whom; its AKs take effect once it is known to be whole.
	nsdu    []tpdu.Parsed
	unread  []byte // a DT that came first, until anything follows it
	from    string
	taken   int // how many of them have been looked at
	arrival int // the Seq of the last

	crashed bool
	crash   int
	// paused and credit hold the user's last word for each connection, and under zero for them all.
	paused map[int32]bool
	credit map[int32]int
}

// An end is one user's end of a connection.
type end struct {
	node   *node
	peer   string
	number int32
	// other is the far end, once a CC has tied the two together.
	other *end
	// over is set once the user has disconnected, or been told of a disconnection.
	over bool
	// began and ended are the primitives that did so. reported is set once it has been found to be unasked for.
	began, ended int
	reported     bool
	// called is set at the responder, which got cr in the event call. caller is the end that had the CR's reference then.
	called bool
	cr     tpdu.Connect
	call   int
	caller *end

	// exhausted is set once it has sent a TPDU for the N-th time.
	exhausted bool
	sequence  sequence

	terms  tpdu.Terms
	agreed bool
	window window

	normal, expedited stream
}

// New makes a checker for a run of s.
func New(s *scenario.Scenario) *Checker {
	c := &Checker{scenario: s, nodes: map[string]*node{}, datagrams: map[datagram]bool{}, matches: make([]int, len(s.Expect))}
	if s.Protocol == scenario.ECTP {
		c.group = newGroup(s)
		return c
	}
	for i := range s.Nodes {
		n := &s.Nodes[i]
		c.nodes[n.Name] = &node{
			name: n.Name, manual: n.Manual, config: n, without: s.Without(i), histories: map[*node]*history{},
			paused: map[int32]bool{}, credit: map[int32]int{0: n.Credit}, ends: map[int32]*end{},
		}
	}
	return c
}

// node finds a node by its name. Events come in runs between the same two, which are found without hashing.
func (c *Checker) node(name string) *node {
	for _, n := range &c.recent {
		if n != nil && n.name == name {
			return n
		}
	}
	c.recent[0], c.recent[1] = c.nodes[name], c.recent[0]
	return c.recent[0]
}

// Observe takes the next event and returns the findings that it gives rise to, without Seq or T.
// The slice is reused by the next call.
func (c *Checker) Observe(e *trace.Event) []trace.Event {
	c.findings = c.findings[:0]
	switch {
	case c.group != nil:
		c.observeGroup(e)
	case e.Kind == trace.Timer || e.Kind == trace.Window: // what an entity says of itself is no evidence
	case e.Kind == trace.Send:
		c.send(c.node(e.Node), e)
	case e.Kind == trace.Receive && !e.Enclosed():
		n := c.node(e.Node)
		if n.receive(e); e.Node == c.scenario.Play {
			c.player.hear(e)
		}
		n.with(c.node(e.Peer)).settle(e.Cause, e.T)
	case e.OfNetwork():
		c.networkPrimitive(c.node(e.Node), e)
	case e.Name == trace.UnitdataRequest || e.Name == trace.UnitdataIndication:
		c.datagram(e)
	case e.Kind == trace.Primitive:
		c.primitive(c.node(e.Node), e)
	case e.Kind == trace.User:
		c.node(e.Node).follow(e)
	case e.IsCrash():
		c.node(e.Node).crashed, c.node(e.Node).crash = true, e.Seq
	case e.Kind == trace.Fault:
		c.fault(e)
	}
	return c.findings
}

// Finish returns the findings that only the end of a run can give. A run that was cut off
// before it settled may still have data on their way.
func (c *Checker) Finish(settled bool) []trace.Event {
	c.findings = nil
	for _, sender := range c.ends {
		c.undelivered(sender, settled)
	}
	for i := 0; settled && i < len(c.ends); i++ {
		c.leftOpen(c.ends[i])
	}
	if c.group != nil {
		c.unfinishedStreams(settled)
	}
	for i := range c.findings {
		c.Count(&c.findings[i])
	}
	c.unmetExpectations()
	return c.findings
}

func (c *Checker) find(severity trace.Severity, name, clause string, about *trace.Event) *trace.Event {
	c.findings = append(c.findings, trace.Event{
		Kind: trace.Finding, Severity: severity, Name: name, Clause: clause,
		Node: about.Node, Peer: about.Peer, Ref: about.Ref, Cause: about.Seq,
	})
	return prove(&c.findings[len(c.findings)-1], about.Seq)
}

// prove adds events to a finding's proof.
func prove(finding *trace.Event, seqs ...int) *trace.Event {
	for _, seq := range seqs {
		if at, known := slices.BinarySearch(finding.Proof, seq); !known && seq != trace.None {
			finding.Proof = slices.Insert(finding.Proof, at, seq)
		}
	}
	return finding
}

func (n *node) follow(e *trace.Event) {
	switch e.Name {
	case scenario.StopReading, scenario.ResumeReading:
		if e.Connection == 0 {
			clear(n.paused)
		}
		n.paused[e.Connection] = e.Name == scenario.StopReading
	case scenario.Grant:
		if e.Connection == 0 {
			clear(n.credit)
		}
		n.credit[e.Connection] = int(e.Number)
	}
}

// setting gives what holds for one connection.
func setting[T any](of map[int32]T, connection int32) T {
	if own, ok := of[connection]; ok {
		return own
	}
	return of[0]
}
