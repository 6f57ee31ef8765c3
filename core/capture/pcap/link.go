package pcap

import (
	"encoding/binary"
	"fmt"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"

	"example.com/tpdu-explorer/core/capture"
)

// decoders are reused for every frame.
type decoders struct {
	ethernet layers.Ethernet
	vlan     layers.Dot1Q
	cooked   layers.LinuxSLL
	cooked2  layers.LinuxSLL2
	llc      layers.LLC
	ip4      layers.IPv4
	ip6      layers.IPv6
	tcp      layers.TCP
	udp      layers.UDP
}

// decode reports whether the octets start with a layer's header. If they do not, the frame is counted as damaged.
func (r *Reader) decode(layer gopacket.DecodingLayer, octets []byte) bool {
	if guarded(func() error { return layer.DecodeFromBytes(octets, gopacket.NilDecodeFeedback) }) != nil {
		r.others.add("?", 0)
		return false
	}
	return true
}

const (
	// cookedLLC is the protocol by which Linux marks an 802.2 frame.
	cookedLLC = 4
	// longestFrame is the largest value that is a length and not an EtherType.
	longestFrame = 1500
	osiSAP       = 0xfe
	// Some systems have other numbers for raw IP.
	rawBSD, rawOpenBSD = 12, 14
)

func (r *Reader) link(link layers.LinkType, octets []byte) {
	switch l := &r.layers; link {
	case layers.LinkTypeEthernet:
		if r.decode(&l.ethernet, octets) {
			r.typed(l.ethernet.EthernetType, l.ethernet.Payload, l.ethernet.SrcMAC, l.ethernet.DstMAC)
		}
	case layers.LinkTypeLinuxSLL:
		if r.decode(&l.cooked, octets) {
			r.cooked(l.cooked.EthernetType, l.cooked.Payload, l.cooked.Addr)
		}
	case layers.LinkTypeLinuxSLL2:
		if r.decode(&l.cooked2, octets) {
			r.cooked(l.cooked2.ProtocolType, l.cooked2.Payload, l.cooked2.Addr)
		}
	case layers.LinkTypeNull, layers.LinkTypeLoop:
		// The family's number differs from system to system, and the version says the same.
		r.ip(octets[min(4, len(octets)):])
	case layers.LinkTypeRaw, layers.LinkTypeIPv4, layers.LinkTypeIPv6, rawBSD, rawOpenBSD:
		r.ip(octets)
	default:
		r.others.add("LINKTYPE %d", int(link))
	}
}

// cooked has only the sender's address.
func (r *Reader) cooked(protocol layers.EthernetType, payload, from []byte) {
	if protocol == cookedLLC {
		protocol = layers.EthernetTypeLLC
	}
	r.typed(protocol, payload, from, nil)
}

var etherTypes = map[layers.EthernetType]string{0x0806: "ARP", 0x88b8: "GOOSE", 0x88ba: "SV", 0x8892: "PROFINET", 0x88cc: "LLDP", 0x88f7: "PTP"}

func (r *Reader) typed(protocol layers.EthernetType, payload, from, to []byte) {
	l := &r.layers
	for protocol == layers.EthernetTypeDot1Q || protocol == layers.EthernetTypeQinQ || protocol == 0x9100 {
		if !r.decode(&l.vlan, payload) {
			return
		}
		if protocol, payload = l.vlan.Type, l.vlan.Payload; protocol <= longestFrame {
			protocol, payload = layers.EthernetTypeLLC, payload[:min(int(protocol), len(payload))]
		}
	}
	switch {
	case protocol == layers.EthernetTypeIPv4 || protocol == layers.EthernetTypeIPv6:
		r.ip(payload)
	case protocol != layers.EthernetTypeLLC && etherTypes[protocol] != "":
		r.others.add(etherTypes[protocol], 0)
	case protocol != layers.EthernetTypeLLC:
		r.others.add("EtherType %#04x", int(protocol))
	case !r.decode(&l.llc, payload):
	case l.llc.DSAP != osiSAP || len(l.llc.Payload) == 0:
		r.others.add("LLC %#02x", int(l.llc.DSAP))
	case l.llc.Payload[0] == inactiveCLNP:
		r.datagram(capture.Inactive, hardware(from), hardware(to), l.llc.Payload[1:], 0)
	default:
		r.clnp(l.llc.Payload)
	}
}

func hardware(address []byte) string {
	text := []byte(fmt.Sprintf("% x", address))
	for i := 2; i < len(text); i += 3 {
		text[i] = ':'
	}
	if len(text) == 0 {
		return "?"
	}
	return string(text)
}

// ISO 8473: the protocol identifiers, and the bits of the octet that has the type.
const (
	inactiveCLNP, fullCLNP = 0x00, 0x81

	clnpSegmented, clnpMore, clnpType, clnpData = 0x80, 0x40, 0x1f, 0x1c
	clnpFixed                                   = 9
)

// clnp reads a data PDU: the fixed part, two addresses with their lengths, and the segmentation part if there is one.
func (r *Reader) clnp(pdu []byte) {
	if len(pdu) < clnpFixed || pdu[0] != fullCLNP || pdu[4]&clnpType != clnpData || int(pdu[1]) > len(pdu) || pdu[1] < clnpFixed {
		r.others.add("OSI %#02x", int(pdu[0]))
		return
	}
	header, length := pdu[clnpFixed:pdu[1]], max(int(binary.BigEndian.Uint16(pdu[5:])), int(pdu[1]))
	var nsaps [2]string
	for i := range nsaps {
		if len(header) == 0 || int(header[0]) >= len(header) {
			r.others.add("?", 0)
			return
		}
		nsaps[i], header = fmt.Sprintf("%x", header[1:1+int(header[0])]), header[1+int(header[0]):]
	}
	to, from, data, missing := nsaps[0], nsaps[1], pdu[pdu[1]:min(length, len(pdu))], max(length-len(pdu), 0)
	if pdu[4]&clnpSegmented != 0 && len(header) >= 6 && missing == 0 {
		key := fragmentKey{from, to, uint32(binary.BigEndian.Uint16(header))}
		if data = r.defragment(key, int(binary.BigEndian.Uint16(header[2:])), pdu[4]&clnpMore != 0, data); data == nil {
			return
		}
	}
	r.datagram(capture.CLNP, from, to, data, missing)
}
