package x606

import (
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/trace"
)

// checkNewChild requires that a parent accept at most MCN children (8.2.2). A TC accepts if it has the tree members element.
func (m *Monitor) checkNewChild(parent *node, tc *packet.Packet, e *trace.Event) {
	_, isChild := parent.children[e.Peer]
	if isChild || !tc.Members.Present {
		return
	}
	if parent.children == nil {
		parent.children = map[string]int64{}
	}
	// The TC has the number of the first packet that the parent can repair, so the child owes no ACK for any before it.
	parent.children[e.Peer] = m.stream.index(tc.Number)
	if len(parent.children) > m.parameters.MaxChildren {
		f := m.findings.Add(trace.Error, finding.TooManyChildren, "8.2.2", e)
		f.Limit = int32(m.parameters.MaxChildren)
	}
}

// checkNewParent requires that a node's new place make no loop in the tree, and be no deeper than MTL and the tree
// option allow (8.2.2). A loop is reported once, and then cut.
func (m *Monitor) checkNewParent(n *node, e *trace.Event) {
	n.parent = m.byName[e.AsTree().Parent()]
	level := 0
	for above := n.parent; above != nil; above = above.parent {
		if above == n {
			m.findings.Add(trace.Error, finding.TreeLoop, "8.2.2", e)
			n.parent = nil
			return
		}
		level++
	}
	deepest := m.parameters.Levels()
	if level > deepest {
		f := m.findings.Add(trace.Error, finding.TreeTooDeep, "8.2.2", e)
		f.Limit = int32(deepest)
	}
}
