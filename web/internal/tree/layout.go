// Package tree draws ECTP's control tree at the cursor, with the packets on their way. For a run of ECTP it is the stage.
//
// layout.go puts a small group in rows, and radial.go a large one round its sender. view.go draws the links, card.go and
// dots.go the nodes, and tokens.go the packets.
package tree

import (
	"math"
	"slices"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/multicast"
)

// Measures, in pixels.
const (
	margin = 12
	// leastSlot is the width that a card needs, with the gap beside it.
	leastSlot, widestSlot = 62, 190
	widestCard            = 136
	// leastLink is the height between two rows of cards, which a packet needs.
	leastLink, longestLink = 28, 130
)

// A form is how much of a node shows. Its value is the node's height.
type form float64

// The forms.
const (
	// A tall card has the node's name and role, its packets, and its state or a timer.
	tall form = 80
	// In a run without data it has no row of packets.
	tallWithoutPackets form = 54
	// A short card has its name above its packets, and a flat one has them side by side.
	short form = 42
	flat  form = 24
	// A badge has only the name, and a spot not even that.
	badge form = 18
	spot  form = 9
)

type point struct{ x, y float64 }

// A Size is the room that the tree has.
type Size struct{ Width, Height float64 }

// A Layout gives each node its place. That depends only on the subnets, so nodes stay put while the tree changes.
type Layout struct {
	Size
	index  *multicast.Index
	places []point
	// form and width are those of each node that is not a dot.
	form  form
	width float64
	// slot is the width that each end of a branch has to itself, and pitch the height of a row. A radial layout has neither.
	slot, pitch float64
	radial      bool
	// blocks holds each owner's LEs if they are folded into dots. It is nil if all nodes have room for cards.
	blocks map[int]*block
	drawn  []drawing
}

// A block is the LEs of one subnet, as rows of dots in a frame. It hangs from its anchor, and is turned about that.
type block struct {
	anchor        point
	leaves        []int
	width, height float64
	pitch         float64 // from one dot to the next
	turn          float64 // in radians, from hanging straight down
}

// New lays a group out in some room, or in more if it needs that.
func New(x *multicast.Index, room Size) *Layout {
	l := &Layout{Size: room, index: x, places: make([]point, len(x.Near)), drawn: make([]drawing, len(x.Near))}
	ends := 0
	for node := range x.Near {
		if len(x.Below[node]) == 0 {
			ends++
		}
	}
	width := room.Width - 2*margin
	if float64(ends)*leastSlot > width {
		ends = l.foldLeaves()
	}
	if float64(ends)*leastSlot > width {
		l.layOutRadially(ends)
		return l
	}
	l.slot = min(width/float64(ends), widestSlot)
	l.width = min(l.slot-14, widestCard)
	top := l.chooseRows()
	l.place(x.Top, (l.Width-float64(ends)*l.slot)/2, top)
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

// chooseRows takes the tallest form of card that leaves the links long enough. It returns the middle of the first row.
func (l *Layout) chooseRows() (top float64) {
	links := float64(slices.Max(l.index.Depth))
	room := l.Height - 2*margin - l.footing()
	linkFor := func(f form) float64 { return (room - (links+1)*float64(f)) / links }
	switch {
	case l.width >= 112 && linkFor(tall) >= 1.6*leastLink:
		l.form = tall
		if l.index.Packets() == 0 {
			l.form = tallWithoutPackets
		}
	case linkFor(short) >= leastLink:
		l.form = short
	default:
		l.form = flat
	}
	l.pitch = float64(l.form) + min(max(linkFor(l.form), leastLink), longestLink)
	used := links*l.pitch + float64(l.form) + l.footing()
	l.Height = max(l.Height, math.Floor(used+margin))
	return (l.Height-used)/2 + float64(l.form)/2
}

// footing is the room below the last row, for the name of a subnet or the count below a block.
func (l *Layout) footing() float64 {
	if l.blocks != nil || l.Height >= 400 {
		return 24
	}
	return 0
}

// place puts a node above the middle of what is below it, which starts at left. It returns where that ends.
func (l *Layout) place(node int, left, y float64) float64 {
	x := l.index
	right := left
	var below []float64
	if b := l.blocks[node]; b != nil {
		b.anchor = point{left + l.slot/2, y + l.pitch - float64(l.form)/2}
		width := l.slot - 10
		if len(l.blocks) == 1 && len(x.Below[node]) == len(b.leaves) {
			width = l.Width - 2*margin
		}
		l.fill(b, width, max(l.Height-b.anchor.y-l.footing(), float64(l.form)))
		below = append(below, b.anchor.x)
		right += l.slot
	}
	for _, other := range x.Below[node] {
		if l.blockOf(other) == nil {
			right = l.place(other, right, y+l.pitch)
			below = append(below, l.places[other].x)
		}
	}
	if len(below) == 0 {
		below = append(below, left+l.slot/2)
		right += l.slot
	}
	l.places[node] = point{(below[0] + below[len(below)-1]) / 2, y}
	return right
}

// fill arranges a block's dots in rows, as large as they can be within a width and a height.
func (l *Layout) fill(b *block, width, height float64) {
	const frame = 4
	count := float64(len(b.leaves))
	var columns float64
	for b.pitch = 20; ; b.pitch -= 0.5 {
		columns = min(count, max(math.Floor((width-frame)/b.pitch), 1))
		if math.Ceil(count/columns)*b.pitch <= height-frame || b.pitch <= 2 {
			break
		}
	}
	rows := math.Ceil(count / columns)
	columns = math.Ceil(count / rows)
	b.width, b.height = columns*b.pitch+frame, rows*b.pitch+frame
	sin, cos := math.Sincos(b.turn)
	for i, leaf := range b.leaves {
		across := (float64(i%int(columns)) - (columns-1)/2) * b.pitch
		down := frame/2 + (float64(i/int(columns))+0.5)*b.pitch
		l.places[leaf] = point{b.anchor.x + across*cos - down*sin, b.anchor.y + across*sin + down*cos}
	}
}

// blockOf gives the block that a node is a dot in, or nil.
func (l *Layout) blockOf(node int) *block {
	if l.index.Role(node) != scenario.LE {
		return nil
	}
	return l.blocks[l.index.Near[node]]
}
