package scenario

import (
	"cmp"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/message"
)

// Whether the nodes of an ECTP scenario can form a group.

// connectGroup resolves each "near", and reports what would keep the group from forming.
func (s *Scenario) connectGroup(d *decoder, n *yaml.Node, lines []memberLine) {
	top, owners, near := s.TopNode(), []string{}, map[string]string{}
	if top == nil {
		d.fail(n, "scenario.no-top")
		return
	}
	for i := range s.Nodes {
		if node := &s.Nodes[i]; node.Member.Role == TO && node != top {
			d.fail(lines[i].name, "scenario.two-tops", "node", node.Name, "top", top.Name)
		} else if node.Member.Role != LE {
			owners = append(owners, node.Name)
		}
	}
	if len(owners) > maxOwners+1 {
		d.fail(n, "scenario.owner-count", "count", len(owners)-1, "most", maxOwners)
	}
	for i := 0; i < len(s.Nodes) && d.err == nil; i++ {
		m := &s.Nodes[i].Member
		if m.Role == TO {
			continue
		}
		name, known := fold(cmp.Or(m.Near, top.Name), owners)
		if m.Near = name; !known {
			d.unknown(lines[i].given["near"].value, "owner", owners)
		}
		near[s.Nodes[i].Name] = name
		for steps := 0; name != "" && steps <= len(owners); name, steps = near[name], steps+1 {
			if name == s.Nodes[i].Name {
				d.fail(lines[i].given["near"].value, "scenario.near-loop", "node", name)
			}
		}
	}
	if d.err == nil {
		s.checkPlaces(d, lines[s.Node(top.Name)].name)
	}
}

func (s *Scenario) checkPlaces(d *decoder, at *yaml.Node) {
	t, owners, receivers := &s.TopNode().Member.Top, 0, 0
	for _, node := range s.Nodes {
		if m := &node.Member; m.Role != TO && !m.Late {
			if receivers++; m.Role == LO {
				owners++
			}
		}
	}
	// The most places come of putting every LO as high as it can go.
	places, parents, left := 0, 1, owners
	for range t.Levels() {
		places += parents * t.MaxChildren
		parents = min(left, parents*t.MaxChildren)
		left -= parents
	}
	switch size := t.PacketSize + packet.HeaderSize; {
	case t.Tree == 2 && owners > t.MaxChildren:
		d.fail(at, tooManyOwners, "count", owners, "most", t.MaxChildren)
	case receivers > places:
		d.fail(at, tooFewPlaces, "count", receivers, "places", places, "tree", t.Tree, "most", t.MaxChildren, "levels", t.Levels())
	case s.Network.MaxNSDU > 0 && size > s.Network.MaxNSDU:
		d.fail(at, "scenario.packet-size", "length", size, "most", s.Network.MaxNSDU, "near", s.Network.MaxNSDU-packet.HeaderSize)
	}
}

// Levels gives the most levels that the tree may have below the TO.
func (t *Top) Levels() int {
	if limit := cmp.Or(t.MaxLevels, 15); t.Tree == 3 || limit < t.Tree {
		return limit
	}
	return t.Tree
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
