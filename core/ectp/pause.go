package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// SetPaused is T-PAUSE request or T-RESUME request. During a pause the TO sends no new DT and sets F in its NDs,
// while repairs and heartbeats go on (8.5).
func (e *Entity) SetPaused(now time.Duration, pause bool) []entity.Output {
	e.begin(now)
	if e.config.Role != TO || !e.Accepts() || pause == e.sender.paused {
		return e.ignoreRequest()
	}
	why := reason.ECTPResume
	if pause {
		why = reason.ECTPPause
	}
	e.explain(why)
	e.sender.paused = pause
	if e.state != vocab.StateCreating {
		e.enterRequestedState(why)
		e.sendND(why)
		e.sendNext()
	}
	return e.outputs
}

// indicatePause tells a receiver's user that a pause has begun or ended, unless it knows.
func (e *Entity) indicatePause(paused bool) {
	if paused == e.receiver.paused {
		return
	}
	e.receiver.paused = paused
	primitive, why := vocab.TResumeIndication, reason.ECTPResumed
	if paused {
		primitive, why = vocab.TPauseIndication, reason.ECTPPaused
	}
	e.indicate(primitive, why)
	if e.explanation() == reason.ECTPND {
		e.explain(why)
	}
}
