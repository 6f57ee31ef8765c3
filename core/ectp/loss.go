package ectp

import (
	"sort"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// A packet below the parent's LSN cannot be repaired (8.4.2). The receiver then goes on without it, and never in
// silence: its user gets a T-REPORT indication in place of the data.

// continueStreamFrom takes the first packet that a new parent can repair. A late joiner's stream begins there,
// and any other node gives up what it lacks before it.
func (e *Entity) continueStreamFrom(first int64) {
	if !e.receiver.started {
		e.startStream(first)
	}
	e.giveUpBefore(first, reason.ECTPUnrecoverable)
}

// giveUpBefore tells the user of each run of packets that is missing before end, and delivers what lies behind it.
func (e *Entity) giveUpBefore(end int64, why entity.Why) {
	r := &e.receiver
	if end <= r.next || end > r.high+maxAhead {
		return
	}
	for r.next < end {
		first := r.next
		e.skipGap(end)
		e.deliver(reason.ECTPDeliverPart)
		r.afterUnknown = true
		r.lost = append(r.lost, span{first, r.next})
		e.indicateLoss(first, r.next-first, why)
		e.reassembleHeld()
	}
	r.high = max(r.high, r.next)
	if e.config.Role == LO {
		e.releaseStable()
	}
	if e.explanation() == reason.ECTPHBParent {
		e.explain(why)
	}
}

// deliverAllHeld gives the user every packet that has arrived, when the node's part in the connection ends (8.3).
func (e *Entity) deliverAllHeld() {
	r := &e.receiver
	if !r.started && len(r.early) > 0 {
		e.startStream(r.high)
	}
	end := r.next
	for index := range r.early {
		end = max(end, index)
	}
	e.giveUpBefore(end, reason.ECTPGapStays)
	e.deliver(reason.ECTPDeliverPart)
}

// A span is the packets from first up to end.
type span struct{ first, end int64 }

// gaveUp reports whether the user has been told that a packet is lost.
func (r *receiver) gaveUp(index int64) bool {
	i := sort.Search(len(r.lost), func(i int) bool { return index < r.lost[i].end })
	return i < len(r.lost) && r.lost[i].first <= index
}

// skipGap moves on to the next packet that is held, or to end. An LO will never be able to repair those that it skips.
func (e *Entity) skipGap(end int64) {
	r := &e.receiver
	for r.next < end && !r.holds(r.next) {
		if e.config.Role == LO {
			e.parent.buffer.at(r.next).givenUp = true
		}
		r.next++
	}
}

func (e *Entity) indicateLoss(first, count int64, why entity.Why) {
	e.emit(entity.Output{
		Kind: entity.Indicate, Name: string(vocab.TReportIndication), Number: uint32(e.number(first)), Count: int(count), Why: why,
	})
}
