package timeline

import (
	"time"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A blockWatch tells a sender's becoming blocked from its staying so. A sender that an AK frees
// and the next DT blocks again at the same instant has stayed blocked.
type blockWatch map[trace.Machine]blockState

type blockState struct {
	// why is the reason for the latest block, and freed the time at which that ended.
	why     vocab.Reason
	blocked bool
	freed   time.Duration
}

// begins takes each event of a sender's flow in turn, and reports whether a block begins with it.
func (w blockWatch) begins(e *trace.Event) bool {
	machine := e.Machine()
	why := e.Because()
	before := w[machine]
	if why == "" {
		if before.blocked {
			w[machine] = blockState{why: before.why, freed: e.T}
		}
		return false
	}
	w[machine] = blockState{why: why, blocked: true}
	wasFree := !before.blocked && before.freed != e.T
	return wasFree || before.why != why
}
