package ectp

import (
	"slices"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/vocab"
)

// A receiver gives its user the data in the order in which the TO sent them (8.3), and detects a loss by the gap that
// it leaves in the sequence numbers (8.4.1).
type receiver struct {
	// started is unset until a late joiner knows where its stream begins, which is at the packet first.
	started bool
	first   int64
	// next is the first packet that has not arrived, which is a child's LSN (8.4.2).
	// high is one past HSN, or past the number in the last ND.
	next, high int64
	// early holds the packets that have arrived beyond a gap.
	early map[int64]segment
	// partial holds the data of the TSDU that is being reassembled, from the packet partialStart on.
	partial      [][]byte
	partialStart int64
	// afterUnknown is set if the packet before that TSDU never arrived. Only its F could show where the TSDU begins.
	afterUnknown bool
	// lost has the packets that have been given up.
	lost []span
	// paused is set while the user has been told of a pause.
	paused bool
	// ackedNext and ackedHigh are next and high as the last ACK gave them.
	ackedNext, ackedHigh int64
}

// A segment is the data of one DT, and whether they are the last of their TSDU.
type segment struct {
	data []byte
	last bool
}

// holds reports whether a packet has arrived beyond a gap.
func (r *receiver) holds(index int64) bool {
	_, held := r.early[index]
	return held
}

// receiveData takes a DT or an RD, which has the same number and data as the DT that it repairs (9.3.7).
func (e *Entity) receiveData(p *packet.Packet) {
	r := &e.receiver
	index := e.index(p.Number, r.high)
	if !r.started && r.high == 0 && index >= 0 {
		// This is a late joiner's first packet. Those before it are not missing.
		r.next, r.high = index, index
	}
	passed := index < 0 || r.started && index < r.next
	switch {
	case passed || r.holds(index):
		e.explain(r.whyNotNeeded(index, p.Type))
		return
	case index > r.high+maxAhead || !r.started && index < r.high-maxAhead:
		e.explain(reason.ECTPInvalid)
		return
	case !r.started:
		e.explain(reason.ECTPHeldForNow)
	case p.Type == packet.RD:
		e.explain(reason.ECTPRepaired)
	case index == r.next:
		e.explain(reason.ECTPInSequence)
	case index > r.high:
		e.explain(reason.ECTPGap)
	default:
		e.explain(reason.ECTPHeld)
	}
	// The TO sends no new DT during a pause (8.5), so one shows that the pause is over.
	if p.Type == packet.DT && index >= r.high {
		e.indicatePause(false)
	}
	s := segment{data: p.Data, last: p.F}
	e.resequence(index, s)
	if e.config.Role == LO && r.started {
		e.retainForChildren(index, s)
	}
	e.raiseHigh(index + 1)
}

// whyNotNeeded says why a DT or RD that the stream has no place for is discarded.
func (r *receiver) whyNotNeeded(index int64, t packet.Type) entity.Why {
	switch {
	case index < r.first:
		return reason.ECTPBeforeStart
	case r.gaveUp(index):
		return reason.ECTPTooLate
	case t == packet.RD:
		return reason.ECTPDuplicate
	default:
		return reason.ECTPDuplicateDT
	}
}

// receiveND learns the number of the last DT (9.3.6). Any up to it that have not arrived are missing.
func (e *Entity) receiveND(nd *packet.Packet) {
	r := &e.receiver
	high := e.index(nd.Number, r.high) + 1
	e.explain(reason.ECTPND)
	// An ND that a later DT has overtaken says nothing of a pause now.
	if high >= r.high {
		e.indicatePause(nd.F)
	}
	showsLoss := r.high < high && high <= r.high+maxAhead
	if r.started && showsLoss {
		e.explain(reason.ECTPNDGap)
		window := entity.Window{Lower: uint32(e.number(r.next)), Upper: uint32(e.number(r.next + e.windowSize()))}
		e.emit(entity.Output{Kind: entity.ReceiveWindow, Window: window})
		e.raiseHigh(high)
	}
}

// resequence holds a packet that is ahead of a gap. Otherwise it passes it on, with all that were held behind it.
func (e *Entity) resequence(index int64, s segment) {
	r := &e.receiver
	if r.started && index == r.next {
		e.reassemble(s)
		e.reassembleHeld()
		return
	}
	if r.early == nil {
		r.early = map[int64]segment{}
	}
	r.early[index] = s
}

// reassembleHeld passes on the held packets that are now in sequence.
func (e *Entity) reassembleHeld() {
	r := &e.receiver
	for {
		s, held := r.early[r.next]
		if !held {
			return
		}
		delete(r.early, r.next)
		e.reassemble(s)
	}
}

// reassemble adds the next packet to its TSDU, and gives that to the user at the packet that has F set (8.3).
func (e *Entity) reassemble(s segment) {
	r := &e.receiver
	if len(r.partial) == 0 {
		r.partialStart = r.next
	}
	r.partial = append(r.partial, s.data)
	r.next++
	if !s.last {
		return
	}
	if r.afterUnknown {
		e.deliver(reason.ECTPDeliverEnd)
	} else {
		e.deliver(reason.ECTPDeliver)
	}
	r.afterUnknown = false
}

// deliver gives the user what there is of a TSDU. Before a gap that cannot be filled, or at the end of the connection,
// that is only a part.
func (e *Entity) deliver(why entity.Why) {
	r := &e.receiver
	if len(r.partial) == 0 {
		return
	}
	data := r.partial[0]
	if len(r.partial) > 1 {
		data = slices.Concat(r.partial...)
	}
	first := uint32(e.number(r.partialStart))
	e.emit(entity.Output{Kind: entity.Indicate, Name: string(vocab.TDataIndication), Octets: data, Number: first, Why: why})
	r.partial = r.partial[:0]
}
