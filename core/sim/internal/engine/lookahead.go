package engine

import (
	"sync"
	"time"

	"example.com/tpdu-explorer/core/trace"
)

// An idle connection sends keep-alives for ever, so a run without a time limit has to end at its last real activity.
// Which activity is the last shows only by looking ahead. The keep-alive traffic is therefore simulated and held back.
// It becomes part of the trace if real activity follows, and is discarded if none does before every inactivity timer
// could have run out.

// A lookahead is the events that are held back.
type lookahead struct {
	// active is set while only keep-alive traffic is queued, in a run without a time limit.
	active bool
	held   []trace.Event
	// pooled is where held came from, and goes back to.
	pooled *[]trace.Event
	// lastActivity is the time of the latest real activity, and lastHandedOn that of the latest event of the trace.
	lastActivity, lastHandedOn time.Duration
}

// maxHeld bounds the memory that looking ahead takes. Any more keep-alive traffic becomes part of the trace.
const maxHeld = 1 << 17

// heldBuffers passes the room for held events from one run to the next, since a search makes thousands a second.
var heldBuffers = sync.Pool{New: func() any { return new([]trace.Event) }}

func (l *lookahead) borrowBuffer() {
	l.pooled = heldBuffers.Get().(*[]trace.Event)
	l.held = (*l.pooled)[:0]
}

func (l *lookahead) returnBuffer() {
	*l.pooled = l.held
	heldBuffers.Put(l.pooled)
}

// NoteActivity notes real activity, which makes the keep-alive traffic before it part of the trace.
// Recording any event other than keep-alive traffic does this too.
func (r *Recorder) NoteActivity() {
	r.lookahead.lastActivity = r.Now
	if len(r.lookahead.held) > 0 {
		r.releaseHeld()
	}
}

func (r *Recorder) holdBack(e *trace.Event) {
	r.lookahead.held = append(r.lookahead.held, *e)
	if len(r.lookahead.held) >= maxHeld {
		r.releaseHeld()
	}
}

func (r *Recorder) releaseHeld() {
	held := r.lookahead.held
	for i := range held {
		r.handOn(&held[i])
		if (i+1)%watchEvery == 0 {
			r.poll()
		}
	}
	r.lookahead.held = held[:0]
}

// discardHeld turns the clock and the numbering back to the last event that was handed on.
func (r *Recorder) discardHeld() {
	r.nextSeq -= len(r.lookahead.held)
	r.Now = r.lookahead.lastHandedOn
	r.lookahead.held = r.lookahead.held[:0]
}
