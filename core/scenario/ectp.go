package scenario

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/vocab"
)

// This file has the nodes and the verbs of ECTP, which have keys of their own, and the short way to write many nodes.

// The roles.
const (
	TO = "TO"
	LO = "LO"
	LE = "LE"
)

// A Member is a node's part in a multicast group.
type Member struct {
	Role string
	// Near is the owner to whose subnet its Link leads. It is empty for the TO.
	Near    string
	Link    Uplink
	Late    bool
	Without []string
	Top     Top

	// A line of the file with Count or Leaves makes several nodes. The first keeps the line, under the name Line,
	// and the others have only what follows from it.
	Line          string
	Count, Leaves int
}

// An Uplink joins a node, and all that is near it, to the subnet above.
type Uplink struct {
	// Delay is the network's if it is zero.
	Delay time.Duration
	Loss  Chance
}

// Top is what the TO decides for the whole connection.
type Top struct {
	Tree, MaxChildren, MaxLevels, Bitmap, PacketSize int
	ISN                                              int64
	// Rate is in bits a second, or zero for a DT every 10 ms.
	Rate       int64
	RefuseLate bool
	Timers     ECTPTimers
}

// ECTPTimers are those of X.606 clause 10. A time is zero where its default applies.
type ECTPTimers struct {
	AGT, CCT, HGT, IAT, NDT, RBT, RXT, TCT time.Duration
	MRN, NFT                               int
}

const (
	maxOwners = 500
	// Everyone is the name of the data address, and after a slash of an owner's control address.
	Everyone = "*"
)

func (m *Member) fields() []field {
	return []field{
		{"role", choice(&m.Role, "scenario.unknown.role", TO, LO, LE), LE},
		{"near", optional(&m.Near, text(&m.Near, maxName)), ""},
		{"link", record(m.Link.fields, "scenario.unknown.link-key"), "{}"},
		{"late", flag(&m.Late), "false"},
		{"count", optional(&m.Count, integer(&m.Count, 1, maxNodes)), ""},
		{"leaves", integer(&m.Leaves, 0, maxNodes), "0"},
		withoutField(&m.Without, entity.OfECTP),
	}
}

func (u *Uplink) fields() []field {
	return []field{{"delay", interval(&u.Delay), ""}, {"loss", chance(&u.Loss), "0%"}}
}

func (t *Top) fields() []field {
	return []field{
		{"tree", integer(&t.Tree, 1, 3), "2"},
		{"max-children", integer(&t.MaxChildren, 1, 255), "255"},
		{"max-levels", integer(&t.MaxLevels, 0, 15), "0"},
		{"bitmap", integer(&t.Bitmap, 1, packet.MaxWords), "1"},
		{"isn", integer(&t.ISN, 1, 1<<32-1), "1"},
		{"packet-size", integer(&t.PacketSize, 1, 65_000), "1024"},
		{"rate", optional(&t.Rate, finiteRate(&t.Rate)), ""},
		{"refuse-late", flag(&t.RefuseLate), "false"},
		{"timers", record(t.Timers.fields, "scenario.unknown.timers-key"), "{}"},
	}
}

func (t *ECTPTimers) fields() []field {
	// The wire has 16 bits of ticks for a time.
	ticks := func(d *time.Duration) codec { return optional(d, duration(d, packet.Tick, (1<<16-1)*packet.Tick)) }
	return []field{
		{string(vocab.TimerAGT), ticks(&t.AGT), ""},
		{string(vocab.TimerCCT), ticks(&t.CCT), ""},
		{string(vocab.TimerHGT), ticks(&t.HGT), ""},
		{string(vocab.TimerIAT), ticks(&t.IAT), ""},
		{string(vocab.TimerNDT), ticks(&t.NDT), ""},
		{string(vocab.TimerRBT), ticks(&t.RBT), ""},
		{string(vocab.TimerRXT), ticks(&t.RXT), ""},
		{string(vocab.TimerTCT), ticks(&t.TCT), ""},
		{"MRN", integer(&t.MRN, 1, 255), "8"},
		{"NFT", integer(&t.NFT, 1, 255), "6"},
	}
}

// allFields has the TO's keys too.
func (m *Member) allFields() []field { return slices.Concat(m.fields(), m.Top.fields()) }

// A memberLine is a line under "nodes" as it was decoded.
type memberLine struct {
	name  *yaml.Node
	given map[string]entry
}

