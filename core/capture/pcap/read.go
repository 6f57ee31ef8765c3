// Package pcap reads and writes capture files. It is apart from package capture because gopacket is large.
//
// A frame goes from read.go through link.go and ip.go or clnp.go. A datagram is then an observation (datagram.go), while
// a TCP segment is first reassembled into its stream (tcp.go), which is cut into TPKTs (tpkt.go).
package pcap

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"iter"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/capture/internal/recent"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
)

// A Reader reads one capture once. What it keeps does not grow with the file.
type Reader struct {
	next    func() (frame, error)
	problem error

	yield   func(*capture.Observation) bool
	stopped bool
	// frame is the number of the current frame, and now is its time since start.
	frame uint32
	start time.Time
	now   time.Duration

	layers        decoders
	streams       recent.Map[[2]endpoint, *connection]
	pairs         recent.Map[pair, int32]
	fragments     recent.Map[fragmentKey, *fragments]
	conversations int32
	// otherFrames says what a capture holds, in case it has no TPDU.
	otherFrames tally
	// pasted has the pieces of a text of hex, which stands in for a file.
	pasted []capture.Piece
}

type frame struct {
	octets []byte
	link   layers.LinkType
	at     time.Time
}

// maxFrame is Wireshark's limit too. A length beyond it is damage.
const maxFrame = 256 << 10

var (
	gzipMagic   = []byte{0x1f, 0x8b}
	pcapngMagic = []byte{0x0a, 0x0d, 0x0d, 0x0a}
)

// Open tells pcap, pcapng and hex apart by their content, and unzips any of them.
func Open(source io.Reader) (*Reader, error) {
	r := &Reader{}
	r.streams.Budget = 12 << 20
	r.streams.Forget = r.finish
	r.pairs.Budget = 4 << 20
	r.fragments.Budget = 4 << 20

	in := bufio.NewReaderSize(source, 64<<10)
	start, _ := in.Peek(4)
	if bytes.HasPrefix(start, gzipMagic) {
		unzipped, err := gzip.NewReader(in)
		if err != nil {
			return nil, message.New("capture.bad-start", "detail", err)
		}
		in = bufio.NewReaderSize(unzipped, 64<<10)
		start, _ = in.Peek(4)
	}
	var err error
	switch {
	case !capture.IsFile(start) || bytes.HasPrefix(start, gzipMagic):
		if err := r.openHex(in); err != nil {
			return nil, err
		}
	case bytes.HasPrefix(start, pcapngMagic):
		err = recovering(func() error { return r.openNG(in) })
	default:
		err = r.openClassic(in)
	}
	if err != nil {
		return nil, message.New("capture.bad-start", "detail", err)
	}
	return r, nil
}

func (r *Reader) openHex(in io.Reader) error {
	text, _ := io.ReadAll(io.LimitReader(in, scenario.MaxSize+1))
	if !capture.IsHex(text) {
		return message.New("capture.not-one")
	}
	if len(text) > scenario.MaxSize {
		return message.New("capture.too-much-hex", "most", scenario.MaxSize)
	}
	r.pasted = capture.ReadHex(text)
	return nil
}

func (r *Reader) openClassic(in io.Reader) error {
	file, err := pcapgo.NewReader(in)
	if err != nil {
		return err
	}
	file.SetSnaplen(maxFrame)
	r.next = func() (frame, error) {
		octets, info, err := file.ZeroCopyReadPacketData()
		// The end of the file in place of a frame's octets is a cut.
		if errors.Is(err, io.EOF) && info.CaptureLength > 0 {
			err = io.ErrUnexpectedEOF
		}
		return frame{octets, file.LinkType(), info.Timestamp}, err
	}
	return nil
}

func (r *Reader) openNG(in io.Reader) error {
	file, err := pcapgo.NewNgReader(in, pcapgo.NgReaderOptions{WantMixedLinkType: true, SkipUnknownVersion: true})
	r.next = func() (frame, error) {
		octets, info, err := file.ZeroCopyReadPacketData()
		if err != nil {
			return frame{}, err
		}
		return frame{octets, linkOf(info), info.Timestamp}, nil
	}
	return err
}

func linkOf(info gopacket.CaptureInfo) layers.LinkType {
	return info.AncillaryData[0].(layers.LinkType)
}

// recovering turns a panic of gopacket's, which damaged input can bring about, into an error.
func recovering(f func() error) (err error) {
	defer func() {
		if problem := recover(); problem != nil {
			err = fmt.Errorf("%v", problem)
		}
	}()
	return f()
}

// Observations reads the capture. An Observation and its Octets are reused.
func (r *Reader) Observations() iter.Seq[*capture.Observation] {
	return func(yield func(*capture.Observation) bool) {
		r.yield = yield
		if r.pasted != nil {
			r.decodePasted()
		}
		more := r.next != nil
		for more && !r.stopped {
			more = r.readFrame()
		}
		for c := range r.streams.Values() {
			r.finish(c)
		}
	}
}

// readFrame reads and decodes the next frame. It reports whether there was one.
func (r *Reader) readFrame() bool {
	var f frame
	err := recovering(func() (err error) {
		f, err = r.next()
		return err
	})
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		r.problem = message.New("capture.cut", "count", r.frame)
		return false
	case errors.Is(err, io.EOF):
		return false
	case err != nil:
		r.problem = message.New("capture.damaged", "count", r.frame, "detail", err)
		return false
	}
	r.frame++
	if r.frame == 1 {
		r.start = f.at
	}
	elapsed := min(f.at.Sub(r.start), maxElapsed).Truncate(time.Microsecond)
	r.now = max(r.now, elapsed)
	r.decodeLink(f.link, f.octets)
	return true
}

// maxElapsed keeps a damaged time stamp from overflowing anything.
const maxElapsed = 100 * 365 * 24 * time.Hour

// emit yields an observation at the current time. One that names no frame is of the current one.
func (r *Reader) emit(o capture.Observation) {
	o.At = r.now
	if o.Frame == 0 {
		o.Frame = r.frame
	}
	if !r.stopped {
		r.stopped = !r.yield(&o)
	}
}

func (r *Reader) nextConversation() int32 {
	r.conversations++
	return r.conversations
}

// Warning says why the reading ended before the file did. It is nil if it did not.
func (r *Reader) Warning() error { return r.problem }

// Lack is nil if any TPDU has been found. Otherwise it says what the capture does hold.
func (r *Reader) Lack() error {
	switch {
	case r.conversations > 0:
		return nil
	case r.frame == 0:
		return message.New("capture.empty")
	default:
		return message.New("capture.no-tpdus", "count", r.frame, "list", r.otherFrames.String())
	}
}
