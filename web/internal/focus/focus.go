// Package focus is the part of an ECTP run that the reader has chosen to look at, and the panels that only such a run has.
package focus

import (
	"slices"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/link"
	"example.com/tpdu-explorer/web/internal/multicast"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/timeline"
	"example.com/tpdu-explorer/web/internal/tree"
)

// A Model holds nodes by their names, which outlast a change to the scenario.
type Model struct {
	// node is selected, and owner's local group is all that the timeline shows. Either may be empty.
	node, owner string
	// target is the receiver for whom a what-if on a multicast is meant, or nil if the reader has not chosen.
	// turned counts the pages by which the grid has been turned. Both last for one step.
	target *string
	turned int

	tree      *tree.Layout
	treeWidth float64
}

// Load takes up another run. Only a run of ECTP has a focus.
func (m *Model) Load(r *run.Run) {
	if r.ECTP == nil {
		*m = Model{}
	}
	m.tree = nil
}

// Prepare lets go of any node that the run lacks, lays the tree out in the options' width, and chooses their lifelines.
func (m *Model) Prepare(r *run.Run, o *timeline.Options) {
	x := r.ECTP
	if x == nil {
		return
	}
	owner, selected := m.places(x)
	m.owner = x.Name(owner)
	m.node = x.Name(selected)
	o.Selected = selected
	o.Lifelines = x.Lifelines(owner, selected)
	if m.tree == nil || m.treeWidth != o.Width {
		m.tree = tree.New(x, o.Width)
		m.treeWidth = o.Width
	}
}

// places finds the owner and the selected node. A leaf entity has no local group, and so is no owner.
func (m *Model) places(x *multicast.Index) (owner, selected int) {
	owner = x.Place(m.owner)
	if owner != multicast.Nobody && x.Role(owner) == scenario.LE {
		owner = multicast.Nobody
	}
	return owner, x.Place(m.node)
}

// Select selects a node. Prepare must follow.
func (m *Model) Select(node string) { m.node = node }

// Reveal selects the node that an event needs if it is to have its lifelines. Prepare must follow.
func (m *Model) Reveal(e *trace.Event, at *run.Cursor) {
	x := at.ECTP
	// The lower of two nodes brings its parents with it.
	deepest := -1
	for _, node := range []int{x.Place(e.Node), x.Place(e.Peer)} {
		if node != multicast.Nobody && !slices.Contains(at.Options.Lifelines, node) && x.Depth[node] > deepest {
			m.node = x.Name(node)
			deepest = x.Depth[node]
		}
	}
}

// LeaveStep forgets the choices that last for one step.
func (m *Model) LeaveStep() {
	m.target = nil
	m.turned = 0
}

// Aim chooses the receiver for whom a what-if on the step's multicast is meant. An empty name is everyone.
func (m *Model) Aim(receiver string) { m.target = &receiver }

// Target names the receiver for whom a what-if on the step's multicast is meant: the one chosen, or else the step's.
// It is empty for everyone, and for a step without a multicast.
func (m *Model) Target(at *run.Cursor) string {
	send := at.Send()
	if send == nil || !send.Multicast() {
		return ""
	}
	if m.target != nil && (*m.target == "" || at.Reached(send, *m.target)) {
		return *m.target
	}
	if subject := at.Subject(); subject != send {
		return at.ECTP.Name(at.ECTP.Receiver(subject))
	}
	return ""
}

// Save writes the choices that a link carries.
func (m *Model) Save(v *link.View) { v.Node, v.Owner = m.node, m.owner }

// Restore takes the choices of a link.
func (m *Model) Restore(v *link.View) { *m = Model{node: v.Node, owner: v.Owner} }
