// Package safeguards switches the protocols' safeguards off and on, and shows what a run pays for lacking one.
package safeguards

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/cost"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/work"
)

// A Model holds the comparison of a run that lacks safeguards with the same run that has them all.
type Model struct {
	// costs has a row of headings, and then rows of what is counted, its value without the safeguards, and its value with them.
	costs [][3]string
}

// A Msg is a message that switches safeguards, at every node.
type Msg interface{ msg() }

// The messages.
type (
	// SwitchOff takes safeguards away, if the run has them.
	SwitchOff struct{ Safeguards entity.Safeguards }
	// SwitchOn puts safeguards back.
	SwitchOn struct{ Safeguards entity.Safeguards }
)

func (SwitchOff) msg() {}
func (SwitchOn) msg()  {}

// Usable gives the safeguards that the run's protocol and classes have.
func Usable(r *run.Run) entity.Safeguards {
	if r.Scenario.Protocol == scenario.ECTP {
		return entity.OfECTP
	}
	var set entity.Safeguards
	classes := r.Classes()
	if classes.Has(4) {
		set |= entity.OfClass4
	}
	if classes.Has(1) || classes.Has(3) {
		set |= entity.Resynchronization | entity.FrozenReferences
	}
	return set
}

// Update asks for the scenario that a message leads to. The cursor stays at its time, since the past may change.
func Update(msg Msg, at *run.Cursor) request.List {
	var restored, removed entity.Safeguards
	switch msg := msg.(type) {
	case SwitchOff:
		removed = msg.Safeguards
	case SwitchOn:
		restored = msg.Safeguards
	}
	if at.Subject() == nil || restored == 0 && !Usable(at.Run).Has(removed) {
		return request.List{request.Scroll{}}
	}
	return request.List{
		request.Change{Scenario: at.Scenario.WithSafeguards(restored, removed)},
		request.GoToTime{At: at.Now()},
		request.LeaveHiddenStep{},
		request.Scroll{},
	}
}

// Load takes up another run.
func (m *Model) Load() { m.costs = nil }

// Prepare makes the run with all safeguards, if this one lacks any.
func (m *Model) Prepare(r *run.Run, task *work.Task) error {
	if m.costs != nil || r.Captured || r.Scenario.Lacking() == 0 {
		return nil
	}
	var tally cost.Tally
	for i := range r.Trace.Events {
		tally.Add(&r.Trace.Events[i])
	}
	costs := cost.Compare(r.Words, r.Scenario, tally, r.Outcome, run.Limits(task))
	if err := task.Err(); err != nil {
		return err
	}
	m.costs = costs
	return nil
}
