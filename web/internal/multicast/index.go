// Package multicast indexes a run of ECTP, so that the views can ask how any node stands at any cursor.
// Nodes are known by their places in the scenario, and packets by their count from the ISN.
package multicast

import (
	"slices"
	"sort"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/classify"
)

// Nobody stands for no node.
const Nobody = -1

// An Index is built once for a run.
type Index struct {
	*network.Topology
	Scenario *scenario.Scenario
	Trace    *trace.Trace
	// Partitions are the events at which the network is cut.
	Partitions []*trace.Event

	places map[string]int
	nodes  []history
	// sent holds the send of each DT.
	sent       []int
	deliveries map[deliveryKey]*delivery
}

// A history lists one node's events: all of them, and those of each kind that sets its state.
type history struct {
	all, states, trees, arns, windows, crash []int
	// joining has each TJ and JR that the node sends, and what comes of it.
	joining []int
	starts  []start
	// losses are the deliveries that have gone missing at some time.
	losses []*delivery
}

// New indexes a run.
func New(s *scenario.Scenario, t *trace.Trace) *Index {
	x := &Index{
		Topology:   network.NewTopology(s),
		Scenario:   s,
		Trace:      t,
		places:     map[string]int{},
		nodes:      make([]history, len(s.Nodes)),
		deliveries: map[deliveryKey]*delivery{},
	}
	for i := range s.Nodes {
		x.places[s.Nodes[i].Name] = i
	}
	for seq := range t.Events {
		e := &t.Events[seq]
		if node := x.Place(e.Node); node != Nobody {
			x.nodes[node].add(e)
			x.followPackets(node, e)
		}
		if classify.Partition(e) {
			x.Partitions = append(x.Partitions, e)
		}
	}
	return x
}

func (h *history) add(e *trace.Event) {
	h.all = append(h.all, e.Seq)
	switch {
	case e.Kind == trace.State:
		h.states = append(h.states, e.Seq)
	case e.Kind == trace.Tree:
		h.trees = append(h.trees, e.Seq)
	case e.Kind == trace.Members:
		h.arns = append(h.arns, e.Seq)
	case classify.SendWindow(e):
		h.windows = append(h.windows, e.Seq)
	case asksToJoin(e), e.Kind == trace.Candidate && e.Name != entity.Heard:
		h.joining = append(h.joining, e.Seq)
	case e.IsCrash():
		h.crash = append(h.crash, e.Seq)
	}
}

func asksToJoin(e *trace.Event) bool {
	return e.Kind == trace.Send && (e.PacketType() == packet.TJ || e.PacketType() == packet.JR)
}

// Place finds a node by name, or Nobody.
func (x *Index) Place(name string) int {
	if place, ok := x.places[name]; ok {
		return place
	}
	return Nobody
}

// Name gives a node's name, which is empty for Nobody.
func (x *Index) Name(node int) string {
	if node == Nobody {
		return ""
	}
	return x.Scenario.Nodes[node].Name
}

// Role gives a node's role.
func (x *Index) Role(node int) string { return x.Scenario.Nodes[node].Member.Role }

// Owner gives the owner of a node's subnet, which an owner is itself.
func (x *Index) Owner(node int) int {
	if x.Role(node) == scenario.LE {
		return x.Near[node]
	}
	return node
}

// Leaves lists the LEs of an owner's subnet.
func (x *Index) Leaves(owner int) []int {
	var leaves []int
	for _, node := range x.Below[owner] {
		if x.Role(node) == scenario.LE {
			leaves = append(leaves, node)
		}
	}
	return leaves
}

// Receiver gives the node at which one of a send's outcomes happens.
func (x *Index) Receiver(outcome *trace.Event) int { return x.Place(classify.Receiver(outcome)) }

// before gives those of some events that come before the cursor.
func before(seqs []int, end int) []int { return seqs[:sort.SearchInts(seqs, end)] }

// between gives those of some events from first up to end.
func between(seqs []int, first, end int) []int {
	past := before(seqs, end)
	return past[sort.SearchInts(past, first):]
}

// last gives the last of some events before the cursor, or nil.
func (x *Index) last(seqs []int, end int) *trace.Event {
	past := before(seqs, end)
	if len(past) == 0 {
		return nil
	}
	return &x.Trace.Events[past[len(past)-1]]
}

// Parents lists the parents that a node has in the course of the run.
func (x *Index) Parents(node int) []int {
	var parents []int
	for _, seq := range x.nodes[node].trees {
		if parent := x.Place(x.Trace.Events[seq].AsTree().Parent()); parent != Nobody {
			parents = append(parents, parent)
		}
	}
	return parents
}

// Number gives a packet's sequence number.
func (x *Index) Number(n int) packet.Number {
	return packet.Number(x.Scenario.Nodes[x.Top].Member.Top.ISN).Add(int64(n))
}

// Count gives the packet that has a sequence number.
func (x *Index) Count(number packet.Number) int { return int(number.Since(x.Number(0))) }

// Owners lists the TO and the LOs, each followed by those below it.
func (x *Index) Owners() []int {
	return slices.DeleteFunc(x.Walk(x.Top), func(node int) bool { return x.Role(node) == scenario.LE })
}
