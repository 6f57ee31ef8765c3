package pcap

import (
	"encoding/binary"
	"net/netip"

	"github.com/gopacket/gopacket/layers"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/tpdu"
)

const (
	// isoProtocol is ISO-TP4. ECTP has no number of its own, and goes under the first of those for experiments (RFC 3692).
	isoProtocol, ectpProtocol = 29, 253
	// isoPort is that of RFC 1006 and RFC 1240.
	isoPort = 102
)

// An ipPacket is what an IP header says. Missing counts the octets of its payload that were not captured.
type ipPacket struct {
	from, to netip.Addr
	protocol layers.IPProtocol
	payload  []byte
	missing  int
}

func address(octets []byte) netip.Addr {
	a, _ := netip.AddrFromSlice(octets)
	return a
}

func (r *Reader) ip(octets []byte) {
	var p ipPacket
	switch v4, v6 := &r.layers.ip4, &r.layers.ip6; {
	case len(octets) > 0 && octets[0]>>4 == 6:
		if !r.decode(v6, octets) {
			return
		}
		length := 40 + int(v6.Length)
		p = ipPacket{address(v6.SrcIP), address(v6.DstIP), layers.IPProtocol(octets[6]), octets[40:min(length, len(octets))], max(length-len(octets), 0)}
		if !r.skipExtensions(&p) {
			return
		}
	case r.decode(v4, octets):
		p = ipPacket{address(v4.SrcIP), address(v4.DstIP), v4.Protocol, v4.Payload, max(int(v4.Length)-len(octets), 0)}
		if !r.join(&p, uint32(v4.Id)<<8|uint32(v4.Protocol), 8*int(v4.FragOffset), v4.Flags&layers.IPv4MoreFragments != 0) {
			return
		}
	default:
		return
	}
	r.transport(&p)
}

// skipExtensions passes over IPv6's headers. It reports whether there is a whole payload.
func (r *Reader) skipExtensions(p *ipPacket) bool {
	for len(p.payload) >= 8 {
		header := p.payload
		switch p.protocol {
		case layers.IPProtocolIPv6HopByHop, layers.IPProtocolIPv6Routing, layers.IPProtocolIPv6Destination:
			p.payload = header[min(8+8*int(header[1]), len(header)):]
		case layers.IPProtocolIPv6Fragment:
			if p.payload = header[8:]; !r.join(p, binary.BigEndian.Uint32(header[4:]), int(binary.BigEndian.Uint16(header[2:])&^7), header[3]&1 != 0) {
				return false
			}
		default:
			return true
		}
		p.protocol = layers.IPProtocol(header[0])
	}
	return true
}

func (r *Reader) join(p *ipPacket, id uint32, offset int, more bool) (whole bool) {
	if offset > 0 || more {
		p.payload = r.defragment(fragmentKey{p.from.String(), p.to.String(), id}, offset, more, p.payload)
	}
	return p.payload != nil
}

func (r *Reader) transport(p *ipPacket) {
	switch l := &r.layers; {
	case p.protocol == layers.IPProtocolTCP:
		if r.decode(&l.tcp, p.payload) {
			r.others.add("TCP %d", int(min(l.tcp.SrcPort, l.tcp.DstPort)))
			r.segment(netip.AddrPortFrom(p.from, uint16(l.tcp.SrcPort)), netip.AddrPortFrom(p.to, uint16(l.tcp.DstPort)), &l.tcp, p.missing)
		}
	case p.protocol == layers.IPProtocolUDP:
		if r.decode(&l.udp, p.payload) {
			r.udp(netip.AddrPortFrom(p.from, uint16(l.udp.SrcPort)), netip.AddrPortFrom(p.to, uint16(l.udp.DstPort)), l.udp.Payload, p.missing)
		}
	case p.protocol == isoProtocol:
		r.datagram(capture.IP, p.from.String(), p.to.String(), p.payload, p.missing)
	case p.protocol == ectpProtocol && packet.Looks(p.payload):
		r.packet(capture.IP, p.from.String(), p.to.String(), p.payload)
	case p.protocol == layers.IPProtocolICMPv4 || p.protocol == layers.IPProtocolICMPv6 || p.protocol == layers.IPProtocolIGMP:
		r.others.add(p.protocol.String(), 0)
	default:
		r.others.add("IP %d", int(p.protocol))
	}
}

// udp takes a payload for a UD if its port says so. On any other port the UD must show more than its two first octets.
func (r *Reader) udp(from, to netip.AddrPort, payload []byte, missing int) {
	r.others.add("UDP %d", int(min(from.Port(), to.Port())))
	if tpdu.TypeOf(payload) == tpdu.TypeUD {
		p, err := tpdu.Parse(payload)
		if from.Port() == isoPort || to.Port() == isoPort || err == nil && len(p.Departures) == 0 {
			r.datagram(capture.UDP, from.String(), to.String(), payload, missing)
		}
	} else if p := (packet.Parsed{}); packet.Looks(payload) && p.Parse(payload) == nil && p.Layout.Checksum == tpdu.Correct {
		r.packet(capture.UDP, from.Addr().String(), to.Addr().String(), payload)
	}
}
