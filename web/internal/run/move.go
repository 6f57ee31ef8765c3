package run

import "slices"

// A Move is a message that moves the cursor.
type Move interface{ move() }

// The moves.
type (
	// ToStart goes to the first step.
	ToStart struct{}
	// ToPrevious goes one step back.
	ToPrevious struct{}
	// ToNext goes one step forward.
	ToNext struct{}
	// ToEnd goes to the last step.
	ToEnd struct{}
	// ToNextChapter goes to the next chapter, or to the end if there is none.
	ToNextChapter struct{}
	// ToPreviousChapter goes to the chapter before, or to the start if there is none.
	ToPreviousChapter struct{}
	// Scrub goes to a place along the scrubber, as Notch counts them.
	Scrub struct{ Step int }
	// Go follows a link to an event.
	Go struct{ Seq int }
	// Pick goes to an arrow that has been clicked. The timeline does not scroll, so that the arrow stays under the pointer.
	Pick struct{ Seq int }
)

func (ToStart) move()           {}
func (ToPrevious) move()        {}
func (ToNext) move()            {}
func (ToEnd) move()             {}
func (ToNextChapter) move()     {}
func (ToPreviousChapter) move() {}
func (Scrub) move()             {}
func (Go) move()                {}
func (Pick) move()              {}

// SelectField selects a field of the step's PDU, until the cursor moves.
type SelectField struct{ Field int }

// Destination gives the step to which a move leads, passing over those that a filter hides. It reports false if there is none.
func (c *Cursor) Destination(m Move) (step int, ok bool) {
	last := len(c.Trace.Steps) - 1
	switch m := m.(type) {
	case ToStart:
		return c.Shown(0, Forward)
	case ToPrevious:
		return c.Shown(c.Step-1, Backward)
	case ToNext:
		return c.Next()
	case ToEnd:
		return c.Shown(last, Backward)
	case ToNextChapter:
		if next, found := c.NextChapter(); found {
			return next.Step, true
		}
		return c.Destination(ToEnd{})
	case ToPreviousChapter:
		for _, chapter := range slices.Backward(c.ShownChapters()) {
			if chapter.Step < c.Step {
				return chapter.Step, true
			}
		}
		return c.Destination(ToStart{})
	case Scrub:
		if c.told != nil {
			return c.told[min(max(m.Step, 0), len(c.told)-1)], true
		}
		return c.Shown(min(m.Step, last), Backward)
	case Go:
		return c.Shown(c.Trace.StepOf(m.Seq), Backward)
	case Pick:
		return c.Shown(c.Trace.StepOf(m.Seq), Backward)
	}
	return 0, false
}
