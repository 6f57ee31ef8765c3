package x606

import (
	"bytes"
	"hash/crc32"
	"slices"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/trace"
)

// A stream is what the TO has sent. A packet's index counts from zero at the ISN, and on through every connection of the run.
type stream struct {
	isn     packet.Number
	packets []digest
	// unsent is what is left of each T-DATA request.
	unsent []tsdu
	// broken is set after the first wrong DT, since every later one would be wrong for the same reason.
	broken bool
}

// A digest stands for the data and the F of a DT, without holding on to the data.
type digest struct {
	length int32
	crc    uint32
	last   bool
}

func digestOf(p *packet.Packet) digest {
	return digest{length: int32(len(p.Data)), crc: crc32.ChecksumIEEE(p.Data), last: p.F}
}

type tsdu struct {
	data []byte
	seq  int
}

func (s *stream) recordRequest(e *trace.Event) {
	s.unsent = append(s.unsent, tsdu{data: e.Octets, seq: e.Seq})
}

// next is the index of the next new DT.
func (s *stream) next() int64 { return int64(len(s.packets)) }

// index gives the packet that a sequence number stands for. Numbers wrap, so it takes the one nearest to the next DT.
func (s *stream) index(number packet.Number) int64 {
	next := s.next()
	return next + number.Since(s.isn.Add(next))
}

// number gives the sequence number of a packet, as an event holds it.
func (s *stream) number(index int64) uint32 { return uint32(s.isn.Add(index)) }

func (s *stream) wasSent(index int64) bool { return 0 <= index && index < s.next() }

// endsTSDU reports whether any of the packets from first up to end has F set.
func (s *stream) endsTSDU(first, end int64) bool {
	return slices.ContainsFunc(s.packets[first:end], func(d digest) bool { return d.last })
}

// continuesWith reports whether a DT has the next number and the next of the user's data, with F set if and only if
// they are the end of a request.
func (s *stream) continuesWith(dt *packet.Packet) bool {
	if len(s.unsent) == 0 || s.index(dt.Number) != s.next() {
		return false
	}
	rest := s.unsent[0].data
	endsRequest := len(dt.Data) == len(rest)
	return bytes.HasPrefix(rest, dt.Data) && dt.F == endsRequest
}

// consume takes the data of a DT that continues the stream off those that are unsent.
func (s *stream) consume(dt *packet.Packet) {
	s.unsent[0].data = s.unsent[0].data[len(dt.Data):]
	if dt.F {
		s.unsent = s.unsent[1:]
	}
}

// match reports whether data are those of whole packets from first on, and gives the index after the last of them.
func (s *stream) match(first int64, data []byte) (end int64, ok bool) {
	for end = first; len(data) > 0; end++ {
		if !s.wasSent(end) {
			return 0, false
		}
		length := int(s.packets[end].length)
		if length > len(data) || crc32.ChecksumIEEE(data[:length]) != s.packets[end].crc {
			return 0, false
		}
		data = data[length:]
	}
	return end, true
}
