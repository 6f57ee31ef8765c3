package tpdu

import "encoding/binary"

// A Verdict is what the checksum parameter says of its TPDU.
type Verdict uint8

// The verdicts.
const (
	Absent Verdict = iota
	Correct
	Wrong
)

// Verify reports whether a whole TPDU has a correct checksum: the sum of its octets, and the sum of each octet times
// its position, are both 0 modulo 255 (6.17.3).
func Verify(octets []byte) bool {
	c0, c1 := sums(octets)
	return c0 == 0 && c1 == 0
}

// sums gives the two running sums of Annex D, modulo 255.
func sums(octets []byte) (int, int) {
	var c0, c1 uint64
	for ; len(octets) >= 8; octets = octets[8:] {
		sum, weighted := sumsOfEight(binary.LittleEndian.Uint64(octets))
		c1 += 8*c0 + weighted
		c0 += sum
		// The sums are reduced long before they could overflow.
		if c1 >= 1<<48 {
			c0 %= 255
			c1 %= 255
		}
	}
	for _, b := range octets {
		c0 += uint64(b)
		c1 += c0
	}
	return int(c0 % 255), int(c1 % 255)
}

// sumsOfEight gives what eight octets add to the sums: a+b+…+h, and 8a+7b+…+h. With four octets
// spread over a word, 16 bits each, a product has their weighted sum in its top 16 bits.
func sumsOfEight(word uint64) (sum, weighted uint64) {
	const spread = 0x00ff_00ff_00ff_00ff
	aceg, bdfh := word&spread, word>>8&spread
	sum = (aceg + bdfh) * 0x0001_0001_0001_0001 >> 48
	weighted = (aceg*0x0008_0006_0004_0002 + bdfh*0x0007_0005_0003_0001) >> 48
	return sum, weighted
}

// setChecksum replaces the two zero octets at offset with those that make the TPDU verify (Annex D).
func setChecksum(octets []byte, offset int) {
	c0, c1 := sums(octets)
	after := (len(octets) - offset - 1) % 255
	octets[offset] = byte((after*c0 + 255 - c1) % 255)
	octets[offset+1] = byte((c1 + 255*255 - (after+1)*c0) % 255)
}
