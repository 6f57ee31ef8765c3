package multicast

import (
	"slices"

	"example.com/tpdu-explorer/core/scenario"
)

// MaxLifelines is how many nodes the timeline has room for.
const MaxLifelines = 8

// Local lists an owner's local group: the owner, the LEs of its subnet, and whoever is its child at some time.
func (x *Index) Local(owner int) []int {
	return slices.DeleteFunc(x.Walk(x.Top), func(node int) bool {
		return x.Owner(node) != owner && !slices.Contains(x.Parents(node), owner)
	})
}

// A selection is the nodes that have been given a lifeline so far.
type selection []int

// add takes as many of some nodes as there is room for.
func (s *selection) add(nodes ...int) { s.addUpTo(MaxLifelines, nodes...) }

// addUpTo takes nodes until it has so many.
func (s *selection) addUpTo(most int, nodes ...int) {
	for _, node := range nodes {
		if len(*s) < most && node != Nobody && !slices.Contains(*s, node) {
			*s = append(*s, node)
		}
	}
}

// inOrder lists the chosen nodes as the tree has them from left to right.
func (x *Index) inOrder(chosen selection) []int {
	return slices.DeleteFunc(x.Walk(x.Top), func(node int) bool { return !slices.Contains(chosen, node) })
}

// Lifelines chooses the nodes that the timeline shows, from all or from one owner's local group. Either node may be Nobody.
// Where there are too many, it prefers the selected one, then those that something happens to, each with its parents.
func (x *Index) Lifelines(owner, selected int) []int {
	chosen := selection{x.Top}
	for _, node := range []int{owner, selected} {
		if node != Nobody {
			chosen.add(node)
			chosen.add(x.Parents(node)...)
		}
	}
	if owner == Nobody {
		x.chooseFromAll(&chosen)
	} else {
		local := x.Local(owner)
		chosen.add(x.named(local)...)
		chosen.add(local...)
	}
	return x.inOrder(chosen)
}

// chooseFromAll adds the nodes that something happens to, and then the LOs. Each brings its parents and some of its leaves.
func (x *Index) chooseFromAll(chosen *selection) {
	const leavesEach = 2
	all := x.Walk(x.Top)
	preferred := x.named(all)
	for _, node := range all {
		if x.Role(node) == scenario.LO {
			preferred = append(preferred, node)
		}
	}
	for _, node := range preferred {
		leaves := x.Leaves(node)
		chosen.add(node)
		chosen.add(x.Parents(node)...)
		chosen.add(leaves[:min(leavesEach, len(leaves))]...)
	}
	chosen.add(all...)
}

// named gives those of some nodes that the scenario's script or faults name.
func (x *Index) named(nodes []int) []int {
	isNamed := map[int]bool{}
	for i := range x.Scenario.Faults {
		f := &x.Scenario.Faults[i]
		for _, name := range []string{f.Node, f.From, f.To, f.Link} {
			isNamed[x.Place(name)] = true
		}
	}
	for i := range x.Scenario.Script {
		isNamed[x.Place(x.Scenario.Script[i].Node)] = true
	}
	return slices.DeleteFunc(slices.Clone(nodes), func(node int) bool { return !isNamed[node] })
}
