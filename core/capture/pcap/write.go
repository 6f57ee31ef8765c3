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
	// hosts has the addresses that were made up for nodes and multicast groups whose names are none.
	hosts       map[string]netip.Addr
	connections recent.Map[int32, *tcpState]
	buffer      gopacket.SerializeBuffer
}

// A tcpState is that of a connection that is being written: its caller, and for each side the next sequence number.
type tcpState struct {
	caller string
	next   [2]uint32
}

const (
	// ectpPort is this project's choice, since ECTP has none.
	ectpPort = 8073
	// maxPayload is what fits into an IPv4 packet beside its header and UDP's. A segment has less, so that TCP's fits.
	maxPayload = 65507
	maxSegment = 65495
	// maxComments is the most that one frame gets.
	maxComments = 24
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

// endpoint parses a node's name as an address, or gives it one. A name that ends in * is a multicast group's.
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

// Write adds the frames for an observation. One that is only a finding on an earlier capture has none.
func (w *Writer) Write(o *capture.Observation) error {
	port := uint16(isoPort)
	if o.Group {
		port = ectpPort
	}
	from, to := w.endpoint(o.From, port), w.endpoint(o.To, port)
	switch {
	case o.Carrier == capture.TCP:
		return w.writeTCP(o)
	case o.What != capture.NSDU:
		return nil
	case len(o.Octets) > maxPayload:
		return message.New("capture.too-long", "length", len(o.Octets), "most", maxPayload)
	case o.Carrier == capture.UDP:
		udp := &layers.UDP{SrcPort: layers.UDPPort(from.Port()), DstPort: layers.UDPPort(to.Port())}
		return w.writeFrame(o, from, to, layers.IPProtocolUDP, udp, o.Octets)
	case o.Group:
		return w.writeFrame(o, from, to, ectpProtocol, nil, o.Octets)
	default:
		return w.writeFrame(o, from, to, isoProtocol, nil, o.Octets)
	}
}

// writeTCP writes an NSDU as a TPKT, in as many segments as it takes. The user data of an N-CONNECT or N-DISCONNECT
// go into the SYN or the FIN.
func (w *Writer) writeTCP(o *capture.Observation) error {
	c := cmp.Or(w.connections.Get(o.Conversation), &tcpState{caller: o.From})
	w.connections.Put(o.Conversation, c, 0)
	if len(o.Octets) > tpdu.TPKTSize {
		return message.New("capture.too-long", "length", len(o.Octets), "most", tpdu.TPKTSize)
	}
	var data []byte
	if len(o.Octets) > 0 {
		data = tpdu.AppendTPKT(make([]byte, 0, tpdu.TPKTHeaderSize+len(o.Octets)), o.Octets)
	}
	side := 0
	if o.From != c.caller {
		side = 1
	}
	// The caller's port is one of the dynamic ones, and differs from conversation to conversation.
	ports := [2]uint16{uint16(49152 + o.Conversation%16384), isoPort}
	from, to := w.endpoint(o.From, ports[side]), w.endpoint(o.To, ports[1-side])
	tcp := layers.TCP{
		SrcPort: layers.TCPPort(from.Port()),
		DstPort: layers.TCPPort(to.Port()),
		Ack:     c.next[1-side],
		Window:  65535,
		SYN:     o.What == capture.Opened || o.What == capture.Accepted,
		ACK:     o.What != capture.Opened,
		PSH:     len(data) > 0,
		FIN:     o.What == capture.Closed,
		RST:     o.What == capture.Reset,
	}
	more := tcp.SYN || tcp.FIN || tcp.RST || len(data) > 0
	for more {
		part := data[:min(len(data), maxSegment)]
		data = data[len(part):]
		more = len(data) > 0
		tcp.Seq = c.next[side]
		c.next[side] += uint32(len(part))
		// A SYN and a FIN each take up a sequence number.
		if tcp.SYN || tcp.FIN {
			c.next[side]++
		}
		if err := w.writeFrame(o, from, to, layers.IPProtocolTCP, &tcp, part); err != nil {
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

// A network is the header of IPv4 or IPv6.
type network interface {
	gopacket.SerializableLayer
	gopacket.NetworkLayer
}

func ipHeader(from, to netip.Addr, protocol layers.IPProtocol) network {
	if from.Is6() || to.Is6() {
		source, destination := from.As16(), to.As16()
		return &layers.IPv6{Version: 6, HopLimit: 64, NextHeader: protocol, SrcIP: source[:], DstIP: destination[:]}
	}
	return &layers.IPv4{Version: 4, TTL: 64, Flags: layers.IPv4DontFragment, Protocol: protocol, SrcIP: from.AsSlice(), DstIP: to.AsSlice()}
}

// writeFrame writes one IP packet. The transport header is nil for a payload that goes straight into IP.
func (w *Writer) writeFrame(o *capture.Observation, from, to endpoint, protocol layers.IPProtocol, header transport, payload []byte) error {
	ip := ipHeader(from.Addr(), to.Addr(), protocol)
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
	info := gopacket.CaptureInfo{Timestamp: w.start.Add(o.At), CaptureLength: len(octets), Length: len(octets)}
	return w.file.WritePacketWithOptions(info, octets, pcapgo.NgPacketOptions{Comments: o.Comments[:min(len(o.Comments), maxComments)]})
}

// WriteAll writes a whole file.
func WriteAll(out io.Writer, title string, start time.Time, observations iter.Seq[*capture.Observation]) error {
	w, err := NewWriter(out, title, start)
	if err != nil {
		return err
	}
	for o := range observations {
		if err := w.Write(o); err != nil {
			return err
		}
	}
	return w.Flush()
}

// WriteRun writes the events of a scenario, whose time starts with the year 1970.
func WriteRun(out io.Writer, s *scenario.Scenario, events iter.Seq[*trace.Event], explain func(*trace.Event) string) error {
	const lookahead = 512
	return WriteAll(out, message.Printable(s.Title), time.Unix(0, 0), capture.Observe(events, capture.CarrierOf(s), lookahead, explain))
}
