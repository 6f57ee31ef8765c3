package pcap

import (
	"bytes"
	"net/netip"
	"slices"

	"github.com/gopacket/gopacket/layers"

	"example.com/tpdu-explorer/core/capture"
)

// TCP is put together here, and not by gopacket's reassembly, which holds everything behind a gap until it is flushed.
// Here a gap is given up as soon as the peer acknowledges what lies beyond it, so the two directions stay in their order.

type endpoint = netip.AddrPort

// A connection has a stream for each direction. That of the lesser endpoint is first.
type connection struct {
	streams [2]stream
	// number is zero until a TPDU has been seen.
	number int32
	// With closed set, a FIN or RST has been reported. With opaque set, the rest is TLS.
	closed, opaque bool
}

type stream struct {
	from, to endpoint
	names    [2]string
	// next is the sequence number that is due, once started is set, and first that of the SYN. The peer has all before acknowledged.
	started                   bool
	first, next, acknowledged uint32
	// early holds, in order, the segments that have come ahead of a gap.
	early []segment
	held  int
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

// How much waits behind a gap before it is given up.
const (
	maxEarly     = 1024
	maxEarlySize = 1 << 20
)

// after compares sequence numbers, which wrap round.
func after(a, b uint32) bool { return int32(a-b) > 0 }

func (r *Reader) segment(from, to endpoint, tcp *layers.TCP, missing int) {
	key, side := [2]endpoint{from, to}, 0
	if from.Compare(to) > 0 {
		key, side = [2]endpoint{to, from}, 1
	}
	c := r.streams.Get(key)
	// A SYN that is not a repeat starts another connection between the same ports.
	if c != nil && tcp.SYN && !tcp.ACK && (c.closed || c.streams[side].started && c.streams[side].first != tcp.Seq) {
		r.finish(c)
		c = nil
	}
	if c == nil {
		c = &connection{streams: [2]stream{{from: key[0], to: key[1]}, {from: key[1], to: key[0]}}}
	}
	s, back := &c.streams[side], &c.streams[1-side]
	if tcp.ACK && back.started && after(tcp.Ack, back.acknowledged) {
		back.acknowledged = tcp.Ack
		r.release(c, back, false)
	}
	if tcp.RST {
		r.finish(c)
		r.hangUp(c, s, capture.Reset, r.frame)
	} else {
		r.take(c, s, tcp, missing)
	}
	r.streams.Put(key, c, s.held+back.held+cap(s.buffer)+cap(back.buffer))
}

func (r *Reader) take(c *connection, s *stream, tcp *layers.TCP, missing int) {
	g := segment{tcp.Seq, tcp.Payload, r.frame, missing, tcp.FIN}
	if tcp.SYN {
		g.seq++
	}
	// An empty segment, or the one octet of a keep-alive, may lie just before the stream.
	if !s.started && (tcp.SYN || len(g.data) > 1 || tcp.FIN) {
		s.started, s.first, s.next, s.acknowledged, s.fromStart = true, tcp.Seq, g.seq, g.seq, tcp.SYN
	}
	if !s.started || len(g.data)+missing == 0 && !g.fin {
		return
	}
	if after(g.seq, s.next) {
		g.data = bytes.Clone(g.data)
		at, _ := slices.BinarySearchFunc(s.early, g.seq, func(e segment, seq uint32) int { return int(int32(e.seq - seq)) })
		s.early, s.held = slices.Insert(s.early, at, g), s.held+len(g.data)
	} else {
		r.deliver(c, s, g)
	}
	r.release(c, s, false)
}

// release delivers the early segments that are due. It gives up a gap that will not be filled, or with all set any gap.
func (r *Reader) release(c *connection, s *stream, all bool) {
	for len(s.early) > 0 {
		g := s.early[0]
		if after(g.seq, s.next) {
			if !all && after(g.seq, s.acknowledged) && len(s.early) <= maxEarly && s.held <= maxEarlySize {
				return
			}
			r.gap(c, s, int(g.seq-s.next), g.frame)
			s.next = g.seq
		}
		s.early, s.held = s.early[1:], s.held-len(g.data)
		r.deliver(c, s, g)
	}
	s.early = nil
}

// deliver passes on the part of a segment that has not been seen before.
func (r *Reader) deliver(c *connection, s *stream, g segment) {
	if seen := int(s.next - g.seq); seen < len(g.data) {
		s.next += uint32(len(g.data) - seen)
		r.frameTPKTs(c, s, g.data[seen:], g.frame)
	}
	if end := g.seq + uint32(len(g.data)+g.missing); after(end, s.next) {
		r.gap(c, s, int(end-s.next), g.frame)
		s.next = end
	}
	if g.fin {
		r.endStream(c, s)
		r.hangUp(c, s, capture.Closed, g.frame)
	}
}

func (r *Reader) hangUp(c *connection, s *stream, how string, frame uint32) {
	if !c.closed {
		c.closed = true
		r.report(c, s, capture.Observation{What: how, Frame: frame})
	}
}

// finish gives out whatever a connection still holds.
func (r *Reader) finish(c *connection) {
	for i := range c.streams {
		r.release(c, &c.streams[i], true)
		r.endStream(c, &c.streams[i])
	}
}

// report emits an observation, unless the connection has not yet shown that it carries TPDUs.
func (r *Reader) report(c *connection, s *stream, seen capture.Observation) {
	if c.number == 0 {
		return
	}
	if s.names[0] == "" {
		s.names = [2]string{s.from.String(), other(s.from.String(), s.to.String())}
	}
	seen.Conversation, seen.From, seen.To, seen.Carrier = c.number, s.names[0], s.names[1], capture.TCP
	r.emit(seen)
}
