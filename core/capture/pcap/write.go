package pcap

import (
	"cmp"
	"encoding/binary"
	"io"
	"iter"
	"net/netip"
	"strings"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/capture/internal/recent"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A Writer writes pcapng that Wireshark reads with its default settings. Frames are raw IP. TPDUs go under protocol 29,
// or in TPKTs to TCP port 102 if they had a network connection. ECTP goes under protocol 253, or in UDP.
type Writer struct {
	file  *pcapgo.NgWriter
	start time.Time
	// hosts has the addresses that were made up for nodes and groups whose names are none.
	hosts       map[string]netip.Addr
	connections recent.Map[int32, *written]
	buffer      gopacket.SerializeBuffer
}

// A written is a TCP connection: its caller, and for each side the next sequence number.
type written struct {
	caller string
	next   [2]uint32
}

const (
	// ectpPort is this project's choice, since ECTP has none.
	ectpPort = 8073
	// maxPayload is what fits into an IPv4 packet beside its header and UDP's. A segment has less, so that TCP's fits.
	maxPayload, maxSegment = 65507, 65495
	maxComments            = 24
)

// NewWriter starts a file whose first instant is start.
func NewWriter(out io.Writer, title string, start time.Time) (*Writer, error) {
	file, err := pcapgo.NewNgWriterInterface(out, pcapgo.NgInterface{LinkType: layers.LinkTypeRaw, TimestampResolution: 9},
		pcapgo.NgWriterOptions{SectionInfo: pcapgo.NgSectionInfo{Application: "TPDU Explorer", Comment: title}})
	w := &Writer{file: file, start: start, hosts: map[string]netip.Addr{}, buffer: gopacket.NewSerializeBuffer()}
	w.connections.Budget = 16 << 20
	return w, err
}

// Flush leaves a whole file, to which more can still be written.
func (w *Writer) Flush() error { return w.file.Flush() }

// endpoint reads a node's name as an address, or gives it one. A name that ends in * is a group's.
func (w *Writer) endpoint(name string, port uint16) endpoint {
	if named, err := netip.ParseAddrPort(name); err == nil {
		return named
	}
	host, err := netip.ParseAddr(name)
	if err != nil && !w.hosts[name].IsValid() {
		octets := [4]byte(binary.BigEndian.AppendUint32(nil, 10<<24|uint32(len(w.hosts)+1)))
		if strings.HasSuffix(name, "*") {
			octets[0], octets[1] = 239, 255
		}
		w.hosts[name] = netip.AddrFrom4(octets)
	}
	return netip.AddrPortFrom(cmp.Or(host, w.hosts[name]), port)
}

// Write adds the frames for an observation. One that is only a remark on an earlier capture has none.
func (w *Writer) Write(s *capture.Observation) error {
	port := uint16(isoPort)
	if s.Group {
		port = ectpPort
	}
	switch from, to := w.endpoint(s.From, port), w.endpoint(s.To, port); {
	case s.Carrier == capture.TCP:
		return w.writeTCP(s)
	case s.What != capture.NSDU:
		return nil
	case len(s.Octets) > maxPayload:
		return message.New("capture.too-long", "length", len(s.Octets), "most", maxPayload)
	case s.Carrier == capture.UDP:
		return w.frame(s, from, to, layers.IPProtocolUDP, &layers.UDP{SrcPort: layers.UDPPort(from.Port()), DstPort: layers.UDPPort(to.Port())}, s.Octets)
	case s.Group:
		return w.frame(s, from, to, ectpProtocol, nil, s.Octets)
	default:
		return w.frame(s, from, to, isoProtocol, nil, s.Octets)
	}
}

// writeTCP puts the user data of an N-CONNECT or N-DISCONNECT into the SYN or the FIN.
func (w *Writer) writeTCP(s *capture.Observation) error {
	c := cmp.Or(w.connections.Get(s.Conversation), &written{caller: s.From})
	w.connections.Put(s.Conversation, c, 0)
	ports, side := [2]uint16{uint16(49152 + s.Conversation%16384), isoPort}, 0
	if s.From != c.caller {
		side = 1
	}
	var data []byte
	if length := tpdu.TPKTHeaderSize + len(s.Octets); len(s.Octets) > tpdu.TPKTSize {
		return message.New("capture.too-long", "length", len(s.Octets), "most", tpdu.TPKTSize)
	} else if len(s.Octets) > 0 {
		data = tpdu.AppendTPKT(make([]byte, 0, length), s.Octets)
	}
	from, to := w.endpoint(s.From, ports[side]), w.endpoint(s.To, ports[1-side])
	tcp := layers.TCP{
		SrcPort: layers.TCPPort(from.Port()), DstPort: layers.TCPPort(to.Port()), Ack: c.next[1-side], Window: 65535, PSH: len(data) > 0,
		SYN: s.What == capture.Opened || s.What == capture.Accepted, ACK: s.What != capture.Opened, FIN: s.What == capture.Closed, RST: s.What == capture.Reset,
	}
	for first := tcp.SYN || tcp.FIN || tcp.RST; first || len(data) > 0; first = false {
		part := data[:min(len(data), maxSegment)]
		tcp.Seq, data = c.next[side], data[len(part):]
		if c.next[side] += uint32(len(part)); tcp.SYN || tcp.FIN {
			c.next[side]++
		}
		if err := w.frame(s, from, to, layers.IPProtocolTCP, &tcp, part); err != nil {
			return err
		}
	}
	return nil
}

// A transport is the header of TCP or UDP, whose checksum covers the addresses.
type transport interface {
	gopacket.SerializableLayer
	SetNetworkLayerForChecksum(gopacket.NetworkLayer) error
}

func (w *Writer) frame(s *capture.Observation, from, to endpoint, protocol layers.IPProtocol, header transport, payload []byte) error {
	var ip interface {
		gopacket.SerializableLayer
		gopacket.NetworkLayer
	} = &layers.IPv4{Version: 4, TTL: 64, Flags: layers.IPv4DontFragment, Protocol: protocol, SrcIP: from.Addr().AsSlice(), DstIP: to.Addr().AsSlice()}
	if source, destination := from.Addr().As16(), to.Addr().As16(); from.Addr().Is6() || to.Addr().Is6() {
		ip = &layers.IPv6{Version: 6, HopLimit: 64, NextHeader: protocol, SrcIP: source[:], DstIP: destination[:]}
	}
	parts := []gopacket.SerializableLayer{ip, gopacket.Payload(payload)}
	if header != nil {
		if err := header.SetNetworkLayerForChecksum(ip); err != nil {
			return err
		}
		parts = []gopacket.SerializableLayer{ip, header, gopacket.Payload(payload)}
	}
	if err := gopacket.SerializeLayers(w.buffer, gopacket.SerializeOptions{FixLengths: true, ComputeChecksums: true}, parts...); err != nil {
		return err
	}
	octets := w.buffer.Bytes()
	info := gopacket.CaptureInfo{Timestamp: w.start.Add(s.At), CaptureLength: len(octets), Length: len(octets)}
	return w.file.WritePacketWithOptions(info, octets, pcapgo.NgPacketOptions{Comments: s.Comments[:min(len(s.Comments), maxComments)]})
}

// WriteAll writes a whole file.
func WriteAll(out io.Writer, title string, start time.Time, observations iter.Seq[*capture.Observation]) error {
	w, err := NewWriter(out, title, start)
	if err != nil {
		return err
	}
	for s := range observations {
		if err := w.Write(s); err != nil {
			return err
		}
	}
	return w.Flush()
}

// WriteRun writes the events of a scenario, whose time starts with the year 1970.
func WriteRun(out io.Writer, s *scenario.Scenario, events iter.Seq[*trace.Event], explain func(*trace.Event) string) error {
	const patience = 512
	return WriteAll(out, message.Printable(s.Title), time.Unix(0, 0), capture.Observe(events, capture.CarrierOf(s), patience, explain))
}
