package ectpsim

import (
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
)

// ApplyFault carries out the scenario's i-th fault, which is a partition or a crash. A partition is only recorded here,
// since the network looks for one whenever a packet leaves or arrives.
func (s *simulation) ApplyFault(i int) {
	s.noteProgress()
	f := &s.engine.Scenario.Faults[i]
	if f.Do == scenario.Partition {
		s.engine.RecordTimedFault(f)
		return
	}
	s.node(f.Node).crash(f)
}

// crash stops the node for good, and takes it out of the control tree. Nobody is told.
func (n *node) crash(f *scenario.Fault) {
	if n.crashed {
		return
	}
	n.crashed = true
	seq := n.engine.RecordTimedFault(f)
	if n.hasParent {
		n.engine.Record(&trace.Event{Kind: trace.Tree, Node: n.Name, Cause: seq})
	}
	n.stopAllTimers(seq)
}

// recordHit records a fault on a packet's way to one receiver.
func (s *simulation) recordHit(t *transmission, to *node, hit *network.Hit) {
	s.engine.Record(&trace.Event{
		Kind:     trace.Fault,
		Name:     hit.Name,
		Node:     t.from.Name,
		Peer:     to.Name,
		Duration: hit.By,
		Number:   int32(hit.Bit),
		Cause:    t.seq,
		Why:      engine.ReasonForHit(hit).Key,
	})
	if engine.IsTargeted(hit) {
		s.engine.NoteActivity()
		t.keepAlive = false
	}
}
