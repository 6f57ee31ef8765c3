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

// A block is the LEs of one subnet, as rows of dots in a frame.
type block struct {
	point         // the middle of its top edge
	leaves        []int
	width, height float64
	pitch         float64 // from one dot to the next
}

// New lays a group out in a width, or in more if it needs that.
func New(x *multicast.Index, width float64) *Layout {
	l := &Layout{index: x, places: make([]point, len(x.Near)), drawn: make([]drawing, len(x.Near)), gap: rowGap}
	ends := 0
	for node := range x.Near {
		if len(x.Below[node]) == 0 {
			ends++
		}
		if x.Depth[node] > 2 {
			l.gap = tightGap
		}
	}
	room := width - 2*margin
	if float64(ends)*leafSlot <= room {
		l.slot = min(room/float64(ends), widestSlot)
	} else {
		ends = l.foldLeaves()
		l.slot = max(room/float64(ends), blockSlot)
	}
	used := float64(ends) * l.slot
	l.Width = max(width, used+2*margin)
	l.place(x.Top, (l.Width-used)/2)
	return l
}

// foldLeaves makes each owner's LEs a block. It returns the number of ends that the branches then have.
func (l *Layout) foldLeaves() (ends int) {
	x := l.index
	l.blocks = map[int]*block{}
	for _, owner := range x.Owners() {
		if leaves := x.Leaves(owner); len(leaves) > 0 {
			l.blocks[owner] = &block{leaves: leaves}
			ends++
		} else if len(x.Below[owner]) == 0 {
			ends++
		}
	}
	return ends
}

// place puts a node above the middle of what is below it, which starts at left. It returns where that ends.
func (l *Layout) place(node int, left float64) float64 {
	x := l.index
	right := left
	y := topRow + l.gap*float64(x.Depth[node])
	var below []float64
	if b := l.blocks[node]; b != nil {
		drop := 0.55 * l.gap
		if len(l.blocks) == 1 {
			drop = l.gap
		}
		l.fill(b, point{left + l.slot/2, y + drop})
		below = append(below, b.x)
		right += l.slot
	}
	for _, other := range x.Below[node] {
		if l.blocks == nil || x.Role(other) != scenario.LE {
			right = l.place(other, right)
			below = append(below, l.places[other].x)
		}
	}
	if len(below) == 0 {
		below = append(below, left+l.slot/2)
		right += l.slot
	}
	l.places[node] = point{(below[0] + below[len(below)-1]) / 2, y}
	l.Height = max(l.Height, y+nodeHeight+6)
	return right
}

// fill arranges a block's dots, as large as they can be without making it tall.
func (l *Layout) fill(b *block, at point) {
	count := float64(len(b.leaves))
	room := min(l.slot-7, 520)
	var columns float64
	for _, pitch := range []float64{14, 11, 8, 6, 5} {
		b.pitch = pitch
		columns = min(count, math.Floor(room/pitch))
		if math.Ceil(count/columns)*pitch <= tallBlock {
			break
		}
	}
	rows := math.Ceil(count / columns)
	columns = math.Ceil(count / rows)
	b.point = at
	b.width, b.height = columns*b.pitch+4, rows*b.pitch+4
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

// roomy reports whether each end of a branch has room for its name.
func (l *Layout) roomy() bool { return l.slot >= leafSlot }
