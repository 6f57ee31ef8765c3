package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A TSDU travels as an unbroken sequence of DTs, of which the last has EOT set (6.3.3).

// A segment is the content of one DT.
type segment struct {
	data []byte
	eot  bool
	// afterED counts the EDs that were requested before it, and so must be delivered before it.
	afterED uint64
	// namesED is set on the first DT after an ED when expedited data do not block. That DT carries the ED's number,
	// so that the receiver can hold it back until the ED has arrived (12.2.3.4.2).
	namesED bool
	// namedED is set once the DT has been sent with that number.
	namedED bool

	transmissions int
	// held is set once the receiver has acknowledged the DT selectively. Only its place in the queue is kept then.
	held bool
}

// segment cuts a TSDU into DTs of the agreed size, and queues them. An empty TSDU takes one empty DT.
func (s *sender) segment(tsdu []byte) {
	c := s.conn
	edsRequested := c.expedited.requested()
	dt := tpdu.DT{Format: s.format(), Checksum: c.checksum}
	dt.AfterED.Present = c.agreedOn(tpdu.NonBlockingExpedited) && edsRequested > s.lastAfterED
	s.lastAfterED = edsRequested
	for {
		size := min(len(tsdu), c.terms.Size-dt.HeaderSize())
		last := size == len(tsdu)
		s.queue = append(s.queue, segment{data: tsdu[:size], eot: last, afterED: edsRequested, namesED: dt.AfterED.Present})
		if last {
			return
		}
		tsdu = tsdu[size:]
		dt.AfterED.Present = false
	}
}

// reassemble takes the DTs that are in sequence, as far as the user is reading, and indicates each TSDU at its EOT.
func (r *receiver) reassemble() {
	c := r.conn
	taken := 0
	for _, s := range r.unread {
		if r.paused || s.afterED > c.expedited.delivered() {
			break
		}
		taken++
		if !s.eot {
			r.partial = append(r.partial, s.data...)
			continue
		}
		// A TSDU of one DT is passed up without a copy.
		tsdu := s.data
		if r.partial != nil {
			r.partial = append(r.partial, s.data...)
			tsdu = r.partial
			r.partial = nil
		}
		c.indicate(vocab.TDataIndication, tsdu, reason.Deliver)
	}
	r.unread = append(r.unread[:0], r.unread[taken:]...)
}
