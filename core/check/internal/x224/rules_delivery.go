package x224

import (
	"bytes"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A stream is the normal or the expedited TSDUs that one user has sent.
type stream struct {
	// pending holds those that have not been delivered yet, and delivered counts the rest.
	pending   []tsdu
	delivered int
	// last is the latest TSDU to be delivered, in the event lastSeq.
	last    []byte
	lastSeq int
	// broken is set after the first wrong delivery, since every later one would be wrong for the same reason.
	broken bool
}

type tsdu struct {
	data       []byte
	requestSeq int
	// expeditedBefore counts the expedited TSDUs that were sent before a normal one.
	expeditedBefore int
}

func (s *stream) recordRequest(e *trace.Event, expeditedBefore int) {
	s.pending = append(s.pending, tsdu{data: e.Octets, requestSeq: e.Seq, expeditedBefore: expeditedBefore})
}

// recordDelivery takes the indication of the first pending TSDU.
func (s *stream) recordDelivery(e *trace.Event) {
	s.pending[0] = tsdu{} // This lets go of its data.
	s.pending = s.pending[1:]
	s.delivered++
	s.last = e.Octets
	s.lastSeq = e.Seq
}

// requested counts all the TSDUs that the user has sent.
func (s *stream) requested() int { return s.delivered + len(s.pending) }

// indexOf gives the place of the first pending TSDU that has these data, or -1.
func (s *stream) indexOf(data []byte) int {
	for i := range s.pending {
		if bytes.Equal(s.pending[i].data, data) {
			return i
		}
	}
	return -1
}

// checkDelivery requires that a user get the TSDUs that the other user has sent: each once and in order (6.10),
// whole (6.3.3), and never ahead of expedited data that were sent before it (6.11).
func (m *Monitor) checkDelivery(receiver *endpoint, e *trace.Event) {
	if receiver.peer.config.Manual {
		// The peer has no user whose data these could be compared with.
		return
	}
	sender := receiver.remote
	if sender == nil {
		m.reportUnasked(receiver, e)
		return
	}
	s := &sender.normal
	if e.AsPrimitive().Name() == vocab.TExpeditedIndication {
		s = &sender.expedited
	}
	if s.broken {
		return
	}
	index := s.indexOf(e.Octets)
	switch {
	case index == 0 && sender.expedited.overtakenBy(&s.pending[0]):
		m.reportDelivery(s, &rule.ExpeditedFirst, receiver, e)
	case index == 0:
		s.recordDelivery(e)
	case s.delivered > 0 && bytes.Equal(s.last, e.Octets):
		m.reportRepeat(s, receiver, e)
	case index > 0:
		m.reportDelivery(s, &rule.DeliverInOrder, receiver, e)
	case len(s.pending) == 0:
		m.reportDelivery(s, &rule.DeliverOnlySent, receiver, e)
	default:
		m.reportDelivery(s, &rule.DeliverWhole, receiver, e)
	}
}

// overtakenBy reports whether an expedited stream has still to deliver something that was sent before a TSDU.
func (s *stream) overtakenBy(t *tsdu) bool { return !s.broken && t.expeditedBefore > s.delivered }

// reportDelivery reports an indication that came in place of the TSDU that was due, and cites the request for that one.
func (m *Monitor) reportDelivery(s *stream, r *rule.Rule, receiver *endpoint, e *trace.Event) {
	s.broken = true
	request := trace.None
	if len(s.pending) > 0 {
		request = s.pending[0].requestSeq
	}
	f := m.report(r, receiver, e, request, e.Cause)
	f.Number = int32(s.delivered + 1)
}

// reportRepeat reports a second indication of the last TSDU, and cites the first.
func (m *Monitor) reportRepeat(s *stream, receiver *endpoint, e *trace.Event) {
	s.broken = true
	f := m.report(&rule.DeliverOnce, receiver, e, s.lastSeq, e.Cause)
	f.Number = int32(s.delivered)
}
