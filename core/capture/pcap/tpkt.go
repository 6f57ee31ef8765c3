package pcap

import (
	"bytes"
	"encoding/binary"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/tpdu"
)

// A framer cuts a stream into TPKTs. Where it is not known to be at the start of one, it searches for the next.
type framer struct {
	// buffer has the octets that are not yet enough to cut or to skip.
	buffer []byte
	// With synchronized set, the buffer starts with a TPKT, if the stream has those.
	synchronized bool
	// atStart is set from the SYN until the stream's first octets come.
	atStart bool
	// With likely set, the search has come to the start of a segment, where a TPKT needs less proof.
	likely bool
	// reportedNotTPKT is set once it has been said that the stream has something else too.
	reportedNotTPKT bool
}

const (
	tpktVersion = 3
	// searchSize is as much of a TPKT as it takes to recognize one: its own header, LI, the code and one more octet.
	searchSize = tpdu.TPKTHeaderSize + 3
	// maxIdleBuffer is the most memory that an empty buffer keeps.
	maxIdleBuffer = 4096
)

// tpktStart is the version and the reserved octet.
var tpktStart = []byte{tpktVersion, 0}

// prefersNewSegment reports whether the search should drop what it has left over, and start again at a new segment.
func (f *framer) prefersNewSegment(data []byte) bool {
	if len(f.buffer) == 0 || f.buffer[0] != tpktVersion {
		return true
	}
	return !f.likely && tpdu.IsTPKT(data)
}

// frameTPKTs takes the next octets of a stream, and reports each TPKT that they complete.
func (r *Reader) frameTPKTs(c *connection, s *stream, data []byte, frame uint32) {
	if c.encrypted {
		return
	}
	if !s.synchronized && s.prefersNewSegment(data) {
		s.buffer = s.buffer[:0]
		s.likely = true
	}
	if s.atStart {
		s.atStart = false
		s.synchronized = c.carriesTPDUs() || onISOPort(s.from, s.to)
	}
	if len(s.buffer) > 0 {
		s.buffer = append(s.buffer, data...)
		data = s.buffer
	}
	for len(data) > 0 {
		used := r.cutTPKT(c, s, data, frame)
		if used == 0 {
			break
		}
		data = data[used:]
	}
	s.buffer = append(s.buffer[:0], data...)
	oversized := len(s.buffer) == 0 && cap(s.buffer) > maxIdleBuffer
	if oversized || c.encrypted {
		s.buffer = nil
	}
}

// cutTPKT reports the TPKT at the start of some octets, or skips to where one may start. It says how many octets it has
// used. If that is none, it needs more, or the stream has turned to TLS.
func (r *Reader) cutTPKT(c *connection, s *stream, data []byte, frame uint32) int {
	if (s.synchronized || s.likely) && tpdu.IsTLS(data) {
		r.report(c, s, capture.Observation{What: capture.TLS, Frame: frame})
		c.encrypted = true
		return 0
	}
	if len(data) < tpdu.TPKTHeaderSize || !s.synchronized && len(data) < searchSize {
		return 0
	}
	length := int(binary.BigEndian.Uint16(data[2:]))
	if !s.acceptsHeader(data, length) {
		return r.skipToNextHeader(c, s, data, frame)
	}
	if length > len(data) {
		s.likely = true
		return 0
	}
	nsdu := data[tpdu.TPKTHeaderSize:length]
	// A TPKT that a search has found must hold a TPDU. The first of a connection must also be followed by another.
	proven := s.synchronized || isTPDU(nsdu) && (c.carriesTPDUs() || mayStartTPKT(data[length:]))
	if !proven {
		return r.skipToNextHeader(c, s, data, frame)
	}
	s.synchronized = true
	if !c.carriesTPDUs() {
		c.number = r.nextConversation()
	}
	r.report(c, s, capture.Observation{Frame: frame, Octets: nsdu, Count: c.reverseOf(s).acknowledgedUnseen()})
	return length
}

// skipToNextHeader gives up the start of some octets, and says how many of them lie before the next possible TPKT.
func (r *Reader) skipToNextHeader(c *connection, s *stream, data []byte, frame uint32) int {
	if s.synchronized && !s.reportedNotTPKT {
		s.reportedNotTPKT = true
		r.report(c, s, capture.Observation{What: capture.NotTPKT, Frame: frame})
	}
	s.synchronized = false
	s.likely = false
	if next := bytes.Index(data[1:], tpktStart); next >= 0 {
		return 1 + next
	}
	// The last octet may be the first of a header.
	return len(data) - 1
}

// acceptsHeader reports whether some octets start with what can be taken for the header of a TPKT of that length.
func (f *framer) acceptsHeader(data []byte, length int) bool {
	if !tpdu.IsTPKT(data) || length <= tpdu.TPKTHeaderSize {
		return false
	}
	if f.synchronized {
		return true
	}
	nsdu := data[tpdu.TPKTHeaderSize:]
	if f.likely {
		li := int(nsdu[0])
		return tpdu.TypeOf(nsdu) != 0 && tpdu.TPKTHeaderSize+li < length
	}
	// In the middle of a segment only the commonest TPDU will do, whose 39 fixed bits seldom come by chance.
	isClass0DT := nsdu[0] == 2 && nsdu[1] == byte(tpdu.TypeDT) && nsdu[2]&0x7f == 0
	return length >= searchSize && isClass0DT
}

func isTPDU(nsdu []byte) bool {
	_, err := tpdu.Parse(nsdu)
	return err == nil
}

// mayStartTPKT reports whether some octets are the start of a TPKT, as far as they have come.
func mayStartTPKT(octets []byte) bool {
	return bytes.HasPrefix(tpktStart, octets[:min(len(octets), len(tpktStart))])
}

// reportGap reports octets that the capture lacks. The TPKT that they were part of is lost.
func (r *Reader) reportGap(c *connection, s *stream, count int, frame uint32) {
	s.buffer = s.buffer[:0]
	s.synchronized = false
	s.likely = false
	s.atStart = false
	if !c.encrypted {
		r.report(c, s, capture.Observation{What: capture.Gap, Count: int32(count), Frame: frame})
	}
}

// endStream reports a TPKT that the stream has left unfinished.
func (r *Reader) endStream(c *connection, s *stream) {
	if s.synchronized && len(s.buffer) > 0 {
		r.report(c, s, capture.Observation{What: capture.Unfinished, Count: int32(len(s.buffer))})
	}
	s.buffer = nil
}
