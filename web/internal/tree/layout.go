// Package tree draws ECTP's control tree at the cursor, with the packets on their way.
package tree

import (
	"math"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/multicast"
)

// Measures, in pixels.
const (
	margin     = 14
	topRow     = 20
	rowGap     = 70
	tightGap   = 48 // between the rows of a deep tree
	nodeHeight = 22
	leafSlot   = 52 // the least for an LE that has its name written
	blockSlot  = 18
	widestSlot = 150
	tallBlock  = 56
)

type point struct{ x, y float64 }

// A Layout gives each node its place. That depends only on the subnets, so nodes stay put while the tree changes.
type Layout struct {
	Width, Height float64
	index         *multicast.Index
	places        []point
	// slot is the width that each end of a branch has to itself.
	slot, gap float64
	// blocks holds each owner's LEs if they are folded into dots. It is nil if all nodes have room for their names.
	blocks map[int]*block
	drawn  []drawing
}

type block struct {
	point         // the middle of its top edge
	leaves        []int
	width, height float64
	pitch         float64
}

// New lays a group out in a width, or in more if it needs that.
func New(x *multicast.Index, width float64) *Layout {
	l := &Layout{index: x, places: make([]point, len(x.Near)), drawn: make([]drawing, len(x.Near)), gap: rowGap}
	ends, deepest := 0, 0
	for node := range x.Near {
		if deepest = max(deepest, x.Depth[node]); len(x.Below[node]) == 0 {
			ends++
		}
	}
	least := float64(leafSlot)
	if float64(ends)*leafSlot > width-2*margin {
		l.blocks, ends, least = map[int]*block{}, 0, blockSlot
		for _, owner := range x.Owners() {
			if leaves := x.Leaves(owner); len(leaves) > 0 {
				l.blocks[owner], ends = &block{leaves: leaves}, ends+1
			} else if len(x.Below[owner]) == 0 {
				ends++
			}
		}
	}
	if deepest > 2 {
		l.gap = tightGap
	}
	if l.slot = max(least, (width-2*margin)/float64(ends)); l.blocks == nil {
		l.slot = min(l.slot, widestSlot)
	}
	l.Width = max(width, float64(ends)*l.slot+2*margin)
	l.place(x.Top, (l.Width-float64(ends)*l.slot)/2)
	return l
}

// place puts a node above the middle of what is below it, which starts at left. It returns where that ends.
func (l *Layout) place(node int, left float64) float64 {
	x, right := l.index, left
	y := topRow + l.gap*float64(x.Depth[node])
	var below []float64
	if b := l.blocks[node]; b != nil {
		drop := 0.55 * l.gap
		if len(l.blocks) == 1 {
			drop = l.gap
		}
		l.fill(b, point{left + l.slot/2, y + drop})
		below, right = append(below, b.x), right+l.slot
	}
	for _, other := range x.Below[node] {
		if l.blocks == nil || x.Role(other) != scenario.LE {
			right = l.place(other, right)
			below = append(below, l.places[other].x)
		}
	}
	if len(below) == 0 {
		below, right = append(below, left+l.slot/2), right+l.slot
	}
	l.places[node] = point{(below[0] + below[len(below)-1]) / 2, y}
	l.Height = max(l.Height, y+nodeHeight+6)
	return right
}

// fill arranges a block's dots, as large as they can be without making it tall.
func (l *Layout) fill(b *block, at point) {
	count, room := float64(len(b.leaves)), min(l.slot-7, 520)
	var columns float64
	for _, b.pitch = range []float64{14, 11, 8, 6, 5} {
		if columns = min(count, math.Floor(room/b.pitch)); math.Ceil(count/columns)*b.pitch <= tallBlock {
			break
		}
	}
	rows := math.Ceil(count / columns)
	columns = math.Ceil(count / rows)
	b.point, b.width, b.height = at, columns*b.pitch+4, rows*b.pitch+4
	for i, leaf := range b.leaves {
		column, row := float64(i%int(columns)), float64(i/int(columns))
		l.places[leaf] = point{at.x + (column-(columns-1)/2)*b.pitch, at.y + 2 + (row+0.5)*b.pitch}
	}
	l.Height = max(l.Height, at.y+b.height+16)
}

// blockOf gives the block that a node is a dot in, or nil.
func (l *Layout) blockOf(node int) *block {
	if l.index.Role(node) != scenario.LE {
		return nil
	}
	return l.blocks[l.index.Near[node]]
}

// anchor gives the point at which lines meet a node. A block's dots share one.
func (l *Layout) anchor(node int) point {
	if b := l.blockOf(node); b != nil {
		return b.point
	}
	return l.places[node]
}

// A route is the way between two points. It bows where it would otherwise run along a row, or through the rows between.
type route struct{ from, via, to point }

func (l *Layout) route(a, b int) route {
	from, to := l.anchor(a), l.anchor(b)
	via := point{(from.x + to.x) / 2, (from.y + to.y) / 2}
	switch x := l.index; {
	case x.Near[a] == b || x.Near[b] == a:
	case math.Abs(from.y-to.y) < l.gap/2:
		via.y -= 0.8 * l.gap
	case math.Abs(from.y-to.y) > 1.2*l.gap:
		upper, lower, below := from, to, b
		if upper.y > lower.y {
			upper, lower, below = to, from, a
		}
		// It passes the lower node's owner on the side that the lower node is on.
		owner := l.places[x.Near[below]]
		side := math.Copysign(1, lower.x-owner.x)
		if lower.x == owner.x {
			side = math.Copysign(1, upper.x-owner.x)
		}
		if beside := owner.x + side*min(l.slot/2, 46); side*(via.x-beside) < 0 {
			via.x = 2*beside - via.x
		}
	}
	return route{from, via, to}
}

// at gives the point that lies a share of the way along.
func (r route) at(share float64) point {
	a, b, c := (1-share)*(1-share), 2*share*(1-share), share*share
	return point{a*r.from.x + b*r.via.x + c*r.to.x, a*r.from.y + b*r.via.y + c*r.to.y}
}

// inset shortens a route at both ends, so that it stops at the nodes' edges.
func (r route) inset(by float64) route {
	share := min(by/max(math.Abs(r.to.y-r.from.y), math.Abs(r.to.x-r.from.x)/1.5, 1), 0.3)
	a, c := share*(1-share), share*share+(1-share)*(1-share)
	return route{r.at(share), point{a*(r.from.x+r.to.x) + c*r.via.x, a*(r.from.y+r.to.y) + c*r.via.y}, r.at(1 - share)}
}
