package pcap

import (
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
	err := recovering(func() error { return layer.DecodeFromBytes(octets, gopacket.NilDecodeFeedback) })
	if err != nil {
		r.otherFrames.add(damaged, 0)
		return false
	}
	return true
}

const (
	// cookedLLC is the protocol by which Linux marks an 802.2 frame.
	cookedLLC = 4
	// longestFrame is the largest value that is a length and not an EtherType.
	longestFrame = 1500
	// osiSAP is the LLC address of the OSI network layer.
	osiSAP = 0xfe
	// oldQinQ is the EtherType that stacked VLAN tags had before there was a standard one.
	oldQinQ = 0x9100
	// Some systems have other numbers for raw IP.
	rawBSD, rawOpenBSD = 12, 14
)

func (r *Reader) decodeLink(link layers.LinkType, octets []byte) {
	l := &r.layers
	switch link {
	case layers.LinkTypeEthernet:
		if r.decode(&l.ethernet, octets) {
			r.decodeEtherType(l.ethernet.EthernetType, l.ethernet.Payload, l.ethernet.SrcMAC, l.ethernet.DstMAC)
		}
	case layers.LinkTypeLinuxSLL:
		if r.decode(&l.cooked, octets) {
			r.decodeCooked(l.cooked.EthernetType, l.cooked.Payload, l.cooked.Addr)
		}
	case layers.LinkTypeLinuxSLL2:
		if r.decode(&l.cooked2, octets) {
			r.decodeCooked(l.cooked2.ProtocolType, l.cooked2.Payload, l.cooked2.Addr)
		}
	case layers.LinkTypeNull, layers.LinkTypeLoop:
		// The family's number differs from system to system, and the version says the same.
		r.decodeIP(octets[min(4, len(octets)):])
	case layers.LinkTypeRaw, layers.LinkTypeIPv4, layers.LinkTypeIPv6, rawBSD, rawOpenBSD:
		r.decodeIP(octets)
	default:
		r.otherFrames.add("LINKTYPE %d", int(link))
	}
}

// decodeCooked decodes the payload of one of Linux's cooked frames, which has only the sender's address.
func (r *Reader) decodeCooked(protocol layers.EthernetType, payload, from []byte) {
	if protocol == cookedLLC {
		protocol = layers.EthernetTypeLLC
	}
	r.decodeEtherType(protocol, payload, from, nil)
}

var etherTypes = map[layers.EthernetType]string{0x0806: "ARP", 0x88b8: "GOOSE", 0x88ba: "SV", 0x8892: "PROFINET", 0x88cc: "LLDP", 0x88f7: "PTP"}

func isVLANTag(protocol layers.EthernetType) bool {
	return protocol == layers.EthernetTypeDot1Q || protocol == layers.EthernetTypeQinQ || protocol == oldQinQ
}

// decodeEtherType skips any VLAN tags, and decodes what follows them.
func (r *Reader) decodeEtherType(protocol layers.EthernetType, payload, from, to []byte) {
	vlan := &r.layers.vlan
	for isVLANTag(protocol) {
		if !r.decode(vlan, payload) {
			return
		}
		protocol, payload = vlan.Type, vlan.Payload
		if protocol <= longestFrame {
			payload = payload[:min(int(protocol), len(payload))]
			protocol = layers.EthernetTypeLLC
		}
	}
	switch {
	case protocol == layers.EthernetTypeIPv4 || protocol == layers.EthernetTypeIPv6:
		r.decodeIP(payload)
	case protocol == layers.EthernetTypeLLC:
		r.decodeLLC(payload, from, to)
	case etherTypes[protocol] != "":
		r.otherFrames.add(etherTypes[protocol], 0)
	default:
		r.otherFrames.add("EtherType %#04x", int(protocol))
	}
}

func (r *Reader) decodeLLC(octets, from, to []byte) {
	llc := &r.layers.llc
	if !r.decode(llc, octets) {
		return
	}
	switch {
	case llc.DSAP != osiSAP || len(llc.Payload) == 0:
		r.otherFrames.add("LLC %#02x", int(llc.DSAP))
	case llc.Payload[0] == inactiveCLNP:
		r.emitDatagram(capture.Inactive, formatMAC(from), formatMAC(to), llc.Payload[1:], 0)
	default:
		r.decodeCLNP(llc.Payload)
	}
}

func formatMAC(address []byte) string {
	text := []byte(fmt.Sprintf("% x", address))
	for i := 2; i < len(text); i += 3 {
		text[i] = ':'
	}
	return string(text)
}
