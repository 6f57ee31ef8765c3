package pcap

import (
	"encoding/binary"
	"encoding/hex"

	"example.com/tpdu-explorer/core/capture"
)

// These are the protocol identifiers of CLNP (ISO 8473). The inactive subset has no header but that one octet.
const (
	inactiveCLNP = 0x00
	fullCLNP     = 0x81
)

// The fifth octet of the header has two flags and the type of the PDU.
const (
	clnpSegmentationPermitted = 0x80
	clnpMoreSegments          = 0x40
	clnpTypeMask              = 0x1f
	clnpData                  = 0x1c
)

// These are the lengths of two parts of the header.
const (
	clnpFixedPart        = 9
	clnpSegmentationPart = 6
)

// isCLNPData reports whether octets start with the whole header of a data PDU.
func isCLNPData(pdu []byte) bool {
	if len(pdu) < clnpFixedPart || pdu[0] != fullCLNP {
		return false
	}
	headerLength := int(pdu[1])
	return pdu[4]&clnpTypeMask == clnpData && clnpFixedPart <= headerLength && headerLength <= len(pdu)
}

// decodeCLNP decodes a data PDU: the fixed part, two addresses with their lengths, and the segmentation part if there is one.
func (r *Reader) decodeCLNP(pdu []byte) {
	if !isCLNPData(pdu) {
		r.otherFrames.add("OSI %#02x", int(pdu[0]))
		return
	}
	headerLength := int(pdu[1])
	to, rest, hasDestination := cutNSAP(pdu[clnpFixedPart:headerLength])
	from, rest, hasSource := cutNSAP(rest)
	if !hasDestination || !hasSource {
		r.otherFrames.add(damaged, 0)
		return
	}
	length := max(int(binary.BigEndian.Uint16(pdu[5:])), headerLength)
	data := pdu[headerLength:min(length, len(pdu))]
	missing := max(length-len(pdu), 0)
	flags := pdu[4]
	segmented := flags&clnpSegmentationPermitted != 0 && len(rest) >= clnpSegmentationPart
	if segmented && missing == 0 {
		id := uint32(binary.BigEndian.Uint16(rest))
		offset := int(binary.BigEndian.Uint16(rest[2:]))
		data = r.reassemble(fragmentKey{from, to, id}, offset, flags&clnpMoreSegments != 0, data)
		if data == nil {
			return
		}
	}
	r.emitDatagram(capture.CLNP, from, to, data, missing)
}

// cutNSAP takes an address, which follows its length, off the start of a header, and gives it in hex.
func cutNSAP(header []byte) (nsap string, rest []byte, ok bool) {
	if len(header) == 0 || int(header[0]) >= len(header) {
		return "", nil, false
	}
	end := 1 + int(header[0])
	return hex.EncodeToString(header[1:end]), header[end:], true
}
