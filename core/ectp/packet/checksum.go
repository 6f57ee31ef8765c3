package packet

import "encoding/binary"

// The checksum is the complement of the ones' complement sum of the whole packet, so a packet that has it sums to
// all ones. A checksum of 0 says that the sender has computed none (8.3.1).
const (
	noChecksum = 0
	allOnes    = 0xffff
)

// setChecksum fills in the checksum of a packet that is otherwise complete. One that comes to 0 is sent as all ones,
// which is its equal in ones' complement (8.3.1).
func setChecksum(octets []byte) {
	checksum := ^sum(octets)
	if checksum == noChecksum {
		checksum = allOnes
	}
	binary.BigEndian.PutUint16(octets[checksumOffset:], checksum)
}

// sum is the ones' complement sum of 16-bit words. It adds two words at a time, and folds the carries in at the end.
func sum(octets []byte) uint16 {
	var total uint64
	for ; len(octets) >= 4; octets = octets[4:] {
		total += uint64(binary.BigEndian.Uint32(octets))
	}
	for i, b := range octets {
		total += uint64(b) << (8 * (1 - i%2))
	}
	for total > allOnes {
		total = total>>16 + total&allOnes
	}
	return uint16(total)
}
