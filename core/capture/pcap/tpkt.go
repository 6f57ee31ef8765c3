package pcap

import (
	"bytes"
	"encoding/binary"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/tpdu"
)

// A framer cuts a stream into TPKTs. Where it is not known to be at the start of one, it hunts.
type framer struct {
	buffer []byte
	// With synced set the buffer starts with a TPKT, if the stream has those. FromStart is set until the first octets after a SYN have been judged.
	synced, fromStart bool
	// With likely set, a hunt has come to the start of a segment, where a TPKT needs less proof.
	likely bool
	// strayed is set once it has been said that the stream has something else too.
	strayed bool
}

// headerSize is as much of a TPKT as it takes to judge it: its own header, LI, the code and one more octet.
const headerSize = tpdu.TPKTHeaderSize + 3

func (r *Reader) frameTPKTs(c *connection, s *stream, data []byte, frame uint32) {
	if c.opaque {
		return
	}
	// What a hunt has left over is dropped if a new segment looks more promising.
	if !s.synced && (len(s.buffer) == 0 || s.buffer[0] != 3 || !s.likely && tpdu.IsTPKT(data)) {
		s.buffer, s.likely = s.buffer[:0], true
	}
	if s.fromStart {
		s.synced, s.fromStart = c.number != 0 || s.from.Port() == isoPort || s.to.Port() == isoPort, false
	}
	if len(s.buffer) > 0 {
		s.buffer = append(s.buffer, data...)
		data = s.buffer
	}
	for used := 1; used > 0 && len(data) > 0 && !c.opaque; data = data[used:] {
		used = r.cut(c, s, data, frame)
	}
	if s.buffer = append(s.buffer[:0], data...); len(s.buffer) == 0 && cap(s.buffer) > 4096 || c.opaque {
		s.buffer = nil
	}
}

// cut deals with the start of some octets, and says how many it has used. With none, it needs more.
func (r *Reader) cut(c *connection, s *stream, data []byte, frame uint32) int {
	if (s.synced || s.likely) && tpdu.IsTLS(data) {
		r.report(c, s, capture.Observation{What: capture.TLS, Frame: frame})
		c.opaque = true
		return 0
	}
	if len(data) < tpdu.TPKTHeaderSize || !s.synced && len(data) < headerSize {
		return 0
	}
	length := int(binary.BigEndian.Uint16(data[2:]))
	switch {
	case !tpdu.IsTPKT(data) || length <= tpdu.TPKTHeaderSize || !s.synced && !plausible(data, length, s.likely):
	case length > len(data):
		s.likely = true
		return 0
	case s.synced || readable(data[tpdu.TPKTHeaderSize:length]) && (c.number != 0 || goesOn(data[length:])):
		if s.synced = true; c.number == 0 {
			c.number = r.nextConversation()
		}
		r.report(c, s, capture.Observation{Frame: frame, Octets: data[tpdu.TPKTHeaderSize:length]})
		return length
	}
	if s.synced && !s.strayed {
		s.strayed = true
		r.report(c, s, capture.Observation{What: capture.NotTPKT, Frame: frame})
	}
	s.synced, s.likely = false, false
	if next := bytes.Index(data[1:], []byte{3, 0}); next >= 0 {
		return 1 + next
	}
	return len(data) - 1
}

// plausible judges a header that a hunt has found. In the middle of a segment only the commonest TPDU will do, whose 39 fixed bits seldom come by chance.
func plausible(data []byte, length int, atStart bool) bool {
	nsdu := data[tpdu.TPKTHeaderSize:]
	if !atStart {
		return length >= headerSize && nsdu[0] == 2 && nsdu[1] == byte(tpdu.TypeDT) && nsdu[2]&0x7f == 0
	}
	return tpdu.TypeOf(nsdu) != 0 && tpdu.TPKTHeaderSize+int(nsdu[0]) < length
}

func readable(nsdu []byte) bool {
	_, err := tpdu.Parse(nsdu)
	return err == nil
}

// goesOn reports whether what follows a TPKT is another, as far as it has come. The first of a connection needs that much more proof.
func goesOn(rest []byte) bool {
	return len(rest) == 0 || rest[0] == 3 && (len(rest) == 1 || rest[1] == 0)
}

// gap notes octets that the capture lacks. The TPKT that they were part of is lost.
func (r *Reader) gap(c *connection, s *stream, count int, frame uint32) {
	if s.buffer, s.synced, s.likely, s.fromStart = s.buffer[:0], false, false, false; !c.opaque {
		r.report(c, s, capture.Observation{What: capture.Gap, Count: int32(count), Frame: frame})
	}
}

func (r *Reader) endStream(c *connection, s *stream) {
	if s.synced && len(s.buffer) > 0 {
		r.report(c, s, capture.Observation{What: capture.Unfinished, Count: int32(len(s.buffer))})
	}
	s.buffer = nil
}
