package grid

import (
	"math"
	"slices"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/multicast"
)

// A row is one receiver, or those of a subnet under its owner. The owner of a single receiver's row is multicast.Nobody.
type row struct {
	owner int
	nodes []int
}

func (r row) isSubnet() bool { return r.owner != multicast.Nobody }

// rows gives each receiver a row, or each subnet if there are many receivers.
func rows(p Props) []row {
	x := p.Index
	if p.Narrowed != multicast.Nobody {
		return singleRows(x, x.Local(p.Narrowed))
	}
	nodes := x.Walk(x.Top)
	owners := x.Owners()
	if len(nodes)-1 <= maxSingle || len(owners) == 1 {
		return singleRows(x, nodes)
	}
	var all []row
	for _, owner := range owners {
		receivers := x.Leaves(owner)
		if owner != x.Top {
			receivers = append(receivers, owner)
		}
		if len(receivers) > 0 {
			all = append(all, row{owner, receivers})
		}
	}
	return all
}

func singleRows(x *multicast.Index, nodes []int) []row {
	var all []row
	for _, node := range nodes {
		if node != x.Top {
			all = append(all, row{multicast.Nobody, []int{node}})
		}
	}
	return all
}

// fit leaves rows out if there are too many, the last first. It spares those that have missed a packet of the page from first on.
func fit(p Props, all []row, first int) []row {
	shown := slices.Clone(all)
	for i := len(shown) - 1; i >= 0 && len(shown) > maxRows; i-- {
		if !shown[i].missedAny(p, first) {
			shown = slices.Delete(shown, i, i+1)
		}
	}
	return shown[:min(len(shown), maxRows)]
}

func (r row) missedAny(p Props, first int) bool {
	for n := first; n < first+columns; n++ {
		if worst, _, _ := r.worst(p, n); worst > multicast.Coming {
			return true
		}
	}
	return false
}

// worst gives the greatest reception of packet n in the row, how many receivers have it, and the event that gave it to the first.
func (r row) worst(p Props, n int) (worst multicast.Reception, count int, cause *trace.Event) {
	for _, node := range r.nodes {
		reception, e := p.Index.Reception(node, n, p.Step.End)
		if reception > worst {
			worst = reception
			cause = e
			count = 0
		}
		if reception == worst {
			count++
		}
	}
	return worst, count, cause
}

// firstUnstable gives the first packet that some parent of the row's receivers still keeps. It is 0 if they have no parent.
func (r row) firstUnstable(p Props) int {
	x := p.Index
	end := p.Step.End
	lowest := math.MaxInt
	for _, node := range r.nodes {
		parent := x.Node(node, end).Parent
		if parent == multicast.Nobody {
			continue
		}
		window := x.Node(parent, end).Window
		if window == nil {
			return 0
		}
		lowest = min(lowest, x.Count(packet.Number(window.Edges.Lower)))
	}
	if lowest == math.MaxInt {
		return 0
	}
	return lowest
}
