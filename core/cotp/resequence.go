package cotp

import (
	"cmp"
	"slices"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A receiver puts DTs back in order and keeps them until the user reads them.
type receiver struct {
	next    uint64    // the DT expected next, which is the lower window edge
	early   []earlyDT // DTs that came ahead of a gap, in order
	unread  []segment // DTs in sequence that have not been passed up
	seen    uint64    // classes 1 and 3: one past the highest DT received, where that is beyond next
	partial []byte    // the start of the TSDU being reassembled

	grant  int // how many DTs the user has room for
	paused bool
	shown  entity.Window
}

type earlyDT struct {
	number uint64
	segment
}

// receiveDT is resequencing and duplicate detection (12.2.3.5), with the AKs of 12.2.3.8.1.
func (c *connection) receiveDT(dt tpdu.DT) {
	r := &c.receiver
	offset := c.offset(dt.Number, r.next)
	number := r.next + uint64(offset)
	at, repeated := slices.BinarySearchFunc(r.early, number, func(e earlyDT, n uint64) int { return cmp.Compare(e.number, n) })
	switch {
	case offset < 0 || repeated:
		c.explainData(reason.DTDuplicate)
		c.passUnchecked(c.segmentOf(dt), entity.DuplicateDetection, reason.NotDetected)
		c.acknowledge(reason.AckDuplicate, dt.RequestAck)
	case number >= c.acker.upper():
		c.explainData(reason.DTOutside)
		c.acknowledge(reason.AckOutside, dt.RequestAck)
	case offset > 0:
		c.explainData(reason.DTEarly)
		r.early = slices.Insert(r.early, at, earlyDT{number, c.passUnchecked(c.segmentOf(dt), entity.Resequencing, reason.NotResequenced)})
		c.showWindows()
		if c.terms.Options.Has(tpdu.SelectiveAck) || dt.RequestAck {
			c.acknowledge(reason.AckEarly, dt.RequestAck)
		}
	default:
		c.receiveInSequence(dt)
	}
}

func (c *connection) receiveInSequence(dt tpdu.DT) {
	r := &c.receiver
	why := reason.DTInSequence
	r.unread = append(r.unread, c.segmentOf(dt))
	for r.next++; len(r.early) > 0 && r.early[0].number == r.next; r.next++ {
		r.unread, r.early = append(r.unread, r.early[0].segment), r.early[1:]
		why = reason.DTFillsGap
	}
	c.reassemble()
	if len(r.unread) > 0 && r.paused {
		why = reason.DTUnread
	} else if len(r.unread) > 0 {
		why = reason.DTAwaitsED
	}
	c.explainData(why)
	c.showWindows()
	c.acknowledge(reason.Ack, dt.RequestAck)
}

// segmentOf keeps a DT's content. If it names the ED that is expected next, it must wait for that ED.
func (c *connection) segmentOf(dt tpdu.DT) segment {
	s := segment{data: dt.Data, eot: dt.EOT}
	if dt.AfterED.Present && dt.AfterED.Value == c.wire(c.expedited.delivered) {
		s.afterED = c.expedited.delivered + 1
	}
	return s
}

// maxBlocks keeps an extended AK with every parameter within the smallest TPDU size.
const maxBlocks = 12

// heldBlocks lists the DTs held beyond a gap, for a selective acknowledgement (13.9.4 d).
func (c *connection) heldBlocks() []tpdu.Block {
	var blocks []tpdu.Block
	for i, e := range c.receiver.early {
		switch number := c.wire(e.number); {
		case i > 0 && c.receiver.early[i-1].number+1 == e.number:
			blocks[len(blocks)-1].Last = number
		case len(blocks) == maxBlocks:
			return blocks
		default:
			blocks = append(blocks, tpdu.Block{First: number, Last: number})
		}
	}
	return blocks
}
