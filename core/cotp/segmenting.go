package cotp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// A segment is the content of one DT.
type segment struct {
	data []byte
	eot  bool
	// afterED counts the EDs that were requested before it, and so must be delivered before it.
	afterED uint64
	// namesED is set on the first DT after an ED when expedited data do not block (12.2.3.4.2).
	namesED bool

	transmissions int
	held          bool // the receiver has acknowledged it selectively
}

// segment cuts a TSDU into DTs of the agreed size, and queues them (6.3.3).
func (c *connection) segment(tsdu []byte) {
	s := &c.sender
	requested := c.expedited.requested()
	namesED := c.terms.Options.Has(tpdu.NonBlockingExpedited) && requested > s.lastAfterED
	s.lastAfterED = requested
	for first := true; first || len(tsdu) > 0; first = false {
		dt := tpdu.DT{Format: c.dtFormat(), Checksum: c.checksum}
		dt.AfterED.Present = first && namesED
		size := min(len(tsdu), c.terms.Size-dt.HeaderSize())
		s.queue = append(s.queue, segment{data: tsdu[:size], eot: size == len(tsdu), afterED: requested, namesED: dt.AfterED.Present})
		tsdu = tsdu[size:]
	}
}

// dtFormat leaves DST-REF out where a connection has its network connection to itself (13.7.1).
func (c *connection) dtFormat() tpdu.Format {
	if c.class.number < 2 {
		return tpdu.Short
	}
	return c.terms.Format
}

// reassemble passes in-sequence DTs up as far as the user is reading, and indicates each TSDU at its EOT (6.3.3).
func (c *connection) reassemble() {
	r := &c.receiver
	taken := 0
	for _, s := range r.unread {
		if r.paused || s.afterED > c.expedited.delivered {
			break
		}
		taken++
		if !s.eot {
			r.partial = append(r.partial, s.data...)
			continue
		}
		if r.partial != nil {
			s.data, r.partial = append(r.partial, s.data...), nil
		}
		c.indicate(entity.DataIndication, s.data, reason.Deliver)
	}
	r.unread = append(r.unread[:0], r.unread[taken:]...)
}
