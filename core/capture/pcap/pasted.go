package pcap

import (
	"encoding/binary"

	"github.com/gopacket/gopacket/layers"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/tpdu"
)

// readPasted takes each piece of hex for a frame, whose number is that of its line. Pieces without addresses pass between A and B.
func (r *Reader) readPasted() {
	c := &connection{}
	for side, names := range [][2]string{{"A", "B"}, {"B", "A"}} {
		c.streams[side] = stream{names: names, framer: framer{synced: true}}
	}
	for _, piece := range r.pasted {
		octets, s := piece.Octets, &c.streams[sideOf(piece)]
		if piece.Way == 0 && len(c.streams[1].buffer) > 0 {
			s = &c.streams[1]
		}
		switch r.frame = uint32(piece.Line); {
		case tpdu.IsTPKT(octets) || len(s.buffer) > 0 || c.number != 0 && tpdu.IsTLS(octets):
			r.frameTPKTs(c, s, octets, r.frame)
		case isIP(octets):
			r.ip(octets)
		case isEthernet(octets):
			r.link(layers.LinkTypeEthernet, octets)
		case len(octets) > 4 && isIP(octets[4:]):
			r.link(layers.LinkTypeNull, octets)
		case len(octets) > 16 && isIP(octets[16:]):
			r.link(layers.LinkTypeLinuxSLL, octets)
		case packet.Looks(octets):
			r.packet(capture.Pasted, s.names[0], s.names[1], octets)
		case tpdu.TypeOf(octets) != 0:
			r.datagram(capture.Pasted, s.names[0], s.names[1], octets, 0)
		default:
			r.others.add("?", 0)
		}
	}
	r.finish(c)
	r.frame = uint32(len(r.pasted))
}

// sideOf goes by what the text says, and otherwise has B send the answers.
func sideOf(piece capture.Piece) int {
	nsdu := piece.Octets
	if tpdu.IsTPKT(nsdu) {
		nsdu = nsdu[min(tpdu.TPKTHeaderSize, len(nsdu)):]
	}
	if kind := tpdu.TypeOf(nsdu); piece.Way < 0 || piece.Way == 0 && (kind == tpdu.TypeCC || kind == tpdu.TypeDC) {
		return 1
	}
	return 0
}

// isIP goes by the version and the length, which Ethernet may have padded.
func isIP(octets []byte) bool {
	if len(octets) < 20 {
		return false
	}
	v4, v6 := int(binary.BigEndian.Uint16(octets[2:])), 40+int(binary.BigEndian.Uint16(octets[4:]))
	return octets[0] == 0x45 && v4 <= len(octets) && len(octets) <= max(v4+4, 50) || octets[0]>>4 == 6 && v6 == len(octets)
}

func isEthernet(octets []byte) bool {
	if len(octets) < 22 {
		return false
	}
	payload := octets[14:]
	if binary.BigEndian.Uint16(octets[12:]) == uint16(layers.EthernetTypeDot1Q) {
		payload = payload[4:]
	}
	return isIP(payload) || payload[0] == osiSAP && payload[1] == osiSAP
}
