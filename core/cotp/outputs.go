package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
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
	return out.add(kind, reason.None, 0)
}

// add appends an output whose reason has the clause that holds in a scope. The caller fills in the rest, through a
// pointer that is valid until the next one is added.
func (out *outputs) add(kind entity.Kind, why reason.Reason, scope rule.Scope) *entity.Output {
	last := len(out.list)
	out.list = slices.Grow(out.list, 1)[:last+1]
	o := &out.list[last]
	*o = entity.Output{Kind: kind}
	o.Why = why.In(scope)
	return o
}

// heading returns the heading of the latest section.
func (out *outputs) heading() *entity.Output { return &out.list[out.headingAt] }

// reportCell names a cell that is about to fire, and returns the heading that names it.
func (out *outputs) reportCell(cell string, why reason.Reason, scope rule.Scope) *entity.Output {
	if out.sealed {
		out.startSection(entity.Fired)
	}
	out.sealed = true
	out.explain(why, scope)
	heading := out.heading()
	heading.Cell = cell
	return heading
}

// seal keeps the heading as it is, even if a cell fires next.
func (out *outputs) seal() { out.sealed = true }

// explain says what became of the input, with the clause that holds in a scope.
func (out *outputs) explain(why reason.Reason, scope rule.Scope) { out.heading().Why = why.In(scope) }
