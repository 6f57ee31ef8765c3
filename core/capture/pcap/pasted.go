package pcap

import (
	"encoding/binary"

	"github.com/gopacket/gopacket/layers"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/tpdu"
)

// decodePasted takes each piece of hex for a frame, whose number is that of its line. Pieces without addresses pass between A and B.
func (r *Reader) decodePasted() {
	c := &connection{}
	for side, names := range [][2]string{{"A", "B"}, {"B", "A"}} {
		c.streams[side] = stream{names: names, framer: framer{synchronized: true}}
	}
	for _, piece := range r.pasted {
		octets := piece.Octets
		s := &c.streams[sideOf(piece)]
		// A piece that names no direction continues a TPKT that B has begun.
		if piece.Way == 0 && len(c.streams[1].buffer) > 0 {
			s = &c.streams[1]
		}
		r.frame = uint32(piece.Line)
		continuesTPKT := len(s.buffer) > 0
		turnsToTLS := c.carriesTPDUs() && tpdu.IsTLS(octets)
		switch {
		case tpdu.IsTPKT(octets) || continuesTPKT || turnsToTLS:
			r.frameTPKTs(c, s, octets, r.frame)
		case isIP(octets):
			r.decodeIP(octets)
		case isEthernet(octets):
			r.decodeLink(layers.LinkTypeEthernet, octets)
		case len(octets) > 4 && isIP(octets[4:]):
			r.decodeLink(layers.LinkTypeNull, octets)
		case len(octets) > 16 && isIP(octets[16:]):
			r.decodeLink(layers.LinkTypeLinuxSLL, octets)
		case packet.Looks(octets):
			r.emitECTP(capture.Pasted, s.names[0], s.names[1], octets)
		case tpdu.TypeOf(octets) != 0:
			r.emitDatagram(capture.Pasted, s.names[0], s.names[1], octets, 0)
		default:
			r.otherFrames.add(damaged, 0)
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
	kind := tpdu.TypeOf(nsdu)
	isAnswer := kind == tpdu.TypeCC || kind == tpdu.TypeDC
	if piece.Way < 0 || piece.Way == 0 && isAnswer {
		return 1
	}
	return 0
}

// isIP goes by the version and the length, which Ethernet may have padded.
func isIP(octets []byte) bool {
	if len(octets) < 20 {
		return false
	}
	if octets[0]>>4 == 6 {
		return ipv6HeaderSize+int(binary.BigEndian.Uint16(octets[4:])) == len(octets)
	}
	// Ethernet pads its payload to 46 octets, and may show 4 more of its frame check sequence.
	length := int(binary.BigEndian.Uint16(octets[2:]))
	return octets[0] == 0x45 && length <= len(octets) && len(octets) <= max(length, 46)+4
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
