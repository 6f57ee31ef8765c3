package ectp

import (
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// A buffer holds the packets that a parent may have to repair (8.4.4).
type buffer struct {
	// lsn is the parent's LSN (8.4.2): every packet before it is stable or has been given up.
	lsn int64
	// slots has the packets from lsn on.
	slots []slot
}

// A slot is what a parent knows of one packet.
type slot struct {
	data []byte
	last bool
	// present is set if the parent has the packet, and requested if a child has asked for it while the parent did not.
	present, requested bool
	// givenUp is set once it will not be repaired.
	givenUp bool
	// repairs counts its RDs.
	repairs int
	// retainedAt is when the TO sent it, or an LO received it.
	retainedAt time.Duration
}

// at gives the slot of a packet from lsn on, and makes it if there is none yet.
func (b *buffer) at(index int64) *slot {
	offset := index - b.lsn
	for int64(len(b.slots)) <= offset {
		b.slots = append(b.slots, slot{})
	}
	return &b.slots[offset]
}

func (b *buffer) retain(index int64, data segment, now time.Duration) {
	s := b.at(index)
	s.data = data.data
	s.last = data.last
	s.present = true
	s.retainedAt = now
}

// releaseFirst lets go of the packet at lsn.
func (b *buffer) releaseFirst() {
	*b.at(b.lsn) = slot{}
	b.slots = b.slots[1:]
	b.lsn++
}

// inSequenceEnd is one past the last packet that the node itself has, with none missing before it.
func (e *Entity) inSequenceEnd() int64 {
	if e.config.Role == TO {
		return e.sender.next
	}
	return e.receiver.next
}

// releaseStable drops the packets that every child has, which are called stable (8.4.4), and then any that follow them
// and have been given up (8.4.6).
func (e *Entity) releaseStable() {
	b := &e.parent.buffer
	end := e.inSequenceEnd()
	stableEnd := end
	for _, c := range e.parent.children {
		stableEnd = min(stableEnd, c.lsn)
	}
	for b.lsn < stableEnd {
		b.releaseFirst()
	}
	for b.lsn < end && b.at(b.lsn).givenUp {
		b.releaseFirst()
	}
	if e.config.Role == LO && len(e.parent.children) > 0 {
		e.reportWindow()
	}
}

// reportWindow outputs the range of packets that a parent holds, if it has changed. For the TO this is the send window.
func (e *Entity) reportWindow() {
	lsn := e.parent.buffer.lsn
	w := entity.Window{Lower: uint32(e.number(lsn)), Upper: uint32(e.number(lsn + e.windowSize()))}
	var why entity.Why
	if e.config.Role == TO {
		w.Next = uint32(e.number(e.sender.next))
		w.Waiting = e.sender.backlog
		why.Clause = "8.3"
	} else {
		w.Next = w.Lower
		why.Clause = "8.4.4"
	}
	if w.Waiting > 0 && e.windowFull() {
		why = reason.ECTPWindowFull
	}
	if w != e.parent.reportedWindow {
		e.parent.reportedWindow = w
		e.emit(entity.Output{Kind: entity.SendWindow, Window: w, Why: why})
	}
}
