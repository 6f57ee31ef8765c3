package terminal

import (
	"example.com/tpdu-explorer/core/trace"
)

// recentSends remembers enough sends to name the PDU that a fault or an arrival concerns.
type recentSends [4096]*trace.Event

func (r *recentSends) keep(e *trace.Event) {
	if e.Departs() {
		kept := *e
		r[e.Seq%len(r)] = &kept
	}
}

func (r *recentSends) find(seq int) *trace.Event {
	if e := r[seq%len(r)]; e != nil && e.Seq == seq {
		return e
	}
	return nil
}
