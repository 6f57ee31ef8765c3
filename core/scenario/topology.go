package scenario

import (
	"cmp"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/message"
)

// checkTopology resolves each "near" of an ECTP scenario, and reports what would keep its nodes from forming a control tree.
func (s *Scenario) checkTopology(d *decoder, n *yaml.Node, lines []memberLine) {
	top := s.TopNode()
	if top == nil {
		d.fail(n, "scenario.no-top")
		return
	}
	// owners has the TO and the LOs.
	var owners []string
	for i := range s.Nodes {
		node := &s.Nodes[i]
		if node.Member.Role == TO && node != top {
			d.fail(lines[i].name, "scenario.two-tops", "node", node.Name, "top", top.Name)
		} else if node.Member.Role != LE {
			owners = append(owners, node.Name)
		}
	}
	if len(owners) > maxOwners+1 {
		d.fail(n, "scenario.owner-count", "count", len(owners)-1, "most", maxOwners)
	}
	near := map[string]string{}
	for i := 0; i < len(s.Nodes) && d.err == nil; i++ {
		node := &s.Nodes[i]
		if node.Member.Role == TO {
			continue
		}
		source := lines[i].given["near"].value
		owner, known := matchWord(cmp.Or(node.Member.Near, top.Name), owners)
		if !known {
			d.failUnknown(source, "scenario.unknown.owner", owners)
		}
		node.Member.Near = owner
		near[node.Name] = owner
		if leadsBack(near, node.Name, len(owners)+1) {
			d.fail(source, "scenario.near-loop", "node", node.Name)
		}
	}
	if d.err == nil {
		s.checkCapacity(d, lines[s.Node(top.Name)].name)
	}
}

// leadsBack reports whether following "near" from a node comes back to it within so many steps.
func leadsBack(near map[string]string, node string, steps int) bool {
	at := node
	for range steps {
		at = near[at]
		if at == "" {
			return false
		}
		if at == node {
			return true
		}
	}
	return false
}

// checkCapacity checks that the tree has a place for each receiver that is there from the start, and that a DT fits the network.
func (s *Scenario) checkCapacity(d *decoder, at *yaml.Node) {
	var receivers, localOwners int
	for i := range s.Nodes {
		m := &s.Nodes[i].Member
		if m.Role == TO || m.Late {
			continue
		}
		receivers++
		if m.Role == LO {
			localOwners++
		}
	}
	t := &s.TopNode().Member.Top
	places := t.places(localOwners)
	size := t.PacketSize + packet.HeaderSize
	switch {
	case t.Tree == 2 && localOwners > t.MaxChildren:
		d.fail(at, tooManyOwners, "count", localOwners, "most", t.MaxChildren)
	case receivers > places:
		d.fail(at, tooFewPlaces, "count", receivers, "places", places, "tree", t.Tree, "most", t.MaxChildren, "levels", t.Levels())
	case s.Network.MaxNSDU > 0 && size > s.Network.MaxNSDU:
		d.fail(at, "scenario.packet-size", "length", size, "most", s.Network.MaxNSDU, "near", s.Network.MaxNSDU-packet.HeaderSize)
	}
}

// places gives the most receivers that a tree with so many LOs can hold, which comes of putting every LO as high as it can go.
func (t *Top) places(localOwners int) int {
	total := 0
	parents := 1
	for range t.Levels() {
		onLevel := parents * t.MaxChildren
		total += onLevel
		parents = min(localOwners, onLevel)
		localOwners -= parents
	}
	return total
}

// Levels gives the most levels that the tree may have below the TO. Tree options 1 and 2 have so many at most, and
// option 3 is bounded only by MaxLevels, or by what its four bits on the wire can say.
func (t *Top) Levels() int {
	limit := cmp.Or(t.MaxLevels, 15)
	if t.Tree == 3 {
		return limit
	}
	return min(limit, t.Tree)
}

// The problems of a tree that has no room for all of its receivers.
const (
	tooManyOwners message.Key = "scenario.too-many-owners"
	tooFewPlaces  message.Key = "scenario.too-few-places"
)

// TreeIsFull reports whether the error is that ECTP's control tree has no room for all of the scenario's receivers.
func (e *Error) TreeIsFull() bool {
	return e.Problem.Key == tooManyOwners || e.Problem.Key == tooFewPlaces
}
