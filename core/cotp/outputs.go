package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// outputs collects what the entity does in answer to one input. The list is in sections. Each starts with a heading,
// a Handled or Fired output that says which cell fired and why, and goes on with what followed from that.
type outputs struct {
	list []entity.Output
	// headingAt is the index of the latest heading.
	headingAt int
	// sealed is set once that heading is final, so that the next cell to fire needs one of its own.
	sealed bool
}

// begin empties the list, and starts the section for a new input.
func (out *outputs) begin(about entity.Subject) {
	out.list = out.list[:0]
	out.startSection(entity.Handled).Subject = about
}

// startSection adds a heading and returns it.
func (out *outputs) startSection(kind entity.Kind) *entity.Output {
	out.headingAt = len(out.list)
	out.sealed = false
	return out.add(kind)
}

// add appends an output for the caller to fill in. The pointer is valid until the next one is added.
func (out *outputs) add(kind entity.Kind) *entity.Output {
	last := len(out.list)
	out.list = slices.Grow(out.list, 1)[:last+1]
	o := &out.list[last]
	*o = entity.Output{Kind: kind}
	return o
}

// heading returns the heading of the latest section.
func (out *outputs) heading() *entity.Output { return &out.list[out.headingAt] }

// reportCell names a cell that is about to fire, and returns the heading that names it.
func (out *outputs) reportCell(cell string, why reason.Reason) *entity.Output {
	if out.sealed {
		out.startSection(entity.Fired)
	}
	out.sealed = true
	heading := out.heading()
	heading.Cell = cell
	heading.Why = why
	return heading
}

// seal keeps the heading as it is, even if a cell fires next.
func (out *outputs) seal() { out.sealed = true }

// explain says what became of the input.
func (out *outputs) explain(why reason.Reason) { out.list[out.headingAt].Why = why }

// explainTransfer says what the data transfer procedures made of a TPDU, unless its cell has given a reason already.
func (out *outputs) explainTransfer(why reason.Reason) {
	heading := &out.list[out.headingAt]
	if heading.Why == reason.None {
		heading.Why = why
	}
}
