package pcap

import (
	"bytes"
	"net/netip"
	"slices"

	"github.com/gopacket/gopacket/layers"

	"example.com/tpdu-explorer/core/capture"
)

// We reassemble TCP ourselves, since gopacket holds everything behind a gap until it is flushed.
// Here a gap is given up as soon as the peer acknowledges what lies beyond it, so the two directions stay in their order.

type endpoint = netip.AddrPort

// A connection has a stream for each direction. That of the lesser endpoint is first.
type connection struct {
	streams [2]stream
	// number is zero until a TPDU has been seen.
	number int32
	// With closed set, a FIN or RST has been reported. With encrypted set, the rest is TLS.
	closed, encrypted bool
}

func (c *connection) carriesTPDUs() bool { return c.number != 0 }

func (c *connection) reverseOf(s *stream) *stream {
	if s == &c.streams[0] {
		return &c.streams[1]
	}
	return &c.streams[0]
}

// A stream is one direction of a connection.
type stream struct {
	from, to endpoint
	names    [2]string
	// The sequence numbers count once started is set. isn is that of the SYN, and next is the one that is due.
	// The peer has everything before acknowledged.
	started                 bool
	isn, next, acknowledged uint32
	// outOfOrder holds, in order, the segments that have come ahead of a gap, and buffered counts their octets.
	outOfOrder []segment
	buffered   int
	framer
}

type segment struct {
	seq   uint32
	data  []byte
	frame uint32
	// missing counts the octets after data that were not captured.
	missing int
	fin     bool
}

// A gap is given up when more than so many segments, or so many octets, wait behind it.
const (
	maxOutOfOrder = 1024
	maxBuffered   = 1 << 20
)

// after compares sequence numbers, which wrap round.
func after(a, b uint32) bool { return int32(a-b) > 0 }

// isReplacedBy reports whether a segment starts another connection between the same ports, as a SYN does that is no retransmission.
func (c *connection) isReplacedBy(side int, tcp *layers.TCP) bool {
	if !tcp.SYN || tcp.ACK {
		return false
	}
	s := &c.streams[side]
	return c.closed || s.started && s.isn != tcp.Seq
}

func (r *Reader) decodeTCP(from, to endpoint, tcp *layers.TCP, missing int) {
	key := [2]endpoint{from, to}
	side := 0
	if from.Compare(to) > 0 {
		key = [2]endpoint{to, from}
		side = 1
	}
	c := r.streams.Get(key)
	if c != nil && c.isReplacedBy(side, tcp) {
		r.finish(c)
		c = nil
	}
	if c == nil {
		c = &connection{streams: [2]stream{{from: key[0], to: key[1]}, {from: key[1], to: key[0]}}}
	}
	s, reverse := &c.streams[side], &c.streams[1-side]
	if tcp.ACK && reverse.started && after(tcp.Ack, reverse.acknowledged) {
		reverse.acknowledged = tcp.Ack
		r.drain(c, reverse, false)
	}
	if tcp.RST {
		r.finish(c)
		r.reportClose(c, s, capture.Reset, r.frame)
	} else {
		r.accept(c, s, tcp, missing)
	}
	r.streams.Put(key, c, s.buffered+reverse.buffered+cap(s.buffer)+cap(reverse.buffer))
}

// accept delivers a segment if it is due, and otherwise keeps it until it is.
func (r *Reader) accept(c *connection, s *stream, tcp *layers.TCP, missing int) {
	seg := segment{tcp.Seq, tcp.Payload, r.frame, missing, tcp.FIN}
	if tcp.SYN {
		seg.seq++
	}
	// An empty segment, or the one octet of a keep-alive, may lie just before the stream.
	if !s.started && (tcp.SYN || len(seg.data) > 1 || tcp.FIN) {
		s.started = true
		s.isn = tcp.Seq
		s.next = seg.seq
		s.acknowledged = seg.seq
		s.atStart = tcp.SYN
	}
	empty := len(seg.data)+missing == 0 && !seg.fin
	if !s.started || empty {
		return
	}
	if after(seg.seq, s.next) {
		seg.data = bytes.Clone(seg.data)
		at, _ := slices.BinarySearchFunc(s.outOfOrder, seg.seq, func(e segment, seq uint32) int { return int(int32(e.seq - seq)) })
		s.outOfOrder = slices.Insert(s.outOfOrder, at, seg)
		s.buffered += len(seg.data)
	} else {
		r.deliver(c, s, seg)
	}
	r.drain(c, s, false)
}

// acknowledgedUnseen counts the octets that the peer has, and that the capture has not shown so far.
func (s *stream) acknowledgedUnseen() int32 { return max(int32(s.acknowledged-s.next), 0) }

// mayFillGap reports whether it is worth waiting for the octets before a sequence number: the peer has not
// acknowledged them, and there is room for what waits behind them.
func (s *stream) mayFillGap(seq uint32) bool {
	return after(seq, s.acknowledged) && len(s.outOfOrder) <= maxOutOfOrder && s.buffered <= maxBuffered
}

// drain delivers the buffered segments that are due. It gives up a gap that will not be filled, or with all set any gap.
func (r *Reader) drain(c *connection, s *stream, all bool) {
	for len(s.outOfOrder) > 0 {
		seg := s.outOfOrder[0]
		if after(seg.seq, s.next) {
			if !all && s.mayFillGap(seg.seq) {
				return
			}
			r.reportGap(c, s, int(seg.seq-s.next), seg.frame)
			s.next = seg.seq
		}
		s.outOfOrder = s.outOfOrder[1:]
		s.buffered -= len(seg.data)
		r.deliver(c, s, seg)
	}
	s.outOfOrder = nil
}

// deliver passes on the part of a segment that has not been seen before.
func (r *Reader) deliver(c *connection, s *stream, seg segment) {
	seen := int(s.next - seg.seq)
	if seen < len(seg.data) {
		s.next += uint32(len(seg.data) - seen)
		r.frameTPKTs(c, s, seg.data[seen:], seg.frame)
	}
	end := seg.seq + uint32(len(seg.data)+seg.missing)
	if after(end, s.next) {
		r.reportGap(c, s, int(end-s.next), seg.frame)
		s.next = end
	}
	if seg.fin {
		r.endStream(c, s)
		r.reportClose(c, s, capture.Closed, seg.frame)
	}
}

// reportClose reports a connection's first FIN or RST.
func (r *Reader) reportClose(c *connection, s *stream, how string, frame uint32) {
	if !c.closed {
		c.closed = true
		r.report(c, s, capture.Observation{What: how, Frame: frame})
	}
}

// finish delivers whatever a connection still holds.
func (r *Reader) finish(c *connection) {
	for i := range c.streams {
		r.drain(c, &c.streams[i], true)
		r.endStream(c, &c.streams[i])
	}
}

// report emits an observation, unless the connection has not yet shown that it carries TPDUs.
func (r *Reader) report(c *connection, s *stream, o capture.Observation) {
	if !c.carriesTPDUs() {
		return
	}
	if s.names[0] == "" {
		s.names = [2]string{s.from.String(), distinctPeer(s.from.String(), s.to.String())}
	}
	o.Conversation = c.number
	o.From, o.To = s.names[0], s.names[1]
	o.Carrier = capture.TCP
	r.emit(o)
}
