package thumbnail

import (
	"slices"

	g "maragu.dev/gomponents"

	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/markup"
)

// maxBelow is how many of the nodes that are near one owner are drawn.
const maxBelow = 8

// group draws the network of a run of ECTP, with a cross on each node that a fault names.
func group(s *scenario.Scenario) g.Node {
	topology := network.NewTopology(s)
	below := func(node int) []int { return topology.Below[node][:min(len(topology.Below[node]), maxBelow)] }
	var countEnds func(node int) int
	countEnds = func(node int) int {
		ends := 0
		for _, other := range below(node) {
			ends += countEnds(other)
		}
		return max(ends, 1)
	}
	slot := (width - margin) / float64(countEnds(topology.Top))
	pitch := (height - 2*margin - 4) / float64(slices.Max(topology.Depth))

	var links, nodes g.Group
	var draw func(node int, left float64) (x, y float64)
	draw = func(node int, left float64) (x, y float64) {
		x = left + slot*float64(countEnds(node))/2
		y = margin + 2 + pitch*float64(topology.Depth[node])
		for _, other := range below(node) {
			otherX, otherY := draw(other, left)
			links = append(links, markup.Line("link", x, y, otherX, otherY))
			left += slot * float64(countEnds(other))
		}
		name := s.Nodes[node].Name
		struck := slices.ContainsFunc(s.Faults, func(f scenario.Fault) bool { return slices.Contains([]string{f.Node, f.From, f.To, f.Link}, name) })
		if struck {
			nodes = append(nodes, cross(x, y))
		} else {
			nodes = append(nodes, markup.Circle("member "+markup.When(s.Nodes[node].Member.Late, "late"), x, y, min(0.4*slot*float64(countEnds(node)), 4)))
		}
		return x, y
	}
	draw(topology.Top, margin/2)
	return g.Group{links, nodes}
}
