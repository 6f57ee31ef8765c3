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

// Lifelines chooses the nodes that the timeline shows, from all or from one owner's local group. Either node may be Nobody.
// Where there are too many, it prefers the selected one, then those that something happens to, each with its parents.
func (x *Index) Lifelines(owner, selected int) []int {
	order := x.Walk(x.Top)
	candidates, chosen := order, []int{x.Top}
	add := func(nodes ...int) {
		for _, node := range nodes {
			if node != Nobody && len(chosen) < MaxLifelines && !slices.Contains(chosen, node) {
				chosen = append(chosen, node)
			}
		}
	}
	if owner != Nobody {
		candidates = x.Local(owner)
		add(owner)
		add(x.Parents(owner)...)
	}
	if selected != Nobody {
		add(selected)
		add(x.Parents(selected)...)
	}
	notable := map[int]bool{}
	for _, f := range x.Scenario.Faults {
		for _, name := range []string{f.Node, f.From, f.To, f.Link} {
			notable[x.Place(name)] = true
		}
	}
	for _, a := range x.Scenario.Script {
		notable[x.Place(a.Node)] = true
	}
	// An owner that something happens to brings some of its leaves, and so do the others while there is room.
	const leaves = 2
	for _, onlyNotable := range []bool{true, false} {
		for _, node := range candidates {
			if role := x.Role(node); notable[node] || !onlyNotable && role == scenario.LO && owner == Nobody {
				add(node)
				if owner == Nobody {
					add(x.Parents(node)...)
					add(x.Leaves(node)[:min(leaves, len(x.Leaves(node)))]...)
				}
			}
		}
	}
	add(candidates...)
	return slices.DeleteFunc(slices.Clone(order), func(node int) bool { return !slices.Contains(chosen, node) })
}
