package network

import (
	"cmp"
	"slices"
	"sort"
	"time"

	"example.com/tpdu-explorer/core/scenario"
)

// A Topology is the subnets of an ECTP scenario. They form a tree, in which a link leads from each node to the owner
// that it is near. A node is known by its index in the scenario, and a link by the node at its lower end.
type Topology struct {
	Top int
	// Near gives the owner that each node is near, or -1 for the TO. Depth counts the links up to the TO.
	Near, Depth []int
	// Below lists the nodes that are near each.
	Below [][]int
	// delays holds the delay of each link, and owners lists the TO and the LOs.
	delays []time.Duration
	owners []int
}

// NewTopology works out the topology of a scenario.
func NewTopology(s *scenario.Scenario) *Topology {
	count := len(s.Nodes)
	t := &Topology{
		Near:   make([]int, count),
		Depth:  make([]int, count),
		Below:  make([][]int, count),
		delays: make([]time.Duration, count),
	}
	index := map[string]int{}
	for i := range s.Nodes {
		index[s.Nodes[i].Name] = i
	}
	for i := range s.Nodes {
		m := &s.Nodes[i].Member
		if m.Role != scenario.LE {
			t.owners = append(t.owners, i)
		}
		if m.Role == scenario.TO {
			t.Top = i
			t.Near[i] = -1
			continue
		}
		near := index[m.Near]
		t.Near[i] = near
		t.Below[near] = append(t.Below[near], i)
		t.delays[i] = cmp.Or(m.Link.Delay, s.Network.Delay)
	}
	for _, i := range t.Walk(t.Top)[1:] {
		t.Depth[i] = t.Depth[t.Near[i]] + 1
	}
	return t
}

// Walk lists a node and all below it, each followed by those that are near it.
func (t *Topology) Walk(from int) []int {
	nodes := []int{from}
	for _, i := range t.Below[from] {
		nodes = append(nodes, t.Walk(i)...)
	}
	return nodes
}

// Path adds the links between two nodes to a list, and gives the sum of their delays.
func (t *Topology) Path(links []int, a, b int) ([]int, time.Duration) {
	var delay time.Duration
	// The deeper of the two climbs one link at a time, until they meet.
	for a != b {
		if t.Depth[a] < t.Depth[b] {
			a, b = b, a
		}
		links = append(links, a)
		delay += t.delays[a]
		a = t.Near[a]
	}
	return links, delay
}

// OwnersFrom lists the TO and the LOs by their distance from one of them, which comes first.
func (t *Topology) OwnersFrom(owner int) []int {
	type distance struct {
		delay time.Duration
		hops  int
	}
	distances := map[int]distance{}
	var links []int
	for _, other := range t.owners {
		var delay time.Duration
		links, delay = t.Path(links[:0], owner, other)
		distances[other] = distance{delay, len(links)}
	}
	owners := slices.Clone(t.owners)
	sort.SliceStable(owners, func(i, j int) bool {
		a, b := distances[owners[i]], distances[owners[j]]
		if a.delay != b.delay {
			return a.delay < b.delay
		}
		return a.hops < b.hops
	})
	return owners
}

// Transit bounds the time that a packet takes between a receiver and any parent that it could have.
// It counts on a leaf in every subnet, so that adding one changes no timer.
func (t *Topology) Transit(s *scenario.Scenario) time.Duration {
	var furthestReceiver, furthestOwner time.Duration
	var links []int
	for i := range s.Nodes {
		var delay time.Duration
		links, delay = t.Path(links[:0], i, t.Top)
		if s.Nodes[i].Member.Role != scenario.LE {
			furthestOwner = max(furthestOwner, delay)
			delay += s.Network.Delay
		}
		furthestReceiver = max(furthestReceiver, delay)
	}
	longestPath := max(furthestReceiver+furthestOwner+s.Network.Jitter, time.Millisecond)
	// A packet may have to queue behind a burst of eight.
	queueing := sendingTime(&s.Network, 8*s.Nodes[t.Top].Member.Top.PacketSize)
	return min(longestPath+queueing, maxTransit)
}
