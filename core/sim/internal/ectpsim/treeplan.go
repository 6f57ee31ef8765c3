package ectpsim

import (
	"sort"

	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
)

// A leaf that takes the place which an LO needs can leave all the receivers below that LO without a parent.
// So each LO is given a parent beforehand, and that parent keeps a place free for it (X.606 8.2.2 c).

// noParent is the planned parent of a node that is no LO, that joins late, or for which there is no room.
const noParent = -1

// planTree gives the index of each node's planned parent. It prefers the nearest parents, and takes the highest in the
// tree instead if the nearest would leave some receiver without a place.
func planTree(s *scenario.Scenario, t *network.Topology, subnets subnetOwners) []int {
	nearest := treePlan{scenario: s, topology: t, subnets: subnets}
	nearest.placeOwners()
	if nearest.freePlaces >= 0 {
		return nearest.parents
	}
	highest := treePlan{scenario: s, topology: t, subnets: subnets, preferHighest: true}
	highest.placeOwners()
	return highest.parents
}

// A treePlan is one attempt to place the LOs in the control tree.
type treePlan struct {
	scenario      *scenario.Scenario
	topology      *network.Topology
	subnets       subnetOwners
	preferHighest bool

	// These are by node. children counts only the LOs among a node's children.
	parents, levels, children []int
	// freePlaces is the places that the owners offer, less the receivers that need one.
	freePlaces int
}

func (p *treePlan) top() *scenario.Top { return &p.scenario.Nodes[p.topology.Top].Member.Top }

// placeOwners goes through the receivers from the TO outwards, so that an LO's possible parents are placed before it.
func (p *treePlan) placeOwners() {
	t := p.topology
	count := len(p.scenario.Nodes)
	p.parents = make([]int, count)
	p.levels = make([]int, count)
	p.children = make([]int, count)
	for i := range p.parents {
		p.parents[i] = noParent
	}
	p.freePlaces = p.top().MaxChildren

	receivers := t.Walk(t.Top)[1:]
	sort.SliceStable(receivers, func(i, j int) bool { return t.Depth[receivers[i]] < t.Depth[receivers[j]] })
	for _, i := range receivers {
		member := &p.scenario.Nodes[i].Member
		if member.Late {
			continue
		}
		p.freePlaces--
		if member.Role == scenario.LO {
			p.place(i)
		}
	}
}

// place gives an LO a parent, if any has room. The LO then offers places of its own, unless it is at the deepest level.
func (p *treePlan) place(owner int) {
	parent := p.bestParent(owner)
	if parent == noParent {
		return
	}
	p.parents[owner] = parent
	p.children[parent]++
	p.levels[owner] = p.levels[parent] + 1
	if p.levels[owner] < p.top().Levels() {
		p.freePlaces += p.top().MaxChildren
	}
}

func (p *treePlan) bestParent(owner int) int {
	t := p.topology
	candidates := []int{t.Top}
	if p.top().Tree == generalTree && p.top().Levels() > 1 {
		candidates = p.subnets.of(p.scenario, t, t.Near[owner]).indexes
	}
	best := noParent
	for _, candidate := range candidates {
		if !p.hasRoom(candidate) {
			continue
		}
		if !p.preferHighest {
			return candidate
		}
		if best == noParent || p.levels[candidate] < p.levels[best] {
			best = candidate
		}
	}
	return best
}

// hasRoom reports whether an owner is in the tree already, and may take one more child.
func (p *treePlan) hasRoom(owner int) bool {
	inTree := owner == p.topology.Top || p.parents[owner] != noParent
	return inTree && p.levels[owner] < p.top().Levels() && p.children[owner] < p.top().MaxChildren
}
