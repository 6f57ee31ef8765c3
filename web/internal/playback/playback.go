// Package playback moves the cursor on by itself, and renders the controls in the footer.
package playback

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
)

// speeds are in per cent of the normal speed.
var speeds = []int{25, 50, 100, 200, 400, 800}

// StepTime is how long a step shows at normal speed.
const StepTime = 1100 * time.Millisecond

// A Model is the state of playback.
type Model struct {
	playing bool
	speed   int
	// progress is how much of StepTime the current step has had.
	progress time.Duration
	// marks are the places along the scrubber at which a step has a fault.
	marks []int
}

// New gives a model that is paused, at normal speed.
func New() Model { return Model{speed: 100} }

// Ahead is what lies after the current step.
type Ahead int

// What may lie ahead. Playback stops at a question and at the end.
const (
	Step Ahead = iota
	Question
	End
)

// A Msg is a message for playback.
type Msg interface{ msg() }

// The messages.
type (
	// Toggle plays or pauses. At the end, it plays from the start.
	Toggle struct{}
	// SetSpeed chooses one of the speeds on offer.
	SetSpeed struct{ Percent int }
	// Resume plays, if there is a step to go on to.
	Resume struct{}
)

func (Toggle) msg()   {}
func (SetSpeed) msg() {}
func (Resume) msg()   {}

// Update carries out a message.
func (m *Model) Update(msg Msg, ahead Ahead) request.List {
	switch msg := msg.(type) {
	case Toggle:
		m.progress = 0
		switch {
		case m.playing:
			m.playing = false
		case ahead == End:
			return request.List{run.ToStart{}, Resume{}}
		default:
			m.playing = ahead == Step
		}
		return request.List{request.Scroll{}}
	case SetSpeed:
		if slices.Contains(speeds, msg.Percent) {
			m.speed = msg.Percent
		}
	case Resume:
		m.playing = ahead == Step
	}
	return nil
}

// Tick lets time pass. It asks for the next step once the current one has had its time.
func (m *Model) Tick(elapsed time.Duration) request.List {
	if !m.playing {
		return nil
	}
	m.progress += elapsed * time.Duration(m.speed) / 100
	if m.progress < StepTime {
		return nil
	}
	return request.List{run.ToNext{}, Resume{}}
}

// Playing reports whether Tick should be called.
func (m *Model) Playing() bool { return m.playing }

// Pause stops playback.
func (m *Model) Pause() { m.playing = false }

// RestartStep gives the current step its whole time again.
func (m *Model) RestartStep() { m.progress = 0 }

// Playhead gives the height on the timeline and the Seq that playback has reached. Both lie between the
// current step and the next, unless playback is paused or still is set.
func (m *Model) Playhead(at *run.Cursor, still bool) (y, seq float64) {
	step := at.Current()
	y = at.Layout.CursorAt(step).Y()
	seq = float64(step.Subject)
	if !m.playing || still {
		return y, seq
	}
	if index, ok := at.Next(); ok {
		next := at.Trace.Steps[index]
		share := float64(m.progress) / float64(StepTime)
		y += (at.Layout.CursorAt(next).Y() - y) * share
		seq += (float64(next.Subject) - seq) * share
	}
	return y, seq
}

// markPlaces is how many places along the scrubber can have a mark.
const markPlaces = 400

// Load takes up another run, and pauses.
func (m *Model) Load(r *run.Run) {
	t := r.Trace
	var places []int
	for i, step := range t.Steps {
		if hasFault(t.Events[step.First:step.End]) {
			places = append(places, i*markPlaces/max(len(t.Steps)-1, 1))
		}
	}
	m.marks = slices.Compact(places)
	m.playing = false
}

// hasFault passes over a loss that only follows from the failure of a network connection, which has its own mark.
func hasFault(events []trace.Event) bool {
	for i := range events {
		if e := &events[i]; e.Kind == trace.Fault && !e.AsFault().Signalled() {
			return true
		}
	}
	return false
}
