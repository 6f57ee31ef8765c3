// Package history holds the versions that undo and redo lead to.
package history

// MaxUndo is how many changes can be undone.
const MaxUndo = 200

// A Direction is the way in which the history is walked.
type Direction int

// The directions.
const (
	Undo Direction = iota
	Redo
)

// A History has a stack of versions for each direction. Its zero value is empty.
type History[Version any] struct{ stacks [2][]Version }

// Record adds the version that a change has left behind. Nothing can be redone after that.
func (h *History[Version]) Record(v Version) {
	past := h.stacks[Undo]
	if len(past) >= MaxUndo {
		past = past[len(past)-MaxUndo+1:]
	}
	h.stacks[Undo] = append(past, v)
	h.DropRedo()
}

// DropRedo forgets what has been undone.
func (h *History[Version]) DropRedo() { h.stacks[Redo] = nil }

// Has reports whether there is a version in a direction.
func (h *History[Version]) Has(d Direction) bool { return len(h.stacks[d]) > 0 }

// Peek gives the nearest version in a direction. It reports false if there is none.
func (h *History[Version]) Peek(d Direction) (nearest Version, ok bool) {
	stack := h.stacks[d]
	if len(stack) == 0 {
		return nearest, false
	}
	return stack[len(stack)-1], true
}

// Move takes away the version that Peek gives, and makes the present one the nearest in the other direction.
// The present version is nil if it cannot be returned to.
func (h *History[Version]) Move(d Direction, present *Version) {
	h.stacks[d] = h.stacks[d][:len(h.stacks[d])-1]
	if present != nil {
		opposite := Undo + Redo - d
		h.stacks[opposite] = append(h.stacks[opposite], *present)
	}
}