func (s *Scenario) decodeMembers(d *decoder, n *yaml.Node) {
	// lines has, for each node, the line that made it.
	var lines []memberLine
	for _, e := range d.entries(n) {
		var m Member
		// The name leaves room for the numbers that expand adds to it.
		text(&m.Line, maxName-10).decode(d, e.key)
		given := d.decodeFields(e.value, "scenario.unknown.member-key", m.allFields())
		line := memberLine{e.key, given}
		d.checkMember(&m, line)
		total := len(s.Nodes) + max(m.Count, 1)*(1+m.Leaves)
		if total > maxNodes {
			d.fail(e.key, "scenario.node-count", "count", total, "most", maxNodes)
		}
		if d.err != nil {
			return
		}
		s.Nodes = append(s.Nodes, m.expand()...)
		for len(lines) < len(s.Nodes) {
			lines = append(lines, line)
		}
	}
	if len(s.Nodes) < 2 {
		d.fail(n, "scenario.node-count", "count", len(s.Nodes), "most", maxNodes)
	}
	firstLine := map[string]int{}
	for i := range s.Nodes {
		name := s.Nodes[i].Name
		if first, twice := firstLine[name]; twice {
			d.fail(lines[i].name, "scenario.repeated-key", "name", name, "line", first)
		}
		firstLine[name] = lines[i].name.Line
		d.names = append(d.names, name)
	}
	s.checkTopology(d, n, lines)
}

// checkMember checks a line's name, and reports the keys that its role does not have.
func (d *decoder) checkMember(m *Member, line memberLine) {
	if strings.TrimSpace(m.Line) == "" {
		d.fail(line.name, "scenario.no-name")
	} else if strings.Contains(m.Line, Everyone) {
		d.fail(line.name, "scenario.star", "name", m.Line)
	}
	refuse := func(problem message.Key, keys ...string) {
		for _, key := range keys {
			if e, ok := line.given[key]; ok {
				d.fail(e.key, problem, "name", key, "node", m.Line)
			}
		}
	}
	if m.Role == TO {
		refuse("scenario.not-for-top", "near", "link", "late", "count")
		return
	}
	for _, f := range m.Top.fields() {
		refuse("scenario.only-for-top", f.key)
	}
	// The defaults of those keys have been filled in, and are only for the TO.
	m.Top = Top{}
	if m.Role == LE {
		refuse("scenario.only-for-owners", "leaves")
	}
}

// expand gives the nodes of one line: L1, L1.1, L1.2, L2, L2.1 and so on.
func (m Member) expand() []Node {
	var nodes []Node
	for i := range max(m.Count, 1) {
		owner := Node{Name: m.Line, Member: m}
		if m.Count > 0 {
			owner.Name += strconv.Itoa(i + 1)
		}
		if i > 0 {
			owner.Member = Member{Role: m.Role, Near: m.Near, Link: m.Link, Late: m.Late, Without: m.Without}
		}
		nodes = append(nodes, owner)
		for leaf := range m.Leaves {
			name := owner.Name + "." + strconv.Itoa(leaf+1)
			nodes = append(nodes, Node{Name: name, Member: Member{Role: LE, Near: owner.Name, Late: m.Late}})
		}
	}
	return nodes
}

// encodeMembers gives the lines that made the nodes, and not the nodes themselves.
func (s *Scenario) encodeMembers() string {
	var encoded []string
	top := s.TopNode().Name
	for i := range s.Nodes {
		m := s.Nodes[i].Member
		fields := m.fields()
		if m.Near == top {
			m.Near = ""
		} else if m.Role == TO {
			fields = m.allFields()
		}
		if m.Line != "" {
			encoded = append(encoded, encodeName(m.Line)+": "+braces(encodeFields(fields)))
		}
	}
	return braces(encoded)
}

// TopNode finds the TO, or nil.
func (s *Scenario) TopNode() *Node {
	for i := range s.Nodes {
		if s.Nodes[i].Member.Role == TO {
			return &s.Nodes[i]
		}
	}
	return nil
}

var ectpVerbs = []verb{
	{Create, []string{"at", "node"}},
	{Send, []string{"at", "node", "text", "bytes", "hex", "count"}},
	{Pause, []string{"at", "node"}},
	{Resume, []string{"at", "node"}},
	{Terminate, []string{"at", "node"}},
	{Abort, []string{"at", "node"}},
	{Join, []string{"at", "node"}},
	{Leave, []string{"at", "node"}},
}

// checkECTPAction checks that only a receiver joins or leaves, and that only the TO does anything else.
func (s *Scenario) checkECTPAction(d *decoder, a *Action, given map[string]entry) {
	top := s.TopNode().Name
	forReceivers := a.Do == Join || a.Do == Leave
	switch {
	case forReceivers && a.Node == top:
		d.fail(given["do"].value, "scenario.top-stays", "node", a.Node, "verb", a.Do)
	case !forReceivers && a.Node != top:
		d.fail(given["node"].value, "scenario.only-top-does", "node", a.Node, "verb", a.Do, "top", top)
	}
}
