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
	isoProtocol  = 29
	ectpProtocol = 253
	// isoPort is that of RFC 1006 and RFC 1240.
	isoPort = 102

	ipv6HeaderSize = 40
)

// An ipPacket is what an IP header says. Missing counts the octets of its payload that were not captured.
type ipPacket struct {
	from, to netip.Addr
	protocol layers.IPProtocol
	payload  []byte
	missing  int
}

func (p *ipPacket) endpoints(fromPort, toPort uint16) (from, to endpoint) {
	return netip.AddrPortFrom(p.from, fromPort), netip.AddrPortFrom(p.to, toPort)
}

func address(octets []byte) netip.Addr {
	a, _ := netip.AddrFromSlice(octets)
	return a
}

func (r *Reader) decodeIP(octets []byte) {
	var p ipPacket
	var whole bool
	if len(octets) > 0 && octets[0]>>4 == 6 {
		p, whole = r.decodeIPv6(octets)
	} else {
		p, whole = r.decodeIPv4(octets)
	}
	if whole {
		r.decodeTransport(&p)
	}
}

// decodeIPv4 also reports whether there is a whole payload, and not only a fragment of one.
func (r *Reader) decodeIPv4(octets []byte) (p ipPacket, whole bool) {
	header := &r.layers.ip4
	if !r.decode(header, octets) {
		return p, false
	}
	p = ipPacket{
		from: address(header.SrcIP), to: address(header.DstIP), protocol: header.Protocol,
		payload: header.Payload, missing: max(int(header.Length)-len(octets), 0),
	}
	id := uint32(header.Id)<<8 | uint32(header.Protocol)
	r.reassembleIP(&p, id, 8*int(header.FragOffset), header.Flags&layers.IPv4MoreFragments != 0)
	return p, p.payload != nil
}

// decodeIPv6 also reports whether there is a whole payload, and not only a fragment of one.
func (r *Reader) decodeIPv6(octets []byte) (p ipPacket, whole bool) {
	header := &r.layers.ip6
	if !r.decode(header, octets) {
		return p, false
	}
	length := ipv6HeaderSize + int(header.Length)
	p = ipPacket{
		from: address(header.SrcIP), to: address(header.DstIP), protocol: layers.IPProtocol(octets[6]),
		payload: octets[ipv6HeaderSize:min(length, len(octets))], missing: max(length-len(octets), 0),
	}
	whole = r.skipExtensions(&p)
	return p, whole
}

// skipExtensions skips IPv6's extension headers. It reports whether there is a whole payload.
func (r *Reader) skipExtensions(p *ipPacket) bool {
	for len(p.payload) >= 8 {
		header := p.payload
		switch p.protocol {
		case layers.IPProtocolIPv6HopByHop, layers.IPProtocolIPv6Routing, layers.IPProtocolIPv6Destination:
			p.payload = header[min(8+8*int(header[1]), len(header)):]
		case layers.IPProtocolIPv6Fragment:
			id := binary.BigEndian.Uint32(header[4:])
			offset := int(binary.BigEndian.Uint16(header[2:]) &^ 7)
			more := header[3]&1 != 0
			p.payload = header[8:]
			r.reassembleIP(p, id, offset, more)
			if p.payload == nil {
				return false
			}
		default:
			return true
		}
		p.protocol = layers.IPProtocol(header[0])
	}
	return true
}

// reassembleIP replaces the payload of a fragment with that of its whole packet, or with nil while some of that is missing.
func (r *Reader) reassembleIP(p *ipPacket, id uint32, offset int, more bool) {
	if offset > 0 || more {
		p.payload = r.reassemble(fragmentKey{p.from.String(), p.to.String(), id}, offset, more, p.payload)
	}
}

func (r *Reader) decodeTransport(p *ipPacket) {
	l := &r.layers
	switch {
	case p.protocol == layers.IPProtocolTCP:
		if r.decode(&l.tcp, p.payload) {
			r.otherFrames.add("TCP %d", int(min(l.tcp.SrcPort, l.tcp.DstPort)))
			from, to := p.endpoints(uint16(l.tcp.SrcPort), uint16(l.tcp.DstPort))
			r.decodeTCP(from, to, &l.tcp, p.missing)
		}
	case p.protocol == layers.IPProtocolUDP:
		if r.decode(&l.udp, p.payload) {
			from, to := p.endpoints(uint16(l.udp.SrcPort), uint16(l.udp.DstPort))
			r.decodeUDP(from, to, l.udp.Payload, p.missing)
		}
	case p.protocol == isoProtocol:
		r.emitDatagram(capture.IP, p.from.String(), p.to.String(), p.payload, p.missing)
	case p.protocol == ectpProtocol && packet.Looks(p.payload):
		r.emitECTP(capture.IP, p.from.String(), p.to.String(), p.payload)
	case p.protocol == layers.IPProtocolICMPv4 || p.protocol == layers.IPProtocolICMPv6 || p.protocol == layers.IPProtocolIGMP:
		r.otherFrames.add(p.protocol.String(), 0)
	default:
		r.otherFrames.add("IP %d", int(p.protocol))
	}
}

// decodeUDP takes a payload for a UD if its port says so. On any other port the UD must be without fault.
func (r *Reader) decodeUDP(from, to endpoint, payload []byte, missing int) {
	r.otherFrames.add("UDP %d", int(min(from.Port(), to.Port())))
	if tpdu.TypeOf(payload) == tpdu.TypeUD {
		if onISOPort(from, to) || isFaultlessTPDU(payload) {
			r.emitDatagram(capture.UDP, from.String(), to.String(), payload, missing)
		}
	} else if isChecksummedECTP(payload) {
		r.emitECTP(capture.UDP, from.Addr().String(), to.Addr().String(), payload)
	}
}

func onISOPort(from, to endpoint) bool { return from.Port() == isoPort || to.Port() == isoPort }

func isFaultlessTPDU(octets []byte) bool {
	p, err := tpdu.Parse(octets)
	return err == nil && len(p.Departures) == 0
}

func isChecksummedECTP(octets []byte) bool {
	if !packet.Looks(octets) {
		return false
	}
	var p packet.Parsed
	err := p.Parse(octets)
	return err == nil && p.Layout.Checksum == tpdu.Correct
}
